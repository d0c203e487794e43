export type Dictionary = Record<string, unknown>;

export const isObject = (value: unknown): value is Dictionary => typeof value === 'object' && value !== null;

/** Works across realms, where `instanceof` does not. */
export const typeTag = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

export const isDate = (value: unknown): value is Date => typeTag(value) === 'Date';

export const isFile = (value: unknown): value is File => typeof Blob !== 'undefined' && value instanceof Blob;

/** An object that is read by key: a plain one or a class instance, but no list, date, set, map or file. */
export const isKeyed = (value: unknown): value is Dictionary => typeTag(value) === 'Object' && !isFile(value);

export function isPlainObject(value: unknown): value is Dictionary {
  if (!isKeyed(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

export const isPromise = <T>(value: T | Promise<T>): value is Promise<T> => value instanceof Promise;

/** Reads a key without mistaking `constructor` or `toString` for data. */
export function readKey(source: unknown, key: string | number): unknown {
  if (!isObject(source) || (key in Object.prototype && !Object.hasOwn(source, key))) return undefined;
  return source[key];
}

/** Writes a key as data, even `__proto__`. */
export function writeKey(target: object, key: string | number, value: unknown): void {
  if (key !== '__proto__') (target as Dictionary)[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

export const mapValues = (source: Dictionary, map: (value: unknown) => unknown): Dictionary =>
  Object.fromEntries(Object.entries(source).map(([key, value]) => [key, map(value)]));

// Past this depth a structure is taken to be cyclic.
export const MAX_DEPTH = 256;

/** Compares data. A key that holds `undefined` equals an absent one; class instances compare by identity. */
export function deepEqual(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || depth > MAX_DEPTH || typeTag(a) !== typeTag(b)) return false;
  if (isDate(a)) return Object.is(+a, +b);
  if (a instanceof Set || a instanceof Map) return deepEqual([...a], [...(b as unknown as [])], depth + 1);
  if (Array.isArray(a)) {
    return a.length === b.length && a.every((item, index) => deepEqual(item, b[index], depth + 1));
  }
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  // A React element's other keys lead into the renderer's own cyclic state.
  if (a.$$typeof) return a.type === b.type && !!a.props && deepEqual(a.props, b.props, depth + 1);
  for (const key in a) if (!deepEqual(a[key], readKey(b, key), depth + 1)) return false;
  for (const key in b) if (b[key] !== undefined && !Object.hasOwn(a, key)) return false;
  return true;
}

/** Calls `compute` at most once, when its result is first needed. */
export function once<T>(compute: () => T): () => T {
  let result: [T] | undefined;
  return () => (result ??= [compute()])[0];
}

/** Remembers the result for each object for as long as that object lives. */
export function memoize<K extends object, T>(compute: (key: K) => T): (key: K) => T {
  const results = new WeakMap<K, T>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as T;
  };
}

/** Adds an item to the list that a map holds for a key. */
export function addTo<K, T>(lists: Map<K, T[]>, key: K, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** Tests for one of some names. Where the value's type is a union, the compiler checks their spelling. */
export const isOneOf = <T>(value: T, names: readonly NoInfer<T>[]): boolean => names.includes(value);
