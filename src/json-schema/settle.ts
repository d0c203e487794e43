import { addTo, deepEqual, isKeyed, isObject, memoize, readKey } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';
import { namedKeys, partsWithin } from './branches.js';
import type { Scope } from './branches.js';
import {
  declaredKeys,
  forbiddenKeys,
  listedValues,
  listsOf,
  metaOf,
  partsOf,
  rulesForKey,
  statedTypes,
} from './parts.js';
import type { Rule } from './types.js';
import type { Validator } from './validate.js';

/** An object's scope for one value. */
export interface Settled extends Scope {
  /** Branches that may yet hold, so that their fields are offered but not demanded. */
  possible: readonly Rule[];
  /** Rules for the key that chose a branch. Its control must go on offering the other branches' values. */
  ignored: readonly Rule[];
  /** For each part that a condition added: the keys that the condition reads. */
  causes?: ReadonlyMap<Rule, string[]>;
}

const PLAIN_KEYWORDS = new Set(['type', 'required', 'properties', 'allOf', 'anyOf', 'oneOf', 'not', 'notes']);

/** The keys that a condition reads, unless it may read any. */
const keysReadBy: (condition: Rule) => string[] | undefined = memoize((condition: Rule) => {
  const parts = partsWithin([condition]);
  if (!parts.every((part) => Object.keys(part).every((key) => PLAIN_KEYWORDS.has(key)))) return undefined;
  const negated = parts.flatMap(({ not }) => (not ? [keysReadBy(not)] : []));
  return negated.every((keys) => !!keys) ? [...new Set([...namedKeys(parts), ...negated.flat()])] : undefined;
});

/** Only the keys that a condition reads, so that its cost is apart from the object's size. */
function viewFor(condition: Rule, value: Dictionary): Dictionary {
  const keys = keysReadBy(condition);
  return keys ? Object.fromEntries(keys.map((key) => [key, readKey(value, key)])) : value;
}

/** The keys whose value a condition asks about, and that have none yet. */
function unansweredKeys(condition: Rule, value: unknown, depth = 0): string[] {
  const parts = partsOf([condition]);
  return declaredKeys(parts).filter((key) => {
    const item = readKey(value, key);
    if (!isKeyed(item) || depth > 2) return item === undefined;
    return unansweredKeys({ allOf: rulesForKey(parts, key) }, item, depth + 1).length > 0;
  });
}

/** The keys for which these consequences together leave no value, or no one default. */
function disputedKeys(consequences: readonly Rule[]): string[] {
  const parts = partsOf(consequences);
  const required = new Set(parts.flatMap((part) => part.required ?? []));
  const rulesByKey = new Map<string, Rule[]>();
  for (const [key, rule] of parts.flatMap(({ properties = {} }) => Object.entries(properties))) {
    addTo(rulesByKey, key, rule);
  }
  const disputed = [...rulesByKey].filter(([, rules]) => {
    if (rules.length < 2) return false;
    const own = partsOf(rules);
    if (listedValues(own)?.length === 0 || statedTypes(own)?.length === 0) return true;
    const defaults = rules.map((rule) => metaOf([rule]).default).filter((one) => one !== undefined);
    return !required.size && defaults.some((one) => !deepEqual(one, defaults[0]));
  });
  return [
    ...disputed.map(([key]) => key),
    ...parts.flatMap(forbiddenKeys).filter((key) => required.has(key)),
  ];
}

/** For a condition: the rule that asks for the answers that it reads. */
const demandOf = memoize((condition: Rule): Rule => ({ required: declaredKeys(partsOf([condition])) }));

/** Follows an object's conditions, and the lists that have no picker, for one value. */
class Settling {
  private parts: Set<Rule>;
  private decided: Rule[][];
  private possible: Rule[] = [];
  private ignored: Rule[] = [];
  private causes = new Map<Rule, string[]>();
  private required = new Set<string>();
  /** The parts that have yet to be followed. */
  private queue: Rule[] = [];
  /** Consequences that apply only because their condition reads a key that has no value. */
  private premature: { condition: Rule; consequence: Rule; keys: string[] }[] = [];
  /** The keys that were read. Without it, any may have been. */
  reads: Set<string> | undefined = new Set();

  constructor(
    scope: Scope,
    private value: Dictionary,
    private validator: Validator,
  ) {
    this.parts = new Set(scope.parts);
    this.decided = [...scope.decided];
    for (const part of this.parts) this.enqueue(part);
  }

  run(): Settled {
    while (this.queue.length) {
      for (const part of this.queue.splice(0)) {
        if (part.if) this.followCondition(part, part.if);
        for (const list of listsOf(part)) if (!this.decided.includes(list)) this.followList(part, list);
      }
      if (!this.queue.length) this.followPremature();
    }
    const { decided, possible, ignored, causes } = this;
    return { parts: [...this.parts], decided, possible, ignored, causes };
  }

  private enqueue(part: Rule): void {
    this.queue.push(part);
    for (const key of part.required ?? []) this.required.add(key);
  }

  private apply(added: readonly Rule[], causing: string[] = []): void {
    for (const part of added) {
      if (this.parts.has(part)) continue;
      this.parts.add(part);
      this.causes.set(part, causing);
      this.enqueue(part);
    }
  }

  private applyConsequence(condition: Rule, consequence: Rule): void {
    this.apply(partsOf([consequence]), namedKeys(partsOf([condition])));
  }

  private followCondition(part: Rule, condition: Rule): void {
    const read = keysReadBy(condition);
    if (read) for (const key of read) this.reads?.add(key);
    else this.reads = undefined;
    const holds = this.validator.accepts(condition, viewFor(condition, this.value));
    const consequence = holds ? part.then : part.else;
    if (!consequence) return;
    const keys = unansweredKeys(condition, this.value);
    if (keys.length) this.premature.push({ condition, consequence, keys });
    else this.applyConsequence(condition, consequence);
  }

  /** They wait for an answer that has to come anyway, and for one without which they contradict each other. */
  private followPremature(): void {
    const isComing = (key: string) => this.required.has(key) && readKey(this.value, key) === undefined;
    const rivals = new Map<string, typeof this.premature>();
    for (const one of this.premature.splice(0)) {
      if (!one.keys.some(isComing)) addTo(rivals, one.keys[0]!, one);
    }
    for (const group of rivals.values()) {
      const consequences = group.map(({ consequence }) => consequence);
      const disputed = group.length > 1 ? disputedKeys(consequences) : [];
      if (!disputed.length) {
        for (const { condition, consequence } of group) this.applyConsequence(condition, consequence);
        continue;
      }
      const demanded = partsOf(consequences).flatMap((part) => part.required ?? []);
      for (const key of demanded) this.reads?.add(key);
      const isStuck =
        demanded.some((key) => readKey(this.value, key) === undefined || disputed.includes(key)) ||
        disputed.some((key) => this.required.has(key) && !this.hasValueFor(key, consequences));
      if (isStuck) this.apply([demandOf(group[0]!.condition)]);
    }
  }

  private hasValueFor(key: string, consequences: readonly Rule[]): boolean {
    const parts = partsOf(rulesForKey(partsOf(consequences), key));
    return listedValues(parts)?.length !== 0 && statedTypes(parts)?.length !== 0;
  }

  private followList(part: Rule, list: Rule[]): void {
    let branches = list
      .map((branch) => partsOf([branch]))
      .filter((own) => statedTypes(own)?.includes('object') ?? true);
    const selector = (branches.length > 1 ? declaredKeys(branches[0]!) : []).find(
      (key) =>
        [...this.parts].some(({ properties }) => readKey(properties, key)) &&
        branches.every((own) => listedValues(partsOf(rulesForKey(own, key)))),
    );
    if (selector !== undefined) {
      this.reads?.add(selector);
      const tag = readKey(this.value, selector);
      branches = branches.filter(
        (own) => tag !== undefined && this.validator.accepts({ allOf: rulesForKey(own, selector) }, tag),
      );
    }
    if (branches.length !== 1) {
      for (const inner of partsWithin(branches.flat())) this.possible.push(inner);
      return;
    }
    this.decided.push(list);
    this.apply(branches[0]!, this.causes.get(part));
    if (selector !== undefined) this.ignored.push(...rulesForKey(branches[0]!, selector));
  }
}

/**
 * Gives what `read` makes of an object's scope for each value. While the keys that its conditions read stay the
 * same, so does the result, which spares a keystroke elsewhere all the conditions.
 */
export function settler<T>(scope: Scope, validator: Validator, read: (settled: Settled) => T) {
  let last: { answers: [key: string, answer: unknown][]; result: T } | undefined;
  return (current: unknown): T => {
    const value = isKeyed(current) ? current : {};
    if (last?.answers.every(([key, answer]) => readKey(value, key) === answer)) return last.result;
    const settling = new Settling(scope, value, validator);
    const result = read(settling.run());
    const answers = [...(settling.reads ?? [])].map((key): [string, unknown] => [key, readKey(value, key)]);
    // An object may be written into, and still be the same.
    last =
      settling.reads && !answers.some(([, answer]) => isObject(answer)) ? { answers, result } : undefined;
    return result;
  };
}

/** The conditions and open lists that an object may come to follow, and all the parts that they lead to. */
function undecidedIn({ parts, decided }: Scope) {
  const listsIn = (part: Rule) => listsOf(part).filter((list) => !decided.includes(list));
  const all = new Set(parts);
  for (const part of all) {
    for (const inner of [part.allOf ?? [], part.then ?? [], part.else ?? [], ...listsIn(part)].flat())
      all.add(inner);
  }
  const reached = [...all];
  return {
    reached,
    conditions: reached.flatMap((part) => part.if ?? []),
    branches: reached.flatMap(listsIn).flat(),
  };
}

/** The keys whose values can change what `settler` gives, unless any can. */
export function settlingKeys(scope: Scope): Set<string> | undefined {
  const { reached, conditions, branches } = undecidedIn(scope);
  const read = conditions.map(keysReadBy);
  if (!read.every((keys) => !!keys)) return undefined;
  const own = new Set(scope.parts);
  const demanded = reached.flatMap((part) => (own.has(part) ? [] : (part.required ?? [])));
  return new Set([...read.flat(), ...demanded, ...declaredKeys(partsOf(branches))]);
}

/** The keys of which a condition or a branch asks only whether they are there. */
export function presenceKeys(scope: Scope): Set<string> {
  const { reached, conditions, branches } = undecidedIn(scope);
  const tests = [...conditions, ...branches, ...reached.flatMap((part) => part.not ?? [])];
  return new Set(
    tests.flatMap((test) => {
      const inner = partsWithin([test, ...(test.not ? [test.not] : [])]);
      const valued = new Set(declaredKeys(inner));
      return inner.flatMap((part) => part.required ?? []).filter((key) => !valued.has(key));
    }),
  );
}
