// The form groups an amount that is at rest. Were those marks to stay through an edit, `15,000` less a digit would
// read as 15. So the first edit takes them out, and leaves any that the user typed or pasted.

/** How much of the text's beginning and end the edit has left as it was. */
function keptEnds(box: HTMLInputElement, before: string, event: InputEvent, mark: string): [number, number] {
  const { value: after, selectionEnd: caret } = box;
  const inserted = event.inputType?.startsWith('delete') ? '' : event.data;
  if (typeof inserted === 'string' && caret !== null && after.endsWith(inserted, caret))
    return [caret - inserted.length, after.length - caret];

  // A drop or a script does not say what it changed. It has edited the text only if it left a whole group, or
  // added or removed one character. Otherwise it has replaced it, and any likeness is chance.
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const keepsGroup = [after.slice(0, head), after.slice(after.length - tail)].some((end) =>
    end.split(mark).some((part, index) => index > 0 && /^\d{3}/.test(part)),
  );
  const changed = before.length + after.length - 2 * (head + tail);
  return keepsGroup || changed === 1 ? [head, tail] : [0, 0];
}

/** Takes a mark out of the text before `from` and after `to`, and keeps the selection among the same digits. */
function strip(box: HTMLInputElement, mark: string, from: number, to: number): void {
  const { value, selectionStart, selectionEnd } = box;
  const upTo = (end: number) => {
    const text = value.slice(0, end);
    return (
      text.slice(0, from).replaceAll(mark, '') + text.slice(from, to) + text.slice(to).replaceAll(mark, '')
    );
  };
  const plain = upTo(value.length);
  if (plain === value) return;
  box.value = plain;
  box.setSelectionRange(upTo(selectionStart ?? 0).length, upTo(selectionEnd ?? 0).length);
}

/** Call it as a box that showed `before` reports an edit. */
export function ungroupEdited(box: HTMLInputElement, before: string, event: InputEvent, mark: string): void {
  const [head, tail] = keptEnds(box, before, event, mark);
  strip(box, mark, head, box.value.length - tail);
}

/** For text that is all the form's. Call it as an IME begins, since a rewrite after that would end its composition. */
export const ungroupAll = (box: HTMLInputElement, mark: string): void => strip(box, mark, 0, 0);
