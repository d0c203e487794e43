import { isDate, isFile, isKeyed, isPlainObject, mapValues, MAX_DEPTH } from '../util/objects.js';

/** Whether a value survives `JSON.stringify` and `JSON.parse` unchanged. */
export function isJson(value: unknown, depth = 0): boolean {
  if (Array.isArray(value) || isPlainObject(value)) {
    return depth < MAX_DEPTH && Object.values(value).every((item) => isJson(item, depth + 1));
  }
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

/** An input as JSON: dates as ISO text, bigints as digits, sets as lists, maps as lists of pairs, and no files. */
export function toJson(value: unknown, depth = 0): unknown {
  if (typeof value === 'bigint') return String(value);
  if (isDate(value)) return value.toJSON();
  if (isFile(value) || depth > MAX_DEPTH || /function|symbol/.test(typeof value)) return undefined;
  if (Array.isArray(value) || value instanceof Set || value instanceof Map) {
    return Array.from(value as Iterable<unknown>, (item) => toJson(item, depth + 1) ?? null);
  }
  if (!isKeyed(value)) return value;
  const entries = Object.entries(mapValues(value, (item) => toJson(item, depth + 1)));
  return Object.fromEntries(entries.filter(([, item]) => item !== undefined));
}
