'use client';
// What a question's card shows of it.
import type { ReactNode } from 'react';
import type { BuilderMessages } from '../../i18n/parts/builder.js';
import { isKeyed } from '../../util/objects.js';
import { settleKey } from '../actions.js';
import { useBuilder } from '../context.js';
import { isRequired } from '../edits/enforce.js';
import { asList, asText } from '../edits/json.js';
import { keptNames } from '../edits/kept.js';
import { choicesOf } from '../edits/options.js';
import { find, idOf, labelOf, writtenLabel } from '../edits/questions.js';
import type { Question } from '../edits/questions.js';
import { setWording } from '../edits/wording.js';
import { LabelBox } from './card.js';
import type { Badge } from './card.js';

const SHOWN_OPTIONS = 6;

export function badgesOf(question: Question, m: BuilderMessages): Badge[] {
  const { config, key } = question;
  const kept = keptNames(question);
  const badges: (Badge | false)[] = [
    key !== undefined && isRequired(question) && { text: m.required },
    isKeyed(config.when) && { text: m.badgeShown, tone: 'logic' },
    isKeyed(config.required) && { text: m.badgeRequired, tone: 'logic' },
    isKeyed(config.disabled) && { text: m.badgeDisabled, tone: 'logic' },
    asList(config.rules).length > 0 && { text: m.badgeRules, tone: 'logic' },
    kept.length > 0 && { text: m.badgeKept(kept.join(', ')), tone: 'warning' },
  ];
  return badges.filter((badge) => !!badge);
}

export function QuestionLabel({ question }: { question: Question }): ReactNode {
  const builder = useBuilder();
  const { session, m } = builder;
  const { trail, parent } = question;
  // The card may have been drawn from an earlier document, in which only other questions differ.
  const write = (text: string) =>
    session.edit(setWording(find(session.state.doc, trail)!, 'label', text), { run: `label${idOf(trail)}` });
  return (
    <LabelBox
      name={parent ? m.questionLabel : m.formTitle}
      value={writtenLabel(question) ?? ''}
      placeholder={parent ? labelOf(question) : m.untitledForm}
      onChange={write}
      onDone={() => settleKey(builder, trail)}
    />
  );
}

export function Summary({ question }: { question: Question }): ReactNode {
  const description = asText(question.config.description ?? question.schema.description);
  const choices = choicesOf(question);
  return (
    <>
      {description && <p className="fw-builder-description">{description}</p>}
      {choices.length > 0 && (
        <ul className="fw-builder-options">
          {choices.slice(0, SHOWN_OPTIONS).map(({ label }, index) => (
            <li key={index}>{label}</li>
          ))}
          {choices.length > SHOWN_OPTIONS && <li>+{choices.length - SHOWN_OPTIONS}</li>}
        </ul>
      )}
    </>
  );
}
