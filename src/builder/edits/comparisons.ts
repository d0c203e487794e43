// JSON Schema cannot compare two answers. Such logic is copied into the schema as `x-form`, which a server reads too.
import { isCall } from '../../config/calls.js';
import type { Path } from '../../schema/checks.js';
import { deepEqual, isKeyed, readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { asList, getIn, orNone, setIn, spliced } from './json.js';
import type { Doc } from './questions.js';

const MARK = 'Comparisons of answers, copied from config by the form builder';

export const isCopyOfComparisons = (rule: unknown): boolean => readKey(rule, '$comment') === MARK;

function testsIn(condition: unknown): Dictionary[] {
  if (!isKeyed(condition)) return [];
  if ('field' in condition || isCall(condition)) return [condition];
  return [condition.all ?? condition.any ?? condition.not].flat().flatMap(testsIn);
}

/** One that also calls a function stays out, since a server may not have that function. */
export function comparesAnswers(condition: unknown): boolean {
  const tests = testsIn(condition);
  return tests.some((test) => 'compare' in test) && !tests.some(isCall);
}

/** The logic of one member that compares answers. `at` is its object's place in the definition. */
export interface Comparisons {
  at: Path;
  key: string;
  config: Dictionary;
}

/** The entry of `allOf` that carries them, for the object at `at`. */
export function copyFor(at: Path, comparisons: readonly Comparisons[]): Dictionary | undefined {
  const own = comparisons.filter((one) => deepEqual(one.at, at));
  const properties = Object.fromEntries(own.map(({ key, config }) => [key, { 'x-form': config }]));
  return own.length ? { $comment: MARK, properties } : undefined;
}

/** Replaces the copy that the object at `at` has, in its place. */
export function withCopy(doc: Doc, at: Path, copy: Dictionary | undefined): Doc {
  const rules = asList(getIn(doc, [...at, 'allOf']));
  const index = rules.findIndex(isCopyOfComparisons);
  if (deepEqual(rules[index], copy)) return doc;
  const next = spliced(rules, index < 0 ? rules.length : index, 1, ...(copy ? [copy] : []));
  return setIn(doc, [...at, 'allOf'], orNone(next));
}
