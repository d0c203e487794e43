import { impliedInputType } from '../config/input-types.js';
import { formatDate, parseDate } from '../i18n/dates.js';
import { formatDuration, parseDuration } from '../i18n/duration-text.js';
import { formatNumber, parseNumber } from '../i18n/numbers.js';
import type { Parsed } from '../i18n/numbers.js';
import { hasRows, isContainer } from '../schema/nodes.js';
import { probe } from '../schema/probe.js';
import { leavesOf } from '../schema/unions.js';
import { isDate, isOneOf } from '../util/objects.js';
import { channelsOf, formatColor, parseColor } from './color-text.js';
import type { Field } from './field.js';
import { isNeverPadded, parseAnyDigits, readFormatted } from './formatted-text.js';
import { inputOf } from './input.js';
import { formatJson, parseJson } from './json-box.js';
import { toJson } from './json.js';
import { isDecimalText, numberStyleOf, parseDecimal, shownDecimalOf } from './number-text.js';
import { holdsForeignValue } from './presence.js';

/** The widgets that choose one option, and so can choose a union's variant. */
export const PICKERS = new Set(['select', 'radio', 'toggleGroup', 'combobox']);

/** The name of the widget that edits the field as a whole, if one does. */
export function inputTypeOf(field: Field): string | undefined {
  if (field.config.inputType === 'code') return 'code';
  if (plainKindsOf(field) && (!field.value || typeof field.value !== 'object')) {
    // A one-line box would drop the line breaks at the first edit.
    const hasLines = typeof field.source === 'string' && field.source.includes('\n');
    return hasLines && field.config.inputType === 'text' ? 'textarea' : field.config.inputType;
  }
  if (field.config.inputType === 'color' && field.node.kind === 'object')
    return channelsOf(field) && !holdsForeignValue(field) ? 'color' : 'json';
  // Text that the user began as JSON stays in its editor, even once it has the right type.
  if (holdsForeignValue(field) || (field.text !== undefined && isContainer(field.node))) return 'json';
  const { node, config, parent } = field;
  // A range needs two fixed ends, and each of them is a date.
  if (config.inputType && (config.inputType !== 'dateRange' || isOneOf(node.kind, ['object', 'tuple'])))
    return config.inputType;
  const implied = impliedInputType(node, config, field.source);
  if (implied === 'text' && asksForPassword(field)) return 'password';
  const isEnd = field.role === 'member' && parent!.config.inputType === 'dateRange';
  return isEnd && !isDateType(implied) ? 'date' : implied;
}

const PASSWORD_KEY = /pass_?(word|wd|phrase|code)[_-]?(\d*|confirm|confirmation|repeat|again)$/i;

const asksForPassword = ({ role, key, config }: Field): boolean =>
  role === 'member' && config.sensitive !== false && PASSWORD_KEY.test(`${key}`);

/** The kinds in a union of plain values, such as text or a number, that config gives one control. */
export function plainKindsOf({ node, config }: Field): string[] | undefined {
  if (node.kind !== 'union' || PICKERS.has(config.inputType ?? 'select')) return undefined;
  const leaves = leavesOf(node);
  return leaves.some(isContainer) ? undefined : leaves.map(({ kind }) => kind);
}

export const isDateType = (inputType: string | undefined): inputType is string =>
  inputType === 'date' || inputType === 'time' || inputType === 'datetime';

/** The date control whose text stands for the field's value, if any does. */
export function dateTypeOf(field: Field): string | undefined {
  const inputType = inputTypeOf(field);
  if (isDateType(inputType)) return inputType;
  return field.node.kind === 'date' ? impliedInputType(field.node, {}, field.source) : undefined;
}

export const isJsonText = (field: Field): boolean =>
  field.node.kind !== 'string' && isOneOf(inputTypeOf(field), ['json', 'code']);

const LONGEST_NUMBER = 24;

/** The text that stands for a value in the field's control. */
export function formatValue(field: Field, value: unknown): string {
  const { node, config, model } = field;
  if (value === undefined || (value === null && (node.kind !== 'unknown' || node.nullable))) return '';
  if (isJsonText(field)) return formatJson(field, value);
  try {
    if (config.format && value !== '') return config.format(value);
  } catch {
    // A mask that fails on a stored value must not hide it.
  }
  const channels = channelsOf(field);
  const color = channels && formatColor(value, channels);
  if (color !== undefined) return color;
  const duration =
    config.inputType === 'durationText' && formatDuration(value, config, model.options.language);
  if (duration) return duration;
  const dateType = dateTypeOf(field);
  const date = dateType && formatDate(value, dateType, node, model.options.timeZone);
  if (date) return date;
  const plain = shownDecimalOf(field, value);
  // Written out, 1e300 would not fit its box.
  if (plain && (typeof value !== 'number' || plain.length <= LONGEST_NUMBER))
    return plain.includes('.') ? plain.replace('.', numberStyleOf(field).decimal) : plain;
  if (typeof value === 'number') return formatNumber(value, model.options.language);
  if (typeof value === 'string') return value;
  return isDate(value) ? (value.toJSON() ?? String(value)) : (JSON.stringify(toJson(value)) ?? '');
}

/** Whether the form writes the field's text anew once the user has typed it. */
export const rewritesText = ({ config }: Field): boolean =>
  !!config.format || isOneOf(config.inputType, ['currency', 'decimal', 'durationText']);

/** What the field's control shows: the text as typed, or else the value as text. */
export const textOf = (field: Field): string =>
  field.text ?? formatValue(field, isContainer(field.node) ? inputOf(field) : field.value);

export function parseText(field: Field, text: string): Parsed {
  const { node, config, model } = field;
  const trimmed = text.trim();
  const dateType = dateTypeOf(field);
  const kinds = plainKindsOf(field) ?? [node.kind];
  const kind = kinds.includes('string')
    ? 'string'
    : kinds.find((one) => one === 'number' || one === 'bigint');
  const isDecimal = isDecimalText(field);
  const isFreeText = kind === 'string' && !dateType && !isDecimal && !isNeverPadded(field);
  if (!(isFreeText ? text : trimmed)) return { value: undefined };
  if (isJsonText(field)) return parseJson(field, text);
  try {
    if (config.parse) {
      const value = parseAnyDigits(config.parse, text);
      if (Number.isNaN(value)) return { value: text, fault: 'not_a_number' };
      return { value: value === '' ? undefined : value };
    }
  } catch {
    return { value: text, fault: 'invalid_format' };
  }
  const channels = channelsOf(field);
  // The widget posts JSON, and shows it for a stored colour that is out of range.
  if (channels)
    return trimmed.startsWith('{') ? parseJson(field, text) : parseColor(field, trimmed, channels);
  if (config.inputType === 'durationText')
    return trimmed
      ? parseDuration(trimmed, config, kind === 'string', model.options.language)
      : { value: undefined };
  if (dateType) return parseDate(trimmed, dateType, node, field.source, model.options.timeZone);
  if (isDecimal) return parseDecimal(field, text);
  if (kind && kind !== 'string') return parseNumber(text, kind, numberStyleOf(field));
  if (isFreeText) return { value: text };
  return { value: kind ? readFormatted(field, text) : trimmed };
}

/**
 * Whether a stored date and time looks right in its control, and is refused only for how it is written, as without
 * a zone. Entering the very same text again mends it.
 */
export function needsConfirming(field: Field): boolean {
  const { node, value, fault } = field;
  if (fault || typeof value !== 'string' || dateTypeOf(field) !== 'datetime') return false;
  if (probe(node, value, true)) return false;
  const again = parseText(field, textOf(field));
  return !again.fault && !!probe(node, again.value, true);
}

/** Whether a list's widget only places its rows, whose fields then behave as those of any list. */
export function laysOutRows(field: Field): boolean {
  const { component } = field.config as { component?: { laysOutRows?: boolean } };
  return (
    !!component?.laysOutRows && hasRows(field.node) && !holdsForeignValue(field) && field.text === undefined
  );
}

/** Whether one widget edits a container with all that it holds. A union's choice widget only picks its variant. */
export function isEditedWhole(field: Field): boolean {
  const { node, config } = field;
  if (!isContainer(node) || laysOutRows(field)) return false;
  if (node.kind !== 'union') return !!(inputTypeOf(field) ?? (config as { component?: unknown }).component);
  const inputType = config.inputType ?? impliedInputType(node, config, undefined);
  return !!(config as { component?: unknown }).component || !PICKERS.has(inputType ?? 'select');
}
