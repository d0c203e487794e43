// Changes to JSON that copy only the way to the change. The rest keeps its identity, and every key its place.
import type { Path } from '../../schema/checks.js';
import { isKeyed, isObject, readKey, writeKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';

const NOTHING: Dictionary = Object.freeze({});
const NONE: readonly unknown[] = Object.freeze([]);

export const asObject = (value: unknown): Dictionary => (isKeyed(value) ? value : NOTHING);

export const asList = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : NONE);

export const asText = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

export const getIn = (root: unknown, path: Path): unknown => path.reduce<unknown>(readKey, root);

/** `undefined` removes the key. */
export function setIn<T>(root: T, path: Path, value: unknown): T {
  const [key, ...rest] = path;
  if (key === undefined) return value as T;
  const before = readKey(root, key);
  const after = setIn(before, rest, value);
  if (after === before) return root;
  const copy = Array.isArray(root) ? [...root] : { ...asObject(root) };
  if (after === undefined) Reflect.deleteProperty(copy, key);
  else writeKey(copy, key, after);
  return copy as T;
}

const isEmpty = (value: unknown) => isObject(value) && !Object.keys(value).length;

/** As `setIn`, but a removal also takes the objects that it leaves empty, down from the first `keep` steps. */
export function setOrPrune<T>(root: T, path: Path, value: unknown, keep = 0): T {
  const next = setIn(root, path, value);
  const above = path.slice(0, -1);
  if (next === root || above.length <= keep || !isEmpty(getIn(next, above))) return next;
  return setOrPrune(next, above, undefined, keep);
}

/** An empty list is written as no list. */
export const orNone = <T>(list: readonly T[]): readonly T[] | undefined => (list.length ? list : undefined);

export const spliced = <T>(list: readonly T[], index: number, count: number, ...items: T[]): T[] => [
  ...list.slice(0, index),
  ...items,
  ...list.slice(index + count),
];

/** Leaves out what `change` gives nothing for. Without a change, it gives the same list. */
export function mapList(list: unknown, change: (item: unknown, index: number) => unknown): unknown {
  if (!Array.isArray(list)) return list;
  const next = list.map(change);
  return next.every((item, index) => item === list[index]) ? list : next.filter((item) => item !== undefined);
}

/** Leaves out what `change` gives nothing for. Without a change, it gives the same object. */
export function mapObject<T>(source: T, change: (value: unknown, key: string) => unknown): T {
  if (!isKeyed(source)) return source;
  const entries = Object.entries(source).map(([key, value]) => [key, change(value, key)] as const);
  if (entries.every(([key, value]) => value === source[key])) return source;
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as T;
}

export function renameKey(source: unknown, from: string, to: string): unknown {
  if (!isKeyed(source) || !Object.hasOwn(source, from)) return source;
  const kept = Object.entries(source).filter(([key]) => key !== to);
  return Object.fromEntries(kept.map(([key, value]) => [key === from ? to : key, value]));
}

export const startsWith = (path: Path, start: Path): boolean =>
  start.every((step, index) => step === path[index]);
