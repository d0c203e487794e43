'use client';
import { useEffect } from 'react';
import type { ReactNode } from 'react';
import { isOneOf } from '../util/objects.js';
import type { OwnWidgetProps } from './view.js';

/** Says that options are loading, missing or failed, and offers the next page or another try. */
export function OfferNote({ ui, field, view, messages, inputProps, inputType }: OwnWidgetProps): ReactNode {
  const offer = field.offer!;
  const { page } = view;
  useEffect(() => {
    if (!offer.state) field.model.transact({ origin: 'derived' }, () => offer.update());
    // A field in a closed tab still needs its answer. One that has left the form does not.
    const hasLeft = () => !page.forms.size || !field.isInForm;
    return () => void setTimeout(() => hasLeft() && offer.cancel());
  }, [offer, page, field]);

  const { state, options, next } = offer;
  const failed = state === 'failed';
  // A combobox says these in its list.
  const inList = isOneOf(inputType, ['combobox', 'multiSelect', 'tags']);
  const text = failed
    ? messages.optionsFailed
    : !inList &&
      (state === 'ready' ? !options.length && offer.binds && messages.noOptions : messages.loadingOptions);
  const resume = () => {
    view.page.focus(field);
    offer.resume();
  };
  return (
    <ui.Help kind="help" className="fw-offer-note">
      <span aria-live="polite">{text}</span>
      {(failed || (!inList && state === 'ready' && next !== undefined)) && (
        <ui.Button type="button" variant="quiet" disabled={inputProps.disabled} onClick={resume}>
          {failed ? messages.retryAction : messages.moreOptions}
        </ui.Button>
      )}
    </ui.Help>
  );
}
