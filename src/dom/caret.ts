import type { Field } from '../model/field.js';
import { caretInMask } from './mask-caret.js';

const isMeaningful = (character: string) => /[\p{L}\p{N}]/u.test(character);

/**
 * Call it as a control reports typed text. If a mask or a parent then rewrites that text, the caret returns to
 * its place among the letters and digits, instead of jumping to the end.
 */
export function keepCaret(control: HTMLInputElement | HTMLTextAreaElement, field: Field): void {
  const { value: typed, selectionStart: caret } = control;
  if (caret === null) return;
  const restore = () => {
    const { value: shown } = control;
    if (shown === typed || !control.matches(':focus')) return;
    let remaining = typed.slice(0, caret).split('').filter(isMeaningful).length;
    let position = 0;
    while (remaining && position < shown.length) if (isMeaningful(shown[position++]!)) remaining--;
    // Where only the case has changed, punctuation before the caret still counts.
    if (shown.toLowerCase() === typed.toLowerCase()) position = caret;
    if (caret === typed.length) position = shown.length;
    position = caretInMask(field, typed, caret, shown) ?? position;
    control.setSelectionRange(position, position);
  };
  queueMicrotask(restore);
}
