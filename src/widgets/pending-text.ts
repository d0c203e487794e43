'use client';
import { useEffect, useRef, useState } from 'react';
import type { FormStore } from '../engine/engine.js';
import { inputOf } from '../model/input.js';
import { memoize } from '../util/objects.js';
import { useCommit } from './hooks.js';
import type { OwnWidgetProps } from './view.js';

const settlersOf = memoize((_store: FormStore) => new Set<() => void>());

/** Does to pending text what leaving its box would. A mere validation must not, as the user may still be typing. */
export function settleText(store: FormStore): void {
  for (const settle of settlersOf(store)) settle();
}

interface Handlers {
  /** Makes a value of the text, given what the field holds by now. */
  settle: (value: unknown) => void;
  discard: () => void;
}

/**
 * State for typed text that is no value yet. A submit, a closing row or the widget's removal may come without a
 * blur, and settles it. A reset discards it. Clear it before calling `onChange`, whose listener may submit.
 */
export function usePendingText(
  { field, view: { store }, value }: OwnWidgetProps,
  handlers: Handlers,
): [string | undefined, (text: string | undefined) => void] {
  'use no memo';
  const [text, setText] = useState<string>();
  const current = useRef(text);
  const rendered = { ...handlers, text, value, version: field.version };
  const last = useRef(rendered);
  useCommit(() => void (last.current = rendered));

  useEffect(() => {
    const { observers } = field.model;
    const settle = () => {
      const shown = last.current;
      if (!shown.text || shown.text !== current.current) return;
      shown.settle(shown.version === field.version ? shown.value : inputOf(field));
    };
    const observer = { onReset: () => current.current === undefined || last.current.discard() };
    settlersOf(store).add(settle);
    observers.add(observer);
    return () => {
      settlersOf(store).delete(settle);
      observers.delete(observer);
      if (store.page.forms.size && !field.closest((at) => !at.attached)) settle();
    };
  }, [field, store]);

  return [text, (next) => setText((current.current = next))];
}
