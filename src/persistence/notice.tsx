'use client';
import { useRef, useState } from 'react';
import type { ReactNode, RefObject } from 'react';
import type { Page } from '../dom/page.js';
import { useCommit } from '../widgets/hooks.js';
import type { UiComponents } from '../widgets/templates/index.js';

interface NoticeProps {
  ui: UiComponents;
  status?: 'warning' | 'error';
  title: string;
  actions: [label: string, act: () => void][];
  children?: ReactNode;
}

export function Notice({ ui, status, title, actions, children }: NoticeProps): ReactNode {
  return (
    <div className="fw-notice" data-status={status} role="group" aria-label={title}>
      <p className="fw-notice-title">{title}</p>
      {children}
      <div className="fw-buttons">
        {actions.map(([label, act]) => (
          <ui.Button key={label} type="button" variant="quiet" onClick={act}>
            {label}
          </ui.Button>
        ))}
      </div>
    </div>
  );
}

/** Where several forms share a handle, one note serves them all. Give the ref to the note's element. */
export function useOnlyNote(
  page: Page,
  which: 'first' | 'last',
): [shows: boolean, ref: RefObject<HTMLDivElement | null>] {
  const ref = useRef<HTMLDivElement>(null);
  const [shows, setShows] = useState(true);
  useCommit(() => {
    const form = ref.current?.closest('form');
    if (form && page.forms.has(form)) setShows(form === [...page.forms].at(which === 'first' ? 0 : -1));
  });
  return [shows, ref];
}
