import type { FormIssue } from 'formwright';
import type { FormStore } from '../../src/engine/engine.js';
import type { Options } from '../../src/engine/options.js';
import { inputOf } from '../../src/model/input.js';

export interface FormReading {
  input: unknown;
  issues: readonly FormIssue[];
  submitted?: { data: unknown };
}

/** Follows every form under a provider, through the store's `spy` option. */
export function createWatcher() {
  const forms = new Map<FormStore, FormReading['submitted']>();
  const listeners = new Set<() => void>();
  let readings: FormReading[] | undefined;
  const changed = () => {
    readings = undefined;
    for (const listener of listeners) listener();
  };

  const spy: Options['spy'] = {
    watch(store) {
      forms.set(store, undefined);
      const stop = store.subscribe(changed);
      changed();
      return () => {
        stop();
        forms.delete(store);
        changed();
      };
    },
    sent(store, data) {
      if (forms.has(store)) forms.set(store, { data });
      changed();
    },
  };

  return {
    /** To spread on an `AutoFormProvider`. */
    options: { spy } as object,
    subscribe: (listener: () => void) => {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    read: (): FormReading[] =>
      (readings ??= [...forms].map(([{ model, checking }, submitted]) => ({
        input: inputOf(model.root),
        issues: checking.issues,
        submitted,
      }))),
  };
}

export type Watcher = ReturnType<typeof createWatcher>;
