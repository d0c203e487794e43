import { isDate, isKeyed, MAX_DEPTH, readKey } from '../util/objects.js';

/** The form in which a value comes back from storage. */
function stored(value: unknown): unknown {
  if (isDate(value)) return value.toJSON();
  if (typeof value === 'bigint') return String(value);
  if (value instanceof Set || value instanceof Map) return stored([...value]);
  const isBlank = value === null || value === '' || (Array.isArray(value) && !value.length);
  return isBlank ? undefined : value;
}

function matches(first: unknown, second: unknown, tidy: (value: unknown) => unknown, depth = 0): boolean {
  const a = stored(first);
  const b = stored(second);
  if (Object.is(tidy(a), tidy(b))) return true;
  if (depth > MAX_DEPTH) return false;
  const matchesAt = (key: string | number) => matches(readKey(a, key), readKey(b, key), tidy, depth + 1);
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((_, at) => matchesAt(at));
  return isKeyed(a) && isKeyed(b) && Object.keys({ ...a, ...b }).every(matchesAt);
}

/** Whether two values say the same, though one may have been through JSON, or be blank in another way. */
export const isAlike = (a: unknown, b: unknown): boolean => matches(a, b, (value) => value);

const lettersOf = (value: unknown) =>
  typeof value === 'string' ? value.toLowerCase().replace(/[\s\p{P}]/gu, '') : value;

/** Whether one may be the other, tidied: they differ at most in case, spaces and punctuation. */
export const resembles = (a: unknown, b: unknown): boolean => matches(a, b, lettersOf);
