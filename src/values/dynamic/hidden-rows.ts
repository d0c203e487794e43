// A row that `when` hides keeps its place in its list but has none in the input, so the two count differently.
import type { Path } from '../../schema/checks.js';
import type { Field } from '../field.js';
import { childAt, pathOf } from '../paths.js';

const known = new WeakMap<readonly Field[], { visibility: number; rows: readonly Field[] }>();

/** The children that are in the input. The result keeps its identity for as long as those stay the same. */
export function shownRows({ children, model: { visibility } }: Field): readonly Field[] {
  let last = known.get(children);
  if (last?.visibility !== visibility) {
    const rows = children.filter((row) => row.active);
    known.set(children, (last = { visibility, rows: rows.length < children.length ? rows : children }));
  }
  return last.rows;
}

const hidesRows = (field: Field) => field.node.kind === 'array' && shownRows(field) !== field.children;

/** Turns a path in the input into the path of its field. */
export function toFieldPath(from: Field, path: Path): Path {
  let field: Field | undefined = from;
  return path.map((segment) => {
    while (field?.node.kind === 'union') field = field.children[0];
    const own = field && hidesRows(field) ? (shownRows(field)[+segment]?.index ?? segment) : segment;
    field &&= childAt(field, own);
    return own;
  });
}

/** Where a field's value stands in the input. */
export function inputPathOf(field: Field): Path {
  const path = [...pathOf(field)];
  for (let row: Field = field; row.parent; row = row.parent) {
    if (row.role === 'row' && row.active && hidesRows(row.parent) && row.parent.role !== 'rest')
      path[pathOf(row.parent).length] = shownRows(row.parent).indexOf(row);
  }
  return path;
}
