'use client';
import { useId, useState } from 'react';
import { FormStore } from '../engine/engine.js';
import { useCommit, useHydrated } from '../widgets/hooks.js';
import type { Props } from './props.js';
import { inspect } from './warnings/inspect.js';

/** Makes a form's store, and keeps it up to date with the options. `useBeforeMount` must stay the same. */
export function useFormStore(options: Props, useBeforeMount?: (store: FormStore) => unknown): FormStore {
  'use no memo';
  const [prefix, hydrated] = [useId(), useHydrated()];
  const [store] = useState(
    () =>
      new FormStore(options, prefix, hydrated, process.env.NODE_ENV !== 'production' ? inspect : undefined),
  );
  useBeforeMount?.(store);
  store.ownOptions = options;

  useCommit(() => store.mount(), [store]);
  useCommit(() => options.spy?.watch(store), [store, options.spy]);
  useCommit(() => store.setOptions(store, options, hydrated));
  useCommit(() => store.progress?.afterBatch());
  return store;
}
