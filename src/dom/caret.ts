import type { Field } from '../model/field.js';
import { caretInMask } from './mask-caret.js';

const isMeaningful = (character: string) => /[\p{L}\p{N}]/u.test(character);

/** An email box does not tell where its caret is. It follows the last character that changed. */
function caretAfterEdit(before: string, after: string): number {
  const shorter = Math.min(before.length, after.length);
  let tail = 0;
  while (tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return after.length - tail;
}

function placeCaret(control: HTMLInputElement | HTMLTextAreaElement, position: number): void {
  // Nor does it take a caret, but it keeps the one that it had as a text box.
  const isEmail = control.type === 'email';
  if (isEmail) control.setAttribute('type', 'text');
  control.setSelectionRange(position, position);
  if (isEmail) control.setAttribute('type', 'email');
}

/**
 * Call it as a control reports typed text. If a mask or a parent then rewrites that text, the caret returns to
 * its place among the letters and digits, instead of jumping to the end.
 */
export function keepCaret(
  control: HTMLInputElement | HTMLTextAreaElement,
  field: Field,
  before: string,
): void {
  const { value: typed, type } = control;
  const caret = type === 'email' ? caretAfterEdit(before, typed) : control.selectionStart;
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
    placeCaret(control, position);
  };
  queueMicrotask(restore);
}
