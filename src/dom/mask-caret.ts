import type { Field } from '../model/field.js';
import { parseAnyDigits } from '../model/formatted-text.js';

// How far from its place the caret is looked for, so that a long text costs no more than a short one.
const REACH = 64;

/**
 * Where the caret belongs once a mask has turned `typed` into `shown`: after as much of the value as it was before.
 * Only `parse` can tell that from what the mask adds or refuses.
 */
export function caretInMask(field: Field, typed: string, caret: number, shown: string): number | undefined {
  const { parse, format } = field.config;
  if (!parse || !format) return undefined;
  try {
    const before = parseAnyDigits(parse, typed.slice(0, caret));
    const places: number[] = [];
    for (let at = Math.max(0, caret - REACH); at <= Math.min(shown.length, caret + REACH); at++)
      if (parse(shown.slice(0, at)) === before) places.push(at);
    const [first] = places;
    if (first === undefined) return undefined;
    if (!before) return places.findLast((at) => at <= caret);
    // What follows is a separator if one more character would go after it, and otherwise a placeholder.
    const passes = caret === typed.length && format(parse(shown + shown.charAt(first - 1))).startsWith(shown);
    return passes ? shown.length : first;
  } catch {
    // A mask need not make sense of half its text.
    return undefined;
  }
}
