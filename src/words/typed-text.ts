// Text from outside a control, such as a spreadsheet's cell, as a field's value.
import { isFileType } from '../config/input-types.js';
import { formatDate, instantIn, parseDate, storesClockTime } from '../i18n/dates.js';
import { moneyNotation } from '../i18n/notation.js';
import { parseListed, splitNumbers } from '../i18n/number-lists.js';
import { parseNumber } from '../i18n/numbers.js';
import type { Parsed } from '../i18n/numbers.js';
import { isoTextOf } from '../i18n/written-dates.js';
import { offeredBy } from '../model/choices.js';
import { followOptions } from '../model/dynamic/offer.js';
import type { Field } from '../model/field.js';
import { isDecimalText, numberStyleOf, parseDecimal } from '../model/number-text.js';
import { dateTypeOf, inputTypeOf, isJsonText, parseText, plainKindsOf } from '../model/text.js';
import type { Transaction } from '../model/transaction.js';
import { isContainer, isList } from '../schema/nodes.js';
import type { ListNode } from '../schema/nodes.js';
import type { Words } from './labels.js';
import { optionNamed } from './option-text.js';

/** A union stands for its chosen variant, unless one control edits it. */
export function chosenOf(field: Field): Field {
  const [variant] = field.children;
  const picks = field.node.kind === 'union' && !plainKindsOf(field) && !isJsonText(field);
  return picks && variant ? chosenOf(variant) : field;
}

/** Whether the field is a list of plain values, such as tags or several options. */
export function isPlainList(field: Field): boolean {
  if (!isList(field.node) || isJsonText(field) || isFileType(inputTypeOf(field))) return false;
  return ['string', 'number', 'bigint', 'choice'].includes(field.node.item().kind);
}

export const takesText = (field: Field): boolean =>
  !isContainer(field.node) || !!plainKindsOf(field) || isJsonText(field) || isPlainList(field);

/** Whether its options are all that the field takes, as opposed to suggestions. */
function isBound(field: Field): boolean {
  const { node, config, offer } = field;
  const { kind } = isList(node) ? node.item() : node;
  if (kind === 'choice' || kind === 'boolean' || kind === 'literal') return true;
  if (config.creatable ?? config.inputType === 'tags') return false;
  return offer ? offer.binds : offeredBy(field).length > 0;
}

function readOption(text: string, field: Field, words: Words): Parsed | undefined {
  const option = optionNamed(text, field, words);
  if (option) return { value: option.value };
  return isBound(field) ? { value: text, fault: 'invalid_value' } : undefined;
}

/** Its control follows its value: it has a time of day if the value has one. */
export const isOpenDate = ({ node, config }: Field): boolean => node.kind === 'date' && !config.inputType;

function readDate(text: string, type: string, field: Field): Parsed {
  const { node, source, model } = field;
  const { language, timeZone } = model.options;
  const instant = instantIn(text);
  const isInstant = type === 'datetime' ? !storesClockTime(node, source) : isOpenDate(field);
  if (instant && isInstant) return parseDate(instant.toJSON().slice(0, -1), 'datetime', node, source, 'UTC');
  // The day of an instant depends on the zone, unless it is written as that day's beginning.
  const day = instant && /^(.{10})[T ]00:00(:00(\.0+)?)?(?![:.\d])/.exec(text)?.[1];
  const iso = type === 'date' && day ? day : isoTextOf(text, type, language);
  if (!iso) return parseDate(text, type, node, source, timeZone);
  if (type !== 'date') return parseDate(iso, type, node, source, timeZone);
  const keepsTime = isOpenDate(field) && /[1-9]/.test(iso.slice(10));
  if (keepsTime) return parseDate(iso, 'datetime', node, source, timeZone);
  return parseDate(formatDate(iso, 'date', node) ?? iso, type, node, source, timeZone);
}

/** Accounts show any number with a currency's sign, a debt in brackets or with a minus after it, and zero as a dash. */
function readAccountingNumber(text: string, field: Field): Parsed {
  const { node, model } = field;
  const signed = text
    .trim()
    .replace(/^(\p{Sc}?)\s*[-–]\s*(\p{Sc}?)$/u, '$1 0 $2')
    .replace(/^([^-]*\d)\s?-(\s*\p{Sc})?$/u, '-$1$2');
  const style = numberStyleOf(field);
  const asMoney = { money: moneyNotation(model.options.language).money, ...style };
  if (!isDecimalText(field))
    return parseNumber(signed, node.kind === 'bigint' ? 'bigint' : 'number', asMoney);
  return style.money ? parseDecimal(field, signed) : parseNumber(signed, 'decimal', asMoney);
}

/** Reads one value in the form's locale: an option's label, a yes or no, a date, a number or text. */
export function readText(text: string, field: Field, words: Words): Parsed {
  if (!text.trim() || field.config.parse || isJsonText(field)) return parseText(field, text);
  const option = readOption(text, field, words);
  if (option) return option;
  const dateType = dateTypeOf(field);
  let parsed = dateType ? readDate(text.trim(), dateType, field) : parseText(field, text);
  if (parsed.fault === 'not_a_number') parsed = readAccountingNumber(text, field);
  return parsed.fault ? { value: text, fault: parsed.fault } : parsed;
}

/** An item in double quotes, or else the text up to the next mark that parts items. */
const ITEM = / *"((?:[^"]|"")*)" *(?=[,;،，、\n]|$)|[^,;،，、\n]+/g;
const ITEM_UP_TO_SEMICOLON = / *"((?:[^"]|"")*)" *(?=[;\n]|$)|[^;\n]+/g;

/** Commas part the items only where no semicolon or line break does. */
function itemsIn(text: string): string[] {
  const isParted = /[;\n]/.test(text.replace(/"[^"]*"/g, ''));
  return [...text.matchAll(isParted ? ITEM_UP_TO_SEMICOLON : ITEM)].flatMap(
    ([whole, quoted]) => quoted?.replaceAll('""', '"') ?? (whole.trim() || []),
  );
}

function readItems(text: string, field: Field, words: Words): Parsed[] {
  const whole = text.trim() && optionNamed(text, field, words);
  if (whole) return [{ value: whole.value }];
  const { kind } = (field.node as ListNode).item();
  if (isBound(field) || (kind !== 'number' && kind !== 'bigint'))
    return itemsIn(text).map((item) => readOption(item, field, words) ?? { value: item });
  const style = numberStyleOf(field);
  return splitNumbers(text, style).map((item) => parseListed(item, kind, style));
}

function enterItems(tx: Transaction, field: Field, text: string, words: Words): boolean {
  const read = readItems(text, field, words);
  const isUnique = field.node.kind === 'set' || isBound(field);
  const items = isUnique ? [...new Map(read.map((item) => [item.value, item])).values()] : read;
  const values = items.map(({ value }) => value);
  tx.setValue(field, field.node.kind === 'set' ? new Set(values) : values);
  items.forEach(({ value, fault }, index) => {
    const row = field.children[index];
    if (fault && row) tx.setLeaf(row, value, value as string, fault);
  });
  return items.every(({ fault }) => !fault);
}

/** Gives whether the text stood for a value. */
function enter(tx: Transaction, field: Field, text: string, words: Words): boolean {
  if (isPlainList(field)) return enterItems(tx, field, text, words);
  if (isContainer(field.node)) {
    tx.setText(field, text);
    return true;
  }
  const { value, fault } = readText(text, field, words);
  // A picker or a date control has a text of its own for the value.
  const showsText =
    fault || (!dateTypeOf(field) && !offeredBy(field).length && !parseText(field, text).fault);
  // A control follows a value that fills it: a date's takes a time of day, and a one-line box takes lines.
  const outgrowsControl = isOpenDate(field)
    ? dateTypeOf(field) === 'date'
    : typeof value === 'string' && value.includes('\n') && inputTypeOf(field) === 'text';
  if (!fault && value !== undefined && outgrowsControl) tx.fill(field, value, 'edit');
  tx.setLeaf(field, value, showsText ? text : undefined, fault);
  return !fault;
}

/** Puts text into a field. Text that is no value stays, with its error. */
export function enterText(tx: Transaction, field: Field, text: string, words: Words): void {
  // Its options may rest on a value that was set earlier in this transaction.
  followOptions(field, true);
  const { offer, model } = field;
  const isRead = enter(tx, field, text, words);
  // The value may bring about members that are set next.
  if (field.parent) tx.followValue(field.parent);
  if (isRead || !offer) return;
  const { editedWithin } = field;
  const isUntouched = () => field.isInForm && field.editedWithin === editedWithin;
  const whenAnswered = (work: () => void) => {
    if (offer.state === 'loading') offer.onAnswer = work;
    else work();
  };
  // The option may be among those that are on their way, or among those that a search finds.
  whenAnswered(() => {
    if (offer.searches && isUntouched()) offer.find(text.trim());
    whenAnswered(() => {
      if (isUntouched())
        model.transact({ origin: 'api', amends: true }, (later) => enter(later, field, text, words));
      offer.find('');
    });
  });
}
