import type { Path } from '../schema/checks.js';
import { deepEqual, isObject, isPromise, readKey } from '../util/objects.js';
import { fieldsPassedIn, isCall } from './calls.js';
import type { Call, Condition, Scope, Test } from './types.js';

/** Keys a scope's way to read a path, which reaches further than `values` does. */
export const AT_PATH = Symbol();

/** Keys a scope's way to call one of the app's functions. */
export const CALL = Symbol();

export type AnyScope = Scope<unknown, unknown> & {
  [AT_PATH]?: (path: Path) => unknown;
  [CALL]?: (call: Call, details?: object) => unknown;
};

/** Runs a function, or a call whose result is needed at once. */
export function evaluate(given: Call | ((scope: AnyScope) => unknown), scope: AnyScope): unknown {
  if (!isCall(given)) return given(scope);
  const result = scope[CALL]!(given);
  if (isPromise(result))
    throw new TypeError(`"${given.call}" is async, which only "options", "rules" and "upload" may be.`);
  return result;
}

/** The value that a condition names: a sibling's by its key, or any by its path from the root. */
export const valueNamed = (field: string | Path, scope: AnyScope): unknown =>
  typeof field === 'string' ? readKey(scope.parent, field) : scope[AT_PATH]!(field);

/** An absent value and `null` are the same blank, and JSON can write a bigint only as a number. */
function normalised(value: unknown): unknown {
  return typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : (value ?? null);
}

const same = (a: unknown, b: unknown) => deepEqual(normalised(a), normalised(b));

/** The amount that a value stands for. A decimal is stored as text. */
function amountOf(value: unknown): number | bigint | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  return typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : undefined;
}

function contains(whole: unknown, part: unknown): boolean {
  if (typeof whole === 'string') return whole.includes(String(part));
  return (Array.isArray(whole) || whole instanceof Set) && [...whole].some((item) => same(item, part));
}

const WITH_OFFSET = /^(\d{4}-\d\d-\d\dT)?\d\d:\d\d(:[\d.]+)?(Z|[+-]\d\d:\d\d)$/i;

/** Times with different offsets do not sort as text. */
function comparable(value: unknown): unknown {
  const match = typeof value === 'string' && WITH_OFFSET.exec(value);
  return match ? new Date(match[1] ? value : `2000-01-01T${value}`) : value;
}

function compares(value: unknown, operator: string, other: unknown): boolean {
  if ([value, other].some((one) => one == null || one === '')) return false;
  if (operator === '=' || operator === '!=') return same(value, other) === (operator === '=');
  if (operator !== '<' && operator !== '>')
    throw new TypeError(`"compare" takes "<", ">", "=" or "!=", but it is ${JSON.stringify(operator)}.`);
  const amounts = [value, other].map(amountOf);
  // Numbers, dates and ISO text all sort by the same operator.
  const [first, second] = (amounts.includes(undefined) ? [value, other] : amounts) as [number, number];
  return operator === '<' ? first < second : first > second;
}

function matches(condition: Condition, scope: AnyScope): boolean {
  if (isCall(condition)) return !!evaluate(condition, scope);
  if (
    ('all' in condition && !Array.isArray(condition.all)) ||
    ('any' in condition && !Array.isArray(condition.any))
  )
    throw new TypeError('"all" and "any" take a list of conditions.');
  if ('all' in condition) return condition.all.every((part) => matches(part, scope));
  if ('any' in condition) return condition.any.some((part) => matches(part, scope));
  if (!('field' in condition)) {
    if (isObject(condition.not)) return !matches(condition.not, scope);
    throw new TypeError(
      `${JSON.stringify(condition)} is no condition. Give it "field", "all", "any" or "not".`,
    );
  }
  if (condition.in != null && !Array.isArray(condition.in))
    throw new TypeError('"in" takes a list of values.');
  const value = valueNamed(condition.field, scope);
  const amount = amountOf(value);
  // An optional checkbox that was never touched is unticked, though it holds nothing.
  const is = (other: unknown) => same(value, other) || (other === false && value === undefined);
  const verdicts = [
    'is' in condition ? is(condition.is) : undefined,
    'not' in condition ? !is(condition.not) : undefined,
    'contains' in condition ? contains(value, condition.contains) : undefined,
    condition.in?.some(is),
    condition.compare &&
      compares(comparable(value), condition.compare, comparable(valueNamed(condition.to ?? '', scope))),
    condition.min === undefined ? undefined : amount !== undefined && amount >= condition.min,
    condition.max === undefined ? undefined : amount !== undefined && amount <= condition.max,
  ];
  if (verdicts.includes(false)) return false;
  if (verdicts.includes(true)) return true;
  return Array.isArray(value) || value instanceof Set ? [...value].length > 0 : !!value || value === 0;
}

/** The fields that a JSON condition names. A function does not tell. */
export function namesIn(test: unknown): (string | Path)[] {
  if (!isObject(test)) return [];
  if (isCall(test)) return fieldsPassedIn(test.with);
  return 'field' in test
    ? ([test.field, test.to].filter((name) => name !== undefined) as (string | Path)[])
    : [test.all ?? test.any ?? test.not].flat().flatMap(namesIn);
}

export function holds(test: Test<AnyScope>, scope: AnyScope): boolean {
  if (typeof test === 'function') return !!test(scope);
  return typeof test === 'object' && test ? matches(test, scope) : test;
}
