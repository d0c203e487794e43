import { say } from '../validation/labels.js';
import type { Words } from '../validation/labels.js';
import { objectIn } from '../values/arrangement/places.js';
import { stepOf } from '../values/arrangement/steps.js';
import type { StepPage } from '../values/arrangement/steps.js';
import { dependenciesOf } from '../values/dynamic/dependencies.js';
import type { Reader } from '../values/dynamic/dependencies.js';
import { titleOf } from './shared.js';

export function pageTitleOf(page: StepPage, words: Words, reader: Reader): string {
  const { row } = page;
  const step = stepOf(page);
  if (!row) return titleOf(step, words);
  const own = step.entry.rowTitle?.(dependenciesOf(row.model).scope(row, reader, objectIn(row)));
  return say(words, own, 'title', row) || words.locale.messages.row(titleOf(step, words), row.index + 1);
}
