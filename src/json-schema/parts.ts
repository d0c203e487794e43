import { mergeMeta } from '../schema/meta.js';
import type { FieldMeta } from '../schema/nodes.js';
import { isOneOf, memoize, readKey } from '../util/objects.js';
import { isListed } from './equality.js';
import { ANY } from './types.js';
import type { Rule } from './types.js';

// "Parts" are all the rules that one value must meet, with every `allOf` and `$ref` laid flat.

export function partsOf(rules: readonly Rule[]): Rule[] {
  const seen = new Set([ANY]);
  const parts = [] as Rule[];
  const add = (rule: Rule) => {
    if (seen.has(rule)) return;
    seen.add(rule);
    if (rule.notes?.ownFirst) parts.push(rule);
    rule.allOf?.forEach(add);
    if (!rule.notes?.ownFirst) parts.push(rule);
  };
  rules.forEach(add);
  return parts;
}

let nextId = 0;
const idOf = memoize((_: object) => nextId++);

/** Equal for the same rules or lists of branches. */
export const keyOf = (rules: readonly object[]): string => rules.map(idOf).join();

/** The `anyOf` and `oneOf` lists of a rule. */
export const listsOf = ({ oneOf, anyOf }: Rule): Rule[][] => [oneOf, anyOf].filter((list) => !!list);

/** One rule of those keywords of the parts that pass `keep`. */
export function only(parts: readonly Rule[], keep: (keyword: string, value: unknown) => boolean): Rule {
  const allOf = parts.flatMap(({ allOf: _, notes, ...part }) => {
    // Apart from its `allOf`, a rule cannot tell what was evaluated.
    const kept = Object.entries(part).filter(([key, value]) => !key.startsWith('uneval') && keep(key, value));
    return kept.length ? [{ ...Object.fromEntries(kept), notes }] : [];
  });
  return { allOf };
}

export const isNever = (rule: Rule | undefined): boolean =>
  !!rule && partsOf([rule]).some((part) => part.not === ANY);

/** Whether a rule only describes, and accepts any value. */
export const isAnything = (rule: Rule): boolean => !only(partsOf([rule]), () => true).allOf!.length;

/** The types that the parts state, if any does. */
export function statedTypes(parts: readonly Rule[]): string[] | undefined {
  let common: string[] | undefined;
  for (const { type, not } of parts) {
    if (not === ANY) return [];
    if (!type) continue;
    common = (common ?? type).flatMap((name) => {
      if (type.includes(name)) return name;
      return /number|integer/.test(name) && type.some((other) => /number|integer/.test(other))
        ? 'integer'
        : [];
    });
  }
  return common && [...new Set(common)].filter((name) => name !== 'integer' || !common.includes('number'));
}

const HINTS = Object.entries({
  object: /^(required|propertyNames|properties|\w+Properties)$/,
  array: /^(items|contains|\w+Items)$/,
  string: /^(pattern|format|file|\w+Length)$/,
  number: /^(multipleOf|\w+imum)$/,
});

/** The types that the parts' keywords are about, for a schema that states none. */
export function impliedTypes(parts: readonly Rule[]): string[] | undefined {
  const keywords = parts.flatMap((part) => [part, ...partsOf(part.if ? [part.if] : [])]).flatMap(Object.keys);
  const types = HINTS.filter(([, hint]) => keywords.some((key) => hint.test(key))).map(([type]) => type);
  return types.length ? types : undefined;
}

/** The values that the parts allow, if they list them. */
export function listedValues(parts: readonly Rule[]): unknown[] | undefined {
  const [first, ...others] = parts.flatMap((part) => (part.enum ? [part.enum] : []));
  return first?.filter((value) => others.every((list) => isListed(list, value)));
}

export const declaredKeys = (parts: readonly Rule[]): string[] =>
  parts.flatMap(({ properties }) => Object.keys(properties ?? {}));

/** The rules that the parts have for one key of an object. */
export function rulesForKey(parts: readonly Rule[], key: string): Rule[] {
  return parts.flatMap(({ properties, patternProperties, additionalProperties }) => {
    const rules = patternProperties?.flatMap(({ pattern, rule }) => (pattern.test(key) ? [rule] : [])) ?? [];
    const declared = readKey(properties, key) as Rule | undefined;
    if (declared) rules.push(declared);
    return rules.length ? rules : (additionalProperties ?? []);
  });
}

/** The rules that the parts have for one position of a list. */
export const rulesForItem = (parts: readonly Rule[], index: number): Rule[] =>
  parts.flatMap((part) => part.prefixItems?.[index] ?? part.items ?? []);

const metaOfRule: (rule: Rule) => FieldMeta = memoize((rule: Rule) =>
  mergeMeta(metaOf(rule.allOf ?? []), rule.notes?.meta),
);

/** A rule's own annotations win over those that it refers to, and a later rule's over an earlier one's. */
export const metaOf = (rules: readonly Rule[]): FieldMeta =>
  rules.reduce<FieldMeta>((meta, rule) => mergeMeta(meta, metaOfRule(rule)), {});

const loneRequired = (rule: Rule) =>
  rule.required?.length === 1 &&
  Object.keys(rule).every((key) => isOneOf(key, ['required', 'notes', 'type']));

/** The keys that `not: { required: [key] }` forbids, alone or in an `anyOf`. */
export function forbiddenKeys({ not }: Rule): string[] {
  if (!not) return [];
  const lone =
    not.anyOf && Object.keys(not).every((key) => isOneOf(key, ['anyOf', 'notes'])) ? not.anyOf : [not];
  return lone.every(loneRequired) ? lone.map(({ required }) => required![0]!) : [];
}
