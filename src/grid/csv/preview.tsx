'use client';
import { useId, useMemo, useState } from 'react';
import type { ReactNode } from 'react';
import type { CsvMessages } from '../../i18n/parts/csv.js';
import type { GridMessages } from '../../i18n/parts/grid.js';
import type { WidgetProps } from '../../index.js';
import type { List } from '../sheet.js';
import { damageIn } from '../text/damage.js';
import { Picker, QuestionFields } from './fields.js';
import { matchHeadings, TOP_ROWS } from './headings.js';
import { blankRowsOf, isWritable } from './lists.js';
import type { Answers } from './notation.js';
import { firstChoices, planOf } from './plan.js';
import type { Choices, Plan } from './plan.js';
import type { Csv } from './parse.js';
import { SAMPLE_ROWS, useCheck } from './use-check.js';

const LISTED_ERRORS = 5;

interface Props extends Pick<WidgetProps, 'ui' | 'messages'> {
  words: CsvMessages;
  gridWords: GridMessages;
  name: string;
  csv: Csv;
  list: List;
  maximum: number;
  /** `note` says what is left out. */
  onImport: (plan: Plan, note: string | undefined) => void;
  onClose: () => void;
}

const excerpt = (text: string) => (text.length > 60 ? `${text.slice(0, 60)}…` : text);

/** Shows what a file would add, and lets the user change how it is read. */
export function Preview(props: Props): ReactNode {
  const { ui, messages, words, gridWords, name, csv, maximum, onImport, onClose } = props;
  const id = useId();
  // The list as it was when the file was chosen, so that a render of the form starts no new check.
  const [list] = useState(props.list);
  const [choices, setChoices] = useState(() => firstChoices(csv, list, csv.headingsAt));
  const { headingsAt, targets, answers, keepsTotal } = choices;
  const change = (some: Partial<Choices>) => setChoices({ ...choices, ...some });
  const plan = useMemo(() => {
    const room = Math.max(0, maximum - list.rows.length + blankRowsOf(list).length);
    return planOf(csv, list, choices, room, messages.total);
  }, [csv, list, choices, maximum, messages.total]);
  const { rows, questions, surplus, total } = plan;

  const isOpen = (Object.keys(questions) as (keyof Answers)[]).some((key) => questions[key] && !answers[key]);
  const isReady = plan.columns.length > 0 && !isOpen;
  const { done, result } = useCheck(isReady ? plan : undefined, list.preview);
  const errors = result?.errors ?? [];
  function statusText(): string {
    if (!isReady) return isOpen ? words.answerFirst : words.matchFirst;
    if (!result) return words.checking(Math.min(done + 1, rows.length), rows.length);
    const count = errors.length ? words.errors(errors.length, rows.length) : words.noErrors(rows.length);
    return result.isPartial ? `${count} ${words.laterChecks}` : count;
  }

  const headings = csv.rows[headingsAt]?.cells ?? [];
  const locked = matchHeadings(headings, list.columns)
    .flatMap((position) => list.columns[position] ?? [])
    .filter((column) => !isWritable(column, list));
  const overlong = headingsAt >= 0 && rows.find(({ cells }) => cells.length > headings.length);
  const overMaximum = surplus[0] && words.overMaximum(maximum, surplus.length, surplus[0].number);
  const damage = useMemo(() => damageIn(plan.texts, plan.columns, list, gridWords), [plan, list, gridWords]);
  const warnings = [
    overMaximum,
    ...damage,
    result?.skipped && words.skipped(result.skipped),
    overlong && words.extraCells(overlong.number),
  ].flatMap((text) => text || []);
  const listed = errors
    .slice(0, LISTED_ERRORS)
    .map(({ row, message }) => words.errorIn(rows[row]!.number, message));
  if (errors.length > LISTED_ERRORS) listed.push(words.moreErrors(errors.length - LISTED_ERRORS));

  const options = list.columns.flatMap((column, position) =>
    isWritable(column, list) ? [[String(position), column.label] as const] : [],
  );
  function columnField(target: number, source: number): ReactNode {
    const column = list.columns[target];
    const asWritten = rows.slice(0, SAMPLE_ROWS).map(({ cells }) => cells[source] ?? '');
    const isSecret = column && list.read(column).sensitive;
    const samples = result?.samples[plan.sources.indexOf(source)] ?? (isSecret ? [] : asWritten);
    const retarget = (token: string) => {
      const chosen = token ? Number(token) : -1;
      const others = targets.map((other) => (other === chosen ? -1 : other));
      change({ targets: others.with(source, chosen) });
    };
    return (
      <Picker
        key={source}
        {...{ ui, options }}
        label={excerpt(headings[source] || words.unnamed(source + 1))}
        note={excerpt(samples.filter(Boolean).join(' · '))}
        value={column ? String(target) : ''}
        blank={words.skipColumn}
        onChange={retarget}
      />
    );
  }

  const actions = (
    <>
      <ui.Button type="button" variant="secondary" onClick={onClose}>
        {words.cancel}
      </ui.Button>
      <ui.Button
        type="button"
        variant="primary"
        disabled={!isReady || !rows.length}
        onClick={() => onImport(plan, overMaximum)}
      >
        {words.confirm(rows.length)}
      </ui.Button>
    </>
  );

  return (
    <ui.Dialog id={id} role="dialog" title={words.title(name)} {...{ onClose, actions }}>
      <div className="fw-csv-preview">
        <Picker
          ui={ui}
          label={words.headings}
          value={String(headingsAt)}
          options={[
            ...csv.rows
              .slice(0, Math.min(TOP_ROWS, Math.max(headingsAt, csv.headingsAt) + 3))
              .map(
                ({ number, cells }, at) =>
                  [String(at), words.headingsIn(number, excerpt(cells[0]!))] as const,
              ),
            ['-1', words.noHeadings],
          ]}
          onChange={(at) => setChoices(firstChoices(csv, list, Number(at)))}
        />
        <div role="group" aria-label={words.targetColumn} className="fw-csv-columns">
          <div className="fw-csv-picker fw-csv-captions" aria-hidden>
            <span>{words.fileColumn}</span>
            <span>{words.targetColumn}</span>
          </div>
          {targets.map(columnField)}
        </div>
        {locked.length > 0 && (
          <ui.Help kind="help">{words.locked(locked.map(({ label }) => label).join(messages.comma))}</ui.Help>
        )}
        <QuestionFields
          {...{ ui, words, questions, answers }}
          blank={messages.choose}
          onChange={(next) => change({ answers: next })}
        />
        {total && (
          <ui.Option
            id={`${id}-total`}
            label={words.leaveOutTotal(total.number)}
            control={
              <ui.Checkbox
                id={`${id}-total`}
                checked={!keepsTotal}
                onChange={() => change({ keepsTotal: !keepsTotal })}
              />
            }
          />
        )}
        <p role="status" className="fw-csv-count">
          {statusText()}
        </p>
        <div className="fw-csv-verdict">
          {warnings.map((warning) => (
            <p key={warning} className="fw-csv-warning">
              {warning}
            </p>
          ))}
          <ui.Message id={`${id}-errors`} status="error" aria-live="off" messages={listed} />
        </div>
      </div>
    </ui.Dialog>
  );
}
