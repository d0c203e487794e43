import type { OutputUnit } from '@cfworker/json-schema';
import type { SchemaIssue } from '../schema/checks.js';
import { isKeyed, readKey } from '../util/objects.js';
import { decode, unescapeKey } from './errors.js';
import { issueFor, pathIn, tidy, unionIssues } from './issues.js';
import { messageFor, missingMessage } from './messages.js';
import { forbiddenKeys } from './parts.js';
import { ANY } from './types.js';
import type { Rule } from './types.js';

const segmentsOf = (pointer: string) => pointer.split('/').slice(1).map(decode).map(unescapeKey);

const HOLDS_MANY = /^(allOf|anyOf|oneOf|prefixItems|properties|patternProperties)$/;
const SAME_VALUE = /^(allOf|anyOf|oneOf|then|else)$/;
const ONLY_WRAPS =
  /^(allOf|if|propertyNames|properties|(pattern|additional|unevaluated)Properties|items|(prefix|unevaluated)Items)$/;

/** The rules that judged the failing value, innermost first, and the keywords that led to them. */
function trace(root: Rule, location: string): { rules: Rule[]; keywords: string[] } {
  const segments = segmentsOf(location);
  const keywords: string[] = [];
  let rules = [root];
  while (segments.length > 1) {
    const keyword = segments.shift()!;
    const held = readKey(rules[0], keyword);
    const rule = (HOLDS_MANY.test(keyword) ? readKey(held, segments.shift()!) : held) as Rule;
    rules = SAME_VALUE.test(keyword) ? [rule, ...rules] : [rule];
    keywords.push(keyword);
  }
  return { rules, keywords };
}

/** Turns the validator's flat list, in which each error follows those that wrap it, into issues. */
export function readErrors(
  errors: readonly OutputUnit[],
  root: Rule,
  data: unknown,
  tags = new Set<SchemaIssue>(),
): SchemaIssue[] {
  const issues: SchemaIssue[] = [];
  const unevaluated: SchemaIssue[] = [];
  for (let index = 0; index < errors.length; index++) {
    const { keyword, keywordLocation, instanceLocation, error } = errors[index]!;
    if (ONLY_WRAPS.test(keyword)) continue;
    const { rules, keywords } = trace(root, keywordLocation);
    if (keywords.includes('contains')) continue;
    const rule = rules[0]!;
    const path = pathIn(data, segmentsOf(instanceLocation));
    const value = path.reduce<unknown>(readKey, data);
    const onKey = keywords.includes('propertyNames');
    const message = messageFor(rules, keyword);
    const add = (issue: SchemaIssue) => issues.push(onKey ? Object.assign(issue, { onKey }) : issue);
    const last = path.at(-1);

    if (keyword === 'anyOf' || keyword === 'oneOf') {
      const inner = rule[keyword]!.map((_, branch) => {
        const start = index + 1;
        while (errors[index + 1]?.keywordLocation.startsWith(`${keywordLocation}/${branch}/`)) index++;
        return errors.slice(start, index + 1);
      });
      // With a branch that matches, what failed is that another does too.
      const matches = inner.flatMap(({ length }, branch) => (length ? [] : branch));
      if (matches.length) add({ code: 'invalid_union', path, message, matches });
      else {
        const branches = inner.map((own) => readErrors(own, root, data, tags));
        for (const issue of branches.flat()) issue.path = issue.path.slice(path.length);
        for (const issue of unionIssues(branches, tags)) {
          issue.message ??= issue.path.length ? undefined : message;
          add(Object.assign(issue, { path: [...path, ...issue.path] }));
        }
      }
    } else if (rule.notes?.date) {
      add({ code: 'invalid_type', expected: 'date', fatal: true, path, message });
    } else if (keyword === 'required') {
      const key = error.slice(error.indexOf('"') + 1, -2);
      add({ ...issueFor(keyword, key, value), path: [...path, key], message: missingMessage(rules, key) });
    } else if (keyword === 'not' && rule.not === ANY && typeof last === 'string' && rules.length === 1) {
      const issue = { code: 'unrecognized_keys', keys: [last], path: path.slice(0, -1), message };
      (keywords.at(-1)?.startsWith('uneval') ? unevaluated : issues).push(issue);
    } else if (keyword === 'not' && isKeyed(value) && forbiddenKeys(rule).length) {
      const keys = forbiddenKeys(rule).filter((key) => Object.hasOwn(value, key));
      add({ code: 'unrecognized_keys', keys, path, message });
    } else {
      const argument = keyword === 'format' ? rule.notes?.source?.format : readKey(rule, keyword);
      const repeated = keyword === 'uniqueItems' ? [Number(/(\d+)\.$/.exec(error)![1])] : [];
      const issue = { ...issueFor(keyword, argument, value), path: [...path, ...repeated], message };
      if (keyword === 'not' && rule.not === ANY) issue.fatal = true;
      if (rule.enum?.length === 1 && keyword === 'enum') tags.add(issue);
      if (keyword === 'not' && rule.notes?.excludesTags) tags.add(issue);
      add(issue);
    }
  }
  // A key also counts as unevaluated when the rule that knows it has failed.
  return tidy(issues.length ? issues : unevaluated);
}
