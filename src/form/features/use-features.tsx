'use client';
import { useContext, useReducer, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import { useCommit, useHydrated } from '../../store/hooks.js';
import { mergeOptions } from '../../store/options.js';
import { features } from '../../util/features.js';
import type { FeatureName } from '../../util/features.js';
import { defaultLocale } from '../../validation/default-locale.js';
import type { Props } from '../props.js';
import { ProviderContext } from '../provider.js';
import { failures, importers, load } from './load.js';
import { needsOf } from './needs.js';

/** Props whose features have all loaded. */
export interface ReadyForm {
  props: Props;
  /** The props over the provider's. */
  options: Props;
  hasComponents: boolean;
}

const isMissing = (name: FeatureName) => !features[name];

function noticeOf({ locale = defaultLocale() }: Props, retry?: () => void): ReactNode {
  const { messages, dir } = locale;
  return (
    <div className="fw-form" dir={dir}>
      {retry ? (
        <div role="alert" className="fw-notice" data-status="error">
          <p className="fw-notice-title">{messages.loadFailed}</p>
          <div className="fw-buttons">
            <button type="button" className="fw-button fw-quiet" onClick={retry}>
              {messages.retryAction}
            </button>
          </div>
        </div>
      ) : (
        <output className="fw-description fw-waiting">{messages.loadingForm}</output>
      )}
    </div>
  );
}

/**
 * Fetches the features that some props call for. Gives the newest props that can be shown, so that a form in use
 * stays as it is meanwhile, and a notice while there is nothing to show or a feature has failed to load.
 */
export function useFeatures(props: Props): [form: ReadyForm | undefined, notice: ReactNode] {
  'use no memo';
  const options = mergeOptions(useContext(ProviderContext), props);
  const hydrated = useHydrated();
  const [waits, render] = useReducer((count: number) => count + 1, 0);
  const shown = useRef<ReadyForm>(undefined);
  const [complete] = useState(() => Object.keys(importers).every((name) => name in features));

  const needs = complete ? [] : [...needsOf(options, hydrated)];
  // A new form tries for itself. Hydration keeps no state between its tries, and must not go on without end.
  const failed = (waits > 0 || !hydrated) && needs.some((name) => isMissing(name) && failures.has(name));
  const loads = failed ? [] : needs.filter(isMissing).map(load);
  const missing = needs.some(isMissing);
  // React leaves the server's markup as it is until this settles.
  if (missing && !failed && !hydrated) throw Promise.all(loads);

  const ready = missing ? undefined : { props, options, hasComponents: needs.includes('components') };
  const before = shown.current?.options.recordKey === options.recordKey ? shown.current : undefined;
  const form = ready ?? before;
  useCommit(() => {
    shown.current = form;
    if (ready || failed) return;
    void Promise.all(loads).then(() => {
      render();
      for (const name of needs)
        if (failures.has(name)) (options.onError ?? console.error)(failures.get(name));
    });
  });

  const retry = failed ? () => (failures.clear(), render()) : undefined;
  return [form, (retry ?? !form) && noticeOf(options, retry)];
}
