/** One stretch of a text, and what takes its place. */
export interface Splice {
  from: number;
  to: number;
  text: string;
}

const isSecondHalf = (text: string, index: number) => /[\udc00-\udfff]/.test(text[index] ?? '');

/** What has changed between two texts. Among equal letters, only the caret can tell which one was typed. */
export function spliceBetween(before: string, after: string, caret = 0): Splice {
  const shorter = Math.min(before.length, after.length);
  let tail = 0;
  const extendTail = (limit: number) => {
    while (tail < limit && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  };
  if (caret) extendTail(Math.min(shorter, after.length - caret));
  let from = 0;
  while (from < shorter - tail && before[from] === after[from]) from++;
  extendTail(shorter - from);
  if (from && (isSecondHalf(before, from) || isSecondHalf(after, from))) from--;
  if (tail && isSecondHalf(before, before.length - tail)) tail--;
  return { from, to: before.length - tail, text: after.slice(from, after.length - tail) };
}
