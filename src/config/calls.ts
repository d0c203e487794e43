import type { Path } from '../schema/checks.js';
import { isObject, isPlainObject } from '../util/objects.js';
import type { Call, Scope } from './types.js';
import type { OptionsQuery, UploadTools } from './widget-options.js';

/** What a function gets beside its arguments. Each kind of option adds what code would get in its place. */
export interface CallDetails
  extends Scope<Record<string, unknown>, Record<string, unknown>>, OptionsQuery, UploadTools {
  /** In `rules`: the field's value. */
  value: unknown;
  /** In `upload`: the file to send. */
  file: File;
}

/** The app's functions by name. Each gets the call's `with`, in which fields are replaced by their values. */
// oxlint-disable-next-line typescript/no-explicit-any -- The arguments come from JSON, so only the function can say what it expects.
export type Functions = Record<string, ((args: any, details: CallDetails) => unknown) | undefined>;

export const isCall = (value: unknown): value is Call => isObject(value) && 'call' in value;

/** Among a call's arguments, an object with `field` as its only key stands for that field's value. */
export const isFieldReference = (value: unknown): value is { field: string | Path } =>
  isPlainObject(value) &&
  (typeof value.field === 'string' || Array.isArray(value.field)) &&
  Object.keys(value).length === 1;

export function fieldsPassedIn(args: unknown): (string | Path)[] {
  if (isFieldReference(args)) return [args.field];
  return isObject(args) ? Object.values(args).flatMap(fieldsPassedIn) : [];
}
