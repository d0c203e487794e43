import { jsonLanguage } from '@codemirror/lang-json';
import { decode, unescapeKey } from '../../../src/util/pointers.js';
import { Mistake } from './evaluate.js';

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

export function readJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // A browser's message names a position only for some mistakes.
    const [, reason, position] = /^([^]*?)(?: in JSON at position (\d+).*|, (?:\.\.\.)?"[^]*)?$/.exec(
      (error as Error).message,
    )!;
    const cursor = jsonLanguage.parser.parse(text).cursor();
    while (!cursor.type.isError && cursor.next());
    const offset = position ? Number(position) : cursor.type.isError ? cursor.from : text.length;
    const line = lineAt(text.trimEnd(), offset);
    throw new Mistake({ editor: 'schema', line, message: `This is not JSON. ${reason}.` });
  }
}

/** The line of what a JSON pointer names, or else of the nearest value around it. */
export function lineOfPointer(text: string, pointer: string): number {
  let node = jsonLanguage.parser.parse(text).topNode.firstChild!;
  for (const key of pointer
    .split('/')
    .slice(1)
    .map((part) => unescapeKey(decode(part)))) {
    const children = [];
    for (let child = node.firstChild; child; child = child.nextSibling)
      if (/^\w/.test(child.name)) children.push(child);
    const next =
      node.name === 'Array'
        ? children[Number(key)]
        : children.find(({ firstChild: name }) => JSON.parse(text.slice(name!.from, name!.to)) === key)
            ?.lastChild;
    if (!next) break;
    node = next;
  }
  return lineAt(text, node.from);
}
