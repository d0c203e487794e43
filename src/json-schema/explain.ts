import type { SchemaIssue } from '../schema/checks.js';
import { isKeyed, readKey } from '../util/objects.js';
import { failedKeywords, hasKey, keysOf } from './assertions.js';
import { candidatesIn, tagPathIn } from './candidates.js';
import { repeatsIn } from './equality.js';
import { everyChild, Results } from './evaluate.js';
import type { Evaluation } from './evaluate.js';
import { issueFor, tidy, unionIssues } from './issues.js';
import type { Finding } from './issues.js';
import { messageFor, missingMessage } from './messages.js';
import { forbiddenKeys } from './parts.js';
import { ANY } from './types.js';
import type { Rule } from './types.js';

const below = (key: string | number, { keyword: _, ...issue }: Finding): Finding => ({
  ...issue,
  path: [key, ...issue.path],
});

/** Gives an issue about the rule's own value the schema's wording, unless a rule further in has. */
function worded(rule: Rule, finding: Finding): Finding {
  const { keyword, message, path } = finding;
  if (!keyword || message) return finding;
  const own = keyword === 'required' ? missingMessage([rule], `${path[0]}`) : messageFor([rule], keyword);
  return own ? { ...finding, message: own } : finding;
}

function assertionIssues(rule: Rule, value: unknown): Finding[] {
  return failedKeywords(rule, value).map((keyword) => {
    const argument = keyword === 'format' ? rule.format!.source : rule[keyword];
    const isTag = keyword === 'enum' && rule.enum!.length === 1;
    return { ...issueFor(keyword, argument, value), path: [], keyword, isTag };
  });
}

function notIssue(rule: Rule, value: unknown): Finding {
  const issue = { path: [], keyword: 'not' };
  if (isKeyed(value) && forbiddenKeys(rule).length) {
    const keys = forbiddenKeys(rule).filter((key) => hasKey(value, key));
    return { ...issue, code: 'unrecognized_keys', keys };
  }
  return { ...issue, code: 'custom', fatal: rule.not === ANY, isTag: !!rule.notes?.tag };
}

function tagIssue(path: string[], value: unknown): Finding {
  const isMissing = path.reduce(readKey, value) === undefined;
  return { code: isMissing ? 'invalid_type' : 'invalid_value', fatal: true, path };
}

/** Says why values fail rules. It looks only into what fails, and at an object once for each rule. */
export class Explanation {
  private found = new Results<Finding[]>();

  constructor(readonly evaluation: Evaluation) {}

  issuesOf(rule: Rule, value: unknown): readonly Finding[] {
    if (this.evaluation.passes(rule, value)) return [];
    return this.found.get(rule, value, () => this.explain(rule, value));
  }

  private explain(rule: Rule, value: unknown): Finding[] {
    const { evaluation } = this;
    const consequence = evaluation.consequence(rule, value);
    const sources = [
      assertionIssues(rule, value),
      rule.not && evaluation.passes(rule.not, value) ? [notIssue(rule, value)] : [],
      this.branchIssues(rule, 'anyOf', value),
      ...(rule.allOf ?? []).map((part) => this.issuesOf(part, value)),
      this.branchIssues(rule, 'oneOf', value),
      consequence ? this.issuesOf(consequence, value) : [],
      this.contentIssues(rule, value),
      this.childIssues((visit) => everyChild(rule, value, visit)),
    ].filter((issues) => issues.length);
    // A key also counts as unevaluated when the branch that knows it has failed.
    if (!sources.length) return this.childIssues((visit) => evaluation.everyUnevaluated(rule, value, visit));
    const issues = sources.flat().map((finding) => worded(rule, finding));
    return sources.length > 1 || rule.patternProperties ? tidy(issues) : issues;
  }

  private contentIssues(rule: Rule, value: unknown): Finding[] {
    if (Array.isArray(value)) {
      const repeats = rule.uniqueItems ? repeatsIn(value, this.evaluation.fingerprints) : [];
      const issues = repeats.map((at): Finding => ({
        code: 'duplicate',
        path: [at],
        keyword: 'uniqueItems',
      }));
      if (this.evaluation.hasContained(rule, value)) return issues;
      return [...issues, { code: 'custom', path: [], keyword: 'contains' }];
    }
    if (!isKeyed(value)) return [];
    const { required = [], propertyNames } = rule;
    const missing = required
      .filter((key) => !hasKey(value, key))
      .map((key) => ({ ...issueFor('required', key, value), path: [key], keyword: 'required' }));
    const misnamed = (propertyNames ? keysOf(value) : []).flatMap((key) =>
      this.issuesOf(propertyNames!, key).map((issue) => ({ ...below(key, issue), onKey: true })),
    );
    return [...missing, ...misnamed];
  }

  private childIssues(each: (visit: Parameters<typeof everyChild>[2]) => void): Finding[] {
    const issues: Finding[] = [];
    const refused: SchemaIssue = { code: 'unrecognized_keys', keys: [], path: [] };
    each((rule, key, item) => {
      if (rule.not === ANY && typeof key === 'string') {
        refused.keys!.push(key);
        refused.message ??= messageFor([rule], 'not');
      } else {
        for (const issue of this.issuesOf(rule, item)) issues.push(below(key, issue));
      }
      return true;
    });
    return refused.keys!.length ? [...issues, refused] : issues;
  }

  private branchIssues(rule: Rule, keyword: 'anyOf' | 'oneOf', value: unknown): readonly Finding[] {
    const list = rule[keyword];
    if (!list) return [];
    const matching = this.evaluation.matching(list, value);
    if (matching.length === 1 || (matching.length && keyword === 'anyOf')) return [];
    if (matching.length) {
      const held = new Set(matching);
      const matches = list.flatMap((branch, index) => (held.has(branch) ? index : []));
      return [{ code: 'invalid_union', path: [], matches, keyword }];
    }

    const candidates = candidatesIn(list, value);
    let issues: readonly Finding[];
    if (!candidates.length) issues = [tagIssue(tagPathIn(list), value)];
    else if (candidates.length === 1) issues = this.issuesOf(candidates[0]!, value);
    else issues = unionIssues(list.map((branch) => this.issuesOf(branch, value) as Finding[]));
    const message = messageFor([rule], keyword);
    return issues.map((issue) =>
      issue.path.length ? issue : { keyword, ...issue, message: issue.message ?? message },
    );
  }
}
