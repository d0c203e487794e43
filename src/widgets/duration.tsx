'use client';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { DurationUnit } from '../config/widget-options.js';
import { textWithPastedCells } from '../dom/pasted-cells.js';
import { amountsIn, unitNameOf } from '../i18n/duration-text.js';
import { LENGTH_MS, splitDuration, toIso, toNumber, UNITS, unitsOf } from '../i18n/durations.js';
import type { Amounts } from '../i18n/durations.js';
import { numberNotation } from '../i18n/notation.js';
import { formatNumber, parseNumber, translateNumber } from '../i18n/numbers.js';
import { beside } from './affixes.js';
import { posted } from './posted.js';
import { TextWidget } from './text.js';
import type { OwnWidgetProps } from './view.js';

type Texts = { [Unit in DurationUnit]?: string };

function unitLabelOf(unit: DurationUnit, language: string): string {
  const name = unitNameOf(unit, language, 'long', 3);
  return name.charAt(0).toLocaleUpperCase(language) + name.slice(1);
}

/** What was typed, and all that its meaning rests on. */
interface Draft {
  texts: Texts;
  language: string;
  base: DurationUnit;
  value: unknown;
  at: number;
}

function textsIn(draft: Draft, language: string): Texts {
  if (draft.language === language) return draft.texts;
  const from = numberNotation(draft.language);
  const to = numberNotation(language);
  return Object.fromEntries(
    Object.entries(draft.texts).map(([unit, text]) => [unit, translateNumber(text, from, to)]),
  );
}

/** A box takes a number, or text such as "1:30" or "30 min" that names no unit which another box has filled. */
function readBoxes(texts: Texts, shown: readonly DurationUnit[], isText: boolean, language: string) {
  const read: Amounts = {};
  let fault: [text: string, code: string] | undefined;
  for (const [index, unit] of shown.entries()) {
    const text = texts[unit]?.trim();
    if (!text) continue;
    const parsed = parseNumber(text, 'number', numberNotation(language));
    // Under "Months", `3m` would be read as minutes.
    const readWords = () => (LENGTH_MS[unit] ? amountsIn(text, shown.slice(index), language) : undefined);
    const amounts = parsed.fault ? readWords() : { [unit]: parsed.value as number };
    if (!amounts) fault = [text, parsed.fault!];
    for (const [named, amount] of Object.entries(amounts ?? {}) as [DurationUnit, number][]) {
      if ((read[named] && amount) || !(isText || LENGTH_MS[named])) fault = [text, 'not_a_number'];
      else if (amount < 0) fault = [text, 'negative_amount'];
      else if (!LENGTH_MS[named] && !Number.isInteger(amount)) fault = [text, 'not_an_integer'];
      read[named] ||= amount;
    }
  }
  return { read, fault };
}

/** One box for each unit. The value is a number of `unit`s, or ISO 8601 text. */
export function DurationWidget(props: OwnWidgetProps): ReactNode {
  const { ui, inputProps, value, onChange, config, node, field, view, status } = props;
  const { id, name: _name, className, autoFocus, placeholder: _placeholder, ...attributes } = inputProps;
  const language = view.locale.code;
  const isText = node.kind === 'string';
  const { units, base } = unitsOf(config, isText);

  // What was typed stays, such as 90 minutes, for as long as the field holds what came of it.
  const [draft, setDraft] = useState<Draft>();
  const amounts = field.value == null || field.value === '' ? {} : splitDuration(value, units, base);
  const isCurrent = draft && Object.is(draft.value, field.value) && draft.at === field.editedAt;
  const typed = isCurrent && (draft.base === base || field.fault) ? textsIn(draft, language) : undefined;
  // A text box that has been in use stays, so that focus does.
  if (!typed && (!amounts || field.text !== undefined)) return <TextWidget {...props} />;
  const texts: Texts =
    typed ??
    Object.fromEntries(
      Object.entries(amounts!).map(([unit, amount]) => [unit, formatNumber(amount, language)]),
    );

  const shown = UNITS.filter((unit) => units.includes(unit) || unit in texts);
  const change = (next: Texts) => {
    const { read, fault } = readBoxes(next, shown, isText, language);
    if (fault) view.edit((tx) => tx.setLeaf(field, fault[0], ...fault));
    else onChange(!Object.keys(read).length ? undefined : isText ? toIso(read) : toNumber(read, base));
    setDraft({ texts: next, language, base, value: field.value, at: field.editedAt });
  };

  return beside(
    <ui.Cluster
      kind="parts"
      rootProps={{ id, className, role: 'group', 'aria-labelledby': inputProps['aria-labelledby'] }}
    >
      {shown.map((unit, index) => (
        <div key={unit}>
          <ui.Title as="label" htmlFor={`${id}-${unit}`}>
            {unitLabelOf(unit, language)}
          </ui.Title>
          <ui.Input
            type="text"
            inputMode="decimal"
            {...attributes}
            {...{ autoFocus: autoFocus && !index }}
            id={`${id}-${unit}`}
            aria-labelledby={undefined}
            aria-required={undefined}
            autoComplete="off"
            status={status}
            value={texts[unit] ?? ''}
            onPasteCapture={(event) => {
              const text = !inputProps.readOnly && textWithPastedCells(event, '; ');
              if (text) change({ ...texts, [unit]: text });
            }}
            onChange={({ target }) => change({ ...texts, [unit]: target.value })}
          />
        </div>
      ))}
      {posted(inputProps, [props.text])}
    </ui.Cluster>,
    props,
  );
}

/** One box for text such as "1h 30m". It posts the stored value, which a server reads without knowing the config. */
export function DurationTextWidget(props: OwnWidgetProps): ReactNode {
  const { inputProps, value, text, config, node, view } = props;
  const stored = typeof value === 'number' || typeof value === 'string' ? `${value}` : text;
  const unit =
    node.kind === 'string' ? undefined : unitLabelOf(unitsOf(config, false).base, view.locale.code);
  const shown = view.hydrated
    ? { inputProps: { autoComplete: 'off', ...inputProps, name: undefined as never } }
    : { text: stored, suffix: unit };
  return (
    <>
      <TextWidget {...props} {...shown} />
      {view.hydrated && posted(inputProps, [stored])}
    </>
  );
}
