import { schemaError } from './errors.js';
import type { TextTest } from './types.js';

/** Compiles a pattern, as `new RegExp(pattern, flags)` does. */
export type PatternEngine = (pattern: string, flags: string) => { test(text: string): boolean };

function compiles(pattern: string, flags?: string): boolean {
  try {
    return !!new RegExp(pattern, flags);
  } catch {
    return false;
  }
}

const TOKEN = /\\[pP]\{[^}]*\}|\\.|\[(?:\\.|[^\]\\])*\]|\{\d+(?:,\d*)?\}|\(\?P<|[{}\]]/gs;
const MEANINGFUL_ESCAPE = /^\\([\^$\\.*+?()[\]{}|/bBdDsSwWfnrtv\dcxuk]|[pP]\{)/;
const PYTHON: Record<string, string> = { '\\A': '^', '\\Z': '$', '\\z': '$', '(?P<': '(?<' };

const rewriteEscape = (token: string) => (MEANINGFUL_ESCAPE.test(token) ? token : token.slice(1));

function rewriteToken(token: string): string {
  if (token.length === 1) return `\\${token}`;
  if (!token.startsWith('[')) return PYTHON[token] ?? (token.startsWith('\\') ? rewriteEscape(token) : token);
  // A dash beside a class, as in `[\w-.]`, is no range.
  return token.replace(/\\[dsw]-|-(?=\\[dsw])|\\[pP]\{|\\./gis, (part) =>
    part.endsWith('-') ? part.replace(/\\?-$/, '\\-') : rewriteEscape(part),
  );
}

/**
 * Patterns run with the `u` flag, which refuses habits such as `\_` that published schemas have.
 * This gives a pattern that means the same, or `undefined` for a broken one.
 */
function unicodePattern(pattern: string): string | undefined {
  if (compiles(pattern, 'u')) return pattern;
  const rewritten = pattern.replace(TOKEN, rewriteToken);
  return compiles(rewritten, 'u') ? rewritten : undefined;
}

const nativeEngine: PatternEngine = (pattern, flags) => new RegExp(pattern, flags);

export function readPattern(pattern: unknown, pointer: string, engine = nativeEngine): TextTest {
  if (pattern instanceof RegExp) throw schemaError(pointer, 'must be text. Give the "source" of the RegExp');
  const source = typeof pattern === 'string' ? unicodePattern(pattern) : undefined;
  if (source === undefined)
    throw schemaError(
      pointer,
      "is not a valid regular expression. Write it in JavaScript's syntax, which lacks such things as (?i) and a++",
    );
  try {
    const compiled = engine(source, 'u');
    return { source, test: (text) => compiled.test(text) };
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw schemaError(
      pointer,
      `is refused by the "regExp" engine (${cause}). Write it in that engine's syntax`,
    );
  }
}

export const isPattern = (text: string): boolean => compiles(text) || compiles(text, 'u');
