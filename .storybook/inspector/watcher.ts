import type { FormIssue } from 'formwright';
import type { Options } from '../../src/engine/options.js';
import { inputOf } from '../../src/model/input.js';

export interface FormReading {
  input: unknown;
  issues: readonly FormIssue[];
  submitted?: { data: unknown };
}

/** Follows every form under a provider, through the engine's `spy` option. */
export function createWatcher() {
  const forms = new Map<Parameters<NonNullable<Options['spy']>>[0], FormReading['submitted']>();
  const listeners = new Set<() => void>();
  let readings: FormReading[] | undefined;
  const changed = () => {
    readings = undefined;
    for (const listener of listeners) listener();
  };

  const spy: Options['spy'] = (form) => {
    forms.set(form, undefined);
    const stopFollowing = form.subscribe(changed);
    const stopHearing = form.submission.onSend(({ data }) => forms.set(form, { data }));
    changed();
    return () => {
      stopFollowing();
      stopHearing();
      forms.delete(form);
      changed();
    };
  };

  /** Storybook calls a story's `render` twice, and so makes a second handle that it never shows. */
  const shownForms = () => {
    const shown = [...forms].filter(([{ model }]) => model.watchers.has(model.root));
    return shown.length ? shown : [...forms].slice(0, 1);
  };

  return {
    /** To spread on an `AutoFormProvider`. */
    options: { spy } as object,
    subscribe: (listener: () => void) => {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    /** An output says nothing about another schema than the one that gave it. */
    forgetSubmitted(): void {
      for (const form of forms.keys()) forms.set(form, undefined);
      changed();
    },
    read: (): FormReading[] =>
      (readings ??= shownForms().map(([{ model, feedback }, submitted]) => ({
        input: inputOf(model.root),
        issues: feedback.issues,
        submitted,
      }))),
  };
}

export type Watcher = ReturnType<typeof createWatcher>;
