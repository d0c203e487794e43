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
 * The validator runs patterns with the `u` flag, which refuses habits such as `\_` that published schemas have.
 * This gives a pattern that means the same, or `undefined` for a broken one.
 */
export function unicodePattern(pattern: string): string | undefined {
  if (compiles(pattern, 'u')) return pattern;
  const rewritten = pattern.replace(TOKEN, rewriteToken);
  return compiles(rewritten, 'u') ? rewritten : undefined;
}

export const isPattern = (text: string): boolean => compiles(text) || compiles(text, 'u');
