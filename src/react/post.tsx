'use client';
import { startTransition, useMemo, useRef, useState } from 'react';
import type { CSSProperties, ReactNode } from 'react';
import type { FormStore } from '../engine/engine.js';
import type { Field } from '../model/field.js';
import { STATE_NAME } from '../model/saving/post-names.js';
import { useCommit } from '../widgets/hooks.js';
import type { View } from '../widgets/view.js';
import { stepProps } from './layout/intents.js';
import { formStepsOf } from './layout/step-buttons.js';

/** Submits. For a function `action` it is a transition from the press on, which `useFormStatus` reports. */
export function submitFrom(store: FormStore, event: Event): void {
  const { options, submission } = store;
  const posting = store.posting;
  const joins = submission.phase;
  if (!joins) posting.submitter = (event as SubmitEvent).submitter as HTMLButtonElement | null;
  const done = submission.submit();
  if (joins || typeof options.action !== 'function') return;
  // The action's result cannot render until this transition ends, so it lasts only until the action starts.
  const sent = new Promise<void>((resolve) => (posting.onSent = resolve));
  startTransition(async () => void (await Promise.race([done, sent])));
}

/** Enter presses a form's first submit button, which without JavaScript could be a row's "Remove". */
export function implicitSubmit(view: View, style: CSSProperties): ReactNode {
  return (
    <input
      type="submit"
      tabIndex={-1}
      aria-hidden
      style={{ ...style, padding: 0, border: 0 }}
      disabled={view.disabled || view.readOnly}
      {...stepProps(view, formStepsOf(view), 'next')}
    />
  );
}

// A control posts its own text, unless that names other controls.
const postsItself = (field: Field) =>
  field.role !== 'key' && (field.text !== undefined || field.config.compute);

/** The hidden field, which tells the server what the controls do not. It also runs a function `action` as a transition. */
export function PostField({ view }: { view: View }): ReactNode {
  'use no memo';
  const { store, hydrated } = view;
  const { posting } = store;
  const element = useRef<HTMLInputElement>(null);
  const waiting = useRef(false);
  const [finished, setFinished] = useState<{ resolve(): void }>();

  useCommit(() => finished?.resolve(), [finished]);
  useCommit(() => {
    posting.transition = (work) =>
      new Promise((resolve) =>
        startTransition(() => {
          waiting.current = true;
          setFinished({ resolve: () => resolve(void (waiting.current = false)) });
          return work();
        }),
      );
    // The action redirected or failed, and no answer will come.
    return () => void (waiting.current && store.submission.clear());
  }, [store, posting]);

  useCommit(() => {
    const input = element.current!;
    const form = input.form!;
    if (typeof FormDataEvent !== 'undefined') {
      const complete = (event: Event) =>
        event.target === form && posting.complete((event as FormDataEvent).formData);
      // Reading the method from the form would make Chromium index all of its controls.
      input.addEventListener.call(form, 'formdata', complete);
      return () => input.removeEventListener.call(form, 'formdata', complete);
    }
    // Without that event the field has to be kept up to date, which typing can do without.
    let stale = true;
    const refresh = () => {
      if (stale) input.value = posting.stateText(true);
      stale = false;
    };
    const observer = {
      afterBatch(changed: ReadonlySet<Field>) {
        stale ||= changed.size > 0;
        if (![...changed].every(postsItself)) refresh();
      },
    };
    const { observers } = store.model;
    if (hydrated) refresh();
    observers.add(observer);
    for (const name of ['submit', 'focusout']) form.addEventListener(name, refresh);
    return () => {
      observers.delete(observer);
      for (const name of ['submit', 'focusout']) form.removeEventListener(name, refresh);
    };
  }, [store, posting, hydrated, element]);

  // A generated default differs between the server and the browser.
  const text = hydrated ? undefined : posting.stateText(false);
  // React would write its name again, upon which Chromium indexes every control in the form anew.
  return useMemo(
    () => (
      <input ref={element} type="hidden" name={STATE_NAME} defaultValue={text} suppressHydrationWarning />
    ),
    [text],
  );
}
