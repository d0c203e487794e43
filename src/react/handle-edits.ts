import type { Field } from '../model/field.js';
import type { Model } from '../model/model.js';
import { locate, toPath } from '../model/paths.js';
import type { FieldPath } from '../model/paths.js';
import { rowsOf } from '../model/rows.js';
import type { Transaction } from '../model/transaction.js';
import { hasRows } from '../schema/nodes.js';
import { isPromise } from '../util/objects.js';
import type { Words } from '../words/labels.js';
import { chosenOf, enterText, takesText } from '../words/typed-text.js';

const refusal = (name: FieldPath, reason: string) =>
  new Error(`Formwright: ${JSON.stringify(name)} ${reason}.`);

/** Turns a position in the input, from 0 to `last`, into one among all rows, some of which `when` may hide. */
function placeIn(list: Field, index: number, last: number): number {
  // A tuple's fixed items come first.
  const first = list.role === 'rest' && list.parent!.node.kind === 'tuple' ? list.parent!.children.length : 0;
  if (!Number.isInteger(index) || index < first || index > first + last) {
    throw new RangeError(`Formwright: the index must be from ${first} to ${first + last}, but is ${index}.`);
  }
  return rowsOf(list)[index - first]?.index ?? list.children.length;
}

/** The part of the handle that does what a user can do. */
export function editsOn(model: Model, wordsOf: () => Words) {
  const edit = <T>(work: (tx: Transaction) => T) => model.transact({ origin: 'api' }, work);
  const find = (name: FieldPath): Field => {
    const { field, rest } = locate(model.root, toPath(name), rowsOf);
    if (!rest.length) return field;
    const hint = typeof name === 'string' ? '. A string is one key; write a path as an array' : '';
    throw refusal(name, `is no field of the form: there is no ${JSON.stringify(rest[0])}${hint}`);
  };
  const findRow = (name: FieldPath): Field => {
    const row = find(name);
    if (row.role !== 'row') throw refusal(name, 'is not a row of a list');
    return row;
  };
  return {
    setText(name: FieldPath, text: string): void {
      const field = chosenOf(find(name));
      if (!takesText(field)) throw refusal(name, 'holds other fields, and takes no text');
      if (typeof text !== 'string') throw refusal(name, `needs text, but got a value of type ${typeof text}`);
      edit((tx) => enterText(tx, field, text, wordsOf()));
    },
    insertRow(name: FieldPath, index?: number, value?: unknown): void {
      const field = chosenOf(find(name));
      const list = field.rest ?? field;
      if (!hasRows(list.node)) throw refusal(name, 'is not a list');
      const place = index === undefined ? undefined : placeIn(list, index, rowsOf(list).length);
      edit((tx) => tx.insertRow(list, place, value));
    },
    removeRow(name: FieldPath): void {
      const row = findRow(name);
      edit((tx) => tx.removeRow(row));
    },
    moveRow(name: FieldPath, index: number): void {
      const row = findRow(name);
      const place = placeIn(row.parent!, index, rowsOf(row.parent).length - 1);
      if (place !== row.index) edit((tx) => tx.moveRow(row, place));
    },
    transact: <T>(work: () => T): T =>
      edit(() => {
        const result = work();
        if (isPromise(result))
          throw new TypeError('Formwright: "transact" cannot wait. Await first, and then make the edits.');
        return result;
      }),
  };
}
