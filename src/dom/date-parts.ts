// A native date control is as blank for 30 February as for half a date. Only its keys tell the two apart.

const DIGITS_IN_DATE = 8;

/** The digits that each control has had since a part of it was last erased. */
const digits = new WeakMap<EventTarget, number>();

/** Call it as a key goes down in the control. */
export function noteDateKey({ key, target }: KeyboardEvent): void {
  const control = target as HTMLInputElement;
  const wasReset = seemsFilled(control) && !control.validity?.badInput;
  const typed = wasReset ? 0 : (digits.get(control) ?? 0);
  if (key === 'Backspace' || key === 'Delete') digits.delete(control);
  else if (control.value) digits.set(control, Infinity);
  else digits.set(control, control.type === 'date' && /^\d$/.test(key) ? typed + 1 : typed);
}

export const seemsFilled = (control: HTMLInputElement): boolean =>
  (digits.get(control) ?? 0) >= DIGITS_IN_DATE;
