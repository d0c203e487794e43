import type { FieldNode } from '../schema/nodes.js';
import { deepEqual, isKeyed, readKey, writeKey } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';
import type { Field } from './field.js';
import { inputOf } from './input.js';
import { hasContent } from './presence.js';
import { fallbackOf } from './start.js';
import { isEditedWhole } from './text.js';

// Objects inherit key by key. Anything else is one setting, since half a list or half a variant means nothing.

/** Lays a record's own values over those that it inherits. */
export function withBase(node: FieldNode | undefined, own: unknown, base: unknown): unknown {
  if (own === undefined) return base;
  if (node?.kind !== 'object' || !isKeyed(own) || !isKeyed(base)) return own;
  const merged = { ...base };
  for (const [key, value] of Object.entries(own))
    writeKey(merged, key, withBase(node.fields().get(key), value, readKey(base, key)));
  return merged;
}

/** What a field holds unless it is overridden: the base's value, or else the schema's default. */
export function inheritedBy(field: Field, base: unknown): unknown {
  const given = field.parent ? readKey(inheritedBy(field.parent, base), field.key) : base;
  return given === undefined ? fallbackOf(field)?.value : given;
}

const inheritsByKey = (field: Field) =>
  field.node.kind === 'object' && !field.closed && !isEditedWhole(field);

/** The setting that a field is, or is part of. */
export function settingOf(field: Field): Field | undefined {
  const above = field.parent && settingOf(field.parent);
  return above ?? (inheritsByKey(field) ? undefined : field);
}

/** Whether a value differs from the inherited one. A blank that stands for `false` or `[]` overrides nothing. */
function differs(field: Field, value: unknown, inherited: unknown): boolean {
  if (field.formOnly || !field.active || field.config.compute) return false;
  if (inherited == null || inherited === '') return value != null && value !== '' && hasContent(field);
  // Where no key is sent, the default applies.
  return !deepEqual(value === undefined ? fallbackOf(field)?.value : value, inherited);
}

export const isOverridden = (field: Field, base: unknown): boolean =>
  differs(field, inputOf(field), inheritedBy(field, base));

/** The part of a field's input that differs from what it inherits, with `null` for what has been cleared. */
export function overridesOf(field: Field, base: unknown): unknown {
  const input = inputOf(field);
  if (!inheritsByKey(field) || !isKeyed(input))
    return isOverridden(field, base) ? (input ?? null) : undefined;
  const overrides: Dictionary = {};
  const inherited = inheritedBy(field, base);
  for (const key of new Set([...Object.keys(input), ...field.children.map((member) => `${member.key}`)])) {
    const member = field.drafts?.get(key);
    if (!member?.attached && deepEqual(input[key], readKey(inherited, key))) continue;
    const value = member?.attached ? overridesOf(member, base) : input[key];
    if (value !== undefined) writeKey(overrides, key, value);
  }
  return Object.keys(overrides).length || !field.parent ? overrides : undefined;
}
