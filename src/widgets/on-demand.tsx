'use client';
import { useEffect, useMemo, useState } from 'react';
import type { ComponentType, ReactNode } from 'react';
import { focusWithin } from '../dom/page.js';
import { useCommit, useHydrated } from './hooks.js';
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
    const { page, report } = props.view;
    const { id } = props.inputProps;
    const [Full, setFull] = useState(() => Loaded);
    const hydrated = useHydrated();
    const Shown = (hydrated && Full) || Plain;
    useEffect(() => {
      if (Full) return;
      load().then((module) => {
        Loaded = module.default;
        setFull(() => module.default);
      }, report);
    }, [Full, report]);
    // Read at the render that replaces the plain control, since focus may arrive after the code has.
    const caret = useMemo(() => {
      const control = Plain && Shown !== Plain && (page.byId(id) as HTMLInputElement | undefined);
      return control && (control.getRootNode() as Document).activeElement?.id === id
        ? { at: control.selectionStart }
        : undefined;
    }, [Shown, page, id]);
    useCommit(() => {
      const control = caret && (page.byId(id) as HTMLInputElement | undefined);
      if (!control) return;
      focusWithin(control);
      if (caret.at != null) control.setSelectionRange?.(caret.at, caret.at);
    }, [caret, page, id]);
    return Shown && <Shown {...props} />;
  };
}
