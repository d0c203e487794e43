import { isFieldReference } from '../../config/calls.js';
import type { CallDetails, Functions } from '../../config/calls.js';
import { valueNamed } from '../../config/conditions.js';
import type { AnyScope } from '../../config/conditions.js';
import type { Call } from '../../config/types.js';
import { isPlainObject, mapValues, readKey } from '../../util/objects.js';
import { withoutViews } from './view.js';

/** A copy of a call's `with`, with each field's value in place of its name. */
function argumentsOf(given: unknown, scope: AnyScope): unknown {
  if (isFieldReference(given)) return withoutViews(valueNamed(given.field, scope));
  if (Array.isArray(given)) return given.map((item) => argumentsOf(item, scope));
  return isPlainObject(given) ? mapValues(given, (item) => argumentsOf(item, scope)) : given;
}

export const functionFor = ({ call }: Call, functions: Functions | undefined): Functions[string] =>
  readKey(functions, call) as Functions[string];

/** The details inherit from the scope, whose getters note what the function reads. */
export function runCall(
  call: Call,
  functions: Functions | undefined,
  scope: AnyScope,
  details?: object,
): unknown {
  const args = argumentsOf(call.with === undefined ? {} : call.with, scope);
  return functionFor(call, functions)!(args, Object.assign(Object.create(scope), details) as CallDetails);
}
