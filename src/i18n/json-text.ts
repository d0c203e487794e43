// What `JSON.parse` gets wrong about text from people: it silently rounds numbers and drops repeated keys, and names
// no cause for a pasted character.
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
  code: 'inexact_json_number' | 'json_character' | 'repeated_json_key';
  token: string;
  line: number;
}

const lineAt = (text: string, index: number) => text.slice(0, index).split('\n').length;

/** The first number that would be rounded, or stray character such as a curly quote. */
export function flawIn(text: string): JsonFlaw | undefined {
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const isStray = !/^["\d-]/.test(token) && !INVISIBLE.test(token);
    if (!isStray && !isInexact(token)) continue;
    return { code: isStray ? 'json_character' : 'inexact_json_number', token, line: lineAt(text, index) };
  }
  return undefined;
}

/** A brace, or a string with any colon that makes it a key. */
const KEY_OR_BRACE = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g;

/** The first key that stands twice in one object, of which `JSON.parse` keeps only the last. It takes valid JSON. */
export function repeatedKeyIn(text: string): JsonFlaw | undefined {
  const open: Set<unknown>[] = [];
  for (const { 0: whole, 1: token = '', 2: colon, index } of withPlainSpaces(text).matchAll(KEY_OR_BRACE)) {
    if (whole === '{') open.push(new Set());
    if (whole === '}') open.pop();
    if (!colon) continue;
    const key: unknown = JSON.parse(token);
    if (open.at(-1)!.has(key)) return { code: 'repeated_json_key', token, line: lineAt(text, index) };
    open.at(-1)!.add(key);
  }
  return undefined;
}
