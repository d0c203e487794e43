import { addTo, isKeyed, readKey } from '../util/objects.js';
import { isAlike, resembles } from './alike.js';
import { keyOf } from './choices.js';
import type { Field } from './field.js';
import { createRow, fill } from './fill.js';
import { hasTypeOf } from './fitting.js';
import { inputOf } from './input.js';
import { entriesOfValue, idOf } from './matching.js';
import type { Clash, Known } from './merge.js';
import { setChildren, touch, write } from './writing.js';

const nameOf = (id: unknown) => (id == null ? undefined : String(keyOf(id)));

/** A list's or record's entries by their id or key. Those that have none are left out. */
function entriesById(value: unknown): Map<string, [key: unknown, item: unknown]> {
  const entries = new Map<string, [unknown, unknown]>();
  for (const [key, item] of entriesOfValue(value)) {
    const id = nameOf(key ?? idOf(item));
    if (id !== undefined) entries.set(id, [key, item]);
  }
  return entries;
}

/** Whether each newly loaded item has an id or key of its own, by which it can be merged. */
export function mergesById({ node, loaded }: Field, { base }: Known): boolean {
  if (loaded != null && !hasTypeOf(node, loaded)) return false;
  const { size } = entriesById(loaded);
  return size === entriesOfValue(loaded).length && size + entriesById(base).size > 0;
}

/** Whether an item is one that was sent without an id, and has been given one. */
const grewFrom = (sent: unknown, item: unknown) =>
  isKeyed(sent) &&
  idOf(sent) == null &&
  Object.keys(sent).every((key) => resembles(sent[key], readKey(item, key)));

/** `rows` in their order, with each that only `others` has behind the row that it follows there. */
function weave(rows: readonly Field[], others: readonly Field[]): Field[] {
  const behind = new Map<Field | undefined, Field[]>([[undefined, []]]);
  for (const row of rows) behind.set(row, []);
  let run = behind.get(undefined)!;
  for (const row of others) {
    if (behind.has(row)) run = behind.get(row)!;
    else run.push(row);
  }
  return [...behind].flatMap(([row, followers]) => (row ? [row, ...followers] : followers));
}

/** A row that was added whole has no marks of its own, so their row of the same id would replace it unseen. */
function markAdded(row: Field, theirs: unknown): void {
  const { model, editedAt } = row.parent!;
  if (row.editedWithin || !model.isUnsaved(editedAt) || isAlike(inputOf(row), theirs)) return;
  write(row, { editedAt, editedWithin: editedAt });
  model.known.set(row, { base: undefined, sent: [] });
}

/** Brings the rows that they added, changed, moved or removed into a list that has edits. */
export function mergeRows(list: Field, known: Known, knownOf: (field: Field) => Known): Clash[] {
  const { model, children, loaded } = list;
  const base = entriesById(known.base);
  const theirs = entriesById(loaded);
  const sentItems = [known.base, ...known.sent].flatMap(entriesOfValue);
  // Every state in which the store may have had a row from this form.
  const versions = new Map<string | undefined, unknown[]>();
  for (const [key, item] of sentItems) addTo(versions, nameOf(key ?? idOf(item)), item);
  const unnamed = versions.get(undefined) ?? [];
  const storedAs = (row: Field) => [knownOf(row).base, ...knownOf(row).sent];
  const idsOf = (row: Field) =>
    (row.partner
      ? [knownOf(row.partner).base, inputOf(row.partner)]
      : [idOf(row.loaded), idOf(inputOf(row))]
    ).map(nameOf);

  const rows = new Map<string, Field>();
  const ids = new Map<Field, string>();
  for (const row of children) {
    const own = idsOf(row).filter((id) => id !== undefined && !rows.has(id)) as string[];
    const id =
      own.find((one) => theirs.has(one)) ??
      own.find((one) => base.has(one)) ??
      (unnamed.length ? [...theirs.keys()] : []).find(
        (one) =>
          !rows.has(one) &&
          !base.has(one) &&
          storedAs(row).some((sent) => grewFrom(sent, theirs.get(one)![1])),
      );
    if (id === undefined) continue;
    rows.set(id, row);
    ids.set(row, id);
  }

  const clashes: Clash[] = [];
  // An unsettled row keeps its old base, so that the next load finds the same clash.
  const nextBase = new Map([...theirs].map(([id, [, item]]) => [id, item]));
  const theirRows: Field[] = [];
  for (const [id, [key, item]] of theirs) {
    const row = rows.get(id);
    const isRemoved = versions.has(id) || unnamed.some((sent) => grewFrom(sent, item));
    if (row && !versions.has(id) && idsOf(row).includes(id)) markAdded(row, item);
    if (row) fill(row, item, 'late');
    if (row || !isRemoved) theirRows.push(row ?? createRow(list, item, key));
    else if (versions.get(id)?.every((version) => !resembles(version, item))) {
      const removed = { row: createRow(list, item, key), index: theirRows.length };
      nextBase.set(id, versions.get(id)![0]);
      clashes.push({ field: list, theirs: item, removed, accept: () => nextBase.set(id, item) });
    }
  }
  const myRows = children.filter((row) => {
    const id = ids.get(row);
    if (id === undefined || theirs.has(id)) return true;
    const [, item] = base.get(id)!;
    if (!model.isUnsaved(row.editedWithin || row.partner?.editedAt)) return false;
    if (!row.partner?.editedAt && isAlike(inputOf(row), item)) return false;
    nextBase.set(id, item);
    clashes.push({ field: row, theirs: undefined, gone: true, accept: () => nextBase.delete(id) });
    return true;
  });

  const oldOrder = [...base.keys()].flatMap((id) => rows.get(id) ?? []);
  const hasMoved = oldOrder.some((row, at) => at > 0 && row.index < oldOrder[at - 1]!.index);
  const keepsOrder = hasMoved && model.isUnsaved(list.editedAt);
  const merged = keepsOrder ? weave(myRows, theirRows) : weave(theirRows, myRows);
  touch(list);
  setChildren(list, merged);
  write(list, { source: loaded, isDefault: false, value: merged.length ? undefined : list.value });
  known.base = clashes.length ? nextBase : loaded;
  return clashes;
}
