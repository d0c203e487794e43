// The parts of a definition that have the shape of its data, and so name questions by their keys.
import type { Path } from '../../schema/checks.js';
import { deepEqual, isKeyed, readKey } from '../../util/objects.js';
import { asList, getIn, mapList, renameKey, setIn } from './json.js';
import { find, tagOf } from './questions.js';
import type { Doc, Trail } from './questions.js';
import { setOption } from './wording.js';

const DATA_PARTS = ['values', 'baseValues', 'uiSchema'];

/** The paths that a trail leads to, from its step `depth` at `at`. Values have one for each row, and none for another variant. */
function pathsOf(doc: Doc, trail: Trail, at: Path, depth = 0): Path[] {
  const step = trail[depth];
  if (step === undefined) return [at];
  const below = (...steps: Path) => pathsOf(doc, trail, [...at, ...steps], depth + 1);
  if (typeof step === 'string') return below(step);
  if (at[0] === 'uiSchema') return 'row' in step ? below('items') : below();
  const value = getIn(doc, at);
  if ('row' in step) return asList(value).flatMap((_, index) => below(index));
  const tag = tagOf(find(doc, trail.slice(0, depth))!);
  const isAnother =
    tag !== undefined && readKey(value, tag) !== undefined && String(readKey(value, tag)) !== step.variant;
  return isKeyed(value) && !isAnother ? below() : [];
}

/** Gives a key another name in the definition's values and `uiSchema`, or without `to` takes it out. */
export function renameInData(doc: Doc, holder: Trail, from: string, to: string | undefined): Doc {
  const change = (object: unknown) => {
    if (!isKeyed(object)) return object;
    const order = mapList(object['ui:order'], (key) => (key === from ? to : key));
    const renamed = to === undefined ? setIn(object, [from], undefined) : renameKey(object, from, to);
    return setIn(renamed, ['ui:order'], order);
  };
  const paths = DATA_PARTS.flatMap((part) => pathsOf(doc, holder, [part]));
  return paths.reduce((next, at) => setIn(next, at, change(getIn(next, at))), doc);
}

/** Gives the question at `to` the values and `uiSchema` that the one at `from` has in `source`, as far as it has room. */
export function carryData(source: Doc, from: Trail, doc: Doc, to: Trail): { doc: Doc; dropsValues: boolean } {
  const depth = from.findIndex((step, index) => !deepEqual(step, to[index]));
  let next = doc;
  let dropsValues = false;
  // Within one list, each row keeps its own.
  for (const shared of DATA_PARTS.flatMap((part) => pathsOf(source, from.slice(0, depth), [part]))) {
    const values = pathsOf(source, from, shared, depth)
      .map((at) => getIn(source, at))
      .filter((value) => value !== undefined);
    if (!values.length) continue;
    const [value] = values;
    const targets = pathsOf(doc, to, shared, depth);
    for (const at of targets) next = setIn(next, at, value);
    // A row or a variant that is not there yet starts with it.
    const waits =
      !targets.length && shared[0] === 'values' && !shared.some((step) => typeof step === 'number');
    if (waits) next = setOption(find(next, to)!, 'initialValue', value);
    dropsValues ||= (!targets.length && !waits) || values.some((other) => !deepEqual(other, value));
  }
  return { doc: next, dropsValues };
}
