import { useEffect } from 'react';
import type { RefObject } from 'react';
import type { Member } from '../index.js';
import { leaveEditor } from './editing.js';
import { columnsIn, focusedNear, holdsFields, isLocked, memberAt, outgoing, rowsIn } from './sheet.js';
import type { Sheet } from './sheet.js';
import { fromClipboard, toClipboard } from './text/clipboard.js';
import { isAtRisk } from './text/guards.js';
import { toHtmlTable } from './text/html-table.js';
import { clear, namesOf, paste } from './writing.js';

/** `isWhole` says that a paste would bring back all that the cells hold. */
function copy(sheet: Sheet, data: DataTransfer): { isWhole: boolean } {
  const { list, cursor, words, status } = sheet;
  const columns = columnsIn(sheet, cursor.range);
  const secrets = new Set<Member>();
  let hasSummaries = false;
  const cells = rowsIn(sheet, cursor.range).map((row) =>
    columns.map((column) => {
      const member = list.cell(row, column);
      const state = member && list.read(member);
      if (state && !state.hidden) {
        if (state.sensitive) secrets.add(column);
        else if (state.copyText === undefined && state.display && !isLocked(state)) hasSummaries = true;
      }
      return outgoing(state);
    }),
  );
  data.setData('text/plain', toClipboard(cells.map((row) => row.map(({ text }) => text))));
  // An apostrophe would keep `007` too, but would follow it into every other place where it is pasted.
  if (cells.some((row) => row.some(isAtRisk))) data.setData('text/html', toHtmlTable(cells));
  const said = [words.copied(cells.length * columns.length)];
  if (secrets.size) said.push(words.secretsLeftOut(namesOf(sheet, secrets)));
  status.say(said.join(' '), secrets.size > 0);
  return { isWhole: !secrets.size && !hasSummaries };
}

const TAKES_NO_PASTE =
  'select,[role=combobox]:not(input),input:is([readonly],[type^=date],[type=time],[type=month],[type=week],[type=checkbox],[type=radio])';

/** Several cells are for the grid even while one is being edited, but lines are for a box that takes lines. */
function isForEditor(text: string, target: Element, isWholeCell: boolean): boolean {
  if (isWholeCell && target.matches(TAKES_NO_PASTE)) return false;
  if (text.includes('\t')) return target.matches('[contenteditable=true]');
  return !/[\r\n]/.test(text.trim()) || target.matches('textarea,[contenteditable=true]');
}

function handle(sheet: Sheet, event: ClipboardEvent, target: Element): void {
  const { cursor, locked } = sheet;
  const data = event.clipboardData;
  if (!data) return;
  if (event.type !== 'paste') {
    if (cursor.edit || !rowsIn(sheet, cursor.range).length) return;
    event.preventDefault();
    const { isWhole } = copy(sheet, data);
    // What was left out of the copy would be lost.
    if (event.type === 'cut' && !locked && isWhole) clear(sheet, cursor.range);
    return;
  }
  const text = data.getData('text/plain');
  const member = memberAt(sheet, cursor.active);
  if (!text || locked || (cursor.edit && isForEditor(text, target, !!member && !holdsFields(member)))) return;
  event.preventDefault();
  event.stopPropagation();
  if (cursor.edit) leaveEditor(target);
  paste(sheet, cursor.range, fromClipboard(text, data.getData('text/html')));
}

/** Browsers differ in where they send these events while no text box has focus, so the document listens. */
export function useClipboard(latest: RefObject<Sheet>, grid: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const element = grid.current!;
    const listener = (event: ClipboardEvent) => {
      const source = event.composedPath()[0] as Partial<Element>;
      const isOwn = (one: Partial<Element> | null) => one?.closest?.('.fw-grid-table') === element;
      const target = isOwn(source) ? source : focusedNear(element);
      if (isOwn(target)) handle(latest.current, event, target as Element);
    };
    const types = ['copy', 'cut', 'paste'] as const;
    for (const type of types) element.ownerDocument.addEventListener(type, listener, true);
    return () => {
      for (const type of types) element.ownerDocument.removeEventListener(type, listener, true);
    };
  }, [latest, grid]);
}
