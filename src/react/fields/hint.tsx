'use client';
import { useEffect, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import { withFallbacks } from '../../i18n/messages.js';
import type { Field } from '../../model/field.js';
import { midSentence } from '../../util/humanize.js';
import { useEscape } from '../../widgets/escape.js';
import type { View } from '../../widgets/view.js';
import { labelOf } from '../../words/labels.js';

/** A tooltip on a button. A mouse or the keyboard shows it in passing, and a press keeps it open. */
export function Hint({
  field,
  view,
  children,
}: {
  field: Field;
  view: View;
  children: ReactNode;
}): ReactNode {
  'use no memo';
  const [state, setState] = useState<'closed' | 'passing' | 'pinned'>('closed');
  const box = useRef<HTMLSpanElement>(null);
  const isOpen = state !== 'closed';
  const id = `${view.page.idOf(field)}-hint`;
  const close = () => setState('closed');
  const pass = () => setState(isOpen ? state : 'passing');

  useEscape(isOpen, () => true, close);
  // Safari gives a button no focus, so there would be no blur.
  useEffect(() => {
    if (!isOpen) return undefined;
    const closeOutside = (event: Event) => event.composedPath().includes(box.current!) || setState('closed');
    window.addEventListener('pointerdown', closeOutside, true);
    return () => window.removeEventListener('pointerdown', closeOutside, true);
  }, [isOpen]);

  return (
    <span
      ref={box}
      className={view.hydrated ? 'fw-hint' : 'fw-hint fw-hint-served'}
      onPointerEnter={({ pointerType }) => pointerType === 'mouse' && pass()}
      onPointerLeave={() => state === 'passing' && close()}
      onBlur={(event) => {
        if (event.relatedTarget && !event.currentTarget.contains(event.relatedTarget)) close();
        // Reading a hint is no reason to be told that its field is required.
        if (!field.editedWithin) event.stopPropagation();
      }}
    >
      <button
        type="button"
        className="fw-hint-button"
        aria-label={withFallbacks(view.locale.messages).moreAbout(
          midSentence(labelOf(field, view), view.locale.code),
        )}
        aria-expanded={isOpen}
        aria-describedby={id}
        onFocus={pass}
        onClick={() => setState(state === 'pinned' ? 'closed' : 'pinned')}
      />
      <span id={id} role="tooltip" className="fw-hint-text" hidden={view.hydrated && !isOpen}>
        {children}
      </span>
    </span>
  );
}
