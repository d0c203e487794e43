import type { KeyboardEvent, SyntheticEvent } from 'react';
import { shortcutOf } from '../dom/keys.js';
import { rewrittenBoxes } from '../dom/rewritten-boxes.js';
import type { History, Removal } from '../model/history.js';
import type { Model } from '../model/model.js';
import type { View } from '../widgets/view.js';

const TEXT_BOX = 'textarea,input:not([type=checkbox],[type=radio],[type=range],[type=file],[type=color])';
/** A browser keeps no history of a date's parts, or of the option that was chosen. */
const PICKER = '[type^=date],[type=time],[role=combobox]';

/** The keys and clicks that concern a form's history. */
export class UndoKeys {
  /** The box whose last typing changed no field, as that of a search or of a tag to come. */
  private typedIn?: EventTarget;
  /** What the last single click hit, and the last removal at that time. */
  private clicked?: { button: Element | null; removal: Removal | undefined };

  constructor(
    model: Pick<Model, 'onCommit'>,
    private history: History,
  ) {
    model.onCommit(({ edited }) => {
      if (edited.size) this.typedIn = undefined;
    });
  }

  noteInput({ target }: SyntheticEvent): void {
    this.typedIn = target;
  }

  /** A browser can undo typing, but knows nothing of rows, and would pass over them to the typing before. */
  private isForBrowser(target: Element): boolean {
    if (target.closest('[contenteditable]')) return true;
    if (!target.matches(TEXT_BOX) || rewrittenBoxes.has(target)) return false;
    return target === this.typedIn || !(target.matches(PICKER) || this.history.holdsMoreThanValues);
  }

  /** Undoes or redoes by the usual keys. */
  onKeyDown(event: KeyboardEvent, { page, disabled, readOnly }: View): void {
    const key = shortcutOf(event.nativeEvent);
    const redoes = key === 'z' ? event.shiftKey : key === 'y' && event.ctrlKey;
    if (key !== 'z' && !redoes) return;
    if (disabled || readOnly || event.defaultPrevented || this.isForBrowser(event.target as Element)) return;
    event.preventDefault();
    const field = redoes ? this.history.redo() : this.history.undo();
    if (field) setTimeout(() => page.focus(field));
  }

  /** Drops the rest of a double click that would hit whatever has moved there, as after a removal or Next. */
  onClick(event: SyntheticEvent<Element, MouseEvent>): void {
    const { clicked } = this;
    const removal = this.history.lastRemoval;
    const button = (event.target as Element).closest('button,[role=option]');
    if (event.nativeEvent.detail < 2) this.clicked = { button, removal };
    else if (clicked && ((removal && removal !== clicked.removal) || button !== clicked.button)) {
      event.preventDefault();
      event.stopPropagation();
    }
  }
}
