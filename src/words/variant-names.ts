import type { Field } from '../model/field.js';
import { variantConfig } from '../model/variants/naming.js';
import type { UnionPlace } from '../model/variants/naming.js';
import { isContainer, isList } from '../schema/nodes.js';
import type { FieldNode, UnionNode } from '../schema/nodes.js';
import { optionsOf, tagOf } from '../schema/unions.js';
import { humanize, midSentence } from '../util/humanize.js';
import { memoize, readKey } from '../util/objects.js';
import { plainText, say, valueLabelOf } from './labels.js';
import type { Words } from './labels.js';

/** A title that every variant gives its tag names the picker, not the variants. */
export const tagTitleOf = memoize((union: UnionNode): string | undefined => {
  const key = tagOf(union);
  const titles = union.variants.map((one) => one.kind === 'object' && one.fields().get(key!)?.meta.title);
  return (new Set(titles).size === 1 && titles[0]) || undefined;
});

const ownLabelOf = ({ meta }: FieldNode) => plainText(readKey(meta.form, 'label'));

function labelOfTag(variant: FieldNode, union: UnionNode): string | undefined {
  const tag = variant.kind === 'object' ? variant.fields().get(tagOf(union)!) : undefined;
  return tag?.kind === 'literal' ? ownLabelOf(tag) : undefined;
}

const tagLabelsDiffer = memoize(
  (union: UnionNode) => new Set(union.variants.flatMap((one) => labelOfTag(one, union) || [])).size > 1,
);

/** The label of a variant's tag, if another variant's differs. One that they share names the picker. */
const tagLabelOf = (variant: FieldNode, union: UnionNode) =>
  tagLabelsDiffer(union) ? labelOfTag(variant, union) : undefined;

/** The keys that every object among the variants has. */
const sharedKeysOf = memoize((union: UnionNode): Set<string> => {
  const [first, ...others] = union.variants.flatMap((one) => (one.kind === 'object' ? one.fields() : []));
  return new Set([...(first?.keys() ?? [])].filter((key) => others.every((fields) => fields.has(key))));
});

const countLists = memoize((union: UnionNode) => union.variants.filter(isList).length);

function describeVariant(node: FieldNode, union: UnionNode, field: Field, words: Words): string {
  const { kinds, listOf, comma } = words.locale.messages;
  const title = ownLabelOf(node) ?? plainText(node.meta.title) ?? tagLabelOf(node, union);
  if (title) return say(words, title, 'option', field);
  const tag = tagOf(union);
  const options = optionsOf((tag !== undefined && node.kind === 'object' && node.fields().get(tag)) || node);
  if (options && options.length < 5) {
    return options
      .map(({ value, label }) =>
        label && label !== tagTitleOf(union)
          ? say(words, label, 'option', field)
          : valueLabelOf(value, field, words),
      )
      .join(' / ');
  }
  if (plainText(node.meta.id)) return say(words, humanize(node.meta.id!), 'option', field);
  if (node.kind === 'union') {
    return [...new Set(node.variants.map((variant) => describeVariant(variant, union, field, words)))].join(
      ' / ',
    );
  }
  if (node.kind === 'object') {
    // A sparse form's picker is small, and the keys would not say much about a group that shows few of them.
    if (
      field.model.options.sparse &&
      !union.variants.some((other) => other !== node && other.kind === 'object')
    )
      return kinds.group;
    const keys = [...node.fields().keys()];
    const distinct = keys.filter((key) => !sharedKeysOf(union).has(key));
    const names = (distinct.length ? distinct : keys).slice(0, 3);
    return names.map((key) => say(words, humanize(key), 'label', field)).join(comma) || kinds.group;
  }
  if (isList(node)) {
    const ambiguous = countLists(union) > 1 && !isList(node.item());
    const item =
      ambiguous &&
      (isContainer(node.item()) ? kinds.group : describeVariant(node.item(), union, field, words));
    return item ? listOf(midSentence(item, words.locale.code)) : kinds.list;
  }
  const { format, integer } = node as { format?: string; integer?: boolean };
  const byKind: Record<string, string | undefined> = { ...kinds, tuple: kinds.list, map: kinds.record };
  return byKind[integer ? 'integer' : (format ?? node.kind)] ?? (format ? humanize(format) : kinds.other);
}

/** Names each of a union's variants by its title, tag or type. No two names are the same. */
export function variantNamesOf(field: Field, words: Words, { node, layers }: UnionPlace = field): string[] {
  const union = node as UnionNode;
  const names = union.variants.map(
    (variant, index) =>
      say(words, plainText(variantConfig(layers.merged, union, index)?.label), 'option', field) ??
      describeVariant(variant, union, field, words),
  );
  const uses = new Map<string, number>();
  return names.map((name) => {
    const count = (uses.get(name) ?? 0) + 1;
    uses.set(name, count);
    return count > 1 ? `${name} (${count})` : name;
  });
}
