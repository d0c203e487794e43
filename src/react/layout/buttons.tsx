'use client';
import type { ReactNode } from 'react';
import type { Part } from '../../model/arrangement/plan.js';
import { useStore } from '../../widgets/hooks.js';
import type { View } from '../../widgets/view.js';
import { backButton, nextButton, waysOf } from './step-buttons.js';

export interface Ways {
  ahead?: boolean;
  back?: boolean;
}

/** Which ways the form's own steps lead from here. A form without steps has none. */
export const useWays = (view: View): Ways => useStore(view.navigation, () => waysOf(view));

interface ButtonsProps extends Ways {
  view: View;
  /** Steps inside the form, as opposed to the form's own. */
  inner?: Part;
  children?: ReactNode;
}

/** A row of buttons, with Next and Back where they lead somewhere. */
export function Buttons({ view, inner, ahead, back, children }: ButtonsProps): ReactNode {
  if (!ahead && !back && !children) return null;
  return (
    <div className="fw-buttons">
      {ahead && nextButton(view, inner)}
      {children}
      {back && backButton(view, inner)}
    </div>
  );
}

export function FormButtons({ view, children }: { view: View; children: ReactNode }): ReactNode {
  return (
    <Buttons view={view} {...useWays(view)}>
      {children}
    </Buttons>
  );
}
