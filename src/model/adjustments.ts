// Changes to a field that are not edits of its value.
import type { FieldNode } from '../schema/nodes.js';
import { Field } from './field.js';
import { createField, startField } from './fill.js';
import { inputOf } from './input.js';
import { textAfterSwitch } from './number-text.js';
import { redeclare } from './rebind.js';
import { markEdited, touch, writable, write } from './writing.js';

/** Sets the text that stands for the value, or without any has the value written out anew. */
export function showText(field: Field, text: string | undefined): void {
  writable(field).text = text;
  field.model.repaint(field);
}

/** Writes anew all text in a field that was typed in another language or time zone, that of its drafts too. */
export function reformat(field: Field, oldLanguage: string | undefined): void {
  showText(field, textAfterSwitch(field, oldLanguage));
  const inside = new Set(field.drafts?.values());
  field.eachChild((child) => inside.add(child));
  for (const child of inside) reformat(child, oldLanguage);
}

/** Lets a widget find fault with its field, as for a failed upload. Call it again whenever the answer changes. */
export function setObjection(field: Field, objection: Field['objection']): void {
  touch(field);
  writable(field).objection = objection;
}

/** Counts a container as being worked on before anything in it has a value. */
export const enter = (field: Field): void => markEdited(field, true);

/** Gives a field the config of another of its places in the layout. */
export function moveToPlace(field: Field, place: number): void {
  writable(field).place = place;
  redeclare(field, field.declared);
}

/** Leaves a field out of the input, where the condition that hid it is not known here. */
export function leaveOut(field: Field): void {
  touch(field);
  field.model.visibility++;
  writable(field).active = false;
}

/** Brings about the members that a field's value calls for by now. */
export function followValue(field: Field): void {
  if (field.declared.resolve) field.model.resolveNode(field, inputOf(field));
}

/** A blank field that the union does not hold, with a variant's config, to try a value on. */
export const trialVariant = (union: Field, index: number, node: FieldNode): Field =>
  createField(union, 'variant', index, node, undefined);

/** A field like this one with another value, which the form does not hold. */
export const twinOf = ({ model, parent, role, key, declared }: Field, value: unknown): Field =>
  startField(new Field(model, parent, role, key), declared, value);

/** Has an optional group count, or not, though nothing in it is more than a blank. */
export function keepGroup(group: Field, kept: boolean): void {
  touch(group);
  writable(group).presence = kept ? 'added' : undefined;
}

/** Has `input` stand for the field until it next changes, whatever its controls would make of it. */
export function pinInput(field: Field, input: unknown): void {
  write(field, { input, inputVersion: field.version });
}
