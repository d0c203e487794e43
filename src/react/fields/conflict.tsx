'use client';
import type { ReactNode } from 'react';
import type { Page } from '../../dom/page.js';
import type { Conflict } from '../../engine/conflicts.js';
import type { Engine } from '../../engine/engine.js';
import { withFallbacks } from '../../i18n/messages.js';
import type { Field } from '../../model/field.js';
import type { UiComponents } from '../../widgets/templates/index.js';
import type { View } from '../../widgets/view.js';
import { answerTextsIn, valueTextOf } from '../../words/answer-text.js';
import { isolate } from '../../words/isolate.js';
import { fullLabelOf } from '../../words/labels.js';
import type { Words } from '../../words/labels.js';

function sentenceOf({ field, theirs, twin, gone, removed, lost }: Conflict, words: Words): string {
  if (lost) return lost.describe(words);
  const messages = withFallbacks(words.locale.messages);
  if (gone) return messages.theyRemoved;
  const parts = removed?.row.partner ? [removed.row.partner, removed.row] : twin && [twin];
  const text =
    parts?.flatMap((part) => answerTextsIn(part, words)).join(messages.comma) ??
    valueTextOf(theirs, field, words);
  if (removed) return messages.theyChangedRemoved(isolate(text, words));
  return text ? messages.theyChanged(isolate(text, words)) : messages.theyCleared;
}

/** Says what someone else has made of a field that the user has edited, and offers the choice. */
export function renderConflicts(host: Field, view: View, ui: UiComponents): ReactNode {
  const { page, conflicts } = view;
  const messages = withFallbacks(view.locale.messages);
  return conflicts.byHost.get(host)?.map((conflict, index) => {
    const { field, gone } = conflict;
    const label = fullLabelOf(field, view);
    const id = `${page.idOf(host)}-conflict${index || ''}`;
    const sentence = sentenceOf(conflict, view);
    const button = (choice: 'mine' | 'theirs', text: string) => (
      <ui.Button
        type="button"
        variant="secondary"
        aria-label={messages.labelled(text, label)}
        aria-describedby={id}
        disabled={view.disabled || (conflict.lost && view.readOnly)}
        onClick={() => {
          conflicts.settle(conflict, choice);
          setTimeout(() => page.focus(gone && choice === 'theirs' ? field.parent! : field));
        }}
      >
        {text}
      </ui.Button>
    );
    return (
      <ui.Help key={id} kind="help">
        <span className="fw-notice fw-conflict" data-status="warning">
          <span id={id}>{field === host ? sentence : messages.labelled(label, sentence)}</span>{' '}
          <span className="fw-buttons">
            {button('mine', messages.keepMine)} {button('theirs', messages.useTheirs)}
          </span>
        </span>
      </ui.Help>
    );
  });
}

/** Announces new conflicts, and leads to the first when they hold a submit. */
export function announceConflicts(engine: Engine, page: Page): void {
  engine.conflicts.onAlert((conflicts, held) => {
    const { words } = engine;
    const messages = withFallbacks(words.locale.messages);
    const labels = conflicts.map(({ field }) => fullLabelOf(field, words)).join(messages.comma);
    page.announce?.(held ? messages.settleFirst(labels) : messages.conflictsAt(labels));
    if (held) page.focus(conflicts[0]!.field);
  });
}
