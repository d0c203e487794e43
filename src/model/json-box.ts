// A field's value as the text of a JSON box, and back.
import { flawIn, repeatedKeyIn, withPlainSpaces } from '../i18n/json-text.js';
import type { Parsed } from '../i18n/numbers.js';
import { isFile, isKeyed, mapValues, MAX_DEPTH, memoize } from '../util/objects.js';
import type { Field } from './field.js';
import { isJson, toJson } from './json.js';
import { revive } from './revive.js';

/** Each file that a box has shown, by the text that stands for it. The file goes wherever that text does. */
const filesOf = memoize((_field: Field) => new Map<unknown, File>());

function standInFor(file: File, field: Field): string {
  const files = filesOf(field);
  const label = `📎 ${file.name ?? file.type}`;
  let text = label;
  for (let copy = 2; files.has(text) && files.get(text) !== file; copy++) text = `${label} (${copy})`;
  files.set(text, file);
  return text;
}

/** A copy in which `swap` has replaced each single value. Sets and maps become lists, as in JSON. */
function swapLeaves(value: unknown, swap: (leaf: unknown) => unknown, depth = 0): unknown {
  if (depth > MAX_DEPTH) return value;
  const inner = (item: unknown) => swapLeaves(item, swap, depth + 1);
  if (Array.isArray(value) || value instanceof Set || value instanceof Map)
    return Array.from(value as Iterable<unknown>, inner);
  return isKeyed(value) ? mapValues(value, inner) : swap(value);
}

export function formatJson(field: Field, value: unknown): string {
  const shown = swapLeaves(value, (leaf) => (isFile(leaf) ? standInFor(leaf, field) : leaf));
  return JSON.stringify(toJson(shown), null, 2) ?? '';
}

export function parseJson(field: Field, text: string): Parsed {
  const flaw = flawIn(text);
  if (flaw) return { value: text, fault: flaw.code };
  let json: unknown;
  try {
    json = JSON.parse(withPlainSpaces(text));
  } catch {
    return { value: text, fault: 'invalid_json' };
  }
  if (repeatedKeyIn(text)) return { value: text, fault: 'repeated_json_key' };
  // A union is tried at every level, and posted text has yet to be held to the limit on depth.
  if (!isJson(json)) return { value: json };
  const files = filesOf(field);
  return {
    value: revive(field.node, files.size ? swapLeaves(json, (leaf) => files.get(leaf) ?? leaf) : json),
  };
}
