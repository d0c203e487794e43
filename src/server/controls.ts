import { isConsent } from '../config/input-types.js';
import type { Field } from '../model/field.js';
import { inputOf } from '../model/input.js';
import { toJson } from '../model/json.js';
import { isRequired, isWithheld } from '../model/presence.js';
import { dateFrom } from '../model/revive.js';
import { controlTextOf, optionsByToken } from '../model/saving/post.js';
import { withPlainBreaks } from '../model/saving/shared-text.js';
import { inputTypeOf, isJsonText, parseText, plainKindsOf, textOf } from '../model/text.js';
import type { Transaction } from '../model/transaction.js';
import { isContainer, isList } from '../schema/nodes.js';
import { probe } from '../schema/probe.js';
import { addTo, deepEqual } from '../util/objects.js';
import type { Posted } from './posted.js';

/** Whether a control that showed one text could post the other without the user touching it. */
function isTidied(field: Field, shown: string, posted: string): boolean {
  const inputType = inputTypeOf(field);
  if (posted === withPlainBreaks(shown)) return true;
  if (inputType !== 'textarea' && posted === shown.replace(/[\r\n]/g, '')) return true;
  const before = parseText(field, shown);
  const after = parseText(field, posted);
  return !after.fault && after.value !== undefined && deepEqual(before, after);
}

export function booleanFrom(text: string): boolean | undefined {
  const word = text.trim().toLowerCase();
  if (['true', 'on', 'yes', '1'].includes(word)) return true;
  return ['false', 'off', 'no', '0'].includes(word) ? false : undefined;
}

function takeText(tx: Transaction, field: Field, text: string): void {
  const { node } = field;
  const options = optionsByToken(field);
  const shown = controlTextOf(field, options);
  const isShownText = !options.size && !isWithheld(field);
  // A decimal posts its stored text, which a server without its config knows only as the value.
  if (text === shown || (isShownText && text === field.value)) return;
  if (options.has(text)) return tx.setValue(field, options.get(text));
  const ticked = booleanFrom(text);
  if (ticked !== undefined) {
    if (isConsent(node)) return tx.setValue(field, ticked || undefined);
    if (node.kind === 'boolean' || options.get(`${ticked}`) === ticked) return tx.setValue(field, ticked);
  }
  if (isShownText && isTidied(field, textOf(field), text)) return;
  // A box for "1h 30m" posts the number that it stores.
  if (inputTypeOf(field) === 'durationText' && node.kind === 'number' && /^\d+(\.\d+)?$/.test(text))
    return tx.setValue(field, Number(text));
  tx.setText(field, text);
  // No date control posts a zone, but other clients do.
  const instant =
    field.fault === 'invalid_date' && (node.kind === 'date' ? dateFrom(text) : probe(node, text) && text);
  if (instant) tx.setValue(field, instant);
}

function takeSingle(
  tx: Transaction,
  field: Field,
  values: Posted['values'],
  blank: string | undefined,
): void {
  // Of a hidden `false` and a ticked box, the box comes last.
  const value = values.at(-1);
  if (value === undefined) {
    if (field.value === true && !isWithheld(field))
      tx.setValue(field, isConsent(field.node) ? undefined : false);
  } else if (typeof value !== 'string') {
    const holdsIt = field.value === value || (Array.isArray(field.value) && field.value.includes(value));
    if (!holdsIt) tx.setValue(field, value);
  } else if (value !== blank || field.value !== undefined || isRequired(field)) {
    if (value || field.node.kind !== 'file') takeText(tx, field, value);
  }
}

/** One control for each item, as with checkboxes, tags or files. */
function takeItems(tx: Transaction, list: Field, values: Posted['values'], keepsOrder: boolean): void {
  const options = optionsByToken(list);
  const tokens = new Map([...options].map(([token, value]) => [value, token]));
  const unused = new Map<unknown, Field[]>();
  for (const row of list.children.toReversed()) {
    const mark = row.node.kind === 'file' ? row.value : (tokens.get(row.value) ?? controlTextOf(row));
    addTo(unused, mark, row);
  }
  const rows = values.map((value) => {
    const known = unused.get(value)?.pop();
    if (known) return known;
    const row = tx.createRow(list);
    if (options.has(value as string)) tx.setValue(row, options.get(value as string));
    else takeControl(tx, row.node.kind === 'union' ? (row.children[0] ?? row) : row, [value]);
    return row;
  });
  const placeOf = (row: Field) => (row.attached ? row.index : list.children.length);
  // Controls post in the order of the page, while a list keeps its own and gains items at its end.
  if (keepsOrder) rows.sort((a, b) => placeOf(a) - placeOf(b));
  if (!deepEqual(rows, list.children)) tx.replaceRows(list, rows);
}

export function readJson(text: string): unknown {
  try {
    return /^\s*[[{]/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/** Takes what one field's own control posted, if that differs from what the field holds. */
export function takeControl(
  tx: Transaction,
  field: Field,
  values: Posted['values'],
  blank?: string,
  fromForm = false,
): void {
  if (!values.length && blank === undefined) return;
  if (!isContainer(field.node)) return takeSingle(tx, field, values, blank);

  const text = values.length === 1 && typeof values[0] === 'string' ? values[0] : undefined;
  const inputType = inputTypeOf(field);
  // One box may stand for a union of plain values.
  if (
    fromForm &&
    text !== undefined &&
    plainKindsOf(field) &&
    (inputType === 'text' || inputType === 'textarea')
  ) {
    if (text !== withPlainBreaks(textOf(field))) tx.setText(field, text);
    return;
  }
  const json = text && readJson(text);
  const list = isList(field.node) ? field.node : undefined;
  const mayBeJson = !list || (Array.isArray(json) && (isContainer(list.item()) || (fromForm && !inputType)));
  if (text !== undefined && (isJsonText(field) || (json && mayBeJson))) {
    if (json && deepEqual(json, toJson(inputOf(field)))) return;
    if (isJsonText(field) && text === withPlainBreaks(textOf(field))) return;
    // With text, a container counts as edited in JSON.
    tx.showText(field, '');
    return tx.setText(field, text);
  }
  const items = values.filter((value) => value !== '');
  if (list && (items.length || blank !== undefined)) return takeItems(tx, field, items, fromForm);
  // What a custom widget posts for a whole group means nothing here.
  if (!list && !fromForm && items.length) tx.setValue(field, items[0]);
}
