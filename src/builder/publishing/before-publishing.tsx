import { useEffect, useState } from 'react';
import type { ReactElement } from 'react';
import { english } from '../../i18n/messages.js';
import type { PublishingMessages } from '../../i18n/parts/publishing.js';
import { checkAnswers } from './check-answers.js';
import type { AnswerReport, CheckOptions } from './check-answers.js';
import { textOf } from './describe.js';

interface BeforePublishingProps extends Omit<CheckOptions, 'signal'> {
  /** The definition that the answers were given under. */
  previous: unknown;
  next: unknown;
  answers: readonly unknown[];
}

type Outcome = { report: AnswerReport; cause?: undefined } | { report?: undefined; cause: string };

/** `undefined` while the check is under way. */
function useOutcome({ previous, next, answers, ...options }: BeforePublishingProps): Outcome | undefined {
  const [outcome, setOutcome] = useState<Outcome>();
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const settle = (result: Outcome) => signal.aborted || setOutcome(result);
    checkAnswers(previous, next, answers, { ...options, signal }).then(
      (report) => settle({ report }),
      (error: unknown) => settle({ cause: error instanceof Error ? error.message : String(error) }),
    );
    return () => {
      controller.abort();
      setOutcome(undefined);
    };
    // oxlint-disable-next-line react-hooks/exhaustive-deps -- The other options are often written inline.
  }, [previous, next, answers, options.locale?.code]);
  return outcome;
}

function summaryOf(outcome: Outcome | undefined, text: PublishingMessages): { words: string; tone?: string } {
  if (!outcome) return { words: text.checking };
  if (!outcome.report) return { words: text.failed(outcome.cause), tone: 'error' };
  const { affected, total } = outcome.report;
  if (!total) return { words: text.noAnswers };
  return affected
    ? { words: text.someAffected(affected, total), tone: 'warning' }
    : { words: text.allFit(total), tone: 'success' };
}

/** Lists the changes to a definition that stored answers would no longer fit. */
export function BeforePublishing(props: BeforePublishingProps): ReactElement {
  const text = textOf({ locale: props.locale ?? english });
  const outcome = useOutcome(props);
  const { words, tone } = summaryOf(outcome, text);
  const { changes = [], unfitBefore = 0 } = outcome?.report ?? {};
  return (
    <div className="fw-publishing">
      <div role="status" className="fw-notice fw-notice-title" data-status={tone}>
        {words}
      </div>
      {changes.length > 0 && (
        <ul className="fw-publishing-changes">
          {changes.map(({ keys, message, count }) => (
            <li key={JSON.stringify([keys, message])}>
              <span>{message}</span> <span className="fw-publishing-count">{text.count(count)}</span>
            </li>
          ))}
        </ul>
      )}
      {unfitBefore > 0 && <p className="fw-publishing-note">{text.unfitBefore(unfitBefore)}</p>}
    </div>
  );
}
