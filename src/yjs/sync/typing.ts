import * as Y from 'yjs';
import type { Field } from '../../model/field.js';
import { fieldAtAddress } from '../../model/operations.js';
import type { Operation } from '../../model/operations.js';
import { addTo } from '../../util/objects.js';
import { spliceBetween } from '../../util/splice.js';
import type { Place } from '../document/place.js';
import type { Changes, Delta, Store } from '../document/store.js';
import { applySplice, rewrite, shift } from '../document/text.js';
import { TextEdits } from './text-edits.js';
import type { TextEdit } from './text-edits.js';

/** What the binding needs of the controls that show text. */
export interface Controls {
  /** Where the caret is, if the field has focus. */
  caretIn(field: Field): number | undefined;
  isComposing(field: Field): boolean;
  /** Shows another's edit at once, and moves the selection along with the text around it. */
  replaceText(field: Field, value: string, move: (index: number, yields: boolean) => number): void;
}

/** A field that an IME is writing in, while others' edits to it wait. */
interface Held {
  field: Field;
  place: Place;
  text: Y.Text;
  /** What the field held when the first of those arrived. */
  base: string;
  deltas: Delta[];
  /** What would take back the user's own edits meanwhile. */
  inverse: Operation[];
}

function setsByField(root: Field, operations: readonly Operation[]): Map<Field | undefined, Operation[]> {
  const sets = new Map<Field | undefined, Operation[]>();
  for (const one of operations) if (one.type === 'set') addTo(sets, fieldAtAddress(root, one.at), one);
  return sets;
}

const textIn = ({ value }: Field) => (typeof value === 'string' ? value : '');

/** Edits of prose: where they go in the shared text, and how they are taken back without those of others. */
export class Typing {
  /** The edit of a text that each operation in the form's history takes back. */
  readonly merged = new WeakMap<Operation, { text: Y.Text; edit?: TextEdit }>();
  private edits: TextEdits;
  private held?: Held;
  /** The texts that the open transaction has changed. */
  private typed = new Map<Field, Y.Text>();

  constructor(
    private store: Store,
    private controls: Controls | undefined,
  ) {
    this.edits = new TextEdits(store, () => this.typed.size > 0);
  }

  stop(): void {
    this.edits.stop();
  }

  type = (field: Field, text: Y.Text, value: string): void => {
    if (this.held?.field === field) return;
    this.typed.set(field, text);
    rewrite(text, value, this.controls?.caretIn(field));
  };

  /** Does an undo's part in the shared texts. Gives the fields whose value the document now knows better. */
  takeBack(root: Field, operations: readonly Operation[], inverse: readonly Operation[]): Field[] {
    const merging = [...setsByField(root, operations)].filter(
      (pair): pair is [Field, Operation[]] => !!pair[0] && pair[1].every((one) => this.merged.has(one)),
    );
    if (!merging.length) return [];
    this.store.transact((transaction) => {
      for (const [field, sets] of merging) {
        for (const { text, edit } of sets.map((one) => this.merged.get(one)!)) {
          if (!edit) continue;
          this.typed.set(field, text);
          this.edits.undo(edit, text, transaction);
          this.store.noteText(text);
        }
      }
    });
    this.remember(root, inverse);
    return merging.map(([field]) => field);
  }

  /** Call after each of the store's transactions, with what takes it back in the form. */
  remember(root: Field, inverse: readonly Operation[]): void {
    if (!this.typed.size && !this.held) return;
    const sets = setsByField(root, inverse);
    const edit = this.edits.takeLast();
    if (edit) {
      // The first of a field's operations takes back the whole edit.
      for (const [field, text] of this.typed)
        sets.get(field)?.forEach((one, index) => this.merged.set(one, index ? { text } : { text, edit }));
    }
    this.held?.inverse.push(...(sets.get(this.held.field) ?? []));
    this.typed.clear();
  }

  /** Call before a field follows the document. Says whether it has to wait, as changing it would end a composition. */
  holds(field: Field, place: Place, changes?: Changes): boolean {
    const text = place.winner?.content;
    if (!(text instanceof Y.Text)) return false;
    const deltas = changes?.deltas.get(text) ?? [];
    changes?.deltas.delete(text);
    if (!this.held && deltas.length && this.controls?.isComposing(field))
      this.held = { field, place, text, base: textIn(field), deltas: [], inverse: [] };
    if (this.held?.field === field) {
      this.held.deltas.push(...deltas);
      return true;
    }
    if (deltas.length)
      this.controls?.replaceText(field, text.toJSON(), (index, yields) => shift(index, deltas, yields));
    return false;
  }

  /** Merges a finished composition with what waited for it. Gives the field, which has yet to follow the document. */
  release(): [Field, Place] | undefined {
    if (!this.held) return undefined;
    const { field, place, text, base, deltas, inverse } = this.held;
    this.held = undefined;
    const splice = spliceBetween(base, textIn(field), this.controls?.caretIn(field));
    this.store.transact(() => {
      this.typed.set(field, text);
      applySplice(text, splice, deltas);
      this.store.noteEdit(place);
    });
    this.remember(field.model.root, inverse);
    const end = shift(splice.from, deltas) + splice.text.length;
    this.controls?.replaceText(field, text.toJSON(), () => end);
    return [field, place];
  }
}
