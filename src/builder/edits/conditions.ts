// Says a condition of config in JSON Schema, with the same verdict.
import { isKeyed } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { asList } from './json.js';

/** Gives where a condition's `field` is in the value that the schema judges, if it is there at all. */
export type Locate = (field: unknown) => { path: readonly string[]; isList: boolean } | undefined;

const ANSWERED = { not: { enum: ['', false, null, []] } };

const escapePattern = (text: string) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

const has = (path: readonly string[], test: Dictionary): Dictionary =>
  path.reduceRight<Dictionary>((inner, key) => ({ required: [key], properties: { [key]: inner } }), test);

function joined(keyword: 'allOf' | 'anyOf', parts: (Dictionary | undefined)[]): Dictionary | undefined {
  if (!parts.length || parts.includes(undefined)) return undefined;
  return parts.length === 1 ? parts[0] : { [keyword]: parts };
}

function comparisonOf(condition: Dictionary, locate: Locate): Dictionary | undefined {
  const source = locate(condition.field);
  if (!source) return undefined;
  const { path, isList } = source;
  // To a condition, a missing answer is both `false` and `null`.
  const is = (value: unknown) =>
    value === false || value === null
      ? { not: has(path, { not: { const: value } }) }
      : has(path, { const: value });
  const contains = (part: unknown) =>
    isList
      ? { type: 'array', contains: { const: part } }
      : { type: 'string', pattern: escapePattern(String(part)) };

  const tests: (Dictionary | undefined)[] = [];
  if ('is' in condition) tests.push(is(condition.is));
  if ('not' in condition) tests.push({ not: is(condition.not) });
  if ('in' in condition) tests.push(joined('anyOf', asList(condition.in).map(is)));
  if ('contains' in condition) tests.push(has(path, contains(condition.contains)));
  if ('min' in condition) tests.push(has(path, { type: 'number', minimum: condition.min }));
  if ('max' in condition) tests.push(has(path, { type: 'number', maximum: condition.max }));
  return tests.length ? joined('allOf', tests) : has(path, ANSWERED);
}

/** Gives nothing for what only the form can tell, such as a call, a form-only input or a comparison of two answers. */
export function schemaOfCondition(condition: unknown, locate: Locate): Dictionary | undefined {
  if (!isKeyed(condition) || 'call' in condition || 'compare' in condition) return undefined;
  const each = (parts: unknown) => asList(parts).map((part) => schemaOfCondition(part, locate));
  if ('all' in condition) return joined('allOf', each(condition.all));
  if ('any' in condition) return joined('anyOf', each(condition.any));
  if ('field' in condition) return comparisonOf(condition, locate);
  const negated = schemaOfCondition(condition.not, locate);
  return negated && { not: negated };
}
