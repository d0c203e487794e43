import { isPlainDecimal, padPlaces } from '../i18n/decimals.js';
import { isDate, isKeyed, MAX_DEPTH, readKey } from '../util/objects.js';

/** The form in which a value comes back from storage. */
function stored(value: unknown): unknown {
  if (isDate(value)) return value.toJSON();
  if (typeof value === 'bigint') return String(value);
  if (value instanceof Set || value instanceof Map) return stored([...value]);
  const isBlank = value === null || value === '' || (Array.isArray(value) && !value.length);
  return isBlank ? undefined : value;
}

function matches(
  first: unknown,
  second: unknown,
  isSame: (a: unknown, b: unknown) => boolean,
  depth = 0,
): boolean {
  const a = stored(first);
  const b = stored(second);
  if (isSame(a, b)) return true;
  if (depth > MAX_DEPTH) return false;
  const matchesAt = (key: string | number) => matches(readKey(a, key), readKey(b, key), isSame, depth + 1);
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((_, at) => matchesAt(at));
  return isKeyed(a) && isKeyed(b) && Object.keys({ ...a, ...b }).every(matchesAt);
}

/** Whether two values say the same, though one may have been through JSON, or be blank in another way. */
export const isAlike = (a: unknown, b: unknown): boolean => matches(a, b, Object.is);

const lettersOf = (text: string) => text.toLowerCase().replace(/[\s\p{P}]/gu, '');

function readsTheSame(a: unknown, b: unknown): boolean {
  if (typeof a !== 'string' || typeof b !== 'string') return Object.is(a, b);
  if (!isPlainDecimal(a) || !isPlainDecimal(b)) return lettersOf(a) === lettersOf(b);
  // In an amount, a point or a minus is no mere punctuation.
  const places = Math.max(a.length, b.length);
  return padPlaces(a, places) === padPlaces(b, places);
}

/** Whether one may be the other, tidied: they differ at most in case, spaces, punctuation and zeros after the point. */
export const resembles = (a: unknown, b: unknown): boolean => matches(a, b, readsTheSame);
