'use client';
import { useId } from 'react';
import type { ReactNode } from 'react';
import type { CsvMessages } from '../../i18n/parts/csv.js';
import type { UiComponents } from '../../index.js';
import type { Answers, Questions } from './notation.js';

interface PickerProps {
  ui: UiComponents;
  label: string;
  value: string;
  options: readonly (readonly [value: string, label: string])[];
  /** The words for no choice, if that is one. */
  blank?: string;
  onChange: (value: string) => void;
  /** Shown under the select. */
  note?: string;
}

/** A select in the theme's look. It has no name, so the form around it never posts it. */
export function Picker({ ui, label, value, options, blank, onChange, note }: PickerProps): ReactNode {
  const id = useId();
  return (
    <div className="fw-csv-picker">
      <div>
        <ui.Title as="label" id={`${id}-label`} htmlFor={id}>
          {label}
        </ui.Title>
        {note && (
          <ui.Help kind="help" id={`${id}-note`}>
            {note}
          </ui.Help>
        )}
      </div>
      <div>
        <ui.Select
          id={id}
          name=""
          aria-labelledby={`${id}-label`}
          aria-describedby={note ? `${id}-note` : undefined}
          choices={options.map(([token, text]) => ({ value: token, token, label: text }))}
          value={value}
          placeholder={blank}
          clearable={blank !== undefined}
          onChange={onChange}
        />
      </div>
    </div>
  );
}

interface QuestionsProps {
  ui: UiComponents;
  words: CsvMessages;
  blank: string;
  questions: Questions;
  answers: Answers;
  onChange: (answers: Answers) => void;
}

/** Asks what the file leaves open. Nothing is chosen for the user. */
export function QuestionFields({
  ui,
  words,
  blank,
  questions,
  answers,
  onChange,
}: QuestionsProps): ReactNode {
  const ask = (topic: keyof Answers, word: (example: string) => string, options: Record<string, string>) => {
    const example = questions[topic];
    return (
      example && (
        <Picker
          {...{ ui, blank }}
          label={word(example)}
          value={answers[topic] ?? ''}
          options={Object.entries(options)}
          onChange={(answer) => onChange({ ...answers, [topic]: answer || undefined })}
        />
      )
    );
  };
  return (
    <>
      {ask('year', words.whichPartIsYear, { first: words.firstPart, last: words.lastPart })}
      {ask('order', words.whichOrder, { day: words.dayFirst, month: words.monthFirst })}
      {ask('century', words.whichCentury, { 19: words.years(1900, 1999), 20: words.years(2000, 2099) })}
      {ask('decimal', words.whichDecimal, { '.': words.decimalPoint, ',': words.decimalComma })}
    </>
  );
}
