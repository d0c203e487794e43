// `JSON.parse` names the place of an error in some browsers only, and there only for some errors.

/** A string, another plain value, or any one character. */
const TOKEN =
  // oxlint-disable-next-line no-control-regex -- JSON allows none inside a string.
  /("[^"\\\u0000-\u001f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\u0000-\u001f]*)*")|(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)|\S/g;

const VALUE = ['string', 'literal', '{', '['];

/** The offset of the first token that cannot stand where it does, or of the end if the text stops early. */
function offsetOfError(text: string): number {
  const closers: string[] = [];
  let expected = VALUE;
  let wantsKey = false;
  for (const { 0: token, 1: string, 2: literal, index } of text.matchAll(TOKEN)) {
    const kind = (string && 'string') ?? (literal && 'literal') ?? token;
    if (!expected.includes(kind)) return index;
    if (kind === '{' || kind === '[') closers.push(kind === '{' ? '}' : ']');
    if (kind === '}' || kind === ']') closers.pop();
    const closer = closers.slice(-1);
    const isKey = wantsKey && kind === 'string';
    wantsKey = kind === '{' || (kind === ',' && closer[0] === '}');
    const opening = wantsKey ? ['string'] : VALUE;

    if (isKey) expected = [':'];
    else if (kind === '{' || kind === '[') expected = [...opening, ...closer];
    else if (kind === ',' || kind === ':') expected = opening;
    else expected = closer.length ? [',', ...closer] : [];
  }
  return text.trimEnd().length;
}

/** Where text that is no JSON goes wrong. */
export function placeOfError(text: string): { line: number; column: number } {
  const lines = text.slice(0, offsetOfError(text)).split('\n');
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}
