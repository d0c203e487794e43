import { english } from '../../i18n/messages.js';
import type { Locale } from '../../i18n/messages.js';
import type { Translate } from '../../words/labels.js';
import { describeOrphan, describeProblem } from './describe.js';
import type { Change } from './describe.js';
import { judgeBy } from './judge-answer.js';
import type { JudgingOptions } from './judge-answer.js';
import { newProblems } from './new-problems.js';
import { orphansIn } from './orphans.js';

export interface CheckOptions extends JudgingOptions {
  locale?: Locale;
  translate?: Translate;
  signal?: AbortSignal;
}

export interface AnswerReport {
  /** The changes that some answers do not fit, with how many. The one that affects most comes first. */
  changes: (Change & { count: number })[];
  /** How many answers at least one change affects. */
  affected: number;
  /** How many answers had an error under the previous definition. */
  unfitBefore: number;
  total: number;
}

/** After this many milliseconds of work, the page gets a turn. */
const SLICE = 30;

/** Finds the changes from `previous` to `next` that stored answers would no longer fit. It changes none of them. */
export async function checkAnswers(
  previous: unknown,
  next: unknown,
  answers: readonly unknown[],
  { locale = english, translate, signal, ...options }: CheckOptions = {},
): Promise<AnswerReport> {
  const words = { locale, translate };
  const judgeBefore = judgeBy(previous, options);
  const judgeAfter = judgeBy(next, options);
  const tallies = new Map<string, Change & { count: number }>();
  let affected = 0;
  let unfitBefore = 0;
  let sliceStart = performance.now();

  for (const answer of answers) {
    if (performance.now() - sliceStart > SLICE) {
      await new Promise((resolve) => setTimeout(resolve));
      sliceStart = performance.now();
    }
    signal?.throwIfAborted();
    const before = await judgeBefore(answer);
    const after = await judgeAfter(answer);
    const orphans = orphansIn(answer, before.root, after.root, words);
    const changes = [
      ...orphans.map((orphan) => describeOrphan(orphan, words)),
      ...newProblems(before, after, orphans).map((issue) =>
        describeProblem(issue, before.root, answer, words),
      ),
    ];
    // An answer counts once for a change, however many of its rows that change affects.
    for (const [id, change] of new Map(changes.map((one) => [JSON.stringify(one), one]))) {
      tallies.set(id, { ...change, count: (tallies.get(id)?.count ?? 0) + 1 });
    }
    if (changes.length) affected++;
    if (before.issues.length) unfitBefore++;
  }

  const changes = [...tallies.values()].sort((a, b) => b.count - a.count);
  return { changes, affected, unfitBefore, total: answers.length };
}
