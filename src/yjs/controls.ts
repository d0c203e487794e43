import type { Page } from '../dom/page.js';
import { textEditors } from '../dom/text-editors.js';
import type { TextEditor } from '../dom/text-editors.js';
import type { Field } from '../model/field.js';
import { isProse } from './sync/sharing.js';
import type { Controls } from './sync/typing.js';

type TextBox = HTMLInputElement | HTMLTextAreaElement;

function editorOf(box: TextBox): TextEditor | undefined {
  if (typeof box.selectionStart !== 'number') return undefined;
  return {
    read() {
      const [start, end] = [box.selectionStart!, box.selectionEnd!];
      const [anchor, head] = box.selectionDirection === 'backward' ? [end, start] : [start, end];
      return { text: box.value, anchor, head };
    },
    write({ text, anchor, head }) {
      const { scrollTop, scrollLeft } = box;
      box.value = text;
      if (head < anchor) box.setSelectionRange(head, anchor, 'backward');
      else box.setSelectionRange(anchor, head);
      Object.assign(box, { scrollTop, scrollLeft });
    },
  };
}

// A control shows a value's `\r\n` as one character.
const asShown = (value: string) => value.replace(/\r\n?/g, '\n');

function indexInValue(value: string, shownIndex: number): number {
  let index = shownIndex;
  for (const lineBreak of value.matchAll(/\r\n/g)) if (lineBreak.index < index) index++;
  return index;
}

/** The text boxes and editors of a form on a page. */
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

  private focusedElementOf(field: Field): Element | undefined {
    const element = this.page.byId(this.page.idOf(field));
    return element && (element.getRootNode() as Document).activeElement === element ? element : undefined;
  }

  private focusedEditorOf(field: Field): TextEditor | undefined {
    const element = this.focusedElementOf(field);
    return element && (textEditors.get(element) ?? editorOf(element as TextBox));
  }

  caretIn(field: Field): number | undefined {
    const shown = this.focusedEditorOf(field)?.read();
    return shown && Math.max(shown.anchor, shown.head);
  }

  isComposing(field: Field): boolean {
    return !!this.composing && this.composing === this.focusedElementOf(field) && isProse(field);
  }

  // The widget then finds the text that it was going to write, and leaves the selection alone.
  replaceText(field: Field, value: string, move: (index: number, yields: boolean) => number): void {
    const editor = this.focusedEditorOf(field);
    if (!editor || !isProse(field)) return;
    const { text: before, anchor, head } = editor.read();
    const text = asShown(value);
    if (text === before) return;
    const held = typeof field.value === 'string' ? field.value : '';
    const moved = (index: number, yields: boolean) =>
      asShown(value.slice(0, move(indexInValue(held, index), yields))).length;
    // What is typed at either end of a selection stays outside it.
    const start = moved(Math.min(anchor, head), anchor !== head);
    const end = Math.max(start, moved(Math.max(anchor, head), false));
    editor.write(head < anchor ? { text, anchor: end, head: start } : { text, anchor: start, head: end });
  }
}
