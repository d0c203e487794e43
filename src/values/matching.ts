import { deepEqual, readKey } from '../util/objects.js';
import type { Field } from './field.js';
import { inputOf } from './input.js';

const idOf = (item: unknown) => readKey(item, 'id') ?? readKey(item, '_id') ?? readKey(item, 'uuid');

/**
 * Pairs newly loaded items with a list's rows. A row keeps its position, unless it holds edits and its own item
 * has moved: those must never land on another record.
 */
export function matchRows(list: Field, items: readonly unknown[]): (Field | undefined)[] {
  const isEdited = (row: Field) => list.model.isEdited(row.editedWithin);
  const rows: (Field | undefined)[] = items.map(() => undefined);
  const unplaced = list.children.filter(isEdited).filter((row) => {
    const id = idOf(row.loaded);
    const isOwn = (item: unknown, index: number) =>
      !rows[index] && (id === undefined ? deepEqual(item, row.loaded) : deepEqual(id, idOf(item)));
    const index =
      row.index < items.length && isOwn(items[row.index], row.index) ? row.index : items.findIndex(isOwn);
    if (index >= 0) rows[index] = row;
    return index < 0 && id === undefined;
  });
  return rows.map((row, index) => {
    const inPlace = list.children[index];
    return row ?? (inPlace && (!isEdited(inPlace) || unplaced.includes(inPlace)) ? inPlace : undefined);
  });
}

// Bounds the search when a long list is replaced by wholly other items.
const MAX_COMPARISONS = 1e6;

const withoutId = (item: unknown) => ({ ...(item as object), id: 0, _id: 0, uuid: 0 });

/**
 * Pairs the items that the app has set with a list's rows: by id or else by value, and what is left by position.
 * A row holds more than its value, such as hidden fields and uploads, which must not pass to another record.
 */
export function followRows({ children }: Field, items: readonly unknown[]): (Field | undefined)[] {
  const free = new Set(children);
  const take = (row: Field | undefined, fits: (input: unknown) => boolean) =>
    row && fits(inputOf(row)) && free.delete(row) ? row : undefined;
  const isSame = (item: unknown) => (input: unknown) => deepEqual(idOf(input) ?? input, idOf(item) ?? item);
  let comparisons = 0;
  return items
    .map((item, index) => take(children[index], isSame(item)))
    .map((placed, index) => {
      for (const row of placed ? [] : free) {
        if (++comparisons > MAX_COMPARISONS) break;
        if (take(row, isSame(items[index]))) return row;
      }
      return placed;
    })
    .map((placed, index) => {
      const item = items[index];
      // Two ids mean two records, unless nothing else differs, as when a server replaces a provisional id.
      const mayBe = (input: unknown) =>
        idOf(input) == null || idOf(item) == null || deepEqual(withoutId(input), withoutId(item));
      return placed ?? take(children[index], mayBe);
    });
}
