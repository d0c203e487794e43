import { fitsNumber } from '../i18n/decimals.js';
import { enforce, Refusal } from './limits.js';
import type { Limits } from './limits.js';

/** Every whole number with fewer digits is read exactly. */
const UNSAFE_DIGITS = 16;

/** Whether a whole number that `JSON.parse` would round starts here. A fraction is expected to be approximate. */
function isRoundedAt(text: string, start: number): boolean {
  const wholeNumber = /(?<!\.)\d+(?![\d.e])/iy;
  wholeNumber.lastIndex = start;
  const digits = wholeNumber.exec(text)?.[0];
  return digits !== undefined && !fitsNumber(digits);
}

/**
 * Parses JSON, after a look at its nesting, size and numbers that builds nothing. `what` names it in a refusal.
 * With `slack`, it may take that many levels for each that the limits allow.
 */
export function parseJson(text: string, limits: Limits, what: string, slack = 1): unknown {
  let depth = 0;
  let commas = 0;
  let digits = 0;
  let inText = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at]!;
    if (character === '"') inText = !inText;
    if (inText) {
      if (character === '\\') at++;
      continue;
    }
    digits = character >= '0' && character <= '9' ? digits + 1 : 0;
    if (character === ',') enforce(limits, 'fields', ++commas / slack ** 2);
    else if (character === '[' || character === '{') enforce(limits, 'depth', depth++ / slack);
    else if (character === ']' || character === '}') depth--;
    else if (digits === UNSAFE_DIGITS && isRoundedAt(text, at + 1 - digits)) {
      throw new Refusal('malformed', `${what} holds a number too large to read exactly; send it as text`);
    }
  }
  try {
    return JSON.parse(text);
  } catch {
    // The parser's own message quotes the text.
    throw new Refusal('malformed', `${what} is not valid JSON`);
  }
}
