import type * as Y from 'yjs';
import { spliceBetween } from '../../util/splice.js';
import type { Splice } from '../../util/splice.js';
import type { Delta } from './store.js';

/** Yjs would turn half of a surrogate pair into a replacement character. */
export const isWellFormed = (text: string): boolean => !/\p{Surrogate}/u.test(text);

/** Where a place in a text is after some changes. Text inserted right there comes before it only with `yields`. */
export function shift(index: number, deltas: readonly Delta[], yields = false): number {
  let shifted = index;
  for (const delta of deltas) {
    let at = 0;
    for (const { retain = 0, insert, delete: deleted = 0 } of delta) {
      if (at > shifted || (at === shifted && !yields)) break;
      const inserted = typeof insert === 'string' ? insert.length : 0;
      shifted += inserted - Math.min(deleted, shifted - at);
      at += retain + inserted;
    }
  }
  return shifted;
}

/** Brings a text to another value by the smallest change. */
export function rewrite(text: Y.Text, value: string, caret?: number): void {
  // A text box drops carriage returns at the first edit, which must not count as retyping all between them.
  if (!value.includes('\r')) {
    for (const { index } of [...text.toJSON().matchAll(/\r(?=\n)/g)].reverse()) text.delete(index, 1);
  }
  applySplice(text, spliceBetween(text.toJSON(), value, caret), []);
}

/** Carries out a change that was made before some deltas, and spares what they have inserted. */
export function applySplice(target: Y.Text, { from, to, text }: Splice, deltas: readonly Delta[]): void {
  if (!deltas.length && to > from) target.delete(from, to - from);
  for (let index = to - 1; deltas.length && index >= from; index--) {
    const now = shift(index, deltas, true);
    if (shift(index + 1, deltas) > now) target.delete(now, 1);
  }
  if (text) target.insert(shift(from, deltas), text);
}
