'use client';
import { useState } from 'react';
import type { Field } from '../../../model/field.js';
import { isShown } from '../../../model/presence.js';
import { addTo, memoize } from '../../../util/objects.js';
import { isError } from '../../../validation/issues.js';
import type { Issue } from '../../../validation/issues.js';
import { useCommit, useStore } from '../../../widgets/hooks.js';
import type { View } from '../../../widgets/view.js';
import { rowShowers } from './actions.js';
import { rowsWithout } from './text.js';

/** Which of a list's rows can be seen. */
interface Window {
  query: string;
  /** Worked out when the query changes, so that a row never vanishes while it is being edited. */
  unmatched: ReadonlySet<Field>;
  page: number;
  open: readonly Field[];
}

const START: Window = { query: '', unmatched: new Set(), page: 0, open: [] };

export function rowAround(field: Field, list: Field): Field | undefined {
  const inside = field.closest(({ parent }) => parent === list);
  return inside?.role === 'key' ? inside.partner : inside;
}

const matchedIn = ({ children }: Field, { unmatched }: Pick<Window, 'unmatched'>) =>
  children.filter((row) => isShown(row) && !unmatched.has(row));

/** Keeps a list's search, page and open rows, and changes them to show any field that is to take focus. */
export function useWindow(list: Field, view: View, pageSize: number) {
  const { page: dom, onReset } = view;
  const [state, setState] = useState(START);
  const { display, searchable } = list.config;
  if (!searchable && state.query) setState({ ...state, query: '', unmatched: START.unmatched });

  useCommit(() => {
    const show = (row: Field, opens?: boolean) =>
      setState((before) => {
        const { query, unmatched } = before.unmatched.has(row) ? START : before;
        const page = Math.floor(matchedIn(list, { unmatched }).indexOf(row) / pageSize);
        const stays = !opens || before.open.includes(row);
        if (stays && page === before.page && query === before.query) return before;
        const open = stays ? before.open : display === 'dialog' ? [row] : [...before.open, row];
        return { query, unmatched, page, open };
      });
    const opener = (field: Field) => {
      const row = rowAround(field, list);
      if (row) show(row, true);
      // Nothing behind a dialog can take focus.
      else if (display === 'dialog')
        setState((before) => (before.open.length ? { ...before, open: [] } : before));
    };
    rowShowers.set(list, show);
    dom.openers.add(opener);
    const stopListening = onReset(() => setState(START));
    return () => {
      rowShowers.delete(list);
      dom.openers.delete(opener);
      stopListening();
    };
  }, [list, dom, onReset, display, pageSize]);

  const [actions] = useState(() => ({
    turnTo: (page: number) => setState((before) => ({ ...before, page })),
    setOpen: (row: Field, open: boolean) =>
      setState((before) => ({
        ...before,
        open: [...before.open.filter((other) => other !== row), ...(open ? [row] : [])],
      })),
  }));
  const matched = matchedIn(list, state);
  const pages = Math.ceil(matched.length / pageSize) || 1;
  const page = Math.max(0, Math.min(state.page, pages - 1));
  const first = page && page * pageSize;
  return {
    ...actions,
    page,
    pages,
    first,
    matched,
    query: state.query,
    open: state.open,
    rows: matched.slice(first, first + pageSize),
    search: (query: string) =>
      setState({ ...state, query, unmatched: rowsWithout(query, list, view), page: 0 }),
  };
}

const errorsByRow = memoize((byHost: ReadonlyMap<Field, readonly Issue[]>) =>
  memoize((list: Field) => {
    const hosts = new Map<Field, Field[]>();
    for (const [host, issues] of byHost) {
      const row = issues.some(isError) && rowAround(host, list);
      if (row) addTo(hosts, row, host);
    }
    return hosts;
  }),
);

const NO_ERRORS = new Map<Field, Field[]>();

/** For each row, the fields in it that show an error. */
export function useRowErrors(list: Field, view: View): Map<Field, Field[]> {
  return useStore(view, () =>
    view.showErrors === 'none' ? NO_ERRORS : errorsByRow(view.feedback.byHost)(list),
  );
}
