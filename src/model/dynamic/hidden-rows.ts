// A row that `when` hides keeps its place in its list but has none in the input, so the two count differently.
import { deepEqual } from '../../util/objects.js';
import type { Field } from '../field.js';
import { inputOf } from '../input.js';
import { idOf } from '../matching.js';

const known = new WeakMap<readonly Field[], { visibility: number; rows: readonly Field[] }>();
/** A row that has never left its `index` has no entry. */
const shownIndexes = new WeakMap<Field, number>();

/** The children that are in the input. The result keeps its identity for as long as those stay the same. */
export function shownRows({ children, model: { visibility } }: Field): readonly Field[] {
  let last = known.get(children);
  if (last?.visibility !== visibility) {
    const rows = children.filter((row) => row.active);
    rows.forEach((row, index) => {
      if (index !== (shownIndexes.get(row) ?? row.index)) row.moved = true;
      if (row.moved || index !== row.index) shownIndexes.set(row, index);
    });
    known.set(children, (last = { visibility, rows: rows.length < children.length ? rows : children }));
  }
  return last.rows;
}

/** A row's place among those that are in the input. */
export function shownIndexOf(row: Field): number {
  const rows = shownRows(row.parent!);
  return (row.active && rows !== row.parent!.children ? shownIndexes.get(row) : undefined) ?? row.index;
}

/** The rows that a new value stands for. The app knows only those that show, but `compute` gives them all. */
export const settableRows = (list: Field): readonly Field[] =>
  list.closest(({ config }) => config.compute) ? list.children : shownRows(list);

/**
 * Puts a list's hidden rows back among those that the app has set, since the app cannot see them. One that the app
 * has set after all is replaced, and emptying the list removes them too.
 */
export function withHiddenRows(list: Field, rows: Field[]): Field[] {
  const shown = settableRows(list);
  if (shown === list.children || (shown.length && !rows.length)) return rows;
  const identityOf = (row: Field) => idOf(inputOf(row)) ?? inputOf(row);
  const kept = new Set(rows);
  const ids = new Set(rows.map((row) => (row.attached ? undefined : idOf(inputOf(row)))));
  ids.delete(undefined);
  const isReplaced = (hidden: Field, inPlace = rows[hidden.index]) =>
    !hidden.partner &&
    (ids.has(idOf(inputOf(hidden))) ||
      (inPlace && !inPlace.attached && deepEqual(identityOf(inPlace), identityOf(hidden))));
  const all = [...rows];
  for (const row of list.children) {
    if (!row.active && !kept.has(row) && !isReplaced(row)) all.splice(row.index, 0, row);
  }
  return all;
}
