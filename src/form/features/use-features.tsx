'use client';
import { useContext, useEffect, useMemo, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import { useCommit, useHydrated } from '../../store/hooks.js';
import { mergeOptions } from '../../store/options.js';
import { features } from '../../util/features.js';
import type { FeatureName } from '../../util/features.js';
import { defaultLocale } from '../../validation/default-locale.js';
import type { Props } from '../props.js';
import { ProviderContext } from '../provider.js';
import { importers, load } from './load.js';
import { needsOf } from './needs.js';
import { holdMarkup, servedForms } from './served.js';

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
  const [complete] = useState(() => Object.keys(importers).every((name) => name in features));
  const [attempt, setAttempt] = useState(0);
  const [settled, setSettled] = useState<unknown[]>([]);
  const shown = useRef<ReadyForm>(undefined);

  const needs = complete ? [] : [...needsOf(options, !hydrated || servedForms.size > 0)];
  const wanted = needs.join();
  const report = options.onError ?? console.error;
  /* oxlint-disable react/exhaustive-deps -- One request for each set of needs, and for each try. */
  const request = useMemo(() => load(...needs.filter(isMissing)), [wanted, attempt]);
  const missing = needs.some(isMissing);
  useEffect(() => {
    if (!missing) return;
    void request.then((failure) => {
      // An older request may answer last, and must not hide this one's failure.
      setSettled((before) => [...before, request]);
      if (failure) report(failure.error);
    });
  }, [request]);
  /* oxlint-enable react/exhaustive-deps */
  if (missing && !hydrated) throw holdMarkup(request, report);

  const ready = missing ? undefined : { props, options, hasComponents: needs.includes('components') };
  const form = ready ?? (shown.current?.options.recordKey === options.recordKey ? shown.current : undefined);
  useCommit(() => void (shown.current = form));

  const retry = missing && settled.includes(request) ? () => setAttempt(attempt + 1) : undefined;
  return [form, (retry ?? !form) && noticeOf(options, retry)];
}
