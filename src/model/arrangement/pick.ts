import type { Entries, Entry } from '../../config/layout-types.js';
import { toPath } from '../paths.js';
import type { FieldPath } from '../paths.js';
import { entriesIn, indexOf, toEntry } from './places.js';

const startsWith = (name: FieldPath, start: FieldPath) =>
  toPath(start).every((key, depth) => `${key}` === `${toPath(name)[depth]}`);

/** A layout cut down to some fields. Those that it does not name go where `'*'` stands, or else last. */
export function pickFrom(layout: Entries, pick: readonly FieldPath[]): Entries {
  const root = indexOf(layout);
  const isNamed = (name: FieldPath) =>
    toPath(name).reduce<typeof root | undefined>((branch, key) => branch?.members.get(`${key}`), root)?.places
      .length;
  const others = pick.filter((name) => !isNamed(name)).map((field) => ({ field }) as Entry);
  const cut = (entries: Entries): Entry[] =>
    entries.flatMap((given) => {
      if (given === '*') return others;
      const entry = toEntry(given);
      const name = entry.field ?? entry.formOnly ?? entry.each;
      if (name !== undefined) return pick.some((picked) => startsWith(name, picked)) ? [entry] : [];
      const key = (['row', 'fields', 'tabs', 'steps'] as const).find((one) => entry[one]);
      const inner = cut(entriesIn(entry));
      if (!key || entry.review) return [entry];
      return inner.some((one) => !('content' in one || one.review)) ? [{ ...entry, [key]: inner }] : [];
    });
  return [...cut(layout), ...(root.others.length ? [] : others)];
}
