import type { Field } from '../../model/field.js';
import { locate, pathOf } from '../../model/paths.js';
import { isObject, once } from '../../util/objects.js';
import { labelOf } from '../../words/labels.js';
import type { Words } from '../../words/labels.js';
import { getIn } from '../edits/json.js';
import { fieldAt } from './places.js';

/** A question whose stored value the new form would not show. */
export interface Orphan {
  kind: 'removed' | 'renamed' | 'hidden';
  /** In the previous form. */
  field: Field;
  /** The same question in the new form, under another key or in another group. */
  successor?: Field;
}

const holdsSomething = (value: unknown): boolean =>
  isObject(value) && !(value instanceof Date)
    ? Object.values(value).some(holdsSomething)
    : value != null && value !== '';

/** The questions that only the new form has. */
function addedQuestions(before: Field, after: Field): Field[] {
  const added: Field[] = [];
  after.walk((field) => {
    if (field.role === 'member' && fieldAt(before, pathOf(field))?.role !== 'member') added.push(field);
  });
  return added;
}

const chosenVariantOf = (field: Field): Field =>
  field.node.kind === 'union' && field.children[0] ? chosenVariantOf(field.children[0]) : field;

/** What became of a question in the new form, if its value would no longer show there. */
function fateOf(question: Field, after: Field): 'removed' | 'hidden' | undefined {
  const path = pathOf(question);
  const { field, rest } = locate(after, path);
  if (!rest.length) {
    // A group that takes any key shows the value as a bare entry, without its question.
    if (field.parent?.role === 'rest') return 'removed';
    return field.active ? undefined : 'hidden';
  }
  const { node, declared } = chosenVariantOf(field);
  // Anything else is a change of type, for which the new form has an error.
  if (rest.length > 1 || node.kind !== 'object') return undefined;
  const isConditional = declared.kind === 'object' && declared.possibleFields?.().has(String(question.key));
  return isConditional ? 'hidden' : 'removed';
}

/** The outermost questions of `before` that lose their value in `after`. Both hold `answer`. */
export function orphansIn(answer: unknown, before: Field, after: Field, words: Words): Orphan[] {
  const orphans: Orphan[] = [];
  const added = once(() => addedQuestions(before, after));
  const visit = (field: Field) => {
    if (!field.active || field.formOnly) return;
    const fate = field.role === 'member' ? fateOf(field, after) : undefined;
    if (!fate) return field.eachChild(visit);
    if (!holdsSomething(getIn(answer, pathOf(field)))) return;
    const label = labelOf(field, words);
    const successor = fate === 'removed' ? added().find((one) => labelOf(one, words) === label) : undefined;
    orphans.push({ kind: successor ? 'renamed' : fate, field, successor });
  };
  visit(before);
  return orphans;
}
