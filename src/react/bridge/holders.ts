// Several `<SchemaFields>` share one form, and a name passes from one to another when a field array's rows move.
import { get, set } from 'react-hook-form';
import type { FieldValues, RefCallBack, UseFormReturn } from 'react-hook-form';
import { isKeyed, memoize, readKey } from '../../util/objects.js';
import { renameKeys } from './naming.js';

/** For each name, who has registered it last. */
const holdersIn = memoize(
  (_control: UseFormReturn['control']) => new Map<string, { holder: object; ref: RefCallBack }>(),
);

const withNewNames = new WeakSet<object>();

export function holdName({ control }: UseFormReturn, name: string, holder: object, ref: RefCallBack): void {
  holdersIn(control).set(name, { holder, ref });
  withNewNames.add(control);
}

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

const groupOf = (tree: FieldValues, name: string): unknown =>
  name.includes('.') ? get(tree, name.slice(0, name.lastIndexOf('.'))) : tree;

const hasKey = (tree: FieldValues, name: string) =>
  Object.hasOwn(groupOf(tree, name) ?? {}, name.slice(name.lastIndexOf('.') + 1));

const isUnanswered = (value: unknown) => value === false || (Array.isArray(value) && !value.length);

/**
 * The defaults with a key for each blank field that lacks one, if any that has been registered since does. Only a form
 * that `starts` gets groups and values too, since a later reset must not bring in what the user has added.
 */
export function withBlanks(
  rhf: UseFormReturn,
  defaults: FieldValues,
  starts: boolean,
): FieldValues | undefined {
  if (!withNewNames.delete(rhf.control)) return undefined;
  const values = rhf.getValues();
  const blanks = [...holdersIn(rhf.control).keys()].filter((name) => {
    if (hasKey(defaults, name) || !hasKey(values, name)) return false;
    const value: unknown = get(values, name);
    if (!starts) return value === undefined && isKeyed(groupOf(defaults, name));
    return (value === undefined || isUnanswered(value)) && !isPastListEnd(defaults, name);
  });
  if (!blanks.length) return undefined;
  const filled = renameKeys(defaults, (key) => key) as FieldValues;
  for (const name of blanks) set(filled, name, get(values, name));
  return filled;
}
