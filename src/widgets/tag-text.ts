import { NUMBER_END, parseListed, splitNumbers } from '../i18n/number-lists.js';
import { parseNumber } from '../i18n/numbers.js';
import type { Field } from '../model/field.js';
import { numberStyleOf } from '../model/number-text.js';
import { isList } from '../schema/nodes.js';

export function numberKindOf({ node }: Field): 'number' | 'bigint' | undefined {
  const { kind } = isList(node) ? node.item() : node;
  return kind === 'number' || kind === 'bigint' ? kind : undefined;
}

/** Typed text as the field's value, or one of its items. Text that is no number stays, and gets an error. */
export function valueFromText(text: string, field: Field, language: string): unknown {
  const kind = numberKindOf(field);
  const parse = isList(field.node) ? parseListed : parseNumber;
  return kind ? parse(text, kind, numberStyleOf(field, language)).value : text;
}

/** The commas of Latin, Arabic, Chinese and Japanese text, and what parts a spreadsheet's cells. */
const TAG_END = /[,،，、\n\t]/;

/** Mail programs part addresses with semicolons, and people with a space. */
const ADDRESS_END = /[,،，、;\n\t]| (?<=@[^ @]+ )/;

function holdsAddresses({ node }: Field): boolean {
  const item = isList(node) ? node.item() : node;
  return item.kind === 'string' && item.format === 'email';
}

/** Whether typed text has a mark that ends a tag. */
export const endsTag = (text: string, field: Field): boolean =>
  (numberKindOf(field) ? NUMBER_END : TAG_END).test(text);

export function splitTags(text: string, field: Field, language: string): string[] {
  if (numberKindOf(field)) return splitNumbers(text, numberStyleOf(field, language));
  return text.split(holdsAddresses(field) ? ADDRESS_END : TAG_END).flatMap((part) => part.trim() || []);
}
