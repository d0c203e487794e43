'use client';
import type { ReactNode } from 'react';
import type { Field } from '../../model/field.js';
import { useCommit, useStore } from '../../widgets/hooks.js';
import { useView } from '../../widgets/view.js';
import { formStepsOf } from './step-buttons.js';

/** Shows the picker of a root union on the first step only, if its variant has steps. */
export function OnFirstStep({ field, children }: { field: Field; children: ReactNode }): ReactNode {
  'use no memo';
  const view = useView();
  const { navigation, page } = view;
  const isLater = useStore(navigation, () => {
    const steps = formStepsOf(view);
    return !!steps && navigation.stateOf(steps).index > 0;
  });
  useCommit(() => {
    if (!isLater) return undefined;
    const open = (target: Field) => {
      const steps = target === field && formStepsOf(view);
      if (!steps) return;
      // A router may take a while to answer, and must not be asked again meanwhile.
      page.openers.delete(open);
      navigation.goTo(steps, navigation.stateOf(steps).pages[0]!, false);
    };
    page.openers.add(open);
    return () => void page.openers.delete(open);
  });
  return !isLater && children;
}
