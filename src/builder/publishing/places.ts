import type { Field } from '../../model/field.js';
import { locate, pathOf } from '../../model/paths.js';
import type { Path } from '../../schema/checks.js';
import type { Issue } from '../../validation/issues.js';
import { labelOf } from '../../words/labels.js';
import type { Words } from '../../words/labels.js';

export const idOf = (path: Path): string => JSON.stringify(path.map(String));

export const pathOfIssue = ({ field, path = [] }: Issue): Path => [...pathOf(field), ...path];

export function fieldAt(root: Field, path: Path): Field | undefined {
  const { field, rest } = locate(root, path);
  return rest.length ? undefined : field;
}

/** The questions that lead to a field. Rows are left out, so that all of a list's rows count as one question. */
const questionsTo = (field: Field) => field.lineage.filter(({ role }) => role === 'member').reverse();

export const keysTo = (field: Field): Path => questionsTo(field).map(({ key }) => key);

/** Such as "Guests, Age". Empty for the form as a whole. */
export const questionName = (field: Field, words: Words): string =>
  questionsTo(field)
    .map((question) => labelOf(question, words))
    .join(words.locale.messages.comma);
