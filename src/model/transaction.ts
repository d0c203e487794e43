import { applyOperations } from './apply.js';
import { createRow, fill } from './fill.js';
import type { Model } from './model.js';
import type { Operation } from './operations.js';
import { chooseVariant } from './variants/choose.js';
import * as edits from './edits.js';
import * as adjustments from './adjustments.js';

/** All that can be done to a form's fields. `Model.transact` hands it out. */
export type Transaction = ReturnType<typeof transactionOn>;

export function transactionOn(model: Model) {
  return {
    ...edits,
    ...adjustments,
    chooseVariant,
    /** Puts a whole value into a field, keeping the rows and members that are there. */
    fill,
    /** A row that is in no list yet, for `replaceRows`. */
    createRow,
    apply: (operations: readonly Operation[]) => applyOperations(model, operations),
  };
}
