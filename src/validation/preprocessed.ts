import type { Field } from '../model/field.js';
import { inputOf } from '../model/input.js';
import { toJson } from '../model/json.js';
import { childAt } from '../model/paths.js';
import { rowsOf } from '../model/rows.js';
import type { Path, SchemaIssue } from '../schema/checks.js';
import { copyFor } from '../schema/copies.js';
import { addTo, isPromise, memoize, readKey } from '../util/objects.js';

const keyOf = (item: unknown) => JSON.stringify(toJson(item));

/** What the field's `preprocess` makes of a value, if that can be known at once. */
function preparedBy({ node }: Field, value: unknown): unknown {
  try {
    const prepared = node.prepare!(copyFor(node, value));
    if (!isPromise(prepared)) return prepared;
    prepared.catch(() => {});
  } catch {
    // The check that ran it has reported that.
  }
  return undefined;
}

/** For each item that a `preprocess` gave, the position of the row that it came from, if that can be told. */
function originsOf(items: readonly unknown[], list: Field): (number | undefined)[] {
  const rows = rowsOf(list);
  const places = new Map<string, number[]>();
  rows.forEach((row, index) => addTo(places, keyOf(inputOf(row)), index));
  const origins = items.map((item) => places.get(keyOf(item))?.shift());
  const keptInPlace = items.length === rows.length && origins.every((at, index) => (at ?? index) === index);
  return keptInPlace ? [...items.keys()] : origins;
}

/** Points issues back at the rows that the user sees, where a `preprocess` has dropped or sorted some. */
export function traceRows(from: Field, issues: readonly SchemaIssue[]): readonly SchemaIssue[] {
  if (!issues.some(({ path }) => path.length)) return issues;
  const prepared = new Map<Field, unknown>();
  const origins = memoize((items: unknown[]) => memoize((list: Field) => originsOf(items, list)));

  /** `seen` is what the schema saw of the field, once a `preprocess` has been passed. */
  const trace = (field: Field | undefined, path: Path, seen?: { value: unknown }): Path => {
    const [key, ...rest] = path;
    if (!field || key === undefined) return path;
    const { node, children } = field;
    if (node.prepare && !prepared.has(field))
      prepared.set(field, preparedBy(field, seen ? seen.value : inputOf(field)));
    const given = node.prepare ? { value: prepared.get(field) } : seen;
    if (node.kind === 'union') return trace(children[0], path, given);
    const inside = given && { value: readKey(given.value, key) };
    if (!given || node.kind !== 'array') return [key, ...trace(childAt(field, key, rowsOf), rest, inside)];
    const index = Array.isArray(given.value) ? origins(given.value)(field)[+key] : undefined;
    return index === undefined ? [] : [index, ...trace(rowsOf(field)[index], rest, inside)];
  };
  return issues.map((issue) => ({ ...issue, path: trace(from, issue.path) }));
}
