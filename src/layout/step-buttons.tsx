'use client';
import type { ReactNode } from 'react';
import { useStore } from '../store/hooks.js';
import type { Part } from '../values/arrangement/plan.js';
import { mainStepsOf } from '../values/arrangement/steps.js';
import type { View } from '../widgets/view.js';
import { stepProps } from './intents.js';

interface Ways {
  ahead: boolean;
  back: boolean;
}

export function waysOf(steps: Part | undefined, { store }: View): Ways {
  const { pages, index } = steps ? store.navigation.stateOf(steps) : { pages: [], index: 0 };
  return { ahead: index < pages.length - 1, back: index > 0 };
}

export const formStepsOf = ({ store, picked, placesFields }: View): Part | undefined =>
  placesFields ? undefined : mainStepsOf(store.model.root, picked);

/** Which ways the form's own steps lead from here. A form without steps has none. */
export const useWays = (view: View): Ways =>
  useStore(view.store.navigation, () => waysOf(formStepsOf(view), view));

interface StepButtonsProps extends Ways {
  view: View;
  /** Steps inside the form. The form's own move on when it is submitted, so that Enter does what Next does. */
  inner?: Part;
  children?: ReactNode;
}

/** A row of buttons, with Next and Back where they lead somewhere. */
export function StepButtons({ view, inner, ahead, back, children }: StepButtonsProps): ReactNode {
  const { ui, store, locale } = view;
  if (!ahead && !back && !children) return null;
  return (
    <div className="fw-buttons">
      {ahead && (
        <ui.Button
          type={inner ? 'button' : 'submit'}
          variant={inner ? 'secondary' : 'primary'}
          onClick={inner && (() => void store.navigation.next(inner))}
          {...stepProps(view, inner ?? formStepsOf(view), 'next')}
        >
          {locale.messages.next}
        </ui.Button>
      )}
      {children}
      {back && (
        <ui.Button
          type="button"
          variant="secondary"
          className={inner ? undefined : 'fw-back'}
          onClick={() => store.navigation.back(inner ?? formStepsOf(view)!)}
          {...stepProps(view, inner ?? formStepsOf(view), 'back')}
        >
          {locale.messages.back}
        </ui.Button>
      )}
    </div>
  );
}

export function FormButtons({ view, children }: { view: View; children: ReactNode }): ReactNode {
  return (
    <StepButtons view={view} {...useWays(view)}>
      {children}
    </StepButtons>
  );
}
