'use client';
import type { ReactNode } from 'react';
import { isContainer } from '../schema/nodes.js';
import { midSentence } from '../util/humanize.js';
import { labelOf, say, valueLabelOf } from '../validation/labels.js';
import { offeredBy } from '../values/choices.js';
import { setValue } from '../values/edits.js';
import type { Field } from '../values/field.js';
import { inheritedBy } from '../values/inheritance.js';
import { isSensitive } from '../values/sensitive.js';
import { formatValue } from '../values/text/text.js';
import type { UiComponents } from '../widgets/templates/index.js';
import type { View } from '../widgets/view.js';

/** Says that a field differs from its base value, and offers the way back. */
export function renderOverride(field: Field, view: View, ui: UiComponents, locked: boolean): ReactNode {
  const { store } = view;
  const { messages } = view.locale;
  const inherited = inheritedBy(field, store.options.baseValues);
  const option = offeredBy(field).find(({ value }) => value === inherited);
  const text =
    !isContainer(field.node) &&
    !isSensitive(field) &&
    (option
      ? (say(view, option.label, 'option', field) ?? valueLabelOf(inherited, field, view))
      : formatValue(field, inherited));
  return (
    <ui.Help kind="help" className="fw-override">
      <span id={`${store.page.idOf(field)}-override`}>
        {text ? messages.overrides(text) : messages.overridden}
      </span>{' '}
      {!locked && (
        <ui.Button
          type="button"
          variant="quiet"
          aria-label={messages.resetField(midSentence(labelOf(field, view), view.locale.code))}
          onClick={() => {
            store.change(() => setValue(field, inherited));
            setTimeout(() => store.page.focus(field));
          }}
        >
          {messages.resetToBase}
        </ui.Button>
      )}
    </ui.Help>
  );
}
