// A field's value in a cell of a table: to read, and to copy.
import { isFileType } from '../config/input-types.js';
import { controlTextAsUtc, isRepeatedTime } from '../i18n/dates.js';
import { formatAmount } from '../i18n/numbers.js';
import { dateLanguageOf } from '../i18n/written-dates.js';
import { chosenIn, keyOf, offeredBy } from '../model/choices.js';
import type { Field } from '../model/field.js';
import { inputOf } from '../model/input.js';
import { numberStyleOf, shownDecimalOf } from '../model/number-text.js';
import { isWithheld } from '../model/presence.js';
import { dateTypeOf, formatValue, inputTypeOf, isJsonText, textOf } from '../model/text.js';
import { isContainer } from '../schema/nodes.js';
import { deepEqual, isDate, isOneOf } from '../util/objects.js';
import { answerTextOf, holdsSecret } from './answer-text.js';
import type { Words } from './labels.js';
import { optionLabelOf, optionNamed } from './option-text.js';
import { chosenOf, isOpenDate, isPlainList, readText, takesText } from './typed-text.js';

/** Whether the field is typed as a number, and so lines up with others at its last digit. */
export function isNumeric(field: Field): boolean {
  const inputType = inputTypeOf(field);
  if (inputType === 'text') return isOneOf(field.node.kind, ['number', 'bigint']);
  return isOneOf(inputType, ['number', 'currency', 'decimal']);
}

export const isMoney = (field: Field): boolean => !!numberStyleOf(field).money;

/** Plain decimal text as the field's number, with its currency's sign or its unit. */
export function amountTextOf(plain: string, field: Field): string {
  const { prefix, suffix } = field.config;
  const style = numberStyleOf(field);
  const { symbol, leads, places = 0 } = style.money ?? {};
  const [before, after] = [prefix ?? (leads && symbol), suffix ?? (!leads && symbol)].map((affix) =>
    typeof affix === 'string' ? affix : '',
  ) as [string, string];
  const digits = formatAmount(plain.replace('-', ''), style, places);
  const start = /\p{L}$/u.test(before) ? `${before}\u00a0` : before;
  return `${plain.startsWith('-') ? '-' : ''}${start}${digits}${after && `\u00a0${after}`}`;
}

const dateFormats = new Map<string, Intl.DateTimeFormat>();

/** A date control's text in the locale's own digits and order, which is how it can be typed too. */
function shortDate(text: string, type: string, language: string): string {
  const date = controlTextAsUtc(text, type);
  if (!date) return text;
  const hasSeconds = /:\d\d:/.test(text);
  const key = `${language} ${type} ${hasSeconds}`;
  if (!dateFormats.has(key)) {
    const options: Intl.DateTimeFormatOptions = { timeZone: 'UTC', calendar: 'gregory' };
    if (type !== 'time') Object.assign(options, { year: 'numeric', month: '2-digit', day: '2-digit' });
    if (type !== 'date') Object.assign(options, { hour: 'numeric', minute: '2-digit' });
    if (hasSeconds) options.second = '2-digit';
    dateFormats.set(key, new Intl.DateTimeFormat(language, options));
  }
  return dateFormats.get(key)!.format(date);
}

/** What a cell shows while it is not being edited. */
export function displayTextOf(member: Field, words: Words): string {
  const field = chosenOf(member);
  const { value, fault, config } = field;
  if (isWithheld(field)) return '';
  if (!takesText(field) && !inputTypeOf(field)) {
    const parts = field.children.map((child) => child.active && displayTextOf(child, words));
    return parts.filter(Boolean).join(words.locale.messages.comma);
  }
  if (value == null || fault || config.format || holdsSecret(field)) return answerTextOf(field, words);
  const plain = isNumeric(field) && shownDecimalOf(field, value);
  if (plain) return amountTextOf(plain, field);
  const dateType = !offeredBy(field).length && dateTypeOf(field);
  return dateType
    ? shortDate(formatValue(field, value), dateType, dateLanguageOf(words.locale.code))
    : answerTextOf(field, words);
}

/** An option's label, unless that would be read as another option. */
function optionTextOf(value: unknown, field: Field, words: Words): string | undefined {
  const option =
    offeredBy(field).find((one) => deepEqual(one.value, value)) ?? field.offer?.known.get(keyOf(value));
  if (!option) return undefined;
  const label = optionLabelOf(option, field, words);
  return deepEqual(optionNamed(label, field, words)?.value, value) ? label : String(keyOf(value));
}

function itemsTextOf(field: Field, words: Words): string {
  const items = chosenIn(inputOf(field), true).filter((item) => item != null);
  const texts = items.map((item) => {
    const label = optionTextOf(item, field, words);
    const text = label ?? formatValue(field, item);
    const needsQuotes =
      (label !== undefined || typeof item === 'string') && /[,;،，、\n"]|^\s|\s$/.test(text);
    return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
  });
  return texts.join('; ');
}

/** Dates are ISO text, which spreadsheets read alike in every locale. */
function dateTextOf(field: Field, value: unknown, words: Words): string {
  const text = formatValue(field, value).replace(/^(\d{4}-\d\d-\d\d)T/, '$1 ');
  if (dateTypeOf(field) !== 'datetime') return text;
  // In the hour that clocks repeat, for one, only the instant itself is exact.
  const isExact =
    !isOpenDate(field) &&
    !isRepeatedTime(value, field.model.options.timeZone) &&
    deepEqual(readText(text, field, words).value, value);
  if (isExact || (typeof value === 'number' && Number.isNaN(+new Date(value)))) return text;
  return isDate(value) || typeof value === 'number' ? new Date(value).toJSON() : String(value);
}

/** The text that `enterText` reads back as the same value, or nothing for a field that takes no text. */
export function copyTextOf(member: Field, words: Words): string | undefined {
  const field = chosenOf(member);
  if (!takesText(field) || isFileType(inputTypeOf(field)) || field.node.kind === 'opaque') return undefined;
  if (isWithheld(field)) return '';
  if (isPlainList(field)) return itemsTextOf(field, words);
  if (field.fault || isContainer(field.node) || isJsonText(field)) return textOf(field);
  const value = field.value ?? inputOf(field);
  if (value == null || value === '') return '';
  if (field.config.parse) return formatValue(field, value);
  const option = optionTextOf(value, field, words);
  if (option !== undefined) return option;
  if (dateTypeOf(field)) return dateTextOf(field, value, words);
  // Without `parse`, nothing undoes a mask.
  const plain = shownDecimalOf(field, value);
  if (plain) return plain.replace('.', numberStyleOf(field).decimal);
  return typeof value === 'string' ? value : formatValue(field, value);
}
