'use client';
import { useEffect } from 'react';
import type { ReactNode } from 'react';
import type { OwnWidgetProps } from './view.js';

/** Says that options are loading, missing or failed, and offers the next page or another try. */
export function OfferNote({ ui, field, view, messages, inputProps, inputType }: OwnWidgetProps): ReactNode {
  const offer = field.offer!;
  const { store } = view;
  useEffect(() => {
    if (!offer.state) store.change(() => offer.update());
    // A field in a closed tab still needs its answer. One that has left the form does not.
    const hasLeft = () => !store.page.forms.size || field.closest((at) => !at.attached);
    return () => void setTimeout(() => hasLeft() && offer.cancel());
  }, [offer, store, field]);

  const { state, options, next } = offer;
  const failed = state === 'failed';
  // A combobox says these in its list.
  const inList = /^(combobox|multiSelect|tags)$/.test(inputType);
  const text = failed
    ? messages.optionsFailed
    : !inList &&
      (state === 'ready' ? !options.length && offer.binds && messages.noOptions : messages.loadingOptions);
  const resume = () => {
    store.page.focus(field);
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
