/** A control's text, with `\n` for each line break, and its selection. The caret is at `head`. */
export interface SelectedText {
  text: string;
  anchor: number;
  head: number;
}

/** Lets a text and its selection be changed together, from outside the widget and without an input event. */
export interface TextEditor {
  read(): SelectedText;
  write(next: SelectedText): void;
}

/** The editors that are no text boxes, by their editable element. */
export const textEditors = new WeakMap<Element, TextEditor>();
