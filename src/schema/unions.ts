import { addTo, isKeyed, isObject, memoize, readKey } from '../util/objects.js';
import { textOf } from './meta.js';
import { isContainer } from './nodes.js';
import type { ChoiceOption, FieldNode, NodeShape, UnionNode } from './nodes.js';

/** The values of a node that lists them all. Only in a union does a literal's `form` word its option, not its field. */
export function optionsOf(node: FieldNode, form?: object): readonly ChoiceOption[] | undefined {
  if (node.kind === 'choice') return node.options;
  if (node.kind !== 'literal') return undefined;
  return [
    {
      value: node.value,
      label: textOf(readKey(form, 'label')) ?? node.meta.title,
      description: textOf(readKey(form, 'description')) ?? node.meta.description,
    },
  ];
}

/** A choice of values. `null` and `undefined` are what a blank control gives: options only if named. */
export function choiceOf(all: readonly ChoiceOption[]): NodeShape {
  const has = (value: unknown) => all.some((option) => option.value === value);
  const options = all.filter((option) => option.value != null || (option.value === null && option.label));
  const flags = { optional: has(undefined), nullable: has(null) };
  if (all.length > 1 && options.length) return { kind: 'choice', options, ...flags };
  return { kind: 'literal', value: all[0]?.value, ...flags };
}

export function enumOf(entries: Record<string, string | number>): NodeShape {
  // A numeric TypeScript enum also maps each number back to its name.
  const values = new Set(Object.values(entries));
  const isReverse = (key: string) => values.has(+key) && typeof entries[key] === 'string';
  const options = Object.entries(entries)
    .filter(([key]) => !isReverse(key))
    .map(([key, value]) => ({
      value,
      label: typeof value === 'number' && key !== `${value}` ? key : undefined,
    }));
  return { kind: 'choice', options };
}

const isLiteral = (node: FieldNode, value: unknown) => node.kind === 'literal' && node.value === value;
const isBlank = (node: FieldNode) => isLiteral(node, null) || isLiteral(node, undefined);

/** The simplest node that edits a union: a choice, one field that may be blank, or a variant picker. */
export function unionOf(all: readonly FieldNode[], discriminator?: string): NodeShape {
  const flags = { optional: all.some((node) => node.optional), nullable: all.some((node) => node.nullable) };
  const real = all.filter((node) => !isBlank(node));
  if (!real.length) return { kind: 'literal', value: flags.nullable ? null : undefined, ...flags };

  if (real.every((node) => optionsOf(node))) {
    const options = all
      .flatMap((node) => optionsOf(node, node.meta.form)!)
      .filter(({ value, label }) => value != null || (value === null && label));
    const distinct = [...new Map(options.map((option) => [option.value, option])).values()];
    return { kind: 'choice', options: distinct, ...flags };
  }

  const variants = real.filter((node) => !isLiteral(node, ''));
  const [only] = variants;
  if (only && variants.length === 1) {
    const blankIsText = only.blankIsText || real.length > 1;
    if (!blankIsText) return { ...only, ...flags };
    if (!isContainer(only)) return { ...only, ...flags, blankIsText, steps: undefined };
  }
  const positions = all.flatMap((node, index) => (isBlank(node) ? [] : index));
  return { kind: 'union', variants: real, positions, discriminator, steps: [], ...flags };
}

/** The values that a variant allows for a key, looking through nested unions. */
export function tagValues(node: FieldNode, key: string): unknown[] | undefined {
  if (node.kind === 'union') {
    const values = node.variants.map((variant) => tagValues(variant, key));
    return values.every(Boolean) ? [...new Set(values.flat())] : undefined;
  }
  const tag = node.kind === 'object' ? node.fields().get(key) : undefined;
  return tag && optionsOf(tag)?.map((option) => option.value);
}

/** The key that tells a union's variants apart: the one that it names, or else one that works as well. */
export const tagOf = memoize(({ discriminator, variants }: UnionNode): string | undefined => {
  const [first] = variants;
  if (discriminator !== undefined || first?.kind !== 'object') return discriminator;
  return [...first.fields().keys()].find((key) => {
    const values = variants.map((variant) => tagValues(variant, key));
    return (
      values.every((own) => own?.length === 1 && !isObject(own[0])) &&
      new Set(values.flat()).size === variants.length
    );
  });
});

const variantsByTag = memoize((union: UnionNode) => {
  const byTag = new Map<unknown, number[]>();
  union.variants.forEach((variant, index) => {
    for (const tag of tagValues(variant, tagOf(union)!) ?? []) addTo(byTag, tag, index);
  });
  return byTag;
});

/** The positions of the variants that allow a tag, in a union that has one. */
export const variantsTagged = (union: UnionNode, tag: unknown): readonly number[] =>
  variantsByTag(union).get(tag) ?? [];

/** A union's variants, with those of the unions among them. */
export const leavesOf = (node: FieldNode): FieldNode[] =>
  node.kind === 'union' ? node.variants.flatMap(leavesOf) : [node];

/** Past this many variants, a value that lacks its tag is not tried on each. */
const MANY = 32;
const MAX_PER_KEY = 4;

/** The first few variants that have each key, and the first few that can do without the tag. */
const variantsByKey = memoize((union: UnionNode) => {
  const byKey = new Map<string | undefined, number[]>();
  union.variants.forEach((variant, index) => {
    const fields = variant.kind === 'object' ? variant.fields() : undefined;
    const needsTag = fields && !fields.get(tagOf(union)!)?.optional;
    for (const key of [...(fields?.keys() ?? []), ...(needsTag ? [] : [undefined])]) {
      if ((byKey.get(key)?.length ?? 0) < MAX_PER_KEY) addTo(byKey, key, index);
    }
  });
  return byKey;
});

/** The positions of the variants that a value may belong to. */
export function candidatesFor(union: UnionNode, value: unknown): readonly number[] {
  const key = tagOf(union);
  const tag = key === undefined ? undefined : readKey(value, key);
  if (tag !== undefined) return variantsTagged(union, tag);
  if (key === undefined || union.variants.length <= MANY) return [...union.variants.keys()];
  const keys = [undefined, ...(isKeyed(value) ? Object.keys(value) : [])];
  return [...new Set([0, ...keys.flatMap((own) => variantsByKey(union).get(own) ?? [])])].sort(
    (a, b) => a - b,
  );
}
