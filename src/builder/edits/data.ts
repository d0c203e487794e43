// The parts of a definition that have the shape of its data, and so name questions by their keys.
import type { Path } from '../../schema/checks.js';
import { isKeyed, isObject, isOneOf, readKey } from '../../util/objects.js';
import { getIn, mapList, mapObject, renameKey, setIn } from './json.js';
import { isPath } from './questions.js';
import type { Doc, Trail } from './questions.js';

const DATA_PARTS = ['values', 'baseValues', 'uiSchema'];

/** Changes, in stored values or a `uiSchema`, each object that `trail` leads to. */
function within(data: unknown, trail: Trail, change: (holder: unknown) => unknown): unknown {
  const [step, ...rest] = trail;
  if (step === undefined || !isObject(data)) return step === undefined ? change(data) : data;
  if (typeof step === 'string') return setIn(data, [step], within(readKey(data, step), rest, change));
  if ('variant' in step) return within(data, rest, change);
  if (Array.isArray(data)) return mapList(data, (row) => within(row, rest, change));
  return within(data, ['items', ...rest], change);
}

/** Gives a key another name in the definition's values and `uiSchema`, or without `to` takes it out. */
export function renameInData(doc: Doc, holder: Trail, from: string, to: string | undefined): Doc {
  const change = (object: unknown) => {
    if (!isKeyed(object)) return object;
    const order = mapList(object['ui:order'], (key) => (key === from ? to : key));
    const renamed = to === undefined ? setIn(object, [from], undefined) : renameKey(object, from, to);
    return setIn(renamed, ['ui:order'], order);
  };
  return mapObject(doc, (value, key) => (isOneOf(key, DATA_PARTS) ? within(value, holder, change) : value));
}

/** Where a part speaks of a question. Values have no one place for a question in a list or a variant. */
function pathIn(part: string, trail: Trail): Path | undefined {
  if (part !== 'uiSchema') return isPath(trail) ? [part, ...trail] : undefined;
  const keys = trail.flatMap((step) => {
    if (typeof step === 'string') return step;
    return 'row' in step ? 'items' : [];
  });
  return [part, ...keys];
}

/** Gives the question at `to` the values and `uiSchema` that the one at `from` has in `source`. */
export function carryData(source: Doc, from: Trail, doc: Doc, to: Trail): Doc {
  return DATA_PARTS.reduce((next, part) => {
    const [origin, target] = [pathIn(part, from), pathIn(part, to)];
    const value = origin && getIn(source, origin);
    return target && value !== undefined ? setIn(next, target, value) : next;
  }, doc);
}
