import fc from 'fast-check';
import { hasRows, isContainer } from '../../src/schema/nodes.js';
import * as edit from '../../src/model/edits.js';
import { isConstant } from '../../src/model/start.js';
import { inputTypeOf } from '../../src/model/text.js';
import { chooseVariant } from '../../src/model/variants/choose.js';

const TEXTS = ['', 'x', ' 7 ', '1,5', '12', '{"a":1}', 'a@b.co'];
const DATE_TEXTS = { date: ['', '2024-02-29'], datetime: ['', '2024-02-29T10:30'], time: ['', '09:15'] };

/** Random things that a user could do, each as a few numbers. */
export const edits = fc.array(fc.tuple(fc.nat(99), fc.nat(99)), { maxLength: 6 });

export function applyEdits(model, steps) {
  for (const [place, choice] of steps) {
    const fields: any[] = [];
    model.root.walk((field) => isConstant(field) || field.config.compute || fields.push(field));
    const field = fields[place % fields.length];
    if (field) model.transact({ origin: 'user' }, () => applyEdit(field, choice));
  }
}

function applyEdit(field, choice) {
  const { node, children } = field;
  const row = children[choice % children.length];
  if (node.kind === 'union') return chooseVariant(field, choice % node.variants.length);
  if (hasRows(node)) {
    if (!row || choice % 5 === 0) return edit.insertRow(field, 0);
    if (choice % 5 === 4) return edit.setValue(field, undefined);
    return [edit.removeRow, edit.duplicateRow, (one) => edit.moveRow(one, 0)][(choice % 5) - 1]!(row);
  }
  if (field.closed !== undefined) return edit.setPresent(field, field.closed);
  if (isContainer(node)) return edit.setValue(field, choice % 2 ? undefined : field.loaded);
  if (node.kind === 'boolean') return edit.setValue(field, choice % 2 === 0);
  if (node.kind === 'literal') return edit.setValue(field, choice % 2 ? node.value : undefined);
  if (node.kind === 'choice') return edit.setValue(field, node.options[choice % 4]?.value);
  const texts = DATE_TEXTS[inputTypeOf(field)!] ?? TEXTS;
  return edit.setText(field, texts[choice % texts.length]!);
}

/** Equal objects in a set count once, since whether they are one object cannot cross a network. */
export function comparable(value) {
  if (value instanceof Set)
    return { set: [...new Set([...value].map((item) => fc.stringify(comparable(item))))] };
  if (value instanceof Map) return { map: comparable([...value]) };
  if (Array.isArray(value)) return value.map(comparable);
  if (!value || typeof value !== 'object' || value instanceof Date) return value;
  const keys = Object.keys(value).filter((key) => value[key] !== undefined);
  return Object.fromEntries(keys.sort().map((key) => [key, comparable(value[key])]));
}
