'use client';
import { useId } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import { findIn, showsAnything } from '../../model/arrangement/plan.js';
import { useStore } from '../../widgets/hooks.js';
import type { TabItem } from '../../widgets/templates/layout.js';
import { openProps } from './intents.js';
import { descriptionOf, errorCount, overriddenAt, titleOf, useOpener } from './shared.js';
import type { BlockProps } from './shared.js';

/** A tab bar and the open tab. The others are not rendered. */
export function Tabs(props: BlockProps): ReactNode {
  const { part, view, ui, render } = props;
  const { navigation, page, company } = view;
  const prefix = `${page.prefix}-tab${useId()}`;
  const [chosen, counts, visitors] = useStore(
    navigation,
    () =>
      [
        navigation.position.get(part),
        part.parts.map((tab) => (showsAnything([tab], navigation) ? navigation.errorsIn([tab]) : -1)),
        company.current && part.parts.map((tab) => company.current!.namesOn(part, tab)),
      ] as const,
  );
  const overridden = useStore(view, () => part.parts.map((tab) => overriddenAt(tab, view).length > 0));
  const shown = part.parts.filter((_, index) => counts[index]! >= 0);
  const current = shown.find(({ id }) => id === chosen) ?? shown[0];
  const onSelect = (id: string) => navigation.open(part, id);
  useOpener(props, (field) => {
    const tab = current && [current, ...shown].find((one) => findIn([one], navigation)(field));
    if (tab && tab !== current) onSelect(tab.id);
  });
  if (!current) return null;

  const idOf = (tab: typeof current) => `${prefix}${part.parts.indexOf(tab)}`;
  const tabs = shown.map((tab, index): TabItem => {
    const selected = tab === current;
    const onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
      const ahead = getComputedStyle(event.currentTarget).direction === 'rtl' ? -1 : 1;
      const to = { ArrowRight: index + ahead, ArrowLeft: index - ahead, Home: 0, End: -1 }[event.key];
      if (to === undefined || event.altKey || event.metaKey) return;
      const next = shown.at(to % shown.length)!;
      event.preventDefault();
      // A kit's tab list may have arrow keys of its own, which would move on once more.
      event.stopPropagation();
      onSelect(next.id);
      page.byId(idOf(next))?.focus();
    };
    return {
      id: tab.id,
      title: titleOf(tab, view),
      selected,
      errors: errorCount(counts[part.parts.indexOf(tab)]!, view),
      tabProps: {
        id: idOf(tab),
        type: 'button',
        role: 'tab',
        tabIndex: selected || view.posts ? 0 : -1,
        'aria-selected': selected,
        'aria-controls': selected ? prefix : undefined,
        onClick: () => onSelect(tab.id),
        onKeyDown,
        'data-presence': visitors?.[part.parts.indexOf(tab)],
        ...(overridden[part.parts.indexOf(tab)] && {
          'data-overridden': '',
          'aria-description': view.locale.messages.overridden,
        }),
        ...openProps(view, part, tab.id),
      },
    };
  });
  return (
    <div className="fw-stack fw-tabs">
      <ui.TabBar tabs={tabs} onSelect={onSelect} />
      <div key={current.id} id={prefix} role="tabpanel" aria-labelledby={idOf(current)} className="fw-stack">
        {descriptionOf(current, view, ui)}
        {render(current.parts)}
      </div>
    </div>
  );
}
