'use client';
import { useEffect, useRef, useState } from 'react';
import type { Field } from '../model/field.js';
import { inputOf } from '../model/input.js';
import { allOf } from '../util/emitter.js';
import type { WidgetProps } from './contract.js';
import { useCommit } from './hooks.js';
import { ownPropsOf } from './view.js';

interface Handlers<T> {
  /** Makes a value of the text, given what the field holds by now. */
  settle: (value: T | undefined) => void;
  /** A reset has dropped the text. */
  discard?: () => void;
  /** The language that the text's meaning rests on. When that changes, the text is settled in the old one. */
  readAs?: string;
}

/**
 * State for typed text that is no value yet. A submit, a closing row or the widget's removal may come without a
 * blur, and settles it. A reset discards it. Clear it before calling `onChange`, whose listener may submit.
 */
export function usePendingText<T, Options>(
  props: WidgetProps<T, Options>,
  handlers: Handlers<T>,
): [string | undefined, (text: string | undefined) => void] {
  'use no memo';
  const { field, view } = ownPropsOf(props, 'usePendingText');
  const { page, pendingText, onReset } = view;
  const { value } = props;
  const [text, setText] = useState<string>();
  const current = useRef(text);
  const rendered = { ...handlers, text, value, version: field.version };
  const last = useRef(rendered);
  useCommit(() => {
    const before = last.current;
    last.current = rendered;
    if (before.readAs !== rendered.readAs && before.text && before.text === current.current)
      before.settle(value);
  });

  useEffect(() => {
    const settle = () => {
      const shown = last.current;
      if (!shown.text || shown.text !== current.current) return;
      shown.settle(shown.version === field.version ? shown.value : (inputOf(field) as T));
    };
    const discard = () => {
      if (current.current === undefined) return;
      current.current = undefined;
      setText(undefined);
      last.current.discard?.();
    };
    // A draft may bring text back.
    const adopt = (changed: Field) => {
      const kept = changed === field ? pendingText.texts.get(field) : undefined;
      if (kept === undefined || kept === current.current) return;
      current.current = kept;
      setText(kept);
    };
    adopt(field);
    const stop = allOf(pendingText.listen(settle), pendingText.onChange(adopt), onReset(discard));
    return () => {
      stop();
      if (page.forms.size && field.isInForm) settle();
    };
  }, [field, page, pendingText, onReset]);

  const change = (next: string | undefined) => {
    current.current = next;
    setText(next);
    pendingText.set(field, next);
  };
  return [text, change];
}
