// Says what a transaction did, by comparing each field that it touched with the journal's copy. Comparing the other
// way round gives the inverse, so no edit has to describe itself or know how it is undone.
import { hasRows } from '../schema/nodes.js';
import { deepEqual, memoize, once } from '../util/objects.js';
import { contentOfField, contentOfRow, NOW, ownStateOf, variantOf } from './content.js';
import type { Moment } from './content.js';
import type { Field } from './field.js';
import type { Journal, Memento } from './journal.js';
import { addressOf } from './operations.js';
import type { Address, Operation, OwnState } from './operations.js';

const setOf = memoize((rows: readonly Field[]) => new Set(rows));

/** The longest run of rows that are in order already. Only the others have moved. */
function unmovedAmong(rows: readonly Field[], positions: ReadonlyMap<Field, number>): Set<Field> {
  const ends: Field[] = [];
  const previous = new Map<Field, Field | undefined>();
  for (const row of rows) {
    const position = positions.get(row);
    if (position === undefined) continue;
    let low = 0;
    let high = ends.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (positions.get(ends[middle]!)! < position) low = middle + 1;
      else high = middle;
    }
    previous.set(row, ends[low - 1]);
    ends[low] = row;
  }
  const unmoved = new Set<Field>();
  for (let row = ends.at(-1); row; row = previous.get(row)) unmoved.add(row);
  return unmoved;
}

function* rowChanges(
  at: Address,
  from: readonly Field[],
  to: readonly Field[],
  moment: Moment,
): Generator<Operation> {
  // Most edits concern one stretch of a list.
  let start = 0;
  while (start < from.length && from[start] === to[start]) start++;
  let tail = 0;
  while (tail < Math.min(from.length, to.length) - start && from.at(-1 - tail) === to.at(-1 - tail)) tail++;
  const old = from.slice(start, from.length - tail);
  const fresh = to.slice(start, to.length - tail);

  const positions = new Map(old.map((row, index) => [row, index]));
  const kept = new Set(fresh);
  const unmoved = unmovedAmong(fresh, positions);
  for (const row of old.toReversed()) if (!kept.has(row)) yield { type: 'remove', at, row: row.rowId };
  for (const [offset, row] of fresh.entries()) {
    if (unmoved.has(row)) continue;
    const index = start + offset;
    const place = { at, row: row.rowId, after: to[index - 1]?.rowId ?? null, index };
    yield positions.has(row)
      ? { type: 'move', ...place }
      : { type: 'insert', ...place, content: contentOfRow(row, moment) };
  }
}

/** Value, text and fault belong together, so an edit of one sets all three. */
function stateChange(from: Memento, to: Memento, isEdited: boolean): Partial<OwnState> | undefined {
  const was = ownStateOf(from);
  const is = ownStateOf(to);
  const change: Partial<OwnState> = {};
  if (isEdited || !deepEqual(was.value, is.value))
    Object.assign(change, { value: is.value, text: is.text, fault: is.fault });
  if (isEdited) change.edit = is.edit;
  for (const key of ['text', 'fault', 'presence', 'isDefault', 'source', 'loaded', 'edit'] as const) {
    if (!Object.is(was[key], is[key])) Object.assign(change, { [key]: is[key] });
  }
  return Object.keys(change).length ? change : undefined;
}

function* changesOf(field: Field, start: Moment, end: Moment, isEdited: boolean): Generator<Operation> {
  const from = start(field);
  const to = end(field);
  const { kind } = to.node;
  const at = once(() => addressOf(field));
  if (kind !== from.node.kind)
    return yield { type: 'replace', at: at(), content: contentOfField(field, end) };

  const state = stateChange(from, to, isEdited);
  if (state) yield { type: 'set', at: at(), kind, state };
  if (from.closed !== to.closed) yield { type: 'toggle', at: at(), closed: to.closed };
  if (hasRows(to.node) && from.children !== to.children)
    yield* rowChanges(at(), from.children, to.children, end);
  if (kind === 'union' && variantOf(from) !== variantOf(to))
    yield { type: 'choose', at: at(), variant: variantOf(to) };

  const keys =
    from.drafts === to.drafts ? [] : new Set([...(from.drafts?.keys() ?? []), ...(to.drafts?.keys() ?? [])]);
  const pairs = [...keys].map((key) => [from.drafts?.get(key), to.drafts?.get(key)]);
  for (const [was, is] of [...pairs, [from.rest, to.rest]]) {
    if (was !== is)
      yield { type: 'replace', at: addressOf((is ?? was)!), content: is && contentOfField(is, end) };
  }
}

/** `oldRoot` is the root that the transaction began with. */
export function operationsOf(
  { before, edited }: Journal,
  oldRoot: Field,
): { operations: Operation[]; inverse: Operation[] } {
  const { root } = oldRoot.model;
  const THEN: Moment = (field) => before.get(field) ?? field;
  if (root !== oldRoot) {
    return {
      operations: [{ type: 'replace', at: [], content: contentOfField(root) }],
      inverse: [{ type: 'replace', at: [], content: contentOfField(oldRoot, THEN) }],
    };
  }

  const isHeld = (field: Field, { children, drafts, rest }: Memento): boolean => {
    if (field.role === 'rest') return rest === field;
    if (!field.partner && field.role !== 'row') return drafts?.get(field.key) === field;
    const row = field.role === 'key' ? field.partner! : field;
    return children[row.index] === row || setOf(children).has(row);
  };
  // A field that came or went is part of an operation further up.
  const lasts = (field: Field): boolean => {
    const { parent } = field;
    if (!parent) return field === root;
    const then = THEN(parent);
    return (
      then.node.kind === parent.node.kind && isHeld(field, then) && isHeld(field, parent) && lasts(parent)
    );
  };

  // A container comes before what is inside it, since it was made first.
  const fields = [...before.keys()].filter(lasts).sort((a, b) => a.id - b.id);
  const between = (start: Moment, end: Moment) =>
    fields.flatMap((field) => [...changesOf(field, start, end, edited.has(field))]);
  return { operations: between(THEN, NOW), inverse: between(NOW, THEN) };
}
