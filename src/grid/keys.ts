// The keys of the ARIA grid pattern and of spreadsheets.
import type { KeyboardEvent } from 'react';
import { cancelEditing, controlsIn, editorAround, leaveEditor, startEditing, toggle } from './editing.js';
import { clamp, focusedNear, HEADINGS, isLocked, memberAt } from './sheet.js';
import type { Place, Sheet } from './sheet.js';
import { endSearch, typeAhead } from './type-ahead.js';
import { clear, fillDown } from './writing.js';

/** What the keys do that is not about cells. */
export interface Commands {
  sortBy: (column: number) => void;
  toggleRows: () => void;
  deselectRows: () => boolean;
  nextError: () => void;
}

/** A page, where nothing has a size. */
const PAGE_ROWS = 10;

function pageOf(grid: HTMLElement): number {
  const rowHeight = grid.querySelector<HTMLElement>('[role=row]')?.offsetHeight;
  return rowHeight ? Math.max(1, Math.floor(grid.clientHeight / rowHeight) - 2) : PAGE_ROWS;
}

/** Where a key leads from the active cell, if it is one that moves. */
function targetOf(sheet: Sheet, event: KeyboardEvent<HTMLElement>): Place | undefined {
  const { rows, columns, cursor, room } = sheet;
  const { row, column } = cursor.active;
  const { key, shiftKey, currentTarget: grid } = event;
  const far = event.ctrlKey || event.metaKey;
  const [lastRow, lastColumn] = [Math.max(rows.length - 1, 0), columns.length - 1];
  const down = (step: number, first = 0, last = lastRow) => ({
    row: clamp(row + step, Math.min(first, row), Math.max(last, row)),
    column,
  });
  const end = room ? rows.length : lastRow;
  switch (key) {
    case 'ArrowDown':
      return down(far ? Infinity : 1, 0, far || shiftKey ? lastRow : end);
    case 'ArrowUp':
      return down(far ? -Infinity : -1, far || shiftKey || cursor.edit ? 0 : HEADINGS);
    case 'Enter':
      if (shiftKey || !cursor.tabbing) return down(shiftKey ? -1 : 1, 0, end);
      return { ...down(1, 0, end), column: cursor.tabbing.from };
    case 'PageDown':
      return down(pageOf(grid));
    case 'PageUp':
      return down(-pageOf(grid));
    case 'Home':
      return { row: far ? 0 : row, column: 0 };
    case 'End':
      return { row: far ? lastRow : row, column: lastColumn };
    case 'ArrowLeft':
    case 'ArrowRight': {
      const isRtl =
        (getComputedStyle(grid).direction || grid.closest('[dir]')?.getAttribute('dir')) === 'rtl';
      const step = (key === 'ArrowRight') === isRtl ? -1 : 1;
      return { row, column: clamp(column + step * (far ? Infinity : 1), 0, lastColumn) };
    }
    default:
      return undefined;
  }
}

/** The next cell that can be edited, in this row or the one beside it. */
function tabTargetOf(sheet: Sheet, step: 1 | -1): Place | undefined {
  const { list, rows, columns, cursor, room } = sheet;
  const { row, column } = cursor.active;
  for (let distance = 1; distance <= columns.length && row < rows.length; distance++) {
    const index = row * columns.length + column + step * distance;
    const place = { row: Math.floor(index / columns.length), column: index % columns.length };
    const member = place.row === rows.length && room ? columns[place.column] : memberAt(sheet, place);
    const state = member && list.read(member);
    if (state && !state.hidden && !isLocked(state)) return place;
  }
  return undefined;
}

function tabOn(sheet: Sheet, event: KeyboardEvent): void {
  const to = tabTargetOf(sheet, event.shiftKey ? -1 : 1);
  // From the cell, the browser goes on to what is outside the grid.
  if (!to && !sheet.cursor.edit) return;
  event.preventDefault();
  leaveEditor(event.target as Element);
  const { active, tabbing } = sheet.cursor;
  const from = Math.min(tabbing?.from ?? active.column, to?.column ?? Infinity);
  sheet.cursor.go(to ?? active, { tabbing: to && { from } });
}

/** Whether the key is one that the widget has no use for, and that goes on to another cell. */
function leavesEditor(
  { key, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent,
  target: Element,
  typed: boolean,
) {
  if (key === 'Enter') {
    if (target.matches('textarea')) return !shiftKey;
    return !target.matches('button:not([role]),a,[type=file],[contenteditable=true]');
  }
  const isPlainBox = target.matches('input:is([type=text],[type=email],[type=url],[type=tel]):not([role])');
  if (!isPlainBox || shiftKey || altKey || ctrlKey || metaKey) return false;
  return key === 'ArrowUp' || key === 'ArrowDown' || (typed && (key === 'ArrowLeft' || key === 'ArrowRight'));
}

/** A key in a cell's widget, which has had its turn. `wasOpen` says that the widget showed a list of its own. */
export function onEditorKey(sheet: Sheet, event: KeyboardEvent<HTMLElement>, wasOpen: boolean): void {
  const { cursor } = sheet;
  const { key } = event;
  const target = event.target as HTMLElement;
  const editor = editorAround(target);
  // A kit's list may take Tab to pick an option, and the user still means to go on.
  const isTaken = event.defaultPrevented && !(key === 'Tab' && wasOpen);
  if (!editor || !cursor.edit || isTaken) return;
  const controls = controlsIn(editor);
  if (key === 'Tab') {
    // The buttons beside a box, as for its calendar or its tags, would hold up the typing of a row.
    const stops = cursor.edit.typed ? controls.filter((one) => !one.matches('button:not([role])')) : controls;
    const index = stops.indexOf(target);
    if (index < 0 || !stops[index + (event.shiftKey ? -1 : 1)]) tabOn(sheet, event);
  } else if (wasOpen) {
    if (key === 'Enter') event.preventDefault();
  } else if (key === 'Escape') {
    event.preventDefault();
    event.stopPropagation();
    cancelEditing(sheet, target);
  } else if (key === 'F2' || leavesEditor(event, target, cursor.edit.typed)) {
    event.preventDefault();
    leaveEditor(target);
    cursor.go(targetOf(sheet, event) ?? cursor.active);
  }
}

const isCharacter = (key: string) => /^.$/u.test(key);

/** Whether the key types something. AltGr counts as Ctrl and Alt, and an input method's keys have no character yet. */
function types({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  if (key === 'Process' || key === 'Dead') return true;
  return isCharacter(key) && !metaKey && (!ctrlKey || altKey);
}

/** The key that is pressed with Ctrl or ⌘. A layout without Latin letters has them where a US keyboard does. */
function shortcutOf({ key, code, ctrlKey, metaKey, altKey }: KeyboardEvent): string | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  return (/^[ -~]+$/.test(key) ? key : code.replace(/^Key/, '')).toLowerCase();
}

/** Safari ends a composition before it sends the Enter that did so. */
export const isComposing = ({ nativeEvent }: KeyboardEvent): boolean =>
  nativeEvent.isComposing || (nativeEvent.keyCode === 229 && nativeEvent.key === 'Enter');

/** Gives whether the key was one of the grid's own. */
function command(sheet: Sheet, event: KeyboardEvent<HTMLElement>, commands: Commands): boolean {
  const { rows, columns, cursor, locked } = sheet;
  const { active, anchor, range } = cursor;
  const { key, shiftKey, altKey } = event;
  const letter = shortcutOf(event);
  const lastRow = Math.max(rows.length - 1, 0);
  const hasRange = range.top < range.bottom || range.start < range.end;
  const to = !altKey && targetOf(sheet, event);

  if (letter === 'a')
    cursor.go({ row: 0, column: 0 }, { anchor: { row: lastRow, column: columns.length - 1 } });
  else if (letter === ' ') cursor.go({ ...active, row: 0 }, { anchor: { ...anchor, row: lastRow } });
  else if (key === ' ' && shiftKey) commands.toggleRows();
  else if (active.row === HEADINGS && (key === 'Enter' || key === ' ')) commands.sortBy(active.column);
  else if (to) cursor.go(to, { anchor: shiftKey && key !== 'Enter' && active.row >= 0 ? anchor : undefined });
  else if (key === 'F8') commands.nextError();
  else if (key === 'Escape') {
    if (hasRange || cursor.tabbing) cursor.go(active);
    else if (!commands.deselectRows()) return false;
    event.stopPropagation();
  } else if (locked || active.row === HEADINGS) return false;
  else if (letter === 'd') fillDown(sheet, range);
  else if (key === 'Delete' || key === 'Backspace') clear(sheet, range);
  else if (key === 'F2') startEditing(sheet, active, 'F2');
  else if (key === 'ArrowDown' && altKey) startEditing(sheet, active);
  else if (key === ' ') {
    if (!toggle(sheet, active)) startEditing(sheet, active);
  } else return false;
  return true;
}

/** The browser sends the character on to a native control. An app's own select may look for its option on `keydown` alone. */
function typeInto(sheet: Sheet, event: KeyboardEvent<HTMLElement>): void {
  const { key, currentTarget } = event;
  const edit = startEditing(sheet, sheet.cursor.active, 'typing');
  if (!edit || (isCharacter(key) && typeAhead(sheet, edit, event))) return;
  const control = focusedNear(currentTarget);
  if (control?.matches('[role=combobox]:not(input,select)'))
    control.dispatchEvent(new globalThis.KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
}

/** A key on its way to a widget that typing has opened. Gives whether the grid has taken it. */
export function typeOn(sheet: Sheet, event: KeyboardEvent<HTMLElement>, wasOpen: boolean): boolean {
  const { edit } = sheet.cursor;
  if (!edit?.typed) return false;
  if (endSearch(sheet, edit, event)) {
    onEditorKey(sheet, event, false);
    event.stopPropagation();
    return true;
  }
  const edits = event.key === 'Backspace' || (isCharacter(event.key) && types(event));
  return !wasOpen && edits && typeAhead(sheet, edit, event);
}

/** A key while a cell has focus. */
export function onCellKey(sheet: Sheet, event: KeyboardEvent<HTMLElement>, commands: Commands): void {
  // Shift and Delete is how some people cut.
  if (event.key === 'Delete' && event.shiftKey) return;
  // The form undoes and redoes, and what the grid last said is then no longer so.
  if (['z', 'y'].includes(shortcutOf(event)!)) sheet.status.say('');
  if (event.key === 'Tab' && sheet.cursor.tabbing) tabOn(sheet, event);
  else if (command(sheet, event, commands)) event.preventDefault();
  else if (types(event)) typeInto(sheet, event);
}
