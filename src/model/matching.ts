import { isRecord } from '../schema/nodes.js';
import type { RecordNode } from '../schema/nodes.js';
import { addTo, deepEqual, isKeyed, readKey } from '../util/objects.js';
import { isAlike } from './alike.js';
import { keyOf } from './choices.js';
import type { Field } from './field.js';
import type { FillMode } from './fill.js';
import { hasTypeOf } from './fitting.js';
import { inputOf } from './input.js';
import { childAt } from './paths.js';
import { settableRows } from './rows.js';

// Bounds the search when a long list is replaced by wholly other items.
const MAX_COMPARISONS = 1e6;

export const idOf = (item: unknown) => readKey(item, 'id') ?? readKey(item, '_id') ?? readKey(item, 'uuid');

const isEdited = (row: Field) => row.model.isUnsaved(row.editedWithin);

/** A row as it was loaded, as it is now, and as it has been sent. */
const versionsOf = (row: Field) => [row.loaded, inputOf(row), ...(row.model.known.get(row)?.sent ?? [])];

/** How many of an item's members a row has had too. */
function likeness(row: Field, item: unknown): number {
  const versions = versionsOf(row);
  if (versions.some((version) => isAlike(version, item))) return Infinity;
  const entries = isKeyed(item) ? Object.entries(item) : [];
  return entries.filter(([key, value]) => versions.some((version) => isAlike(readKey(version, key), value)))
    .length;
}

/** The place of the item that an edited row has become, if it is more like that row than any other is. */
function findChanged(
  row: Field,
  rivals: readonly Field[],
  items: readonly unknown[],
  isTaken: (index: number) => boolean,
): number {
  const others = rivals.filter((rival) => rival !== row);
  const scores = items.map((item, index) => (isTaken(index) ? 0 : likeness(row, item)));
  const hasMovedHere = (rival: Field) =>
    likeness(rival, items[row.index]) > Math.max(scores[row.index]!, likeness(rival, items[rival.index]));
  const hasStayed =
    items.length === row.parent!.children.length && !isTaken(row.index) && !others.some(hasMovedHere);
  if (hasStayed) return row.index;
  const best = scores.reduce((most, score) => Math.max(most, score), 0);
  const index = scores.indexOf(best);
  const isClear =
    best > 0 &&
    index === scores.lastIndexOf(best) &&
    others.every((rival) => likeness(rival, items[index]) < best);
  return isClear ? index : -1;
}

/**
 * Pairs newly loaded items with a list's rows. A row stays with its item's id. Without one it keeps its position,
 * unless it holds edits and its own item has moved or gone: those must never land on another record.
 */
export function matchRows(
  children: readonly Field[],
  items: readonly unknown[],
  mode: FillMode,
): (Field | undefined)[] {
  const byId = new Map<unknown, Field[]>();
  for (const row of children) if (idOf(row.loaded) != null) addTo(byId, keyOf(idOf(row.loaded)), row);
  const rows = items.map((item) => byId.get(keyOf(idOf(item)))?.shift());

  for (const row of children.filter((one) => isEdited(one) && idOf(one.loaded) == null)) {
    const isOwn = (item: unknown, index: number) => !rows[index] && deepEqual(item, row.loaded);
    const index =
      row.index < items.length && isOwn(items[row.index], row.index) ? row.index : items.findIndex(isOwn);
    if (index >= 0) rows[index] = row;
  }
  const placed = new Set(rows);
  const free = children.filter((row) => !placed.has(row) && idOf(row.loaded) == null);
  const changed = mode === 'late' ? free.filter((row) => isEdited(row) && row.loaded !== undefined) : [];
  // Each comparison here looks at all of a row's members, in several versions.
  const searches = changed.length * items.length < MAX_COMPARISONS / 10;
  for (const row of searches || items.length !== children.length ? changed : []) {
    const index = searches ? findChanged(row, free, items, (at) => !!rows[at]) : -1;
    if (index >= 0) rows[index] = row;
    placed.add(row);
  }
  const isFree = (row: Field | undefined) => row && !placed.has(row) && idOf(row.loaded) == null;
  return rows.map((row, index) => row ?? (isFree(children[index]) ? children[index] : undefined));
}

const withoutId = (item: unknown) => (isKeyed(item) ? { ...item, id: 0, _id: 0, uuid: 0 } : item);

/**
 * Pairs the items that the app has set with a list's rows: by id, then by value, and what is left by position.
 * A row holds more than its value, such as hidden fields and uploads, which must not pass to another record.
 */
export function followRows(rows: readonly Field[], items: readonly unknown[]): (Field | undefined)[] {
  const ids = new Map(rows.map((row) => [row, idOf(inputOf(row))]));
  const owners = new Map<unknown, Field>();
  // An id that several rows have tells none of them apart.
  for (const [row, id] of ids) {
    if (owners.has(id)) ids.set(row, undefined).set(owners.get(id)!, undefined);
    owners.set(id, row);
  }
  // Two ids mean two records, unless the user is typing one and the app answers with its own spelling.
  const mayBe = (row: Field, item: unknown) =>
    ids.get(row) == null || idOf(item) == null || childAt(row, 'id')?.text !== undefined;

  const free = new Set(rows);
  const placed: (Field | undefined)[] = [];
  const pair = (fits: (row: Field, item: unknown, inPlace: boolean) => boolean, searches?: boolean) => {
    const take = (row: Field | undefined, index: number) => {
      if (!row || !free.has(row) || !fits(row, items[index], row === rows[index])) return false;
      placed[index] = row;
      free.delete(row);
      return true;
    };
    for (const index of items.keys()) if (!placed[index]) take(rows[index], index);
    let comparisons = 0;
    for (const index of searches ? items.keys() : []) {
      if (placed[index]) continue;
      for (const row of free) if (++comparisons > MAX_COMPARISONS || take(row, index)) break;
    }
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

/** An object's keys are always text, even where the schema wants numbers. */
export function keyInput(node: RecordNode, key: unknown): unknown {
  const numeric = node.kind === 'record' && typeof key === 'string' && `${+key}` === key;
  return numeric && !hasTypeOf(node.key(), key) && hasTypeOf(node.key(), +key) ? +key : key;
}

export function entriesOfValue(value: unknown): [key: unknown, item: unknown][] {
  if (value instanceof Map) return [...value];
  if (isKeyed(value)) return Object.entries(value);
  return value ? Array.from(value as Iterable<unknown>, (item) => [undefined, item]) : [];
}

/** The row for each entry of a new value. A row stays with its key, its item or else its position, and so do focus and edits. */
export function pairRows(
  list: Field,
  entries: [key: unknown, item: unknown][],
  mode: FillMode,
): readonly (Field | undefined)[] {
  const { node, children } = list;
  const shown = mode === 'edit' ? settableRows(list) : children;
  if (!isRecord(node)) {
    if (mode === 'load') return children;
    const items = entries.map(([, item]) => item);
    return mode === 'edit' ? followRows(shown, items) : matchRows(shown, items, mode);
  }
  const byKey = new Map(children.map((row) => [inputOf(row.partner!), row]));
  const keys = new Set(entries.map(([key]) => keyInput(node, key)));
  // A parent may answer with a key that it has rewritten.
  const isRenamed = (row: Field) =>
    mode === 'edit' && keys.size === shown.length && !keys.has(inputOf(row.partner!));
  return entries.map(([key], index) => {
    if (key === undefined) return undefined;
    const inPlace = shown[index];
    return byKey.get(keyInput(node, key)) ?? (inPlace && isRenamed(inPlace) ? inPlace : undefined);
  });
}
