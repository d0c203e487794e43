'use client';
import { useState } from 'react';
import type { CSSProperties, ReactNode } from 'react';
import { withFallbacks } from '../../i18n/messages.js';
import type { UiComponents } from '../../widgets/templates/index.js';
import { useView } from '../../widgets/view.js';

const MAX_UNFOLDED = 120;

const BESIDE: CSSProperties = { display: 'flex', gap: '0.5em', alignItems: 'baseline' };
const ONE_LINE: CSSProperties = {
  display: '-webkit-box',
  WebkitBoxOrient: 'vertical',
  WebkitLineClamp: 1,
  overflow: 'hidden',
};

export const isLong = (description: unknown): boolean =>
  typeof description === 'string' && description.length > MAX_UNFOLDED;

interface FoldedProps {
  id: string;
  className: string | undefined;
  ui: UiComponents;
  children: ReactNode;
}

/** A description's first line, and a button for the rest. A screen reader gets all of it in any case. */
export function Folded({ id, className, ui, children }: FoldedProps): ReactNode {
  const { showMore, showLess } = withFallbacks(useView().locale.messages);
  const [isOpen, setOpen] = useState(false);
  return (
    <ui.Help kind="description" className={className}>
      <span className="fw-folded" style={BESIDE}>
        {/* A link that takes focus has to be seen. */}
        <span id={id} style={isOpen ? undefined : ONE_LINE} onFocus={() => setOpen(true)}>
          {children}
        </span>
        <ui.Button
          type="button"
          variant="quiet"
          style={{ flex: 'none' }}
          aria-expanded={isOpen}
          aria-controls={id}
          onClick={() => setOpen(!isOpen)}
        >
          {isOpen ? showLess : showMore}
        </ui.Button>
      </span>
    </ui.Help>
  );
}
