import type { Path } from '../schema/checks.js';
import { isContainer, isList, isRecord } from '../schema/nodes.js';
import type { FieldNode, UnionNode } from '../schema/nodes.js';
import { optionsOf, tagOf, tagTitleOf } from '../schema/unions.js';
import { humanize, isEnglish, midSentence, singular } from '../util/humanize.js';
import { variantConfig } from '../values/configure.js';
import type { Field } from '../values/field.js';
import { pathOf, positionOf } from '../values/paths.js';
import { formatValue } from '../values/text/text.js';
import type { Locale } from './messages.js';

export type TextKind =
  'label' | 'description' | 'help' | 'placeholder' | 'option' | 'message' | 'button' | 'title';

/** Translates the app's own text. Give `undefined` to leave it as it is. */
export type Translate = (text: string, about: { kind: TextKind; path: Path }) => string | undefined;

/** All that is needed to put the form into words. */
export interface Words {
  locale: Locale;
  translate?: Translate;
}

/** Passes the app's own text through its `translate`. Anything else stays as it is. */
export function say<T>({ translate }: Words, text: T, kind: TextKind, field: Field): T | string {
  return (translate && typeof text === 'string' && translate(text, { kind, path: pathOf(field) })) || text;
}

/** Keeps the user's text, such as `-5` or `1.png`, in its own order within a right-to-left form. */
export const isolate = (text: string, { locale }: Words): string =>
  locale.dir === 'rtl' ? `\u2068${text}\u2069` : text;

const textOf = (label: unknown) => (typeof label === 'string' && label ? label : undefined);

/** The singular of a list's label: the app's translation of the English one, or else by English rules. */
function singularOf(list: Field, label: string, words: Words): string | undefined {
  const written = words.translate && singular(labelOf(list, { locale: words.locale }));
  const translated = written && say(words, written, 'label', list);
  if (translated && translated !== written && translated !== label) return translated;
  return isEnglish(words.locale.code) ? singular(label) : undefined;
}

/** What one row of a list or record is called. */
export function itemNameOf(list: Field, words: Words): string {
  const { node, config } = list;
  const { messages } = words.locale;
  const own = isList(node) ? (textOf(config.item?.label) ?? textOf(node.item().meta.title)) : undefined;
  const named = say(words, config.itemName ?? own, 'label', list);
  if (named) return named.charAt(0).toUpperCase() + named.slice(1);
  if (list.role === 'member' || (list.role === 'root' && textOf(config.label))) {
    const label = labelOf(list, words);
    const name = singularOf(list, label, words);
    if (name) return name;
    if (typeof list.key === 'string') return isList(node) ? label : messages.entry;
  }
  return isRecord(node) ? messages.entry : messages.item;
}

export const rowNameOf = (row: Field, words: Words, itemName = itemNameOf(row.parent!, words)): string =>
  words.locale.messages.row(itemName, positionOf(row) + 1);

/** A field's label as plain text. */
export function labelOf(field: Field, words: Words): string {
  const { role, parent, key, partner } = field;
  const { messages } = words.locale;
  if (role === 'variant' || role === 'rest') return labelOf(parent!, words);
  if (role === 'row' && !partner) return rowNameOf(field, words);
  const own = textOf(field.config.label) ?? (role === 'member' && typeof key === 'string' && humanize(key));
  if (own) return say(words, own, 'label', field);
  if (role === 'member')
    return messages.row(parent!.role === 'member' ? labelOf(parent!, words) : messages.item, field.index + 1);
  return role === 'key' ? messages.key : messages.value;
}

/** A label that makes sense away from its place, as in the summary: "Line 2, Quantity". */
export function fullLabelOf(field: Field, words: Words): string {
  const labels: string[] = [];
  for (let at: Field | undefined = field; at && (at.parent || !labels.length); at = at.parent) {
    const { role, partner } = at;
    if (role === 'variant' || role === 'rest') continue;
    labels.unshift(labelOf(at, words));
    if (partner) labels.unshift(rowNameOf(role === 'key' ? partner : at, words));
    // A row's name already says which list it is in.
    if ((role === 'row' || role === 'key') && at.parent!.role === 'member') at = at.parent!;
  }
  return labels.join(words.locale.messages.comma);
}

/** How a value reads as an option. Codes such as `en-GB`, `XL` or `1.5x` stay as they are. */
export function valueLabelOf(value: unknown, field: Field, words: Words): string {
  const { messages } = words.locale;
  if (typeof value === 'boolean') return value ? messages.yes : messages.no;
  if (value === '') return messages.empty;
  if (typeof value !== 'string') return say(words, formatValue(field, value), 'option', field);
  const wordLike = /^([a-z]+([_ -][a-z]+|[A-Z][a-z]+)*|[A-Z]+(_[A-Z]+)+)$/.test(value);
  return say(words, wordLike ? humanize(value) : value, 'option', field);
}

function describeVariant(node: FieldNode, union: UnionNode, field: Field, words: Words): string {
  const { kinds, listOf, comma } = words.locale.messages;
  if (textOf(node.meta.title)) return say(words, node.meta.title!, 'option', field);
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
  if (textOf(node.meta.id)) return say(words, humanize(node.meta.id!), 'option', field);
  if (node.kind === 'union') {
    return [...new Set(node.variants.map((variant) => describeVariant(variant, union, field, words)))].join(
      ' / ',
    );
  }
  if (node.kind === 'object') {
    const others = union.variants.filter((other) => other !== node && other.kind === 'object');
    const keys = [...node.fields().keys()];
    const distinct = keys.filter((key) => !others.every((other) => (other as typeof node).fields().has(key)));
    const names = (distinct.length ? distinct : keys).slice(0, 3);
    return names.map((key) => say(words, humanize(key), 'label', field)).join(comma) || kinds.group;
  }
  if (isList(node)) {
    const ambiguous = union.variants.filter(isList).length > 1 && !isList(node.item());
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
export function variantNamesOf(field: Field, words: Words): string[] {
  const union = field.node as UnionNode;
  const names = union.variants.map(
    (variant, index) =>
      say(words, textOf(variantConfig(field.layers.merged, union, index)?.label), 'option', field) ??
      describeVariant(variant, union, field, words),
  );
  return names.map((name, index) => {
    const earlier = names.slice(0, index).filter((other) => other === name).length;
    return earlier ? `${name} (${earlier + 1})` : name;
  });
}
