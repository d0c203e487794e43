// Picking an option by typing. The grid does it, since kits' selects do it late, or only while open, or not at all.
import type { KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { holdsFields, isBuiltIn } from './sheet.js';
import type { CellState, Sheet } from './sheet.js';
import type { Edit } from './use-cursor.js';

/** After this many milliseconds, a letter that continues no label begins another. */
const PAUSE = 1000;

const typedIn = new WeakMap<Edit, { letters: string; time: number }>();

/** The option with this label, or else all those that begin with it. */
function choicesNamed(letters: string, { choices }: CellState, locale: string) {
  const { compare } = new Intl.Collator(locale, { usage: 'search', sensitivity: 'base' });
  const beginning = choices.filter(
    ({ label, disabled }) => !disabled && compare(label.slice(0, letters.length), letters) === 0,
  );
  const whole = beginning.filter(({ label }) => label.length === letters.length);
  return whole.length ? whole : beginning;
}

function choiceFor(letters: string, state: CellState, locale: string) {
  const [found] = choicesNamed(letters, state, locale);
  if (found || !/^(\p{L})\1+$/u.test(letters)) return found;
  // One letter again and again goes through the options that begin with it.
  const round = choicesNamed(letters[0]!, state, locale);
  return round[(letters.length - 1) % round.length];
}

/** The edits in which the user has moved through a list of options, whose pick is then the widget's to make. */
const browsed = new WeakSet<Edit>();

/** Enter or Tab after a search that names one option completes its label. Gives whether it did. */
export function endSearch({ list }: Sheet, edit: Edit, { key, target }: KeyboardEvent): boolean {
  if (key === 'ArrowDown' || key === 'ArrowUp') browsed.add(edit);
  if ((key !== 'Enter' && key !== 'Tab') || browsed.has(edit) || holdsFields(edit.member)) return false;
  const box = target as HTMLInputElement;
  const state = list.read(edit.member);
  const search = box.matches('input[role=combobox]') && box.value.trim();
  if (!search || state.inputType !== 'combobox' || !isBuiltIn(state) || state.config.creatable) return false;
  const [choice, another] = choicesNamed(search, state, list.locale);
  if (!choice || another) return false;
  // The widget holds the search's text, and takes a whole label as its option when it is left.
  flushSync(() => {
    box.setRangeText(choice.label, 0, box.value.length);
    box.dispatchEvent(new Event('input', { bubbles: true }));
  });
  return true;
}

/** Takes a character or Backspace for the active cell, if that has one option to pick. Gives whether it did. */
export function typeAhead(sheet: Sheet, edit: Edit, event: KeyboardEvent): boolean {
  const { list } = sheet;
  const { member } = edit;
  const { key, timeStamp } = event;
  const state = !holdsFields(member) && list.read(member);
  if (!state || !isBuiltIn(state) || !['select', 'radio'].includes(state.inputType ?? '')) return false;

  const before = typedIn.get(edit) ?? { letters: '', time: timeStamp };
  let letters = key === 'Backspace' ? before.letters.slice(0, -1) : before.letters + key;
  const isAfterPause = key !== 'Backspace' && timeStamp - before.time > PAUSE;
  if (isAfterPause && !choiceFor(letters, state, list.locale)) letters = key;
  typedIn.set(edit, { letters, time: timeStamp });

  const choice = letters.trim() ? choiceFor(letters, state, list.locale) : undefined;
  event.preventDefault();
  event.stopPropagation();
  // All that is typed is one step to undo.
  edit.takeBack(member);
  if (choice) list.setValue(member, choice.value);
  else list.setText(member, letters);
  return true;
}
