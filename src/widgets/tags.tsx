'use client';
import type { ReactNode } from 'react';
import { NUMBER_END, parseListed, splitNumbers } from '../i18n/number-lists.js';
import { parseNumber } from '../i18n/numbers.js';
import { chosenIn } from '../model/choices.js';
import type { Field } from '../model/field.js';
import { numberStyleOf } from '../model/number-text.js';
import { formatValue } from '../model/text.js';
import { isList } from '../schema/nodes.js';
import { isolate } from '../words/isolate.js';
import { listFor } from './choices.js';
import { useHydrated } from './hooks.js';
import { usePendingText } from './pending-text.js';
import { posted } from './posted.js';
import type { OwnWidgetProps } from './view.js';

function numberKindOf({ node }: Field): 'number' | 'bigint' | undefined {
  const { kind } = isList(node) ? node.item() : node;
  return kind === 'number' || kind === 'bigint' ? kind : undefined;
}

/** Typed text as the field's value, or one of its items. Text that is no number stays, and gets an error. */
export function valueFromText(text: string, field: Field, language: string): unknown {
  const kind = numberKindOf(field);
  const parse = isList(field.node) ? parseListed : parseNumber;
  return kind ? parse(text, kind, numberStyleOf(field, language)).value : text;
}

/** The commas of Latin, Arabic, Chinese and Japanese text, and what parts a spreadsheet's cells. */
const TAG_END = /[,،，、\n\t]/;

function splitTags(text: string, field: Field, language: string): string[] {
  if (numberKindOf(field)) return splitNumbers(text, numberStyleOf(field, language));
  return text.split(TAG_END).flatMap((part) => part.trim() || []);
}

/** A list's values, each with a button that removes it. */
export function chipsOf(props: OwnWidgetProps, labels: readonly string[]): ReactNode {
  const { ui, inputProps, value, onChange, node, messages, view } = props;
  const { page } = view;
  const removeProps = (label: string, index: number) => ({
    'aria-label': messages.remove(label),
    onClick() {
      page.byId(inputProps.id)?.focus();
      view.remove(label, () => onChange(listFor(node, chosenIn(value, true).toSpliced(index, 1))));
    },
  });
  const locked = inputProps.disabled || inputProps.readOnly;
  return (
    labels.length > 0 && (
      <ui.Cluster kind="chips">
        {labels.map((label, index) => (
          <ui.Chip
            key={index}
            label={isolate(label, view)}
            removeProps={locked ? undefined : removeProps(label, index)}
          />
        ))}
      </ui.Cluster>
    )
  );
}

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
  const separator = numberKindOf(field) ? NUMBER_END : TAG_END;
  const add = (text: string, held = tags) => {
    const texts = splitTags(text, field, language);
    const fresh = new Set(texts.map((part) => valueFromText(part, field, language)));
    for (const tag of held) fresh.delete(tag);
    setDraft(undefined);
    if (fresh.size) onChange(listFor(node, [...held, ...fresh]));
    if (texts.length)
      view.page.announce?.(fresh.size ? messages.added(texts.join(messages.comma)) : messages.duplicate);
  };
  const take = (text: string) => (separator.test(text) ? add(text) : setDraft(text));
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
          if (inputProps.readOnly || event.nativeEvent.isComposing) return;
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
