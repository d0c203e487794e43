import {
  deepEqual,
  isDate,
  isFile,
  isKeyed,
  isObject,
  MAX_DEPTH,
  readKey,
  writeKey,
} from '../../util/objects.js';
import type { Secrecy } from './secrecy.js';

/**
 * A value as JSON. What JSON lacks is `{ $: type, v }`, where the type is `undefined`, `number`, `bigint`, `date`,
 * `set`, `map`, `file`, `object` (as pairs, for keys that would be misread) or `omitted`.
 */
export type Packed = null | boolean | number | string | Packed[] | { [key: string]: Packed };

/** Gives a reference by which a file can be found again, or nothing to leave it out. */
export type FileKeeper = (file: File) => Packed | undefined;

export const OMITTED = { $: 'omitted' };

// A value that passes through a server still says what it lacks, for the form to fill in again.
const omittedKeys = new WeakMap<object, string[]>();

export function pack(value: unknown, secrecy?: Secrecy, keep?: FileKeeper, trail: unknown[] = []): Packed {
  const type = typeof value;
  if (value === undefined) return { $: type };
  if (secrecy?.hides(value)) return OMITTED;
  if (Object.is(value, -0)) return { $: type, v: '-0' };
  if (type === 'bigint' || (type === 'number' && !Number.isFinite(value)))
    return { $: type, v: `${value as number}` };
  if (!isObject(value)) return type === 'function' || type === 'symbol' ? OMITTED : (value as Packed);
  if (isDate(value)) return { $: 'date', v: value.toJSON() };
  if (isFile(value)) {
    const v = keep?.(value);
    return v === undefined ? OMITTED : { $: 'file', v };
  }
  if (trail.includes(value) || trail.length > MAX_DEPTH) return OMITTED;

  const inner = [...trail, value];
  const part = (item: unknown, key: unknown) => pack(item, secrecy?.at(key), keep, inner);
  if (value instanceof Map)
    return {
      $: 'map',
      v: [...value].map(([key, item]) => [pack(key, undefined, keep, inner), part(item, key)]),
    };
  if (Array.isArray(value) || value instanceof Set) {
    const items = [...(value as Iterable<unknown>)];
    const v = items.map(part);
    // Files that are left out must not come back as blank rows.
    if (items.length && items.every((item, index) => isFile(item) && v[index] === OMITTED)) return OMITTED;
    return Array.isArray(value) ? v : { $: 'set', v };
  }
  if (!isKeyed(value)) return OMITTED;
  const v = Object.entries(value).map(([key, item]): [string, Packed] => [key, part(item, key)]);
  for (const key of omittedKeys.get(value) ?? []) v.push([key, OMITTED]);
  return v.some(([key]) => key === '$' || key === '__proto__') ? { $: 'object', v } : Object.fromEntries(v);
}

/** Anything but a list reads as an empty one, since a snapshot may come from anywhere. */
export const listOf = <T>(list: readonly T[] | undefined): readonly T[] =>
  Array.isArray(list) ? (list as T[]) : [];

type Find = (reference: unknown) => unknown;

function unpackObject(pairs: [string, unknown][], held: unknown, find?: Find): object {
  const result = {};
  const omitted: string[] = [];
  for (const [key, item] of pairs) {
    if (typeof key !== 'string') continue;
    const value = unpack(item, readKey(held, key), find);
    if (value !== undefined || readKey(item, '$') === 'undefined') writeKey(result, key, value);
    else omitted.push(key);
  }
  if (omitted.length) omittedKeys.set(result, omitted);
  return result;
}

/** Reads a packed value. What was omitted is taken from the same place in `held`. */
export function unpack(packed: unknown, held?: unknown, find?: Find): unknown {
  if (!isObject(packed)) return packed;
  const { $: type, v } = packed;
  if (Array.isArray(packed)) {
    const items = packed.map((item, index) => unpack(item, readKey(held, index), find));
    // In a list that has changed, a secret could land in another row.
    return held === undefined || deepEqual(items, held) ? items : unpack(packed, undefined, find);
  }
  const text = typeof v === 'string' ? v : 'NaN';
  const pairs = () => listOf(v as [string, unknown][]).filter(Array.isArray);
  switch (type) {
    case undefined:
    case 'object':
      return unpackObject(type ? pairs() : Object.entries(packed), held, find);
    case 'number':
      return +text;
    case 'bigint':
      return /^-?\d+$/.test(text) ? BigInt(text) : undefined;
    case 'date':
      return new Date(text);
    case 'set':
      return new Set(unpack(listOf(v as []), held instanceof Set ? [...held] : undefined, find) as []);
    case 'map':
      return new Map(unpack(pairs(), held instanceof Map ? [...held] : undefined, find) as []);
    case 'file':
      return find?.(v);
  }
  return type === 'omitted' ? held : undefined;
}
