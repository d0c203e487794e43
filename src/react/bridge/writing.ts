// Works out what react-hook-form has to be told of a change, and tells it in the way that its version allows.
import { set } from 'react-hook-form';
import type { FieldValues, UseFormReturn } from 'react-hook-form';
import { objectIn } from '../../model/arrangement/places.js';
import type { Field } from '../../model/field.js';
import { isAlive } from '../../model/presence.js';
import type { Side } from './link.js';
import { renameKeys } from './naming.js';
import type { Naming } from './naming.js';
import { agrees } from './reading.js';

/** One without a field has left the root. */
type Write = [name: string, value: unknown, field?: Field];

interface Target {
  naming: Naming;
  side: Side;
  rhf: UseFormReturn;
}

/** Has `reset` change nothing but what it is given. */
const KEEPS_STATE = {
  keepErrors: true,
  keepTouched: true,
  keepIsSubmitted: true,
  keepIsSubmitSuccessful: true,
  keepSubmitCount: true,
  keepIsValid: true,
};

/** The names to write for a field, each with its value. */
function writableIn(field: Field, target: Target): Write[] {
  const { naming, side, rhf } = target;
  const name = naming.nameOf(field);
  if (name && side.shows(field)) return [[name, naming.valueOf(field), field]];
  const inner = objectIn(field);
  const children = isAlive(inner) ? [...inner.children, ...(inner.rest?.children ?? [])] : [];
  const named = children.filter((child) => !child.formOnly && naming.anchorOf(child) === child);
  const parts = named.flatMap((child) => writableIn(child, target));
  if (name || (side.isGuest && field.node.kind === 'object')) return parts;
  const kept = naming.wrap(naming.valueOf(field));
  const wasOurs = (key: string) =>
    !side.isGuest || [...(field.drafts?.values() ?? [])].some(({ drafts }) => drafts?.has(key));
  const gone = Object.keys(rhf.getValues()).filter((key) => !Object.hasOwn(kept, key) && wasOurs(key));
  // Keys that no field shows are handed on too.
  const known = new Set(parts.map(([key]) => key));
  const unknown = side.isGuest ? [] : Object.keys(kept).filter((key) => !known.has(key));
  return [
    ...parts,
    ...unknown.map((key): Write => [key, kept[key], field]),
    ...gone.map((key): Write => [key, undefined]),
  ];
}

export function dueWrites(changed: Iterable<Field>, target: Target): Write[] {
  const { naming, rhf } = target;
  const anchors = new Set<Field>();
  for (const field of changed) {
    if (field.isInForm && !field.closest(({ formOnly }) => formOnly)) anchors.add(naming.anchorOf(field));
  }
  const tops = [...anchors].filter((field) => !field.parent?.closest((above) => anchors.has(above)));
  const parts = tops.flatMap((field) => writableIn(field, target));
  return parts.filter(
    ([name, value]) =>
      !agrees(value, rhf.getValues(name)) ||
      (value === undefined && rhf.getValues(name) !== undefined && parts.length === 1),
  );
}

export function writeAtOnce(rhf: UseFormReturn, writes: readonly Write[]): void {
  const values = renameKeys(rhf.getValues(), (key) => key) as FieldValues;
  for (const [name, value] of writes) set(values, name, value);
  const { setValues } = rhf as Partial<UseFormReturn>;
  if (setValues) setValues(values);
  else rhf.reset(values, { ...KEEPS_STATE, keepDefaultValues: true });
}

export function writeDefaults(rhf: UseFormReturn, defaults: FieldValues): void {
  const { resetDefaultValues } = rhf as Partial<UseFormReturn>;
  if (resetDefaultValues) return resetDefaultValues(defaults);
  const values = rhf.getValues();
  const keeps = { ...KEEPS_STATE, keepValues: true, keepDirtyValues: true };
  rhf.reset(defaults, keeps);
  rhf.reset(values, { ...keeps, keepDefaultValues: true });
  // It validates, and drops nothing.
  rhf.unregister([]);
}
