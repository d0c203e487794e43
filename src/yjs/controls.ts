import type { Page } from '../dom/page.js';
import type { Field } from '../model/field.js';
import { isProse } from './sync/sharing.js';
import type { Controls } from './sync/typing.js';

type TextBox = HTMLInputElement | HTMLTextAreaElement;

/** The text boxes of a form on a page. */
export class PageControls implements Controls {
  private composing?: EventTarget;

  constructor(private page: Page) {}

  /** Calls `onComposed` once an IME's last input has reached the form. Returns what stops that. */
  watch(onComposed: () => void): () => void {
    const watching = new AbortController();
    const options = { capture: true, signal: watching.signal };
    const start = (event: Event) => {
      [this.composing] = event.composedPath();
    };
    const end = () => {
      if (!this.composing) return;
      this.composing = undefined;
      // Some browsers report the last input after the end, and a Korean IME starts the next syllable at once.
      setTimeout(() => !this.composing && onComposed());
    };
    document.addEventListener('compositionstart', start, options);
    document.addEventListener('compositionend', end, options);
    document.addEventListener('focusout', end, options);
    return () => watching.abort();
  }

  private focusedBoxOf(field: Field): TextBox | undefined {
    const element = this.page.byId(this.page.idOf(field)) as TextBox | undefined;
    const hasFocus = element && (element.getRootNode() as Document).activeElement === element;
    return hasFocus && typeof element.selectionStart === 'number' ? element : undefined;
  }

  caretIn(field: Field): number | undefined {
    return this.focusedBoxOf(field)?.selectionEnd ?? undefined;
  }

  isComposing(field: Field): boolean {
    return !!this.composing && this.composing === this.focusedBoxOf(field) && isProse(field);
  }

  // React then finds the text that it was going to write, and leaves the selection alone.
  replaceText(field: Field, value: string, move: (index: number, yields: boolean) => number): void {
    const box = this.focusedBoxOf(field);
    if (!box || box.value === value || !isProse(field)) return;
    const { selectionStart, selectionEnd, selectionDirection, scrollTop, scrollLeft } = box;
    // What is typed at either end of a selection stays outside it.
    const start = move(selectionStart!, selectionStart !== selectionEnd);
    const end = Math.max(start, move(selectionEnd!, false));
    box.value = value;
    box.setSelectionRange(start, end, selectionDirection ?? undefined);
    Object.assign(box, { scrollTop, scrollLeft });
  }
}
