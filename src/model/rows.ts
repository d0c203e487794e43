// A row that `when` hides keeps its place in its list but has none in the input, so the two count differently.
import type { Field } from './field.js';

interface Shown {
  visibility: number;
  rows: readonly Field[];
  /** Each row's place among them, if any is hidden. */
  indexes?: Map<Field, number>;
}

const known = new WeakMap<readonly Field[], Shown>();

function shownIn({ children, model: { visibility } }: Field): Shown {
  const last = known.get(children);
  if (last?.visibility === visibility) return last;
  const rows = children.filter((row) => row.active);
  const shown =
    rows.length < children.length
      ? { visibility, rows, indexes: new Map(rows.map((row, index) => [row, index])) }
      : { visibility, rows: children };
  known.set(children, shown);
  return shown;
}

/** The rows that are in the input. The result keeps its identity for as long as those stay the same. */
export const rowsOf = (list: Field | undefined): readonly Field[] => (list ? shownIn(list).rows : []);

/** A row's place among those that are in the input. */
export const shownIndexOf = (row: Field): number => shownIn(row.parent!).indexes?.get(row) ?? row.index;

/** The rows that a new value stands for. The app knows only those that show, but `compute` gives them all. */
export const settableRows = (list: Field): readonly Field[] =>
  list.closest(({ config }) => config.compute) ? list.children : rowsOf(list);
