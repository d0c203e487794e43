import { isDate, isFile, isObject, MAX_DEPTH, memoize } from '../util/objects.js';

export type Fingerprints = WeakMap<object, string>;

/** Text that is the same for values that JSON Schema holds equal, so that a `Set` can look them up. */
export function fingerprint(value: unknown, known?: Fingerprints, depth = 0): string {
  if (!isObject(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value);
  let text = known?.get(value);
  if (text === undefined) {
    text = depth > MAX_DEPTH ? '' : describe(value, (inner) => fingerprint(inner, known, depth + 1));
    known?.set(value, text);
  }
  return text;
}

function describe(value: object, inner: (value: unknown) => string): string {
  if (Array.isArray(value)) return `[${value.map(inner).join()}]`;
  if (isDate(value)) return `Date(${+value})`;
  if (isFile(value)) return `File(${inner([value.name, value.size, value.lastModified])})`;
  const members = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => `${JSON.stringify(key)}:${inner(item)}`);
  return `{${members.sort().join()}}`;
}

const lookupOf = memoize((list: readonly unknown[]) => ({
  scalars: new Set(list),
  objects: new Set(list.filter(isObject).map((value) => fingerprint(value))),
}));

export function isListed(list: readonly unknown[], value: unknown): boolean {
  const { scalars, objects } = lookupOf(list);
  return isObject(value) ? objects.size > 0 && objects.has(fingerprint(value)) : scalars.has(value);
}

/** The positions of the items that equal an earlier one. A blank row equals none. */
export function repeatsIn(items: readonly unknown[], known: Fingerprints): number[] {
  const scalars = new Set<unknown>();
  const objects = new Map<string, object>();
  const repeats: number[] = [];
  items.forEach((item, index) => {
    if (!isObject(item)) {
      if (item !== undefined && scalars.has(item)) repeats.push(index);
      scalars.add(item);
      return;
    }
    const text = fingerprint(item, known);
    const twin = objects.get(text);
    objects.set(text, item);
    // What is known may be out of date, if the app has written into its values.
    if (twin && fingerprint(twin) === fingerprint(item)) repeats.push(index);
  });
  return repeats;
}
