'use client';
import { useMemo, useRef } from 'react';
import type { ReactNode } from 'react';
import { features } from '../util/features.js';
import { STATE_NAME } from '../values/saving/post-names.js';
import type { View } from '../widgets/view.js';

/**
 * The hidden field, which tells the server what the controls do not. It is there before the code that fills it,
 * since adding it later would have the browser style the whole form again.
 */
export function PostField({ view }: { view: View }): ReactNode {
  'use no memo';
  const { store, hydrated } = view;
  const element = useRef<HTMLInputElement>(null);
  const { PostState } = features.posting ?? {};
  // A generated default differs between the server and the browser.
  const text = hydrated ? undefined : store.posting!.stateText(false);
  // React would write its name again, upon which Chromium indexes every control in the form anew.
  const input = useMemo(
    () => (
      <input ref={element} type="hidden" name={STATE_NAME} defaultValue={text} suppressHydrationWarning />
    ),
    [text],
  );
  return (
    <>
      {input}
      {PostState && <PostState view={view} element={element} />}
    </>
  );
}
