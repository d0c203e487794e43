'use client';
import { startTransition, useMemo, useRef, useState } from 'react';
import type { CSSProperties, ReactNode } from 'react';
import type { Field } from '../model/field.js';
import { STATE_NAME } from '../model/saving/post-names.js';
import { allOf } from '../util/emitter.js';
import { useCommit } from '../widgets/hooks.js';
import type { View } from '../widgets/view.js';
import type { Instance } from './instance.js';
import { stepProps } from './layout/intents.js';
import { formStepsOf } from './layout/step-buttons.js';

/** Submits. For a function `action` it is a transition from the press on, which `useFormStatus` reports. */
export function submitFrom({ engine, poster }: Instance, event: Event): void {
  const { options, submission } = engine;
  const joins = submission.phase;
  if (joins !== 'checking') poster.submitter = (event as SubmitEvent).submitter as HTMLButtonElement | null;
  const done = submission.submit();
  if (joins || typeof options.action !== 'function') return;
  // The action's result cannot render until this transition ends, so it lasts only until the action starts.
  const sent = new Promise<void>((resolve) => {
    poster.onSent = resolve;
  });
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
  field.role !== 'key' && (field.text !== undefined || field.config.compute || field.config.follow);

/** The hidden field, which tells the server what the controls do not. It also runs a function `action` as a transition. */
export function PostField({ view, instance }: { view: View; instance: Instance }): ReactNode {
  'use no memo';
  const { hydrated } = view;
  const { engine, poster } = instance;
  const element = useRef<HTMLInputElement>(null);
  const waiting = useRef<(rendered: boolean) => void>(undefined);
  const [finished, setFinished] = useState<{ resolve(): void }>();

  useCommit(() => finished?.resolve(), [finished]);
  useCommit(() => {
    poster.transition = (work) =>
      new Promise((resolve) =>
        startTransition(() => {
          waiting.current = resolve;
          setFinished({
            resolve() {
              waiting.current = undefined;
              resolve(true);
            },
          });
          return work();
        }),
      );
    // The action's outcome has taken the form off the page.
    return () => {
      if (!waiting.current) return;
      engine.submission.clear();
      waiting.current(false);
    };
  }, [engine, poster]);

  useCommit(() => {
    const input = element.current!;
    const form = input.form!;
    if (typeof FormDataEvent !== 'undefined') {
      const complete = (event: Event) =>
        event.target === form && poster.complete((event as FormDataEvent).formData);
      // Reading the method from the form would make Chromium index all of its controls.
      input.addEventListener.call(form, 'formdata', complete);
      return () => input.removeEventListener.call(form, 'formdata', complete);
    }
    // Without that event the field has to be kept up to date, which typing can do without.
    let stale = true;
    const refresh = () => {
      if (stale) input.value = poster.stateText(true);
      stale = false;
    };
    if (hydrated) refresh();
    const stopListening = engine.model.onCommit(({ changed }) => {
      stale = true;
      if (![...changed].every(postsItself)) refresh();
    });
    const watching = new AbortController();
    for (const name of ['submit', 'focusout'])
      form.addEventListener(name, refresh, { signal: watching.signal });
    return allOf(stopListening, () => watching.abort());
  }, [engine, poster, hydrated, element]);

  // A generated default differs between the server and the browser.
  const text = hydrated ? undefined : poster.stateText(false);
  // React would write its name again, upon which Chromium indexes every control in the form anew.
  return useMemo(
    () => (
      <input ref={element} type="hidden" name={STATE_NAME} defaultValue={text} suppressHydrationWarning />
    ),
    [text],
  );
}
