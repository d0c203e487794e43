import { addTo, isDate, isKeyed, typeTag } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';
import { readFormat } from './formats.js';
import { fromJSONSchema } from './from-json-schema.js';
import type { JSONFormSchema } from './from-json-schema.js';

const MAX_DEPTH = 64;
const LONG_TEXT = 80;

/** A sample cannot tell which keys are required, so none is. */
type Sampled<T> = T extends Date
  ? T
  : T extends readonly (infer Item)[]
    ? Sampled<Item>[]
    : T extends object
      ? { [Key in keyof T]?: Sampled<T[Key]> }
      : T extends null
        ? string | null
        : T;

const LOOKS_LIKE: Record<string, RegExp> = {
  date: /^\d{4}-\d\d-\d\d$/,
  'date-time': /^\d{4}-\d\d-\d\dT/,
  'date-time-local': /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?$/,
  'time-local': /^([01]\d|2[0-3])(:[0-5]\d){1,2}$/,
  email: /@.+\./,
  url: /^https?:\/\//,
};

function inferText(texts: string[]): Dictionary {
  const filled = texts.filter(Boolean);
  const format = Object.keys(LOOKS_LIKE).find((name) => {
    const check = readFormat(name);
    return (
      filled.length && filled.every((text) => LOOKS_LIKE[name]!.test(text) && (check?.test(text) ?? true))
    );
  });
  if (format) {
    const formatted = { type: 'string', format };
    return filled.length < texts.length ? { anyOf: [formatted, { const: '' }] } : formatted;
  }
  const isLong = texts.some((text) => text.length > LONG_TEXT || text.includes('\n'));
  return { type: 'string', ...(isLong && { form: { inputType: 'textarea' } }) };
}

function inferObject(objects: Dictionary[], path: string[]): Dictionary {
  const byKey = new Map<string, unknown[]>();
  for (const [key, value] of objects.flatMap(Object.entries)) addTo(byKey, key, value);
  if (!byKey.size) return { type: 'object' };
  const properties = [...byKey].map(([key, values]) => [key, infer(values, [...path, key])]);
  return { type: 'object', properties: Object.fromEntries(properties) };
}

function typeOf(value: unknown, path: string[]): string {
  if (Array.isArray(value)) return 'array';
  if (isDate(value)) return 'Date';
  if (isKeyed(value) || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) {
    return typeof value;
  }
  const found = typeof value === 'number' ? value : `a ${typeTag(value)}`;
  throw new TypeError(`Formwright: a sample holds JSON and dates, but "${path.join('.')}" is ${found}.`);
}

/** One schema for all the values that were seen at one place, as in every row of a list. */
function infer(values: readonly unknown[], path: string[]): Dictionary {
  if (path.length > MAX_DEPTH) {
    throw new RangeError(
      `Formwright: the sample is nested more than ${MAX_DEPTH} levels deep, or refers to itself.`,
    );
  }
  const byType = new Map<string, unknown[]>();
  for (const value of new Set(values)) {
    if (value != null) addTo(byType, typeOf(value, path), value);
  }
  const branches = [...byType].map(([type, own]): Dictionary => {
    if (type === 'string') return inferText(own as string[]);
    if (type === 'object') return inferObject(own as Dictionary[], path);
    return type === 'array' ? { type, items: infer(own.flat(), [...path, '*']) } : { type };
  });
  if (!branches.length) branches.push({ type: 'string' });
  if (values.includes(null)) branches.push({ type: 'null' });
  return branches.length > 1 ? { anyOf: branches } : branches[0]!;
}

/**
 * Infers a form from an example of its data.
 *
 * @example
 * const sample = { name: 'Ada', born: '1815-12-10', works: [{ title: 'Notes', year: 1843 }] };
 * <AutoForm schema={fromSample(sample)} defaultValues={sample} />;
 */
export function fromSample<T>(sample: T): JSONFormSchema<Sampled<T>> {
  if (sample == null)
    throw new TypeError(`Formwright: fromSample() needs an example value, but got ${String(sample)}.`);
  return fromJSONSchema(infer([sample], []));
}
