import type { ChoiceOption, NodeShape } from '../schema/nodes.js';
import { choiceOf } from '../schema/unions.js';
import { readKey } from '../util/objects.js';
import { partsWithin } from './branches.js';
import { formatName } from './formats.js';
import { listsOf } from './parts.js';
import type { Rule } from './types.js';

type Limit = { [K in keyof Rule]-?: Rule[K] extends number | undefined ? K : never }[keyof Rule];

const limits = (parts: readonly Rule[], key: Limit) => parts.flatMap((part) => part[key] ?? []);

const tightest = (pick: (...values: number[]) => number, values: number[]) =>
  values.length ? pick(...values) : undefined;

export const boundsOf = (parts: readonly Rule[], of: 'Length' | 'Items' | 'Properties') => ({
  min: tightest(Math.max, limits(parts, `min${of}`)),
  max: tightest(Math.min, limits(parts, `max${of}`)),
});

/** RFC 3339 times have seconds, unless a pattern asks for none or for a fraction. */
function precisionOf(parts: readonly Rule[], format: string, local: boolean): number {
  const patterns = parts.flatMap(({ pattern }) => pattern ?? []);
  const fits = (digits: number) => {
    const time = `10:00${digits < 0 ? '' : ':00'}${digits > 0 ? `.${'0'.repeat(digits)}` : ''}`;
    const text = format === 'time' ? time : `2000-01-01T${time}${local ? '' : 'Z'}`;
    return patterns.every((pattern) => pattern.test(text));
  };
  return [0, -1, 3, 6, 9].find(fits) ?? 0;
}

const INPUT_TYPES = { password: 'password', color: 'color', textarea: 'textarea', 'data-url': 'file' };

function suggestionsIn(parts: readonly Rule[]): { suggestions?: string[] } {
  const listed = partsWithin(parts.flatMap(listsOf).flat()).flatMap((branch) => branch.enum ?? []);
  const suggestions = [...new Set(listed)].filter((value) => typeof value === 'string');
  return suggestions.length ? { suggestions } : {};
}

export function readString(parts: readonly Rule[]): NodeShape {
  if (parts.some(({ file }) => file)) {
    const mime = parts.findLast(({ file }) => file?.length)?.file;
    return { kind: 'file', ...boundsOf(parts, 'Length'), mime };
  }
  const sources = parts.map(({ notes }) => notes?.source ?? {});
  const written = sources.map((source) => source.format).findLast((name) => typeof name === 'string');
  const format = written && formatName(written);
  const local = written === 'date-time-local';
  const inputType = readKey(INPUT_TYPES, format ?? '');
  return {
    kind: 'string',
    ...boundsOf(parts, 'Length'),
    ...suggestionsIn(parts),
    format,
    precision: format === 'time' || format === 'datetime' ? precisionOf(parts, format, local) : undefined,
    local: local || undefined,
    meta: inputType ? { form: { inputType } } : undefined,
  };
}

export function readNumber(parts: readonly Rule[], integer: boolean): NodeShape {
  const above = limits(parts, 'exclusiveMinimum').map((limit) => (integer ? Math.floor(limit) + 1 : limit));
  const below = limits(parts, 'exclusiveMaximum').map((limit) => (integer ? Math.ceil(limit) - 1 : limit));
  return {
    kind: 'number',
    integer: integer || undefined,
    min: tightest(Math.max, [...limits(parts, 'minimum'), ...above]),
    max: tightest(Math.min, [...limits(parts, 'maximum'), ...below]),
    step: limits(parts, 'multipleOf')[0],
  };
}

const LABELS = ['enumNames', 'x-enumNames', 'x-enum-varnames', 'enumItemLabels'];
const DESCRIPTIONS = ['enumDescriptions', 'x-enum-descriptions'];

export function readValues(parts: readonly Rule[], values: readonly unknown[]): NodeShape {
  const textsOf = (keywords: string[]) =>
    new Map(
      parts.flatMap(({ enum: listed = [], notes }) => {
        const texts = keywords.map((keyword) => readKey(notes?.source, keyword)).find(Array.isArray) ?? [];
        return listed.flatMap((value, index) =>
          typeof texts[index] === 'string' ? [[value, texts[index]]] : [],
        );
      }),
    );
  const labels = textsOf(LABELS);
  const descriptions = textsOf(DESCRIPTIONS);
  return choiceOf(
    [...new Set(values)].map((value): ChoiceOption => ({
      value,
      label: labels.get(value),
      description: descriptions.get(value),
    })),
  );
}
