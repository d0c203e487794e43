'use client';
import { Fragment, useId, useRef } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import { isComposing } from '../../dom/keys.js';
import { findIn } from '../../model/arrangement/plan.js';
import { stepOf } from '../../model/arrangement/steps.js';
import { useCommit, useStore } from '../../widgets/hooks.js';
import type { StepperItem } from '../../widgets/templates/layout.js';
import { Buttons } from './buttons.js';
import { askAgain } from './intents.js';
import { Review } from './review.js';
import { descriptionOf, errorCount, titleOf, useOpener } from './shared.js';
import type { BlockProps } from './shared.js';
import { pageTitleOf } from './step-titles.js';

/** The progress through some steps, and the current one. The others are not rendered. */
export function Steps(props: BlockProps): ReactNode {
  'use no memo';
  const { part, view, ui, render } = props;
  const { locale, navigation, company } = view;
  const id = `${view.page.prefix}-step${useId()}`;
  const { pages, index } = navigation.stateOf(part);
  const [, outline] = useStore(navigation, () => {
    const now = navigation.stateOf(part);
    const current = now.pages[now.index];
    return [
      [now.index, current && pageTitleOf(current, view, navigation)],
      now.pages.map(
        (page) =>
          [
            navigation.errorsIn(page.parts),
            page.id,
            page.parts.length,
            page.parts[0]?.site.holder.shape,
          ] as const,
      ),
    ] as const;
  });
  const visitors = useStore(navigation, () => {
    if (!company.current) return undefined;
    const now = navigation.stateOf(part).pages;
    return part.parts.map((item) => {
      const pageIds = now.filter(({ trail }) => trail[0] === item).map((one) => one.id);
      return company.current!.namesOn(part, item, pageIds);
    });
  });
  const page = pages[index];

  const shownId = useRef(page?.id);
  const asked = useRef<unknown>(undefined);
  useCommit(() => {
    if (shownId.current !== page?.id && navigation.takeHeadingFocus()) view.page.byId(id)?.focus();
    shownId.current = page?.id;
  });
  useOpener(props, (field) => {
    const now = navigation.stateOf(part);
    const current = now.pages[now.index];
    const target = current && [current, ...now.pages].find((one) => findIn(one.parts, navigation)(field));
    // A router may take a while to answer, and must not be asked again meanwhile.
    if (!target || target === current || asked.current === view.page.focusCount) return;
    asked.current = view.page.focusCount;
    navigation.goTo(part, target, false);
  });
  if (!page) return part.unnamed && render([part.unnamed]);

  const items = part.parts.flatMap((item, position): StepperItem[] => {
    const first = pages.findIndex(({ trail }) => trail[0] === item);
    if (first < 0) return [];
    const errors = pages.reduce(
      (sum, { trail }, at) => sum + (trail[0] === item ? (outline[at]?.[0] ?? 0) : 0),
      0,
    );
    const status = item === page.trail[0] ? 'current' : first < index ? 'done' : 'upcoming';
    const onSelect = status === 'done' ? () => navigation.goTo(part, pages[first]!) : undefined;
    const title = titleOf(item, view);
    const presence = visitors?.[position];
    return [{ id: item.id, title, status, errors: errorCount(errors, view), onSelect, presence }];
  });
  const step = stepOf(page);
  const chapter = page.trail.at(-2);
  const count = locale.messages.stepOf(index + 1, pages.length);
  const ahead = index < pages.length - 1;
  const inner = !navigation.isMain(part);
  const onKeyDown = (event: KeyboardEvent) => {
    const submits = (event.target as Element).matches('input:not([type=button],[type=file],[type=submit])');
    if (event.key !== 'Enter' || !submits || event.defaultPrevented || isComposing(event.nativeEvent)) return;
    event.preventDefault();
    void navigation.next(part);
  };

  return (
    <div className="fw-stack" role="presentation" onKeyDown={inner && ahead ? onKeyDown : undefined}>
      <ui.Stepper label={locale.messages.steps} items={items} position={index + 1} count={pages.length} />
      <ui.StepHeading
        headingProps={{ id, tabIndex: -1, 'aria-describedby': `${id}-caption` }}
        title={pageTitleOf(page, view, navigation)}
        caption={chapter ? locale.messages.labelled(count, titleOf(chapter, view)) : count}
      />
      {descriptionOf(step, view, ui)}
      {step.entry.review && <Review steps={part} view={view} ui={ui} hideBlanks={step.entry.hideBlanks} />}
      <Fragment key={page.id}>{render(page.parts)}</Fragment>
      {view.posts && !inner && !ahead && askAgain(view, page)}
      {inner && <Buttons view={view} inner={part} ahead={ahead} back={index > 0} />}
    </div>
  );
}
