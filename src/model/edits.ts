import { isContainer, isRecord } from '../schema/nodes.js';
import { probe } from '../schema/probe.js';
import { deepEqual } from '../util/objects.js';
import { offeredBy } from './choices.js';
import { inputForCopy, isCopied } from './copying.js';
import type { Field } from './field.js';
import { arrangeMembers, createRow, fill, showVariant } from './fill.js';
import { canVanish, isWithheld } from './presence.js';
import { redeclare } from './rebind.js';
import { parseText } from './text.js';
import { markEdited, setChildren, writable, write } from './writing.js';

// Each of these is one thing that a user can do. A transaction offers them.

export function setLeaf(field: Field, value: unknown, text?: string, fault?: string): void {
  markEdited(field);
  write(field, { value, text, fault });
}

export function setText(field: Field, text: string): void {
  const { value, fault } = parseText(field, text);
  if (!isContainer(field.node)) return setLeaf(field, value, text, fault);
  // A container that is edited as text keeps its last good value while the text is broken.
  if (!fault) fill(field, value, 'edit');
  markEdited(field);
  write(field, { text, fault });
}

/** A native date or time control with only some parts filled in reports no text at all. */
export const setIncomplete = (field: Field): void => setLeaf(field, undefined, '', 'incomplete_date');

/** Takes a value from a widget, to which `""` and `null` mean blank unless they are valid options. */
export function setValue(field: Field, value: unknown): void {
  const blank =
    (value === null || value === '') &&
    !(offeredBy(field).some((option) => option.value === value) && probe(field.node, value));
  if (!isContainer(field.node)) return setLeaf(field, blank ? undefined : value);
  // Choosing the very default that was withheld is an answer too.
  if (isWithheld(field)) markEdited(field);
  fill(field, blank ? undefined : value, 'edit');
  // An emptied list is blank, whatever emptied it.
  if (!field.children.length) writable(field).presence = undefined;
}

export function replaceRows(list: Field, rows: readonly Field[]): void {
  markEdited(list);
  setChildren(list, rows);
  write(list, { value: undefined, presence: rows.length ? list.presence : undefined });
}

export function insertRow(list: Field, index = list.children.length, value?: unknown): Field {
  const row = createRow(list, value);
  // In a sparse form, a new row is written as the one above it is.
  const variantAbove = row.node.kind === 'union' && list.children[index - 1]?.children[0];
  if (
    variantAbove &&
    list.model.options.sparse &&
    value === undefined &&
    !row.isDefault &&
    !isContainer(variantAbove.node)
  )
    showVariant(row, variantAbove.key as number);
  replaceRows(list, list.children.toSpliced(index, 0, row));
  return row;
}

/** Copies what no input carries: text as it was typed, what `when` hides, and which variant is chosen. */
function copyState(from: Field, to: Field): void {
  if (!isCopied(from)) return;
  from.offer?.passOn(to);
  if (!from.active) fill(to, inputForCopy(from), 'edit');
  if (from.node.kind === 'union' && from.children[0]?.key !== to.children[0]?.key) {
    showVariant(to, (from.children[0]?.key ?? -1) as number, inputForCopy(from));
    writable(to).value = from.value;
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
  const copy = insertRow(row.parent!, row.index + 1, inputForCopy(row));
  copyState(row, copy);
  return copy;
}

/** The same for `replaceRows`: a copy that is in no list yet. */
export function copyRow(row: Field): Field {
  const copy = createRow(row.parent!, inputForCopy(row));
  copyState(row, copy);
  return copy;
}

export function removeRow(row: Field): void {
  replaceRows(
    row.parent!,
    row.parent!.children.filter((other) => other !== row),
  );
}

export function moveRow(row: Field, index: number): void {
  const others = row.parent!.children.filter((other) => other !== row);
  replaceRows(row.parent!, others.toSpliced(index, 0, row));
}

/** Adds or removes an object that is shown as a button. What it held returns if it is added again. */
export function setPresent(field: Field, present: boolean): void {
  markEdited(field);
  write(field, { closed: !present, value: undefined, presence: present ? 'added' : undefined });
  // Config or the context may have changed while its members were out of the form.
  if (present) arrangeMembers(field, redeclare);
  else setChildren(field, []);
}

/** Takes an optional member out of its object, in a sparse form. */
export function unset(member: Field): void {
  const { node, loaded, parent: object } = member;
  if (node.kind === 'object') {
    // If it is added again, it starts as a new one does.
    fill(member, undefined, 'load');
    writable(member).loaded = loaded;
    setPresent(member, false);
  } else if (isContainer(node)) {
    fill(member, undefined, 'edit');
    markEdited(member);
    write(member, { text: undefined, fault: undefined, presence: undefined });
  } else setLeaf(member, undefined);
  // The object stays, even if that was all that it held.
  if (!canVanish(object!)) return;
  markEdited(object!, true);
  writable(object!).presence = 'added';
}

/** Drops the loaded keys that a strict object refuses. */
export function dropKeys(field: Field, keys: readonly string[]): void {
  const source = Object.fromEntries(
    Object.entries(field.source as object).filter(([key]) => !keys.includes(key)),
  );
  if (deepEqual(source, field.source)) return;
  markEdited(field, true);
  writable(field).source = source;
}
