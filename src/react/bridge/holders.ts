// Several `<SchemaFields>` share one form, and a name passes from one to another when a field array's rows move.
import { get, set } from 'react-hook-form';
import type { FieldValues, RefCallBack, UseFormReturn } from 'react-hook-form';
import { memoize, readKey } from '../../util/objects.js';
import { renameKeys } from './naming.js';

/** For each name, who has registered it last. */
export const holdersIn = memoize(
  (_control: UseFormReturn['control']) => new Map<string, { holder: object; ref: RefCallBack }>(),
);

/** Tells react-hook-form that a holder's controls have left the page, as React does for an `<input>`. */
export function releaseNames({ control }: UseFormReturn, holder: object): void {
  const holders = holdersIn(control);
  for (const [name, held] of holders) {
    if (held.holder !== holder) continue;
    holders.delete(name);
    held.ref(null);
  }
}

/** Whether a name leads to a row that its list does not have. */
export function isPastListEnd(values: unknown, name: string): boolean {
  let value = values;
  for (const key of name.split(/[.[\]]+/).filter(Boolean)) {
    if (/^\d+$/.test(key) && (value == null || (Array.isArray(value) && +key >= value.length))) return true;
    value = readKey(value, key);
  }
  return false;
}

/** The defaults with a key for each blank field that lacks one, if any does. */
export function withBlanks(rhf: UseFormReturn, defaults: FieldValues = {}): FieldValues | undefined {
  const values = rhf.getValues();
  const isBlank = (name: string) => {
    const dot = name.lastIndexOf('.');
    const group: unknown = dot < 0 ? values : get(values, name.slice(0, dot));
    return group != null && get(values, name) === undefined;
  };
  const blanks = [...holdersIn(rhf.control).keys()].filter(
    (name) => isBlank(name) && get(defaults, name) === undefined && !isPastListEnd(defaults, name),
  );
  if (!blanks.length) return undefined;
  const filled = renameKeys(defaults, (key) => key) as FieldValues;
  for (const name of blanks) set(filled, name, undefined);
  return filled;
}
