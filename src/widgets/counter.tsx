'use client';
import type { ReactNode } from 'react';
import type { Count } from '../config/widget-options.js';
import { withFallbacks } from '../i18n/messages.js';
import { say } from '../words/labels.js';
import { attempt } from './attempt.js';
import type { OwnWidgetProps } from './view.js';

/** Counts the value rather than its text, so that a mask's punctuation is left out, as it is by the schema. */
export function Counter({
  ui,
  config,
  node,
  value,
  text,
  inputProps,
  messages,
  field,
  view,
}: OwnWidgetProps): ReactNode {
  const { counter } = config;
  const options = typeof counter === 'object' ? counter : { unit: counter === 'words' ? counter : undefined };
  const { unit = 'characters', text: wording } = options;
  const counted = typeof value === 'string' ? value : text;
  // Chinese and Japanese put no spaces between words, and are counted by the character.
  const pattern =
    unit === 'words' ? /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]|[^\s\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]+/gu : /./gsu;
  const count = counted.match(pattern)?.length ?? 0;
  const max = options.max ?? (unit === 'characters' && node.kind === 'string' ? node.max : undefined);
  const figures: Count = { count, max, remaining: max === undefined ? max : max - count };
  const standard = () => messages.counter(count, max, unit);
  const filled = () => {
    const text = say(view, wording as string | undefined, 'help', field);
    if (count > max! && text?.includes('{remaining}'))
      return withFallbacks(messages).tooMany(count - max!, unit);
    return text?.replace(/\{(count|max|remaining)}/g, (_, key: keyof Count) => `${figures[key] ?? ''}`);
  };
  return (
    <ui.Help
      id={`${inputProps.id}-counter`}
      kind="help"
      className={count > max! ? 'fw-counter fw-over' : 'fw-counter'}
    >
      {typeof wording === 'function'
        ? attempt(field, () => wording(figures), standard)
        : (filled() ?? standard())}
    </ui.Help>
  );
}
