// What the parts of a grid share.
import type { GridMessages } from '../i18n/parts/grid.js';
import type { ListRow, Member, useRows, WidgetProps } from '../index.js';
import type { Batches } from './batches.js';
import type { Outgoing } from './text/guards.js';
import type { Cursor } from './use-cursor.js';
import type { Status } from './use-status.js';

export type List = ReturnType<typeof useRows>;
export type CellState = ReturnType<List['read']>;

/** A cell, by its place in the view. The row after the last is the one that typing adds. */
export interface Place {
  row: number;
  column: number;
}

/** The row of a place among the headings. */
export const HEADINGS = -1;

/** A block of cells, with both its ends. */
export interface Range {
  top: number;
  bottom: number;
  start: number;
  end: number;
}

/** One grid, as of its last render. */
export interface Sheet extends Pick<WidgetProps, 'form' | 'ui' | 'messages'> {
  list: List;
  columns: readonly Member[];
  /** The rows that show, sorted and filtered. */
  rows: readonly ListRow[];
  cursor: Cursor;
  status: Status;
  batches: Batches;
  words: GridMessages;
  /** The form or the list is read-only or disabled. */
  locked: boolean;
  /** How many rows can be added. */
  room: number;
  limits: { min: number; max: number };
}

export const isLocked = ({ readOnly, disabled }: CellState): boolean => readOnly || disabled;

/** Whether text can be pasted or imported into it. */
export const takesText = (state: CellState): boolean => !isLocked(state) && state.copyText !== undefined;

/** Whether the app has left it the widget that its `inputType` names. */
export const isBuiltIn = ({ config }: CellState): boolean => !('component' in config && config.component);

/** Whether its widget is a box to tick. */
export const isTick = (state: CellState): boolean =>
  (state.inputType === 'checkbox' || state.inputType === 'switch') && isBuiltIn(state);

export const isDate = ({ inputType }: CellState): boolean => inputType === 'date' || inputType === 'datetime';

/** A spreadsheet keeps 15 digits of a number. */
const LONG_INTEGER = /^-?\d{16,}$/;

/** A cell's text for a spreadsheet. A hidden or sensitive cell is blank. */
export function outgoing(state: CellState | undefined): Outgoing {
  if (!state || state.hidden || state.sensitive) return { text: '', isLiteral: false };
  const text = state.copyText ?? state.display;
  const isNumber = state.numeric || (typeof state.value === 'number' && !state.choices.length);
  const isValue = isNumber || isDate(state) || state.inputType === 'time';
  return { text, isLiteral: !isValue || LONG_INTEGER.test(text) };
}

const CONTAINERS = new Set(['object', 'tuple', 'array', 'set', 'map', 'record', 'union']);

export const holdsFields = ({ node }: Member): boolean => CONTAINERS.has(node.kind);

export function memberAt({ list, rows, columns }: Sheet, { row, column }: Place): Member | undefined {
  const [inRow, inColumn] = [rows[row], columns[column]];
  return inRow && inColumn && list.cell(inRow, inColumn);
}

export const rowsIn = ({ rows }: Sheet, { top, bottom }: Range): readonly ListRow[] =>
  rows.slice(Math.max(top, 0), bottom + 1);

export const columnsIn = ({ columns }: Sheet, { start, end }: Range): readonly Member[] =>
  columns.slice(start, end + 1);

/** What has focus in an element's document or shadow root. */
export const focusedNear = (element: Element): Element | null =>
  (element.getRootNode() as Document).activeElement;

export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(value, max));

export const blankRows = (count: number): undefined[] => Array.from({ length: count }, () => undefined);
