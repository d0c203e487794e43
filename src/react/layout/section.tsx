'use client';
import type { ReactNode } from 'react';
import { findIn, showsAnything } from '../../model/arrangement/plan.js';
import { useStore } from '../../widgets/hooks.js';
import { openProps } from './intents.js';
import { descriptionOf, errorCount, titleOf, useOpener } from './shared.js';
import type { BlockProps } from './shared.js';

/** A titled group, which may be collapsed. It shows only while something in it does. */
export function Section(props: BlockProps): ReactNode {
  const { part, view, ui, render } = props;
  const { navigation } = view;
  const { collapsed, collapsible = collapsed } = part.entry;
  const [shown, open, errors] = useStore(navigation, () => {
    const isOpen = !collapsible || !!(navigation.position.get(part) ?? !collapsed);
    return [showsAnything([part], navigation), isOpen, isOpen ? 0 : navigation.errorsIn([part])] as const;
  });
  useOpener(props, (field) => !open && findIn([part], navigation)(field) && navigation.open(part, true));

  if (!shown) return null;
  const onClick = () => navigation.open(part, !open);
  return (
    <ui.Section
      title={titleOf(part, view)}
      description={descriptionOf(part, view, ui)}
      toggleProps={
        collapsible
          ? { type: 'button', 'aria-expanded': open, onClick, ...openProps(view, part, !open) }
          : undefined
      }
      errors={errorCount(errors, view)}
    >
      {open && render(part.parts)}
    </ui.Section>
  );
}
