import type { FieldMeta } from '../schema/nodes.js';
import { isKeyed, isPlainObject } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';
import { pointerTo, schemaError } from './errors.js';
import { unicodePattern } from './patterns.js';
import type { Rule } from './types.js';

const TYPES = ['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'];
const LIMIT = /^((min|max)(imum|Length|Items|Properties|Contains)|exclusiveM(in|ax)imum|multipleOf)$/;
const ANNOTATIONS = ['title', 'description', 'examples', 'default', 'readOnly', 'writeOnly', 'deprecated'];

/** The key under which the validator, which knows only JSON, sees a `Date`. */
export const DATE_KEY = '\0date';

export const isTextList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

export function readPattern(pattern: unknown, pointer: string): string {
  const usable = typeof pattern === 'string' ? unicodePattern(pattern) : undefined;
  if (usable === undefined) throw schemaError(pointer, 'is not a valid regular expression');
  return usable;
}

const HARMLESS_ATTRIBUTE =
  /^(min|max|step|rows|cols|size|m(in|ax)Length|inputMode|enterKeyHint|spellCheck|auto(Capitalize|Correct|Complete)|accept|capture|dir|lang|placeholder|title|default(Value|Checked)|(aria|data)-[\w-]+)$/;

/** A schema often comes from a server, so its config may set no attribute that holds markup, code or a link. */
function harmless(config: unknown, name?: string): unknown {
  if (Array.isArray(config)) return config.map((item) => harmless(item));
  if (!isPlainObject(config) || config.$$typeof) return config;
  const entries = Object.entries(config).filter(
    ([key]) => name !== 'inputProps' || HARMLESS_ATTRIBUTE.test(key),
  );
  return Object.fromEntries(entries.map(([key, value]) => [key, harmless(value, key)]));
}

/** Decides what of a schema's `form` keyword counts. */
export type ConfigFilter = (config: Dictionary) => unknown;

export function annotationsOf(source: Dictionary, filter: ConfigFilter = harmless): FieldMeta {
  const meta: FieldMeta = {};
  if (source.example !== undefined) meta.examples = [source.example];
  for (const key in source) {
    if (source[key] !== undefined && (ANNOTATIONS.includes(key) || key.startsWith('x-')))
      meta[key] = source[key];
  }
  // Anything but text would crash the element that shows it.
  for (const key of ['title', 'description']) if (typeof meta[key] !== 'string') delete meta[key];
  const form = source.form ?? source['x-form'];
  if (isKeyed(form)) meta.form = filter(form) as object;
  return meta;
}

/** Reads the keywords that hold no schema. */
export function readAssertions(source: Dictionary, pointer: string): Rule {
  const rule: Rule = {};
  const refuse = (key: string, problem: string) => schemaError(pointerTo(pointer, key), problem);

  for (const [key, value] of Object.entries(source)) {
    if (!LIMIT.test(key) || value == null || (typeof value === 'boolean' && key.startsWith('excl'))) continue;
    if (typeof value !== 'number') throw refuse(key, 'must be a number');
    if (key === 'multipleOf' && value <= 0) throw refuse(key, 'must be greater than 0');
    (rule as Dictionary)[key] = value;
  }
  // In draft 4 and OpenAPI 3.0, a flag makes the limit exclusive.
  if (source.exclusiveMinimum === true) [rule.exclusiveMinimum, rule.minimum] = [rule.minimum, undefined];
  if (source.exclusiveMaximum === true) [rule.exclusiveMaximum, rule.maximum] = [rule.maximum, undefined];
  if (source.uniqueItems === true) rule.uniqueItems = true;
  if (source.pattern != null) rule.pattern = readPattern(source.pattern, pointerTo(pointer, 'pattern'));

  if (source.enum != null) {
    if (!Array.isArray(source.enum)) throw refuse('enum', 'must be a list');
    rule.enum = source.enum;
  }

  if (isTextList(source.required)) rule.required = source.required;
  else if (source.required != null && typeof source.required !== 'boolean') {
    throw refuse('required', 'must be a list of keys');
  }

  const types = [source.type ?? 'any'].flat();
  if (source.type === 'Date') return { type: ['object'], required: [DATE_KEY] };
  if (types.includes('any')) return rule;
  if (!types.length || !isTextList(types) || !types.every((type) => TYPES.includes(type))) {
    throw refuse('type', `is ${JSON.stringify(source.type)}, but must be one of ${TYPES.join(', ')}`);
  }
  return { ...rule, type: types };
}
