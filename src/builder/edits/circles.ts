// A hidden question reads as blank. So one whose showing depends on its own answer never shows, or never settles.
import { namesIn } from '../../config/conditions.js';
import { memoize } from '../../util/objects.js';
import { gatedIn, shownWhen } from './enforce.js';
import { asList } from './json.js';
import { isWithin } from './questions.js';
import type { Doc, Trail } from './questions.js';

/** Each question that shows on a condition, with the questions that this reads. */
const readersIn = memoize((doc: Doc) =>
  gatedIn(doc).map((question) => ({
    trail: question.trail,
    reads: namesIn({ all: shownWhen(question) }).map((name): Trail =>
      typeof name === 'string' ? [...question.parent!.trail, name] : asList(name).map(String),
    ),
  })),
);

/** The questions that show or hide with the answers at some trails, directly or through others. */
export function dependentsOf(doc: Doc, trails: readonly Trail[]): Trail[] {
  const found = new Set<Trail>();
  const sources = [...trails];
  for (const source of sources) {
    for (const { trail, reads } of readersIn(doc)) {
      if (found.has(trail) || !reads.some((read) => isWithin(read, source) || isWithin(source, read)))
        continue;
      found.add(trail);
      sources.push(trail);
    }
  }
  return [...found];
}

const circlesIn = memoize((doc: Doc) =>
  readersIn(doc)
    .map(({ trail }) => trail)
    .filter((trail) => dependentsOf(doc, [trail]).includes(trail)),
);

/** A question that an edit would make depend on itself. A form that was written so can still be edited. */
export const newCircle = (before: Doc, after: Doc): Trail | undefined =>
  circlesIn(after).length > circlesIn(before).length ? circlesIn(after).at(-1) : undefined;
