'use client';
import type { ReactNode } from 'react';
import { numberNotation } from '../i18n/notation.js';
import { formatNumber, parseNumber } from '../i18n/numbers.js';
import { chosenIn } from '../model/choices.js';
import { formatValue } from '../model/text.js';
import { isList } from '../schema/nodes.js';
import type { FieldNode } from '../schema/nodes.js';
import { isolate } from '../words/isolate.js';
import { listFor } from './choices.js';
import { useHydrated } from './hooks.js';
import { usePendingText } from './pending-text.js';
import { posted } from './posted.js';
import type { OwnWidgetProps } from './view.js';

/** Typed text as a value or an item of the node. Text that is no number stays, for the schema to refuse. */
export function valueFromText(text: string, node: FieldNode, language: string): unknown {
  const { kind } = isList(node) ? node.item() : node;
  return kind === 'number' || kind === 'bigint'
    ? parseNumber(text, kind, numberNotation(language)).value
    : text;
}

/** What ends a tag. Where a comma is the decimal mark, a number ends at a semicolon, or at a comma and a space. */
function separatorOf(node: FieldNode, language: string): RegExp {
  const item = isList(node) ? node.item() : node;
  const hasDecimals = item.kind === 'number' && !item.integer;
  return hasDecimals && formatNumber(0.5, language).includes(',') ? /[;\n]|,\s/ : /[,\n]/;
}

/** A list's values, each with a button that removes it. */
export function chipsOf(props: OwnWidgetProps, labels: readonly string[]): ReactNode {
  const { ui, inputProps, value, onChange, node, messages, view } = props;
  const { page } = view;
  const removeProps = (label: string, index: number) => ({
    'aria-label': messages.remove(label),
    onClick() {
      page.byId(inputProps.id)?.focus();
      onChange(listFor(node, chosenIn(value, true).toSpliced(index, 1)));
      page.announce?.(messages.removed(label));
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
    discard: () => setDraft(undefined),
  });
  const hydrated = useHydrated();
  const tags = chosenIn(value, true);
  const labels = tags.map((tag) => formatValue(field, tag));
  const separator = separatorOf(node, view.locale.code);
  const add = (text: string, held = tags) => {
    const texts = text.split(separator).flatMap((part) => part.trim() || []);
    const fresh = new Set(texts.map((part) => valueFromText(part, node, view.locale.code)));
    for (const tag of held) fresh.delete(tag);
    setDraft(undefined);
    if (fresh.size) onChange(listFor(node, [...held, ...fresh]));
    if (texts.length)
      view.page.announce?.(fresh.size ? messages.added(texts.join(messages.comma)) : messages.duplicate);
  };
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
        onChange={({ target }) => (separator.test(target.value) ? add : setDraft)(target.value)}
        onBlur={({ target }) => add(target.value)}
        onPaste={(event) => {
          const text = event.clipboardData.getData('text');
          if (inputProps.readOnly || !text.includes('\n')) return;
          event.preventDefault();
          add(draft + text);
        }}
        onKeyDown={(event) => {
          if (inputProps.readOnly || event.nativeEvent.isComposing) return;
          if (event.key === 'Enter' && draft) {
            event.preventDefault();
            add(draft);
          } else if (event.key === 'Backspace' && !draft && tags.length && !event.repeat) {
            onChange(listFor(node, tags.slice(0, -1)));
            view.page.announce?.(messages.removed(labels.at(-1)!));
          }
        }}
      />
      {chipsOf(props, labels)}
      {posted(inputProps, labels)}
    </>
  );
}
