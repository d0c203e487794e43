import {
  deepEqual,
  isDate,
  isFile,
  isKeyed,
  isPlainObject,
  mapValues,
  MAX_DEPTH,
  readKey,
  writeKey,
} from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';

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

/** A merge patch (RFC 7386) from one value to another: `null` for a key that is gone, and lists whole. */
export function mergePatch(before: unknown, after: unknown): unknown {
  if (!isKeyed(after)) return after ?? null;
  if (!isKeyed(before)) return after;
  const patch: Dictionary = {};
  for (const key of new Set([...Object.keys(after), ...Object.keys(before)])) {
    const [was, is] = [readKey(before, key), readKey(after, key)];
    if (!deepEqual(was, is)) writeKey(patch, key, mergePatch(was, is));
  }
  return patch;
}
