import { deepEqual, readKey } from '../util/objects.js';
import type { Condition, Scope, Test } from './types.js';

export type AnyScope = Scope<unknown, unknown>;

/** The value that a condition names: a sibling's by its key, or any by its path from the root. */
export const valueNamed = (field: string | readonly (string | number)[], scope: AnyScope): unknown =>
  typeof field === 'string' ? readKey(scope.parent, field) : field.reduce<unknown>(readKey, scope.values);

// To a condition, an absent value and `null` are the same blank.
const same = (a: unknown, b: unknown) => deepEqual(a ?? null, b ?? null);

function contains(whole: unknown, part: unknown): boolean {
  if (typeof whole === 'string') return whole.includes(String(part));
  return (Array.isArray(whole) || whole instanceof Set) && [...whole].some((item) => same(item, part));
}

function matches(condition: Condition, scope: AnyScope): boolean {
  if ('all' in condition) return condition.all.every((part) => matches(part, scope));
  if ('any' in condition) return condition.any.some((part) => matches(part, scope));
  if (!('field' in condition)) return !matches(condition.not, scope);
  const value = valueNamed(condition.field, scope);
  // An optional checkbox that was never touched is unticked, though it holds nothing.
  if ('is' in condition) return same(value, condition.is) || (condition.is === false && value === undefined);
  if ('not' in condition) return !same(value, condition.not);
  if ('contains' in condition) return contains(value, condition.contains);
  if (condition.in) return contains(condition.in, value);
  return Array.isArray(value) ? value.length > 0 : !!value || value === 0;
}

export function holds(test: Test<AnyScope>, scope: AnyScope): boolean {
  if (typeof test === 'function') return !!test(scope);
  return typeof test === 'object' && test ? matches(test, scope) : test;
}
