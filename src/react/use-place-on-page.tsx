'use client';
import { useRef, useState } from 'react';
import type { ReactNode, RefObject } from 'react';
import { useCommit, useHydrated } from '../widgets/hooks.js';
import type { View } from '../widgets/view.js';
import type { Instance } from './instance.js';
import { inspectWith } from './warnings/inspect.js';

export const UNSEEN = {
  position: 'absolute',
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
} as const;

/** Ties the element around some fields to the form's page. Gives the live region, to be rendered inside it. */
export function usePlaceOnPage(
  { engine, page, blurs }: Instance,
  view: View,
  element: RefObject<HTMLElement | null>,
): ReactNode {
  'use no memo';
  const announcer = useRef<HTMLDivElement>(null);
  const [hydrating] = useState(!useHydrated());
  const { Form, Display } = view.ui;

  useCommit(() => {
    const form = element.current!;
    page.forms.add(form);
    page.announce = (text) => {
      const region = announcer.current;
      // A live region stays silent if its text does not change.
      if (region) region.textContent = region.textContent === text ? `${text}\u00a0` : text;
    };
    // Reading any property of a form makes Chromium index all of its controls.
    const stopWatching = blurs.watch(announcer.current!.ownerDocument);
    return () => {
      page.forms.delete(form);
      stopWatching();
    };
  }, [blurs, page, element, Form, Display]);
  useCommit(() => {
    if (hydrating) page.takeUnreportedInput(true);
  }, [page, hydrating]);
  useCommit(() => {
    if (process.env.NODE_ENV !== 'production') inspectWith(engine.model, view);
  });
  return <div ref={announcer} role="status" style={UNSEEN} />;
}
