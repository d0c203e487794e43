'use client';
import type { ReactNode } from 'react';
import { findIn } from '../../model/arrangement/plan.js';
import type { Part } from '../../model/arrangement/plan.js';
import { lastingIdOf } from '../../model/arrangement/steps.js';
import type { Field } from '../../model/field.js';
import { midSentence } from '../../util/humanize.js';
import { useStore } from '../../widgets/hooks.js';
import type { UiComponents } from '../../widgets/templates/index.js';
import type { View } from '../../widgets/view.js';
import { fullLabelOf } from '../../words/labels.js';
import { AnswerSheet } from './answers.js';
import { openProps } from './intents.js';

interface ReviewProps {
  steps: Part;
  view: View;
  ui: UiComponents;
  hideBlanks: boolean | undefined;
}

/** The answers of the steps before the current one, each with a way to change it. */
export function Review({ steps, view, ui, hideBlanks }: ReviewProps): ReactNode {
  'use no memo';
  const { locale, navigation, feedback } = view;
  const { pages, index } = navigation.stateOf(steps);
  const earlier = pages.slice(0, index);
  useStore(view, () => [steps.site.owner.version, feedback.version]);

  const postProps = (field: Field) => {
    const page = view.posts && earlier.find(({ parts }) => findIn(parts, navigation)(field));
    return page && openProps(view, steps, page.id);
  };
  const actionFor = (field: Field) =>
    !view.readOnly &&
    !view.disabled &&
    !field.closest(({ config }) => config.readOnly || config.disabled || config.compute) && (
      <ui.Button
        type="button"
        variant="quiet"
        aria-label={locale.messages.changeAnswer(midSentence(fullLabelOf(field, view), locale.code))}
        onClick={() => {
          navigation.passed = new Set(earlier.map(lastingIdOf));
          view.page.focus(field);
        }}
        {...postProps(field)}
      >
        {locale.messages.change}
      </ui.Button>
    );
  const issues = view.showErrors === 'none' ? undefined : feedback.byHost;
  const sheet = new AnswerSheet(view, ui, navigation, {
    top: view.picked,
    issues,
    actionFor,
    hideBlanks,
    masksAll: !view.hydrated,
  });
  return <div className="fw-stack">{sheet.render(sheet.ofPages(earlier))}</div>;
}
