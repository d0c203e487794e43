'use client';
import type { ReactNode } from 'react';
import type { Count, Counter as CounterConfig } from '../config/widget-options.js';
import { withFallbacks } from '../i18n/messages.js';
import { say } from '../words/labels.js';
import { attempt } from './attempt.js';
import type { OwnWidgetProps } from './view.js';

/** Counts the value rather than its text, so that a mask's punctuation is left out, as it is by the schema. */
function countOf(counter: CounterConfig, { node, value, text, messages, field, view }: OwnWidgetProps) {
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
  return {
    isOver: count > max!,
    text:
      typeof wording === 'function'
        ? attempt(field, () => wording(figures), standard)
        : (filled() ?? standard()),
  };
}

export function Counter(props: OwnWidgetProps): ReactNode {
  const { ui, config, inputProps } = props;
  const counts = [config.counter].flat().flatMap((counter) => (counter ? countOf(counter, props) : []));
  return (
    <ui.Help
      id={`${inputProps.id}-counter`}
      kind="help"
      className={counts.some(({ isOver }) => isOver) ? 'fw-counter fw-over' : 'fw-counter'}
    >
      {counts.length === 1 ? counts[0]!.text : counts.map(({ text }) => text).join(' · ')}
    </ui.Help>
  );
}
