import { isConsent } from '../config/input-types.js';
import { hasRows, isContainer } from '../schema/nodes.js';
import type { FieldNode, ListNode } from '../schema/nodes.js';
import { probe } from '../schema/probe.js';
import { tagOf } from '../schema/unions.js';
import { deepEqual, isObject, memoize } from '../util/objects.js';
import type { Field } from './field.js';
import { hasTypeOf } from './fitting.js';
import { isRequired } from './presence.js';
import type { Writable } from './writing.js';

/** A JSON Schema's default that needs more input. An optional field's must not hold up a form for nothing. */
function isHeadStart(node: FieldNode, value: unknown): boolean {
  if (!node.impliesDefault || value === '' || !hasTypeOf(node, value)) return false;
  return !node.optional || (isObject(value) && Object.keys(value).length > 0);
}

/** Whether filling in a default gives the same output as leaving it out. */
function isUsable(node: FieldNode, value: unknown): boolean {
  const parsed = probe(node, value);
  if (!parsed) return isHeadStart(node, value);
  // A `.nullable()` further out keeps a null from the transforms that the default would meet.
  if (value === null && !node.impliesDefault) return deepEqual(parsed, probe(node, undefined));
  return !!node.prefault || deepEqual(parsed.output, value);
}

/** The field's default, read once. */
export function fallbackOf(field: Field): { value: unknown; usable: boolean } | undefined {
  const { node } = field;
  if (!field.fallback && node.default) {
    const value = node.default();
    // Only a cache, so it needs no transaction.
    (field as Writable<Field>).fallback = { value, usable: isUsable(node, value) };
  }
  return field.fallback;
}

/** Whether the field is the tag of the union whose variant holds it. */
export function isTag({ parent, key }: Field): boolean {
  for (let variant = parent; variant?.role === 'variant'; variant = variant.parent) {
    const { node } = variant.parent!;
    if (node.kind === 'union' && tagOf(node) === key) return true;
  }
  return false;
}

/** A literal that needs no control, because it can have only one value. */
export function isConstant(field: Field): boolean {
  const { node } = field;
  if (node.kind !== 'literal') return false;
  if (node.value == null || isTag(field) || field.role === 'variant') return true;
  return !isConsent(node) && !node.nullable && (!node.optional || !!node.default);
}

/** A constant gets a control only if something else was loaded in its place. */
export function holdsItsConstant(field: Field): boolean {
  const { node, value } = field;
  return node.kind === 'literal' && isConstant(field) && deepEqual(value ?? node.value, node.value);
}

/** What a field starts with when nothing was loaded for it. */
export function startValue(field: Field): unknown {
  const { node, config } = field;
  if (config.initialValue !== undefined) {
    field.model.shapesInput = true;
    return config.initialValue;
  }
  const fallback = fallbackOf(field);
  // A recursive schema's default would otherwise hold itself without end.
  const repeats = ({ isDefault, declared }: Field) =>
    isDefault &&
    (hasRows(node) ? declared === field.declared : outlineOf(declared) === outlineOf(field.declared));
  if (fallback?.usable && !(isContainer(node) && field.parent?.closest(repeats))) return fallback.value;
  if (node.kind === 'literal' && isConstant(field)) {
    return node.optional && (!isTag(field) || field.parent!.loaded) ? undefined : node.value;
  }
  const own = config.inputProps?.defaultValue ?? config.inputProps?.defaultChecked;
  field.model.shapesInput ||= own !== undefined;
  return own;
}

// A getter may build a new schema on every call, so recursion is told by shape and not by identity.
const outlineOf = memoize((node: FieldNode): string => {
  if (node.kind === 'union') return `(${node.variants.map(outlineOf).join('|')})`;
  if (node.kind === 'tuple')
    return `[${node
      .items()
      .map((item) => item.kind)
      .join()}]`;
  return node.kind === 'object'
    ? `{${[...node.fields()].map(([key, { kind }]) => key + kind).join()}}`
    : node.kind;
});

/** The number of blank rows that a list starts with. In a recursive schema only the outermost list gets them. */
export function initialRowsOf(field: Field): number {
  const { node, config } = field;
  const repeats = (above: Field) =>
    above.presence === 'added' &&
    above.key === field.key &&
    hasRows(above.node) &&
    outlineOf(above.node.item()) === outlineOf((node as ListNode).item());
  return !config.initialRows || field.closest(repeats) ? 0 : config.initialRows;
}

const MAX_BLANK_DEPTH = 12;
const MAX_OPTIONAL_DEPTH = 2;

/** Whether a container without a value waits for the user, because opening it might never end. */
export function waitsForUser(field: Field): boolean {
  const optional = !isRequired(field);
  let [blankDepth, optionalDepth, repeats] = [0, 0, 0];
  for (let above = field.parent; above; above = above.parent) {
    const blank = !above.presence;
    // A required part ends where the recursion meets something optional, so it may repeat what has a value.
    if (!blank && !optional) break;
    if (above.node.kind === field.node.kind && outlineOf(above.node) === outlineOf(field.node)) repeats++;
    if (blank) blankDepth++;
    if (blank && isContainer(above.node) && !isRequired(above)) optionalDepth++;
  }
  if (optional) return repeats > 0 || optionalDepth >= MAX_OPTIONAL_DEPTH;
  return repeats > (field.node.kind === 'union' ? 0 : 1) || blankDepth >= MAX_BLANK_DEPTH;
}
