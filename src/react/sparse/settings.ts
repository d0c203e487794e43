import type { Field } from '../../model/field.js';
import { inputOf } from '../../model/input.js';
import { isShown } from '../../model/presence.js';
import { fallbackOf, isConstant } from '../../model/start.js';
import { isEditedWhole } from '../../model/text.js';
import type { Transaction } from '../../model/transaction.js';
import { hasRows, isContainer } from '../../schema/nodes.js';

/** Whether an object can do without this member, so that a sparse form may leave it out. */
export const isSetting = ({ node, config, formOnly }: Field): boolean =>
  !!node.optional && !config.required && !config.compute && !formOnly;

export const isOnOffer = (field: Field): boolean => isShown(field) && !isConstant(field);

/** Tells a setting that the user has removed from one that they have only emptied. */
const removed = new WeakSet<Field>();

/** Whether it holds more than the schema's default. One that the user has emptied stays, under their caret. */
export function isFilledIn(field: Field): boolean {
  const { editedWithin, isDefault, node, config, text, closed } = field;
  if (editedWithin)
    return inputOf(field) !== undefined || text !== undefined || !(closed || removed.has(field));
  const isImplied = isDefault && !!node.default && config.initialValue === undefined;
  return !isImplied && inputOf(field) !== undefined;
}

export function removeSetting(tx: Transaction, field: Field): void {
  removed.add(field);
  tx.unset(field);
}

/** Gives a setting its first value, so that what then shows is also what is sent. */
export function addSetting(tx: Transaction, field: Field): void {
  const { node } = field;
  const fallback = fallbackOf(field);
  removed.delete(field);
  if (!isContainer(node)) {
    if (fallback?.usable) tx.setLeaf(field, fallback.value);
    else if (node.kind === 'boolean') tx.setLeaf(field, false);
  } else if (fallback?.usable) tx.fill(field, fallback.value, 'edit');
  else if (isEditedWhole(field)) return;
  else if (hasRows(node)) tx.insertRow(field);
  else if (node.kind !== 'union') tx.setPresent(field, true);
  else {
    tx.chooseVariant(field, 0);
    const variant = field.children[0]!;
    if (hasRows(variant.node)) addSetting(tx, variant);
  }
}

/** A row that is alone has nowhere to move, and no button to remove it if it has to stay or goes with its setting. */
export function sparseActionsOf(
  row: Field,
  isAlone: boolean,
  canShrink: boolean,
): NonNullable<Field['config']['actions']> {
  const list = row.parent!;
  const { actions = {} } = list.config;
  if (!isAlone) return actions;
  const holder = list.closest(({ role }) => role !== 'variant')!;
  // An empty list differs from none where there is a default.
  const goesWithHolder =
    holder.role === 'member' && isSetting(holder) && !holder.node.default && !row.partner;
  return { ...actions, move: false, ...((goesWithHolder || !canShrink) && { remove: false }) };
}
