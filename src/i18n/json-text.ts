// What `JSON.parse` gets wrong about text from people: it rounds numbers silently, and names no cause for a pasted character.
import { fitsNumber } from './decimals.js';

/** A string, a number, or a character that JSON has no use for outside a string. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?|[^\t\n\r -~]/gu;

const INVISIBLE = /^[\s\p{Cf}]$/u;

const isInexact = (token: string) => /^-?\d/.test(token) && !fitsNumber(token);

/** Turns a byte-order mark, a no-break space and the like into spaces, except inside strings. */
export const withPlainSpaces = (text: string): string =>
  text.replace(TOKEN, (token) => (INVISIBLE.test(token) ? ' ' : token));

/** The numbers in JSON text that JavaScript would round. */
export const inexactNumbersIn = (text: string): string[] => (text.match(TOKEN) ?? []).filter(isInexact);

export interface JsonFlaw {
  code: 'inexact_json_number' | 'json_character';
  token: string;
  line: number;
}

/** The first number that would be rounded, or stray character such as a curly quote. */
export function flawIn(text: string): JsonFlaw | undefined {
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const isStray = !/^["\d-]/.test(token) && !INVISIBLE.test(token);
    if (!isStray && !isInexact(token)) continue;
    const line = text.slice(0, index).split('\n').length;
    return { code: isStray ? 'json_character' : 'inexact_json_number', token, line };
  }
  return undefined;
}
