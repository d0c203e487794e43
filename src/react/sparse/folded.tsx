'use client';
import { useState } from 'react';
import type { CSSProperties, ReactNode } from 'react';
import { withFallbacks } from '../../i18n/messages.js';
import type { UiComponents } from '../../widgets/templates/index.js';
import { useView } from '../../widgets/view.js';

const MAX_UNFOLDED = 80;

const ONE_LINE: CSSProperties = {
  overflow: 'hidden',
  whiteSpace: 'nowrap',
  textOverflow: 'ellipsis',
  cursor: 'pointer',
};

export const isLong = (description: string): boolean => description.length > MAX_UNFOLDED;

interface FoldedProps {
  id: string;
  className: string | undefined;
  ui: UiComponents;
  /** The description as plain text. */
  text: string;
  children: ReactNode;
}

/** A description's first line, which opens to all of it. The control is described by all of it in any case. */
export function Folded({ id, className, ui, text, children }: FoldedProps): ReactNode {
  const { showLess } = withFallbacks(useView().locale.messages);
  const [isOpen, setOpen] = useState(false);
  return (
    <ui.Help kind="description" className={className}>
      <details className="fw-folded" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary style={ONE_LINE}>
          {isOpen ? showLess : `${text.slice(0, MAX_UNFOLDED).replace(/[\s.,;:]+$/, '')}…`}
        </summary>
        <div id={id}>{children}</div>
      </details>
    </ui.Help>
  );
}
