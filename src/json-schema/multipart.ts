import { readKey } from '../util/objects.js';
import { partsWithin } from './branches.js';
import type { Compiled } from './compile.js';
import { mediaTypesIn } from './keywords.js';
import { declaredKeys, isAnything, partsOf, rulesForKey, statedTypes } from './parts.js';
import type { Rule } from './types.js';

/** OpenAPI 3.1 has no `format: binary`: a part is a file if it has a media type, and is not encoded as text. */
function markFile(rule: Rule): void {
  const { contentMediaType, contentEncoding = 'binary' } = rule.notes?.source ?? {};
  if (typeof contentMediaType !== 'string' || contentEncoding !== 'binary') return;
  if (!contentMediaType.endsWith('json')) rule.file ??= mediaTypesIn(contentMediaType);
}

/** The rules of a multipart body, with its files marked and held to the media types in its `encoding`. */
export function withFileParts(
  { root, rules }: Compiled,
  encoding: unknown,
  untypedIsFile: boolean,
): Compiled {
  rules.forEach(markFile);
  const parts = partsOf([root]);
  const added: Rule[] = [];
  const properties = [...new Set(declaredKeys(parts))].flatMap((key): [string, Rule][] => {
    const own = rulesForKey(parts, key);
    const within = partsWithin(own);
    const isList = within.some((part) => statedTypes([part])?.includes('array'));
    const part = isList ? within.flatMap(({ items }) => items ?? []) : own;
    const contentType = readKey(readKey(encoding, key), 'contentType');
    const isUntyped = untypedIsFile && part.every(isAnything) && !String(contentType).endsWith('json');
    if (!isUntyped && !partsWithin(part).some(({ file }) => file)) return [];
    const file = { file: mediaTypesIn(contentType) };
    added.push(file);
    return [[key, isList ? { items: file } : file]];
  });
  if (!added.length) return { root, rules };
  return {
    root: { allOf: [root, { properties: Object.fromEntries(properties) }] },
    rules: [...rules, ...added],
  };
}
