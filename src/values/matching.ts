import { deepEqual, readKey } from '../util/objects.js';
import type { Field } from './field.js';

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
