import { isKeyed, isObject, readKey } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';
import { failedKeywords, hasKey, keysOf } from './assertions.js';
import { candidatesIn } from './candidates.js';
import { repeatsIn } from './equality.js';
import type { Fingerprints } from './equality.js';
import { rulesForKey } from './parts.js';
import { ANY } from './types.js';
import type { Rule } from './types.js';

type Key = string | number;

/** Gets a rule for one member or item, and says whether to go on. */
type Visit = (rule: Rule, key: Key, item: unknown) => boolean;

/** Results for pairs of a rule and an object. */
export class Results<T> {
  private byRule = new Map<Rule, Map<object, T>>();

  get(rule: Rule, value: unknown, compute: () => T): T {
    if (!isObject(value)) return compute();
    let results = this.byRule.get(rule);
    if (!results) {
      results = new Map();
      this.byRule.set(rule, results);
    }
    if (!results.has(value)) results.set(value, compute());
    return results.get(value)!;
  }
}

function everyMember(rule: Rule, value: Dictionary, visit: Visit): boolean {
  const { properties, patternProperties, additionalProperties } = rule;
  if (patternProperties ?? additionalProperties) {
    return keysOf(value).every((key) => rulesForKey([rule], key).every((own) => visit(own, key, value[key])));
  }
  for (const key in properties) {
    const item = readKey(value, key);
    if (item !== undefined && !visit(properties[key]!, key, item)) return false;
  }
  return true;
}

/** Visits the members or items that a rule's own keywords have a rule for. */
export function everyChild(rule: Rule, value: unknown, visit: Visit): boolean {
  if (!Array.isArray(value)) return !isKeyed(value) || everyMember(rule, value, visit);
  if (!rule.items && !rule.prefixItems) return true;
  return value.every((item, index) => {
    const own = rule.prefixItems?.[index] ?? rule.items;
    return !own || visit(own, index, item);
  });
}

/**
 * Tells whether values meet rules. It judges an object by a rule once, however many branches lead there, which
 * keeps a recursive `oneOf` linear. So it must not outlive a change to the values that it has seen.
 */
export class Evaluation {
  private verdicts = new Results<boolean>();

  constructor(readonly fingerprints: Fingerprints) {}

  passes(rule: Rule, value: unknown): boolean {
    return rule === ANY || this.verdicts.get(rule, value, () => this.judge(rule, value));
  }

  /** The branches that hold. */
  matching(list: readonly Rule[], value: unknown): Rule[] {
    return candidatesIn(list, value).filter((branch) => this.passes(branch, value));
  }

  /** The `then` or `else` that applies. */
  consequence(rule: Rule, value: unknown): Rule | undefined {
    return rule.if && (this.passes(rule.if, value) ? rule.then : rule.else);
  }

  hasContained({ contains, minContains = 1, maxContains = Infinity }: Rule, items: unknown[]): boolean {
    if (!contains) return true;
    const count = items.filter((item) => this.passes(contains, item)).length;
    return count >= minContains && count <= maxContains;
  }

  /** A rule, and all that apply to the same value through it: its `allOf`, and the branches that hold. */
  applying(rules: readonly Rule[], value: unknown): Set<Rule> {
    const found = new Set(rules);
    for (const rule of found) {
      const branches = [rule.anyOf, rule.oneOf].flatMap((list) => (list ? this.matching(list, value) : []));
      const condition = rule.if && this.passes(rule.if, value) ? rule.if : undefined;
      for (const inner of [...(rule.allOf ?? []), ...branches, condition, this.consequence(rule, value)]) {
        if (inner) found.add(inner);
      }
    }
    return found;
  }

  /** Visits the members or items that are left to `unevaluatedProperties` or `unevaluatedItems`. */
  everyUnevaluated(rule: Rule, value: unknown, visit: Visit): boolean {
    const isList = Array.isArray(value);
    const keyword = isList ? 'unevaluatedItems' : 'unevaluatedProperties';
    const rest = rule[keyword];
    if (!rest || !(isList || isKeyed(value))) return true;

    const left = new Set<Key>(isList ? value.keys() : keysOf(value));
    for (const part of this.applying([rule], value)) {
      if (part !== rule && part[keyword]) return true;
      everyChild(part, value, (_, key) => {
        left.delete(key);
        return true;
      });
      if (!isList || !part.contains || part.notes?.containsEvaluatesNothing) continue;
      for (const index of left) if (this.passes(part.contains, value[index as number])) left.delete(index);
    }
    return [...left].every((key) => visit(rest, key, readKey(value, key)));
  }

  private judge(rule: Rule, value: unknown): boolean {
    if (failedKeywords(rule, value).length || !this.holdsContents(rule, value)) return false;
    const holds = (inner: Rule) => this.passes(inner, value);
    if (rule.not && holds(rule.not)) return false;
    if (rule.allOf && !rule.allOf.every(holds)) return false;
    if (rule.anyOf && !candidatesIn(rule.anyOf, value).some(holds)) return false;
    if (rule.oneOf && this.matching(rule.oneOf, value).length !== 1) return false;
    return (
      holds(this.consequence(rule, value) ?? ANY) && this.everyUnevaluated(rule, value, this.childPasses)
    );
  }

  private holdsContents(rule: Rule, value: unknown): boolean {
    if (Array.isArray(value)) {
      if (rule.uniqueItems && repeatsIn(value, this.fingerprints).length) return false;
      if (!this.hasContained(rule, value)) return false;
    } else if (isKeyed(value)) {
      const { required, propertyNames } = rule;
      if (required && !required.every((key) => hasKey(value, key))) return false;
      if (propertyNames && !keysOf(value).every((key) => this.passes(propertyNames, key))) return false;
    } else {
      return true;
    }
    return everyChild(rule, value, this.childPasses);
  }

  private childPasses: Visit = (rule, _key, item) => this.passes(rule, item);
}
