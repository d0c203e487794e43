import { toNestErrors } from '@hookform/resolvers';
import type { FieldError, FieldErrors, FieldValues, ResolverOptions } from 'react-hook-form';
import { joinName } from '../../model/names.js';
import { isObject } from '../../util/objects.js';

export type ErrorsByName = Map<string, FieldError>;

const OWN_KEYS = ['type', 'message', 'ref', 'types'];

/** Each error in react-hook-form's tree, by its name. */
export function flatten(tree: unknown, name = '', found: ErrorsByName = new Map()): ErrorsByName {
  if (!isObject(tree)) return found;
  const isError = typeof tree.type === 'string' || typeof tree.message === 'string';
  if (isError && name) found.set(name, tree as FieldError);
  for (const [key, inner] of Object.entries(tree)) {
    // A field may be called `type` or `message`.
    const isInner = !isError || !OWN_KEYS.includes(key);
    if (key && isInner) flatten(inner, joinName(name, key), found);
  }
  return found;
}

export const isSameError = (a: FieldError | undefined, b: FieldError | undefined): boolean =>
  !!a && !!b && a.type === b.type && a.message === b.message;

export const areSameErrors = (a: ErrorsByName, b: ErrorsByName): boolean =>
  a.size === b.size && [...a].every(([name, error]) => isSameError(error, b.get(name)));

/** Errors as a resolver gives them. */
export function nest(errors: ErrorsByName, { fields }: ResolverOptions<FieldValues>): FieldErrors {
  // A list is an array only if its rows' errors come before its own.
  const entries = [...errors].sort(([a], [b]) => Number(a.endsWith('.root')) - Number(b.endsWith('.root')));
  const copies = Object.fromEntries(entries.map(([name, error]) => [name, { ...error }]));
  const tree = toNestErrors(copies, { fields, names: [], shouldUseNativeValidation: false });
  // Older versions ignore `root` in a submit. Zod's resolver uses this key too.
  return errors.has('root') ? ({ ...tree, '': errors.get('root') } as FieldErrors) : tree;
}
