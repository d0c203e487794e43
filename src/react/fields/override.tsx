'use client';
import type { ReactNode } from 'react';
import { offeredBy } from '../../model/choices.js';
import type { Field } from '../../model/field.js';
import { isSensitive } from '../../model/sensitive.js';
import { formatValue } from '../../model/text.js';
import { isContainer } from '../../schema/nodes.js';
import { midSentence } from '../../util/humanize.js';
import type { UiComponents } from '../../widgets/templates/index.js';
import type { View } from '../../widgets/view.js';
import { labelOf, say, valueLabelOf } from '../../words/labels.js';

/** Says that a field differs from its base value, and offers the way back. */
export function renderOverride(field: Field, view: View, ui: UiComponents, locked: boolean): ReactNode {
  const { messages } = view.locale;
  const inherited = view.overrides.inheritedBy(field);
  const option = offeredBy(field).find(({ value }) => value === inherited);
  const text =
    !isContainer(field.node) &&
    !isSensitive(field) &&
    (option
      ? (say(view, option.label, 'option', field) ?? valueLabelOf(inherited, field, view))
      : formatValue(field, inherited));
  return (
    <ui.Help kind="help" className="fw-override">
      <span id={`${view.page.idOf(field)}-override`}>
        {text ? messages.overrides(text) : messages.overridden}
      </span>{' '}
      {!locked && (
        <ui.Button
          type="button"
          variant="quiet"
          aria-label={messages.resetField(midSentence(labelOf(field, view), view.locale.code))}
          onClick={() => {
            view.edit((tx) => tx.setValue(field, inherited));
            setTimeout(() => view.page.focus(field));
          }}
        >
          {messages.resetToBase}
        </ui.Button>
      )}
    </ui.Help>
  );
}
