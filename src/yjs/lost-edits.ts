// Puts an edit that gave way into the words and the buttons of the form's conflicts.
import type { Conflict } from '../engine/conflicts.js';
import type { Field } from '../model/field.js';
import { inputOf } from '../model/input.js';
import type { Transaction } from '../model/transaction.js';
import { isContainer } from '../schema/nodes.js';
import { answerTextsIn, valueTextOf } from '../words/answer-text.js';
import { isolate } from '../words/isolate.js';
import type { Words } from '../words/labels.js';
import { STEP } from './document/entries.js';
import type { Entry, ShapeEntry } from './document/entries.js';
import type { Place } from './document/place.js';
import type { Store } from './document/store.js';
import { valueAt } from './document/values.js';
import { messagesIn } from './messages.js';
import type { Loss } from './sync/losses.js';

/** The entry that would make the places inside a field count again. */
export function shapeFor(field: Field | undefined, place: Place, { edited }: Store): Entry | undefined {
  if (!field || !isContainer(field.node)) return undefined;
  const shape = field.node.kind as ShapeEntry['shape'];
  if (shape !== 'union') return { shape };
  const variants = place.inside(STEP.variant).filter(({ winner }) => winner);
  const variant =
    variants.find((one) => edited.has(one)) ?? variants.find(({ removal }) => removal === undefined);
  return variant && { shape, variant: variant.name };
}

/** Fields outside the form that hold the lost value, where it has parts to word. */
function twinsOf({ place, entry }: Loss, field: Field, mine: unknown, tx: Transaction): Field[] | undefined {
  if (entry) return isContainer(field.node) ? [tx.twinOf(field, mine)] : undefined;
  const row = tx.createRow(field, mine, valueAt(place.key));
  return row.partner ? [row.partner, row] : [row];
}

/** `field` is where the loss shows: for a removed row, its list. */
export function conflictOf(
  loss: Loss,
  field: Field,
  tx: Transaction,
  settle: (choice: 'mine' | 'theirs') => void,
): Conflict {
  const mine = valueAt(loss.place, loss.entry);
  const twins = twinsOf(loss, field, mine, tx);
  const describe = (words: Words) => {
    const messages = messagesIn(words);
    const text =
      twins?.flatMap((twin) => answerTextsIn(twin, words)).join(words.locale.messages.comma) ??
      valueTextOf(mine, field, words);
    if (!text) return loss.cause === 'changed' ? messages.lostBlank : messages.removedBlank;
    if (!loss.entry) return messages.removedRow(isolate(text, words));
    return (loss.cause === 'changed' ? messages.lostValue : messages.removedGroup)(isolate(text, words));
  };
  return { field, theirs: loss.entry && inputOf(field), accept() {}, lost: { mine, describe, settle } };
}
