'use client';
import type { ReactNode } from 'react';
import type { Part } from '../../model/arrangement/plan.js';
import { mainStepsOf } from '../../model/arrangement/steps.js';
import type { View } from '../../widgets/view.js';
import type { Ways } from './buttons.js';
import { stepProps } from './intents.js';

export const formStepsOf = ({ model, picked, placesFields }: View): Part | undefined =>
  placesFields ? undefined : mainStepsOf(model.root, picked);

export function waysOf(view: View): Ways {
  const steps = formStepsOf(view);
  if (!steps) return {};
  const { pages, index } = view.navigation.stateOf(steps);
  return { ahead: index < pages.length - 1, back: index > 0 };
}

/** The form's own steps move on when it is submitted, so that Enter does what Next does. */
export const nextButton = (view: View, inner?: Part): ReactNode => (
  <view.ui.Button
    type={inner ? 'button' : 'submit'}
    variant={inner ? 'secondary' : 'primary'}
    onClick={inner && (() => void view.navigation.next(inner))}
    {...stepProps(view, inner ?? formStepsOf(view), 'next')}
  >
    {view.locale.messages.next}
  </view.ui.Button>
);

export const backButton = (view: View, inner?: Part): ReactNode => (
  <view.ui.Button
    type="button"
    variant="secondary"
    className={inner ? undefined : 'fw-back'}
    onClick={() => view.navigation.back(inner ?? formStepsOf(view)!)}
    {...stepProps(view, inner ?? formStepsOf(view), 'back')}
  >
    {view.locale.messages.back}
  </view.ui.Button>
);
