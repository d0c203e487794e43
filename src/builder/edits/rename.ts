import type { Path } from '../../schema/checks.js';
import { isOneOf, readKey } from '../../util/objects.js';
import { pointerTo } from '../../util/pointers.js';
import { renameInData } from './data.js';
import { enforceComparisons } from './enforce.js';
import { getIn, mapList, mapObject, renameKey, setIn, startsWith } from './json.js';
import { allKeysOf, isVariant, pathOfRef } from './questions.js';
import type { Doc, Question, Trail } from './questions.js';
import { Redirect } from './references.js';

/** Keywords whose schemas judge the same value as the schema that they are in. */
const IN_PLACE = ['not', 'if', 'then', 'else'];
const IN_PLACE_LISTS = ['allOf', 'anyOf', 'oneOf'];
const DEPENDENCIES = ['dependencies', 'dependentRequired', 'dependentSchemas'];

const renameItem = (list: unknown, from: string, to: string) =>
  mapList(list, (key) => (key === from ? to : key));

/** Renames the last key of `trail` in every schema that speaks of its object. */
function renameInSchema(schema: unknown, trail: Trail, to: string): unknown {
  const [step, ...rest] = trail;
  const again = (inner: unknown) => renameInSchema(inner, trail, to);
  return mapObject(schema, (value, keyword) => {
    if (isOneOf(keyword, IN_PLACE)) return again(value);
    if (isOneOf(keyword, IN_PLACE_LISTS)) return mapList(value, again);
    if (typeof step !== 'string') return keyword === 'items' ? renameInSchema(value, rest, to) : value;
    if (rest.length) {
      if (isOneOf(keyword, DEPENDENCIES)) return mapObject(value, again);
      if (keyword !== 'properties') return value;
      return setIn(value, [step], renameInSchema(readKey(value, step), rest, to));
    }
    if (keyword === 'properties') return renameKey(value, step, to);
    if (keyword === 'required') return renameItem(value, step, to);
    if (keyword === 'errorMessage')
      return setIn(value, ['required'], renameKey(readKey(value, 'required'), step, to));
    if (!isOneOf(keyword, DEPENDENCIES)) return value;
    const inner = mapObject(value, (one) => (Array.isArray(one) ? renameItem(one, step, to) : again(one)));
    return renameKey(inner, step, to);
  });
}

/** Rewrites each `$ref` that leads to or into `from`. Both paths start at the definition. */
export function mapRefs(doc: Doc, from: Path, change: (rest: string[], ref: string) => string): Doc {
  const start = from.slice(1).map(String);
  const visit = (value: unknown): unknown => {
    if (Array.isArray(value)) return mapList(value, visit);
    return mapObject(value, (inner, key) => {
      const target = key === '$ref' ? pathOfRef(inner) : undefined;
      if (!target) return visit(inner);
      return startsWith(target, start) ? change(target.slice(start.length), inner as string) : inner;
    });
  };
  return setIn(doc, ['schema'], visit(doc.schema));
}

export const redirectRefs = (doc: Doc, from: Path, to: Path): Doc =>
  mapRefs(doc, from, (rest) =>
    [...to.slice(1), ...rest].reduce<string>(pointerTo, '#').replaceAll('%', '%25'),
  );

/** `*` would stand for all other questions in a layout. */
export const isFreeKey = (holder: Question, key: string): boolean =>
  key !== '' && key !== '*' && !allKeysOf(holder).includes(key);

/** A key made from a label, such as `firstName`, that the object does not have yet. */
export function keyFor(holder: Question, label: string, own?: string): string {
  const plain = label.normalize('NFD').replace(/(?<=[a-z])\p{M}+|['’]/giu, '');
  const words = (plain.normalize().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).slice(0, 5);
  const joined = words
    .map((word) => word.toLowerCase())
    .map((word, index) => (index ? word.charAt(0).toUpperCase() + word.slice(1) : word))
    .join('');
  // JavaScript would sort a key of digits ahead of the others.
  const base = /^\p{L}/u.test(joined) ? joined : `question${joined}`;
  const taken = new Set(allKeysOf(holder).filter((key) => key !== own));
  let key = base;
  for (let count = 2; taken.has(key) || key in Object.prototype; count++) key = `${base}${count}`;
  return key;
}

/** Gives a question another key, in its place, and updates all that refers to it. */
export function rename(question: Question, to: string): Doc {
  const { trail, configAt } = question;
  const [from, holder, schemaAt] = [question.key!, question.parent!, question.schemaAt!];
  let doc = new Redirect(trail, [...holder.trail, to]).doc(question.doc);

  // Rules above a variant cannot tell its keys from another's.
  let top = holder;
  while (top.parent && !isVariant(top)) top = top.parent;
  const topAt = top.schemaAt!;
  doc = setIn(doc, topAt, renameInSchema(getIn(doc, topAt), trail.slice(top.trail.length), to));

  const configsAt = configAt.slice(0, -1);
  doc = setIn(doc, configsAt, renameKey(getIn(doc, configsAt), from, to));
  doc = redirectRefs(doc, schemaAt, [...schemaAt.slice(0, -1), to]);
  return enforceComparisons(question.doc, renameInData(doc, holder.trail, from, to));
}
