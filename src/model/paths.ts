import type { Path } from '../schema/checks.js';
import { isRecord } from '../schema/nodes.js';
import type { Field } from './field.js';
import { inputOf } from './input.js';
import { shownIndexOf } from './rows.js';

/** Wherever a field is named, a string is one key and an array is a path. */
export type FieldPath = string | Path;

export const toPath = (name: FieldPath): Path => (typeof name === 'string' ? [name] : name);

// With `inInput`, these count only the rows that `when` does not hide, as every path that the app sees does.

/** A row's position, where a tuple's fixed items come first. */
export function positionOf(row: Field, inInput?: boolean): number {
  const list = row.parent!;
  const index = inInput ? shownIndexOf(row) : row.index;
  return index + (list.role === 'rest' && !row.partner ? list.parent!.children.length : 0);
}

function segmentOf(field: Field, inInput?: boolean): string | number | undefined {
  const { role, partner } = field;
  if (role === 'member') return field.key;
  if (!partner) return role === 'row' ? positionOf(field, inInput) : undefined;
  const [row, keyField] = role === 'key' ? [partner, field] : [field, partner];
  const key = inputOf(keyField);
  return typeof key === 'string' || typeof key === 'number' ? key : row.index;
}

export function pathOf(field: Field, inInput?: boolean): Path {
  const segment = segmentOf(field, inInput);
  const above = field.parent ? pathOf(field.parent, inInput) : [];
  return segment === undefined ? above : [...above, segment];
}

const rowTables = new WeakMap<readonly Field[], { version: number; rows: Map<string, Field> }>();

/** By a table, since each of a large record's rows may have an issue to place. */
function rowAt({ children, version }: Field, key: string): Field | undefined {
  let table = rowTables.get(children);
  if (table?.version !== version) {
    table = { version, rows: new Map(children.toReversed().map((row) => [String(segmentOf(row)), row])) };
    rowTables.set(children, table);
  }
  return table.rows.get(key);
}

/** Which of a list's rows a position counts: all, those in the input, or those that were when it was sent. */
export type RowsOf = (list: Field) => readonly Field[];

const allRows: RowsOf = (list) => list.children;

export function childAt(field: Field, segment: string | number, rowsIn = allRows): Field | undefined {
  const { node, children, rest, drafts } = field;
  if (node.kind === 'union') return children[0] && childAt(children[0], segment, rowsIn);
  if (isRecord(node)) return rowAt(field, String(segment));
  if (node.kind === 'tuple')
    return children[+segment] ?? (rest && childAt(rest, +segment - children.length, rowsIn));
  if (node.kind !== 'object') return rowsIn(field)[+segment];
  const member = drafts?.get(String(segment));
  return member?.attached ? member : rest && childAt(rest, segment);
}

/** Follows a path as far as there are fields. `rest` is the part that none was found for. */
export function locate(from: Field, path: Path, rowsIn = allRows): { field: Field; rest: Path } {
  let field = from;
  for (const [depth, segment] of path.entries()) {
    const child = childAt(field, segment, rowsIn);
    if (!child) return { field, rest: path.slice(depth) };
    field = child;
  }
  return { field, rest: [] };
}
