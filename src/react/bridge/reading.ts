// Takes what the app has written through react-hook-form into the fields.
import type { Field } from '../../model/field.js';
import { isAlive } from '../../model/presence.js';
import { rowsOf } from '../../model/rows.js';
import { isTag } from '../../model/start.js';
import type { Transaction } from '../../model/transaction.js';
import { deepEqual, isPlainObject, readKey } from '../../util/objects.js';
import type { Naming } from './naming.js';

/** What react-hook-form makes up for a control or a field array that has no value. */
function isFiller(value: unknown): boolean {
  if (Array.isArray(value)) return !value.length;
  if (isPlainObject(value)) return Object.values(value).every(isFiller);
  return value === undefined || value === '' || Number.isNaN(value);
}

/** Whether react-hook-form's value says nothing that ours does not. */
export function agrees(ours: unknown, theirs: unknown): boolean {
  if (Object.is(ours, theirs)) return true;
  if (ours == null) return isFiller(theirs) && (theirs !== undefined || ours === undefined);
  if (Array.isArray(ours) && Array.isArray(theirs)) {
    return ours.length === theirs.length && ours.every((item, index) => agrees(item, theirs[index]));
  }
  if (!isPlainObject(ours) || !isPlainObject(theirs)) return deepEqual(ours, theirs);
  for (const key in ours) if (!agrees(ours[key], readKey(theirs, key))) return false;
  for (const key in theirs) if (!Object.hasOwn(ours, key) && !isFiller(theirs[key])) return false;
  return true;
}

/** The members, or the one row, in which two values of a container differ, so that all else keeps its typed text. */
function partsThatDiffer(
  field: Field,
  ours: unknown,
  theirs: unknown,
  naming: Naming,
): [Field, unknown][] | undefined {
  if (!isAlive(field)) return undefined;
  if (
    field.node.kind === 'array' &&
    Array.isArray(ours) &&
    Array.isArray(theirs) &&
    ours.length === theirs.length
  ) {
    const rows = rowsOf(field).flatMap((row, index): [Field, unknown][] =>
      agrees(ours[index], theirs[index]) ? [] : [[row, theirs[index]]],
    );
    // Several may have changed places.
    return rows.length === 1 ? rows : undefined;
  }
  if (field.node.kind !== 'object' || !isPlainObject(ours) || !isPlainObject(theirs)) return undefined;
  const members = new Map(field.children.map((member) => [naming.escape(`${member.key}`), member]));
  const keys = [...new Set([...Object.keys(ours), ...Object.keys(theirs)])].filter(
    (key) => !agrees(readKey(ours, key), readKey(theirs, key)),
  );
  const isPlain = (key: string) => members.has(key) && !isTag(members.get(key)!);
  return keys.every(isPlain) ? keys.map((key) => [members.get(key)!, readKey(theirs, key)]) : undefined;
}

export function takeValue(tx: Transaction, field: Field, theirs: unknown, naming: Naming): void {
  const parts = partsThatDiffer(field, naming.valueOf(field), theirs, naming);
  if (!parts) return tx.fill(field, naming.inputFrom(theirs), 'edit');
  for (const [part, value] of parts) takeValue(tx, part, value, naming);
}
