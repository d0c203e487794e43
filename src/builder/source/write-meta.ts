import { metaOf } from '../../json-schema/parts.js';
import type { Rule } from '../../json-schema/types.js';
import { mergeConfig } from '../../schema/meta.js';
import { isOneOf } from '../../util/objects.js';
import { call, data } from './code.js';
import type { Code } from './code.js';

const WIDGETS = new Map<unknown, string>([
  ['password', 'password'],
  ['color', 'color'],
  ['textarea', 'textarea'],
  ['data-url', 'file'],
]);

/** The labels and config of some rules, as a call of `meta`, or nothing if they have none. */
export function writeMeta(rules: readonly Rule[], parts: readonly Rule[]): Code {
  const { default: initialValue, form: written, ...meta } = metaOf(rules);
  const inputType = parts.map(({ notes }) => WIDGETS.get(notes?.source?.format)).findLast(Boolean);
  // Zod's `default` would let a required key be absent, and would show its value to conditions.
  const implied = inputType || initialValue !== undefined ? { inputType, initialValue } : undefined;
  const entries = Object.entries({ ...meta, form: mergeConfig<object>(implied, written) }).filter(
    ([key, value]) => value !== undefined && !isOneOf(key, ['x-form', 'x-nullable']),
  );
  return entries.length ? call('.meta', data(Object.fromEntries(entries))) : [];
}
