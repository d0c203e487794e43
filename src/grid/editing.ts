// Opening and closing a cell's own widget.
import { flushSync } from 'react-dom';
import type { ListRow } from '../index.js';
import { blankRows, isBuiltIn, isDate, isLocked, isTick, memberAt } from './sheet.js';
import type { CellState, Place, Sheet } from './sheet.js';
import type { Edit } from './use-cursor.js';

const CONTROL =
  ':is(input:not([type=hidden]),select,textarea,button,[tabindex],[contenteditable=true]):not(:disabled,[hidden],[aria-hidden=true],[tabindex="-1"])';

/** The controls in an editor that Tab stops at. A group of radios is one. */
export function controlsIn(editor: Element): HTMLElement[] {
  const all = [...editor.querySelectorAll<HTMLInputElement>(CONTROL)];
  const stopOf = ({ name }: HTMLInputElement) => {
    const group = all.filter((other) => other.type === 'radio' && other.name === name);
    return group.find(({ checked }) => checked) ?? group[0];
  };
  return all.filter((control) => control.type !== 'radio' || stopOf(control) === control);
}

/** A grid in a cell of another has editors of its own. */
export function editorAround(element: Element): Element | undefined {
  const around = element.closest('.fw-grid-editor,.fw-grid-table');
  return around?.matches('.fw-grid-editor') ? around : undefined;
}

/** The widget has to lose focus while it is still there: that is when it settles its text and is checked. */
export function leaveEditor(inside: Element): void {
  editorAround(inside)?.parentElement!.focus({ preventScroll: true });
}

/** What opens a cell: a character, F2, or a gesture that asks for the widget itself. */
type Opener = 'typing' | 'F2' | 'widget';

function opensAsText(state: CellState, opener: Opener): boolean {
  if (isTick(state)) return opener === 'typing';
  return opener !== 'widget' && isBuiltIn(state) && (isDate(state) || state.inputType === 'time');
}

function open(
  sheet: Sheet,
  row: ListRow,
  place: Place,
  opener: Opener,
  start: Pick<Edit, 'takeBack' | 'isNewRow'>,
): Edit | undefined {
  const { list, columns, cursor, status, words } = sheet;
  const column = columns[place.column]!;
  const member = list.cell(row, column);
  const state = member && list.read(member);
  const spot = { ...place, id: row.id };
  if (state && !state.hidden && !isLocked(state)) {
    const edit = { ...start, member, typed: opener === 'typing', asText: opensAsText(state, opener) };
    cursor.go(spot, { edit, tabbing: cursor.tabbing });
    return edit;
  }
  if (state && !state.hidden) status.say(words.readOnly(column.label));
  cursor.go(spot, { tabbing: cursor.tabbing });
  return undefined;
}

/** The widget has focus by the time this returns, so that the key that was pressed goes into it. */
export function startEditing(sheet: Sheet, place: Place, opener: Opener = 'widget'): Edit | undefined {
  const { list, rows, columns, room, locked } = sheet;
  const column = columns[place.column];
  if (locked || !column || place.row < 0) return undefined;
  return flushSync(() => {
    // A warning stays while the user mends what it is about.
    if (!sheet.status.notice?.isWarning) sheet.status.say('');
    const row = rows[place.row];
    const start = { takeBack: list.checkpoint(), isNewRow: !row };
    if (row) return open(sheet, row, place, opener, start);
    if (isLocked(list.read(column))) sheet.status.say(sheet.words.readOnly(column.label));
    else if (room) return open(sheet, list.splice({ insert: blankRows(1) })[0]!, place, opener, start);
    return undefined;
  });
}

export function cancelEditing(sheet: Sheet, inside: Element): void {
  const { rows, cursor } = sheet;
  const { active, edit } = cursor;
  const edited = edit?.isNewRow ? rows[active.row] : memberAt(sheet, active);
  leaveEditor(inside);
  if (edited) edit?.takeBack(edited);
  cursor.go(edit?.isNewRow ? { ...active, id: undefined } : active);
}

/** Ticks or unticks a cell. Gives whether it is one that can be. */
export function toggle(sheet: Sheet, place: Place): boolean {
  const member = memberAt(sheet, place);
  const state = member && sheet.list.read(member);
  if (!member || !state || !isTick(state) || state.hidden || isLocked(state)) return false;
  // Consent that is withdrawn is a blank, since the schema takes no `false`.
  const unticked = member.node.kind === 'literal' ? undefined : false;
  sheet.list.setValue(member, state.value === true ? unticked : true);
  void sheet.list.check([member]);
  return true;
}
