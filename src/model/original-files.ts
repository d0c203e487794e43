import type { Field } from './field.js';

type Lookup = (value: unknown) => File | undefined;

const lookups = new WeakMap<Field, Lookup>();

/** The file that an uploaded value came from, which has the name and picture that the value lacks. */
export const originalFileOf = (field: Field, value: unknown): File | undefined => lookups.get(field)?.(value);

export function keepOriginalFiles(field: Field, lookup: Lookup): void {
  lookups.set(field, lookup);
}

export function shareOriginalFiles(from: Field, to: Field): void {
  if (lookups.has(from)) lookups.set(to, lookups.get(from)!);
}
