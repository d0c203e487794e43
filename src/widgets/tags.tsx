'use client';
import type { ReactNode } from 'react';
import { isComposing } from '../dom/keys.js';
import { chosenIn } from '../model/choices.js';
import { formatValue } from '../model/text.js';
import { chipsOf } from './chips.js';
import { listFor } from './choices.js';
import { useHydrated } from './hooks.js';
import { usePendingText } from './pending-text.js';
import { posted } from './posted.js';
import { endsTag, numberKindOf, splitTags, valueFromText } from './tag-text.js';
import type { OwnWidgetProps } from './view.js';

/** Enter, a comma or leaving the box turns its text into a tag. */
export function TagsWidget(props: OwnWidgetProps): ReactNode {
  const { ui, inputProps, value, onChange, node, field, view, status, prefix, suffix, messages } = props;
  const [draft = '', setDraft] = usePendingText(props, {
    settle: (now) => add(draft, chosenIn(now, true)),
    readAs: numberKindOf(field) && view.locale.code,
  });
  const hydrated = useHydrated();
  const tags = chosenIn(value, true);
  const labels = tags.map((tag) => formatValue(field, tag));
  const language = view.locale.code;
  const add = (text: string, held = tags) => {
    const texts = splitTags(text, field, language);
    const fresh = new Set(texts.map((part) => valueFromText(part, field, language)));
    for (const tag of held) fresh.delete(tag);
    setDraft(undefined);
    if (fresh.size) onChange(listFor(node, [...held, ...fresh]));
    if (texts.length)
      view.page.announce?.(fresh.size ? messages.added(texts.join(messages.comma)) : messages.duplicate);
  };
  const take = (text: string) => (endsTag(text, field) ? add(text) : setDraft(text));
  return (
    <>
      <ui.Input
        type="text"
        enterKeyHint="enter"
        {...inputProps}
        // Without scripts, what is typed here is posted as one more tag.
        name={hydrated ? undefined : inputProps.name}
        status={status}
        prefix={prefix}
        suffix={suffix}
        value={draft}
        // An IME may yet replace all that it has composed, commas included.
        onChange={({ target, nativeEvent }) =>
          ((nativeEvent as InputEvent).isComposing ? setDraft : take)(target.value)
        }
        onCompositionEnd={({ target }) => take((target as HTMLInputElement).value)}
        onBlur={({ target }) => add(target.value)}
        onPaste={(event) => {
          const text = event.clipboardData.getData('text');
          if (inputProps.readOnly || !/[\n\t]/.test(text)) return;
          event.preventDefault();
          const { selectionStart, selectionEnd } = event.target as HTMLInputElement;
          add(draft.slice(0, selectionStart ?? 0) + text + draft.slice(selectionEnd ?? 0));
        }}
        onKeyDown={(event) => {
          if (inputProps.readOnly || isComposing(event.nativeEvent)) return;
          if (event.key === 'Enter' && draft) {
            event.preventDefault();
            add(draft);
          } else if (event.key === 'Backspace' && !draft && tags.length && !event.repeat) {
            view.remove(labels.at(-1)!, () => onChange(listFor(node, tags.slice(0, -1))));
          }
        }}
      />
      {chipsOf(props, labels)}
      {posted(inputProps, labels)}
    </>
  );
}
