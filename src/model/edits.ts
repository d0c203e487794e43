import { isContainer, isRecord } from '../schema/nodes.js';
import { probe } from '../schema/probe.js';
import { deepEqual } from '../util/objects.js';
import { offeredBy } from './choices.js';
import type { Field } from './field.js';
import { arrangeMembers, createRow, fill } from './fill.js';
import { inputOf } from './input.js';
import { redeclare } from './rebind.js';
import { parseText } from './text.js';
import { showVariant } from './variants/fill.js';

// Each of these is one thing that a user can do. Call them inside `model.batch`.

export function setLeaf(field: Field, value: unknown, text?: string, fault?: string): void {
  field.model.edit(field);
  Object.assign(field, { value, text, fault });
}

export function setText(field: Field, text: string): void {
  const { value, fault } = parseText(field, text);
  if (!isContainer(field.node)) return setLeaf(field, value, text, fault);
  // A container that is edited as text keeps its last good value while the text is broken.
  if (!fault) fill(field, value, 'edit');
  field.model.edit(field);
  Object.assign(field, { text, fault });
}

/** A native date or time control with only some parts filled in reports no text at all. */
export const setIncomplete = (field: Field): void => setLeaf(field, undefined, '', 'incomplete_date');

/** Takes a value from a widget, to which `""` and `null` mean blank unless they are valid options. */
export function setValue(field: Field, value: unknown): void {
  const blank =
    (value === null || value === '') &&
    !(offeredBy(field).some((option) => option.value === value) && probe(field.node, value));
  if (!isContainer(field.node)) return setLeaf(field, blank ? undefined : value);
  fill(field, blank ? undefined : value, 'edit');
  // An emptied list is blank, whatever emptied it.
  if (!field.children.length) field.presence = undefined;
}

export function setRows(list: Field, change: (rows: Field[]) => unknown): void {
  list.model.edit(list);
  const rows = [...list.children];
  change(rows);
  list.setChildren(rows);
  list.value = undefined;
  if (!rows.length) list.presence = undefined;
}

export function insertRow(list: Field, index = list.children.length, value?: unknown): Field {
  const row = createRow(list, value);
  setRows(list, (rows) => rows.splice(index, 0, row));
  return row;
}

/** Copies what no input carries: text as it was typed, what `when` hides, and which variant is chosen. */
function copyState(from: Field, to: Field): void {
  from.offer?.passOn(to);
  if (!from.active) fill(to, inputOf(from), 'edit');
  if (from.node.kind === 'union' && from.children[0]?.key !== to.children[0]?.key) {
    showVariant(to, (from.children[0]?.key ?? -1) as number, inputOf(from));
    to.value = from.value;
  }
  if (
    !isContainer(from.node) &&
    (from.text !== undefined || from.editedAt || !from.active || from.formOnly)
  ) {
    setLeaf(to, from.value, from.text, from.fault);
  }
  if (isRecord(from.node) && from.children.length !== to.children.length) return;
  from.children.forEach((child, index) => {
    const twin = to.children[index];
    if (twin?.key === child.key && twin.node.kind === child.node.kind) copyState(child, twin);
  });
}

/** A record's copy starts without a key, since keys must differ. */
export function duplicateRow(row: Field): Field {
  const copy = insertRow(row.parent!, row.index + 1, inputOf(row));
  copyState(row, copy);
  return copy;
}

export const removeRow = (row: Field): void => setRows(row.parent!, (rows) => rows.splice(row.index, 1));

export const moveRow = (row: Field, index: number): void =>
  setRows(row.parent!, (rows) => rows.splice(index, 0, ...rows.splice(row.index, 1)));

/** Adds or removes an object that is shown as a button. What it held returns if it is added again. */
export function setPresent(field: Field, present: boolean): void {
  field.model.edit(field);
  field.closed = !present;
  field.value = undefined;
  field.presence = present ? 'added' : undefined;
  // Config or the context may have changed while its members were out of the form.
  if (present) arrangeMembers(field, redeclare);
  else field.setChildren([]);
}

/** Drops the loaded keys that a strict object refuses. */
export function dropKeys(field: Field, keys: readonly string[]): void {
  const source = Object.fromEntries(
    Object.entries(field.source as object).filter(([key]) => !keys.includes(key)),
  );
  if (deepEqual(source, field.source)) return;
  field.model.edit(field, true);
  field.source = source;
}
