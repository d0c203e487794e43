import { deepEqual } from '../util/objects.js';
import { declaredKeys, impliedTypes, listedValues, listsOf, metaOf, partsOf, statedTypes } from './parts.js';
import type { Rule } from './types.js';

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

/** Whether the branches of an `anyOf` are untitled sets of optional keys, which one object may have all of. */
function addsKeysOnly(list: Rule[], parts: readonly Rule[]): boolean {
  if (list.length < 2 || !parts.some(({ anyOf }) => anyOf === list)) return false;
  const taken = new Map<string, Rule>();
  return list.every((branch) => {
    const own = partsOf([branch]);
    const isObject = (statedTypes(own) ?? impliedTypes(own))?.join() === 'object';
    const members = own.flatMap(({ properties = {} }) => Object.entries(properties));
    const restricts = (part: Rule) =>
      part.required?.length || part.additionalProperties || part.patternProperties || listsOf(part).length;
    if (!isObject || !members.length || metaOf([branch]).title || own.some(restricts)) return false;
    const isRival = ([key, rule]: [string, Rule]) => taken.has(key) && !isAlike(taken.get(key)!, rule);
    if (members.some(isRival)) return false;
    for (const [key, rule] of members) taken.set(key, rule);
    return true;
  });
}

const isAlike = (a: Rule, b: Rule) => a === b || deepEqual(a.notes?.source, b.notes?.source);

/** Whether the branches call for different controls, as opposed to only constraining the same ones. */
export function needsPicker(list: Rule[], parts: readonly Rule[]): boolean {
  if (listsValues(list) || parts.some((part) => part.notes?.discriminator && listsOf(part)[0] === list))
    return true;
  if (addsKeysOnly(list, parts)) return false;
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

export const namedKeys = (parts: readonly Rule[]): string[] => [
  ...declaredKeys(parts),
  ...parts.flatMap((part) => part.required ?? []),
];
