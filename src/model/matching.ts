import { deepEqual, isKeyed, readKey } from '../util/objects.js';
import type { Field } from './field.js';
import { inputOf } from './input.js';
import { childAt } from './paths.js';

export const idOf = (item: unknown) => readKey(item, 'id') ?? readKey(item, '_id') ?? readKey(item, 'uuid');

/**
 * Pairs newly loaded items with a list's rows. A row keeps its position, unless it holds edits and its own item
 * has moved: those must never land on another record.
 */
export function matchRows(children: readonly Field[], items: readonly unknown[]): (Field | undefined)[] {
  const isEdited = (row: Field) => row.model.isEdited(row.editedWithin);
  const rows: (Field | undefined)[] = items.map(() => undefined);
  const unplaced = children.filter(isEdited).filter((row) => {
    const id = idOf(row.loaded);
    const isOwn = (item: unknown, index: number) =>
      !rows[index] && (id === undefined ? deepEqual(item, row.loaded) : deepEqual(id, idOf(item)));
    const index =
      row.index < items.length && isOwn(items[row.index], row.index) ? row.index : items.findIndex(isOwn);
    if (index >= 0) rows[index] = row;
    return index < 0 && id === undefined;
  });
  return rows.map((row, index) => {
    const inPlace = children[index];
    return row ?? (inPlace && (!isEdited(inPlace) || unplaced.includes(inPlace)) ? inPlace : undefined);
  });
}

// Bounds the search when a long list is replaced by wholly other items.
const MAX_COMPARISONS = 1e6;

const withoutId = (item: unknown) => (isKeyed(item) ? { ...item, id: 0, _id: 0, uuid: 0 } : item);

/**
 * Pairs the items that the app has set with a list's rows: by id, then by value, and what is left by position.
 * A row holds more than its value, such as hidden fields and uploads, which must not pass to another record.
 */
export function followRows(rows: readonly Field[], items: readonly unknown[]): (Field | undefined)[] {
  const ids = new Map(rows.map((row) => [row, idOf(inputOf(row))]));
  const owners = new Map<unknown, Field>();
  // An id that several rows have tells none of them apart.
  ids.forEach((id, row) => {
    if (owners.has(id)) ids.set(row, undefined).set(owners.get(id)!, undefined);
    owners.set(id, row);
  });
  // Two ids mean two records, unless the user is typing one and the app answers with its own spelling.
  const mayBe = (row: Field, item: unknown) =>
    ids.get(row) == null || idOf(item) == null || childAt(row, 'id')?.text !== undefined;

  const free = new Set(rows);
  const placed: (Field | undefined)[] = [];
  const pair = (fits: (row: Field, item: unknown, inPlace: boolean) => boolean, searches?: boolean) => {
    const take = (row: Field | undefined, index: number) =>
      row &&
      free.has(row) &&
      fits(row, items[index], row === rows[index]) &&
      free.delete((placed[index] = row));
    items.forEach((_, index) => placed[index] ?? take(rows[index], index));
    let comparisons = 0;
    items.forEach((_, index) => {
      if (searches && !placed[index])
        for (const row of free) if (++comparisons > MAX_COMPARISONS || take(row, index)) break;
    });
  };
  pair((row, item) => ids.get(row) != null && deepEqual(ids.get(row), idOf(item)), true);
  // In its own place, a row may also have had a provisional id replaced.
  pair(
    (row, item, inPlace) =>
      (inPlace || mayBe(row, item)) && deepEqual(withoutId(inputOf(row)), withoutId(item)),
    true,
  );
  pair(mayBe);
  return placed;
}
