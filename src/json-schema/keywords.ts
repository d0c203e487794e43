import { isPlainAttribute } from '../config/attributes.js';
import type { FieldMeta } from '../schema/nodes.js';
import { isDate, isKeyed, isPlainObject } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';
import { pointerTo } from '../util/pointers.js';
import { schemaError } from './errors.js';
import type { Rule } from './types.js';

const TYPES = ['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'];
const LIMITS = new Set<string>([
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
  'minProperties',
  'maxProperties',
  'minContains',
  'maxContains',
] satisfies (keyof Rule)[]);
const ANNOTATIONS = ['title', 'description', 'examples', 'default', 'readOnly', 'writeOnly', 'deprecated'];

export const isTextList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

/** The media types in a list such as `image/png, image/jpeg`. None stands for any. */
export function mediaTypesIn(text: unknown): string[] {
  const types = typeof text === 'string' ? text.split(',').map((type) => type.split(';')[0]!.trim()) : [];
  return types.includes('*/*') || types.includes('application/octet-stream') ? [] : types;
}

/** A schema often comes from a server, so its config may set no attribute that holds markup, code or a link. */
function harmless(config: unknown, name?: string): unknown {
  if (Array.isArray(config)) return config.map((item) => harmless(item));
  if (!isPlainObject(config) || config.$$typeof) return config;
  const entries = Object.entries(config).filter(
    ([key]) => name !== 'inputProps' || isPlainAttribute(key) || /^data-[\w-]+$/.test(key),
  );
  return Object.fromEntries(entries.map(([key, value]) => [key, harmless(value, key)]));
}

/** Decides what of a schema's `form` keyword counts. */
export type ConfigFilter = (config: Dictionary, pointer: string) => unknown;

export function annotationsOf(
  source: Dictionary,
  filter: ConfigFilter = (config) => harmless(config),
  pointer = '#',
): FieldMeta {
  const meta: FieldMeta = {};
  if (source.example !== undefined) meta.examples = [source.example];
  for (const key in source) {
    if (source[key] !== undefined && (ANNOTATIONS.includes(key) || key.startsWith('x-')))
      meta[key] = source[key];
  }
  // Anything but text would crash the element that shows it.
  for (const key of ['title', 'description']) if (typeof meta[key] !== 'string') delete meta[key];
  const form = source.form ?? source['x-form'];
  if (isKeyed(form)) meta.form = filter(form, pointer) as object;
  return meta;
}

const HOLD_VALUES = ['default', 'const', 'enum', 'example', 'examples'];

/** A YAML parser makes a `Date` of an unquoted `2030-01-02`, where the schema means text. */
export function withDatesAsText(source: Dictionary): Dictionary {
  const dated = HOLD_VALUES.filter((key) => [source[key]].flat().some(isDate));
  if (!dated.length || ![source.type].flat().includes('string')) return source;
  const asText = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(asText);
    if (!isDate(value)) return value;
    return source.format === 'date-time' ? value.toJSON() : value.toJSON().replace('T00:00:00.000Z', '');
  };
  return { ...source, ...Object.fromEntries(dated.map((key) => [key, asText(source[key])])) };
}

/** Reads the keywords that hold no schema. */
export function readAssertions(source: Dictionary, pointer: string): Rule {
  const rule: Rule = {};
  const refuse = (key: string, problem: string) => schemaError(pointerTo(pointer, key), problem);

  for (const [key, value] of Object.entries(source)) {
    if (
      !LIMITS.has(key) ||
      value == null ||
      source.type === 'bigint' ||
      (typeof value === 'boolean' && key.startsWith('excl'))
    )
      continue;
    if (typeof value !== 'number')
      throw refuse(key, `must be a number${typeof value === 'string' ? '. Remove its quotes' : ''}`);
    if (key === 'multipleOf' && value <= 0) throw refuse(key, 'must be greater than 0');
    (rule as Dictionary)[key] = value;
  }
  // In draft 4 and OpenAPI 3.0, a flag makes the limit exclusive.
  if (source.exclusiveMinimum === true) [rule.exclusiveMinimum, rule.minimum] = [rule.minimum, undefined];
  if (source.exclusiveMaximum === true) [rule.exclusiveMaximum, rule.maximum] = [rule.maximum, undefined];
  if (source.uniqueItems === true) rule.uniqueItems = true;
  if (source.format === 'binary') rule.file = mediaTypesIn(source.contentMediaType);

  if (source.enum != null) {
    if (!Array.isArray(source.enum)) throw refuse('enum', 'must be a list');
    rule.enum = source.enum;
  } else if (source.type === 'string' && source.maxLength === 0) {
    // So Django's schemas allow a blank beside a format.
    rule.enum = [''];
  }

  if (isTextList(source.required)) rule.required = source.required;
  else if (source.required != null && typeof source.required !== 'boolean') {
    throw refuse('required', 'must be a list of keys');
  }

  // In YAML, "null" is easily written without its quotes.
  const types = [source.type ?? 'any'].flat().map((type: unknown) => type ?? 'null');
  // TypeBox writes these two, and Swagger 2 the third.
  if (source.type === 'Date' || source.type === 'bigint') return { type: [source.type] };
  if (source.type === 'file')
    return { ...rule, type: ['string'], file: mediaTypesIn(source.contentMediaType) };
  if (types.includes('any')) return rule;
  if (!types.length || !isTextList(types) || !types.every((type) => TYPES.includes(type))) {
    throw refuse('type', `is ${JSON.stringify(source.type)}, but must be one of ${TYPES.join(', ')}`);
  }
  return { ...rule, type: types };
}
