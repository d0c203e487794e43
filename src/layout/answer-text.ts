import { isList } from '../schema/nodes.js';
import { deepEqual, isFile } from '../util/objects.js';
import { say, valueLabelOf } from '../validation/labels.js';
import type { Words } from '../validation/labels.js';
import { offeredBy } from '../values/choices.js';
import type { Field } from '../values/field.js';
import { inputOf } from '../values/input.js';
import { isSensitive } from '../values/sensitive.js';
import { formatValue, inputTypeOf, isDateType } from '../values/text/text.js';

// Always as long, so that it does not tell the length.
const MASK = '••••••••';

/** A date control's text, which is already in the form's zone, as the locale writes it in prose. */
function readableDate(text: string, type: string, language: string): string {
  const date = new Date(type === 'date' ? text : `${type === 'time' ? '2000-01-01T' : ''}${text}Z`);
  if (Number.isNaN(+date) || !/^\d\d/.test(text)) return text;
  return new Intl.DateTimeFormat(language, {
    timeZone: 'UTC',
    dateStyle: type === 'time' ? undefined : 'long',
    timeStyle: type === 'date' ? undefined : /:\d\d:(?!00)/.test(text) ? 'medium' : 'short',
  }).format(date);
}

function readable(value: unknown, field: Field, words: Words): string {
  const option = offeredBy(field).find((offered) => deepEqual(offered.value, value));
  if (option || typeof value === 'boolean')
    return say(words, option?.label, 'option', field) ?? valueLabelOf(value, field, words);
  if (isFile(value)) return value.name;
  const [text, type] = [formatValue(field, value), inputTypeOf(field)];
  return isDateType(type) && !field.config.format ? readableDate(text, type, words.locale.code) : text;
}

function holdsSecret(field: Field): boolean {
  let secret = false;
  field.walk((inner) => (secret ||= isSensitive(inner) && inner.node.kind !== 'boolean'));
  return secret;
}

/** A field's value as text for people to read. It is empty if there is none. */
export function answerTextOf(field: Field, words: Words): string {
  const value = field.fault ? field.text : (field.value ?? inputOf(field));
  if (value == null || value === '') return '';
  if (holdsSecret(field)) return MASK;
  if (field.fault) return field.text!;
  const many = isList(field.node) && field.value === undefined && inputTypeOf(field) !== 'json';
  if (!many) return readable(value, field, words);
  return [...(value as Iterable<unknown>)]
    .map((item) => readable(item, field, words))
    .join(words.locale.messages.comma);
}
