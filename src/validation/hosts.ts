import type { Field } from '../model/field.js';
import { isShown } from '../model/presence.js';
import { isConstant } from '../model/start.js';
import { isEditedWhole } from '../model/text.js';
import { isContainer } from '../schema/nodes.js';

/** Containers whose custom widget shows the fields inside them after all, through `DefaultWidget`. */
export const unwrapped = new WeakSet<Field>();

/** Whether one widget stands for all that a container holds. */
export const hidesItsFields = (field: Field): boolean => isEditedWhole(field) && !unwrapped.has(field);

/** Where a field's issues show: at the field itself, or else at the nearest thing around it that can be seen. */
export function hostOf(field: Field): Field {
  let host = field;
  for (let at: Field | undefined = field; at?.parent; at = at.parent) {
    const parent: Field = at.parent;
    const hasNoFrame =
      at === host &&
      (isConstant(at) || (at.role === 'variant' && isContainer(at.node) && !isEditedWhole(at)));
    if (!isShown(at) || hasNoFrame || hidesItsFields(parent)) host = parent;
  }
  return host;
}
