import { useCallback, useMemo, useState } from 'react';
import type { ListRow, Member } from '../index.js';
import { clamp, HEADINGS } from './sheet.js';
import type { List, Place, Range } from './sheet.js';

/** A place that follows its row, if it names one. */
export interface Spot extends Place {
  id?: string;
}

/** A cell's widget is open. */
export interface Edit {
  member: Member;
  /** Typing opened it, so what is typed replaces the value, and all the arrow keys go on to other cells. */
  typed: boolean;
  /** A plain box stands in for the widget. */
  asText?: boolean;
  /** What Escape does. */
  takeBack: ReturnType<List['checkpoint']>;
  /** Its row was added for it, and goes again with Escape. */
  isNewRow?: boolean;
}

interface State {
  active: Spot;
  anchor?: Spot;
  edit?: Edit;
  /** Tab has led here from an edit, and so goes on to the next cell and not out of the grid. */
  tabbing?: { /** The column where that began, which Enter goes back to. */ from: number };
  /** Rises whenever focus is to go to the active cell. */
  focusCount: number;
}

interface Move extends Pick<State, 'anchor' | 'edit' | 'tabbing'> {
  /** Focus is elsewhere, as on a button, and stays there. */
  quietly?: boolean;
}

export interface Cursor extends Omit<State, 'active' | 'anchor'> {
  active: Place;
  anchor: Place;
  range: Range;
  /** Makes a cell the active one. With an `anchor`, all between the two is selected. */
  go: (to: Spot, move?: Move) => void;
  closeEditor: () => void;
  /** Sends focus to the active cell. */
  focus: () => void;
}

/** `canGrow` says whether there is a row after the last to type in. */
export function useCursor(rows: readonly ListRow[], columnCount: number, canGrow: boolean): Cursor {
  const [state, setState] = useState<State>({ active: { row: 0, column: 0 }, focusCount: 0 });

  const { active, anchor, isLost } = useMemo(() => {
    const find = ({ id, row }: Spot) =>
      id === undefined || rows[row]?.id === id ? row : rows.findIndex((one) => one.id === id);
    const resolve = (spot: Spot): Place => {
      const found = find(spot);
      const last = canGrow && (spot.id === undefined || !rows.length) ? rows.length : rows.length - 1;
      return {
        row: clamp(found < 0 ? spot.row : found, HEADINGS, last),
        column: clamp(spot.column, 0, columnCount - 1),
      };
    };
    return {
      active: resolve(state.active),
      anchor: resolve(state.anchor ?? state.active),
      isLost: find(state.active) < 0,
    };
  }, [state, rows, columnCount, canGrow]);

  const focus = useCallback(
    () => setState((before) => ({ ...before, focusCount: before.focusCount + 1 })),
    [],
  );
  const pin = (spot: Spot): Spot => ({ id: rows[spot.row]?.id, ...spot });
  return {
    active,
    anchor,
    range: {
      top: Math.min(active.row, anchor.row),
      bottom: Math.max(active.row, anchor.row),
      start: Math.min(active.column, anchor.column),
      end: Math.max(active.column, anchor.column),
    },
    // The row that took a removed one's place is not the one that was being edited.
    edit: isLost ? undefined : state.edit,
    tabbing: state.tabbing,
    focus,
    focusCount: state.focusCount,
    go: (to, { quietly, ...move } = {}) =>
      setState(({ focusCount }) => ({
        ...move,
        active: pin(to),
        anchor: move.anchor && pin(move.anchor),
        focusCount: quietly ? focusCount : focusCount + 1,
      })),
    closeEditor: () => setState((before) => ({ ...before, edit: undefined, tabbing: undefined })),
  };
}
