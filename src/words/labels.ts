import type { Locale } from '../i18n/messages.js';
import type { Field } from '../model/field.js';
import { pathOf, positionOf } from '../model/paths.js';
import { formatValue } from '../model/text.js';
import type { Path } from '../schema/checks.js';
import { isList, isRecord } from '../schema/nodes.js';
import { humanize, isEnglish, midSentence, singular } from '../util/humanize.js';

export type TextKind =
  'label' | 'description' | 'help' | 'placeholder' | 'option' | 'message' | 'button' | 'title';

/** Translates the app's own text. Give `undefined` to leave it as it is. */
export type Translate = (text: string, about: { kind: TextKind; path: Path }) => string | undefined;

/** Reads the app's own text as Markdown. `formwright/markdown` has the one that there is. */
export interface Markdown {
  /** Gives a React node. `inline` text has no blocks, such as lists. */
  render(source: string, inline: boolean): unknown;
  toText(source: string): string;
}

/** All that is needed to put the form into words. */
export interface Words {
  locale: Locale;
  translate?: Translate;
  markdown?: Markdown;
}

export const markdownFor = (field: Field, { markdown }: Words): Markdown | undefined =>
  field.config.markdown === false ? undefined : markdown;

/** A label where it cannot hold markup, as on a button or in the summary. */
function sayPlainly(words: Words, label: string, field: Field): string {
  const text = say(words, label, 'label', field);
  return markdownFor(field, words)?.toText(text) ?? text;
}

/** Passes the app's own text through its `translate`. Anything else stays as it is. */
export function say<T>({ translate }: Words, text: T, kind: TextKind, field: Field): T | string {
  return (
    (translate && typeof text === 'string' && translate(text, { kind, path: pathOf(field, true) })) || text
  );
}

export const plainText = (label: unknown): string | undefined =>
  typeof label === 'string' && label ? label : undefined;

export function plainDescriptionOf(
  config: { description?: unknown },
  field: Field,
  words: Words,
): string | undefined {
  const text = say(words, plainText(config.description), 'description', field);
  return text && (markdownFor(field, words)?.toText(text) ?? text);
}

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
  const own = isList(node) ? (plainText(config.item?.label) ?? plainText(node.item().meta.title)) : undefined;
  const named = say(words, config.itemName ?? own, 'label', list);
  if (named) return named.charAt(0).toUpperCase() + named.slice(1);
  if (list.role === 'member' || (list.role === 'root' && plainText(config.label))) {
    const label = labelOf(list, words);
    const name = singularOf(list, label, words);
    if (name) return name;
    if (typeof list.key === 'string') return isList(node) ? label : messages.entry;
  }
  return isRecord(node) ? messages.entry : messages.item;
}

/** The text of the button that adds a row. */
export const addLabelOf = (list: Field, words: Words): string =>
  say(words, list.config.addLabel, 'button', list) ??
  words.locale.messages.add(midSentence(itemNameOf(list, words), words.locale.code));

/** A label that was worked out for this very row is its whole name. Any other is numbered. */
export function rowNameOf(row: Field, words: Words, itemName = itemNameOf(row.parent!, words)): string {
  const { label } = row.config;
  const own = !row.partner && label !== row.layers.merged.label && plainText(label);
  return own ? sayPlainly(words, own, row) : words.locale.messages.row(itemName, positionOf(row) + 1);
}

/** A field's label as plain text. */
export function labelOf(field: Field, words: Words): string {
  const { role, parent, key, partner } = field;
  const { messages } = words.locale;
  if (role === 'variant' || role === 'rest') return labelOf(parent!, words);
  if (role === 'row' && !partner) return rowNameOf(field, words);
  const own =
    plainText(field.config.label) ?? (role === 'member' && typeof key === 'string' && humanize(key));
  if (own)
    return own === field.config.label ? sayPlainly(words, own, field) : say(words, own, 'label', field);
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
