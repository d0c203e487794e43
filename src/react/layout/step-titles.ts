import { objectIn } from '../../model/arrangement/places.js';
import { stepOf } from '../../model/arrangement/steps.js';
import type { StepPage } from '../../model/arrangement/steps.js';
import { dependenciesOf } from '../../model/dynamic/dependencies.js';
import type { Reader } from '../../model/dynamic/dependencies.js';
import { say } from '../../words/labels.js';
import type { Words } from '../../words/labels.js';
import { titleOf } from './shared.js';

export function pageTitleOf(page: StepPage, words: Words, reader: Reader): string {
  const { row } = page;
  const step = stepOf(page);
  if (!row) return titleOf(step, words);
  const own = step.entry.rowTitle?.(dependenciesOf(row.model).scope(row, reader, objectIn(row)));
  return say(words, own, 'title', row) || words.locale.messages.row(titleOf(step, words), row.index + 1);
}
