'use client';
import { useEffect, useRef, useState } from 'react';
import type { ComponentType, ReactNode } from 'react';
import { useCommit, useHydrated } from '../store/hooks.js';
import { focusWithin } from '../store/page.js';
import type { OwnWidgetProps } from './view.js';

/**
 * A widget whose code loads when it is first shown. `Plain` edits the field until then, on the server, and for
 * good if the code never arrives. Focus and the caret carry over.
 */
export function onDemand<Props extends OwnWidgetProps>(
  load: () => Promise<{ default: ComponentType<Props> }>,
  Plain?: ComponentType<Props>,
): ComponentType<Props> {
  let Loaded: ComponentType<Props> | undefined;
  return function OnDemand(props: Props): ReactNode {
    'use no memo';
    const { store } = props.view;
    const { id } = props.inputProps;
    const [Full, setFull] = useState(() => Loaded);
    const hydrated = useHydrated();
    const caret = useRef<[number | null]>(undefined);
    useEffect(() => {
      if (Full) return;
      load().then((module) => {
        const control = Plain && (store.page.byId(id) as HTMLInputElement | undefined);
        if (control?.matches(':focus')) caret.current = [control.selectionStart];
        setFull(() => (Loaded = module.default));
      }, store.report);
    }, [Full, store, id]);
    useCommit(() => {
      const control = caret.current && (store.page.byId(id) as HTMLInputElement | undefined);
      if (!control) return;
      const [position] = caret.current!;
      caret.current = undefined;
      focusWithin(control);
      if (position != null) control.setSelectionRange?.(position, position);
    }, [Full, store, id]);
    const Shown = (hydrated && Full) || Plain;
    return Shown && <Shown {...props} />;
  };
}
