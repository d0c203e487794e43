import { isFileType } from '../config/input-types.js';
import { controlTextAsUtc } from '../i18n/dates.js';
import { splitDuration, unitsOf, unitsToWrite } from '../i18n/durations.js';
import { isCurrencyCode } from '../i18n/notation.js';
import { keyOf, offeredBy } from '../model/choices.js';
import type { Field } from '../model/field.js';
import { inputOf } from '../model/input.js';
import { toJson } from '../model/json.js';
import { originalFileOf } from '../model/original-files.js';
import { shownDecimalOf } from '../model/number-text.js';
import { isShown } from '../model/presence.js';
import { isSensitive, looksSecret } from '../model/sensitive.js';
import { formatValue, inputTypeOf, isDateType, isJsonText } from '../model/text.js';
import { isContainer, isList } from '../schema/nodes.js';
import { deepEqual, isFile } from '../util/objects.js';
import { fileNameOf } from './file-names.js';
import { labelOf, say, valueLabelOf } from './labels.js';
import type { Words } from './labels.js';

// Always as long, so that it does not tell the length.
const MASK = '••••••••';

/** A date control's text, which is already in the form's zone, as the locale writes it in prose. */
function readableDate(text: string, type: string, language: string): string {
  const date = controlTextAsUtc(text, type);
  if (!date) return text;
  return new Intl.DateTimeFormat(language, {
    timeZone: 'UTC',
    dateStyle: type === 'time' ? undefined : 'long',
    timeStyle: type === 'date' ? undefined : /:\d\d:(?!00)/.test(text) ? 'medium' : 'short',
  }).format(date);
}

function readableAmount(value: unknown, field: Field, language: string): string {
  const { currency } = field.config;
  const plain = shownDecimalOf(field, value);
  if (!currency || !plain) return '';
  const style = isCurrencyCode(currency) ? { style: 'currency' as const, currency } : undefined;
  // Given text, `Intl` keeps every digit.
  const amount = new Intl.NumberFormat(language, { ...style, maximumFractionDigits: 20 }).format(
    plain as `${number}`,
  );
  return style ? amount : `${amount} ${currency}`;
}

function readableDuration(value: unknown, { config, node }: Field, language: string): string {
  const { units, base } = unitsOf(config, node.kind === 'string');
  const amounts = splitDuration(value, units, base) ?? {};
  return unitsToWrite(amounts)
    .map((one) =>
      amounts[one]!.toLocaleString(language, { style: 'unit', unit: one.slice(0, -1), unitDisplay: 'long' }),
    )
    .join(' ');
}

function readable(value: unknown, field: Field, words: Words): string {
  const option =
    offeredBy(field).find((offered) => deepEqual(offered.value, value)) ??
    field.offer?.known.get(keyOf(value));
  if (option || typeof value === 'boolean')
    return say(words, option?.label, 'option', field) ?? valueLabelOf(value, field, words);
  if (isFile(value)) return value.name;
  const text = formatValue(field, value);
  const type = inputTypeOf(field);
  const { code, messages } = words.locale;
  if (isFileType(type)) return fileNameOf(originalFileOf(field, value) ?? value) || messages.kinds.file;
  if (field.config.format) return text;
  if (type === 'currency' || type === 'decimal') return readableAmount(value, field, code) || text;
  if (type === 'duration' || type === 'durationText') return readableDuration(value, field, code) || text;
  return isDateType(type) ? readableDate(text, type, code) : text;
}

export function holdsSecret(field: Field): boolean {
  let secret = false;
  field.walk((inner) => {
    secret ||= isSensitive(inner) && inner.node.kind !== 'boolean';
  });
  if (secret || !isJsonText(field) || field.config.sensitive === false) return secret;
  if (field.fault) return looksSecret(field.text);
  // JSON may hold keys that no field stands for.
  JSON.stringify(toJson(inputOf(field)), (key, item: unknown) => {
    secret ||= looksSecret(key) && typeof item !== 'boolean';
    return item;
  });
  return secret;
}

/** As `answerTextOf`, for a single value that the field does not hold. */
export function valueTextOf(value: unknown, field: Field, words: Words): string {
  if (value == null || value === '') return '';
  return holdsSecret(field) ? MASK : readable(value, field, words);
}

/** A field's value as text for people to read. It is empty if there is none. */
export function answerTextOf(field: Field, words: Words): string {
  const value = field.fault ? field.text : (field.value ?? inputOf(field));
  const blank = value == null || value === '';
  if (blank && !offeredBy(field).some((option) => option.value === value)) return '';
  if (holdsSecret(field)) return MASK;
  if (field.fault) return field.text!;
  const many = !blank && isList(field.node) && field.value === undefined && inputTypeOf(field) !== 'json';
  if (!many) return readable(value, field, words);
  return [...(value as Iterable<unknown>)]
    .map((item) => readable(item, field, words))
    .join(words.locale.messages.comma);
}

/** The answers in a field and in all inside it. A ticked box gives its label. */
export function answerTextsIn(field: Field, words: Words): string[] {
  if (!isShown(field) || field.value === false) return [];
  if (!isContainer(field.node))
    return [field.value === true ? labelOf(field, words) : answerTextOf(field, words)];
  const texts: string[] = [];
  field.eachChild((child) => texts.push(...answerTextsIn(child, words)));
  return texts.filter(Boolean);
}
