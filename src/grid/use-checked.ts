import { useMemo, useRef, useState } from 'react';
import type { ListRow } from '../index.js';

/** The rows that are ticked, for an action on several. One that the filter hides does not count. */
export interface Checked {
  rows: readonly ListRow[];
  has: (row: ListRow) => boolean;
  /** Ticks them all, or unticks them if they all are. */
  toggle: (rows: readonly ListRow[]) => void;
  /** The same for one row, or with `extend` for all from the last that was clicked. */
  click: (index: number, extend: boolean) => void;
  clear: () => void;
}

const NONE: ReadonlySet<string> = new Set();

export function useChecked(shown: readonly ListRow[], locked: boolean): Checked {
  const [ids, setIds] = useState(NONE);
  const lastClicked = useRef<string>(undefined);
  const has = (row: ListRow) => ids.has(row.id);
  const toggle = (rows: readonly ListRow[]) => {
    if (locked) return;
    const next = new Set(ids);
    const action = rows.every(has) ? 'delete' : 'add';
    for (const { id } of rows) next[action](id);
    setIds(next);
  };
  return {
    rows: useMemo(() => (ids.size ? shown.filter(({ id }) => ids.has(id)) : []), [shown, ids]),
    has,
    toggle,
    click(index, extend) {
      const last = extend ? shown.findIndex(({ id }) => id === lastClicked.current) : -1;
      const from = last < 0 ? index : last;
      lastClicked.current = shown[index]?.id;
      toggle(shown.slice(Math.min(from, index), Math.max(from, index) + 1));
    },
    clear: () => setIds(NONE),
  };
}
