import { isKeyed, readKey } from '../util/objects.js';
import {
  declaredKeys,
  impliedTypes,
  listedValues,
  listsOf,
  partsOf,
  rulesForKey,
  statedTypes,
} from './parts.js';
import type { Rule } from './types.js';
import type { Validator } from './validate.js';

/** All that is known of one value: its parts, and which of their lists have had a branch chosen. */
export interface Scope {
  parts: readonly Rule[];
  decided: readonly Rule[][];
}

export const openLists = ({ parts, decided }: Scope): Rule[][] =>
  parts.flatMap(listsOf).filter((list) => !decided.includes(list));

/** The parts of every branch, and of the branches within those. */
export function partsWithin(list: readonly Rule[], withConditional = false): Rule[] {
  const found = new Set(list);
  for (const rule of found) {
    const conditional = withConditional ? [rule.then ?? [], rule.else ?? []] : [];
    for (const inner of [rule.allOf ?? [], ...listsOf(rule), ...conditional].flat()) found.add(inner);
  }
  return [...found];
}

/** Whether each branch lists its values, as titled constants do. */
export function listsValues(list: readonly Rule[]): boolean {
  return list.every((branch) => {
    const parts = partsOf([branch]);
    const onlyNull = statedTypes(parts)?.every((type) => type === 'null');
    return onlyNull || listedValues(parts) || parts.flatMap(listsOf).some(listsValues);
  });
}

const hasExtras = (part: Rule) =>
  !!(part.patternProperties ?? (part.additionalProperties && !part.additionalProperties.not));
const hasItems = (part: Rule) => !!(part.items ?? part.prefixItems);

/** Whether the branches call for different controls, as opposed to only constraining the same ones. */
export function needsPicker(list: Rule[], parts: readonly Rule[]): boolean {
  if (listsValues(list) || parts.some((part) => part.notes?.discriminator && listsOf(part)[0] === list))
    return true;
  const inner = partsWithin(list);
  const stated = statedTypes(parts);
  const types = (stated ?? impliedTypes(parts))?.filter((type) => type !== 'null');
  if (types?.length !== 1) {
    return inner.some(({ required: _, ...part }) => part.type ?? part.enum ?? impliedTypes([part]));
  }
  const [type] = types;
  if (!stated && inner.some((part) => part.enum ?? part.type?.some((other) => other !== type))) return true;
  if (type === 'array') return !parts.some(hasItems) && inner.some(hasItems);
  if (type !== 'object') return false;
  const known = new Set(declaredKeys(parts));
  return (
    declaredKeys(inner).some((key) => !known.has(key)) || (!parts.some(hasExtras) && inner.some(hasExtras))
  );
}

/** An object's scope for one value. */
export interface Settled extends Scope {
  /** Branches that may yet hold, so that their fields are offered but not demanded. */
  possible: readonly Rule[];
  /** Rules for the key that chose a branch. Its control must go on offering the other branches' values. */
  ignored: readonly Rule[];
  /** For each part that a condition added: the keys that the condition reads. */
  causes?: ReadonlyMap<Rule, string[]>;
}

export const namedKeys = (parts: readonly Rule[]): string[] => [
  ...declaredKeys(parts),
  ...parts.flatMap((part) => part.required ?? []),
];

/** Only the keys that a plain condition reads, so that its cost is apart from the object's size. */
function viewFor(condition: Rule, value: object): object {
  if (!Object.keys(condition).every((key) => /^(type|required|properties|notes)$/.test(key))) return value;
  return Object.fromEntries(namedKeys([condition]).map((key) => [key, readKey(value, key)]));
}

/** Follows an object's conditions, and the lists that have no picker, for its current value. */
export function settle(scope: Scope, current: unknown, validator: Validator): Settled {
  const value = isKeyed(current) ? current : {};
  const parts = new Set(scope.parts);
  const [decided, possible, ignored] = [[...scope.decided], [] as Rule[], [] as Rule[]];
  const causes = new Map<Rule, string[]>();
  const apply = (added: readonly Rule[], keys: string[] = []) => {
    for (const part of added) {
      if (!parts.has(part)) causes.set(part, keys);
      parts.add(part);
    }
  };

  for (const part of parts) {
    if (part.if) {
      const consequence = validator.accepts(part.if, viewFor(part.if, value)) ? part.then : part.else;
      if (consequence) apply(partsOf([consequence]), namedKeys(partsOf([part.if])));
    }
    for (const list of listsOf(part)) {
      if (decided.includes(list)) continue;
      let branches = list
        .map((branch) => partsOf([branch]))
        .filter((own) => statedTypes(own)?.includes('object') ?? true);
      const selector = (branches.length > 1 ? declaredKeys(branches[0]!) : []).find(
        (key) =>
          [...parts].some(({ properties }) => readKey(properties, key)) &&
          branches.every((own) => listedValues(partsOf(rulesForKey(own, key)))),
      );
      if (selector !== undefined) {
        const tag = readKey(value, selector);
        branches = branches.filter(
          (own) => tag !== undefined && validator.accepts({ allOf: rulesForKey(own, selector) }, tag),
        );
      }
      if (branches.length !== 1) possible.push(...partsWithin(branches.flat()));
      else {
        decided.push(list);
        apply(branches[0]!, causes.get(part));
        if (selector !== undefined) ignored.push(...rulesForKey(branches[0]!, selector));
      }
    }
  }
  return { parts: [...parts], decided, possible, ignored, causes };
}
