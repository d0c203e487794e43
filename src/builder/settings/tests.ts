// A condition as the rows of a form: a question, a test and a value.
import { deepEqual, isKeyed, isObject, isOneOf } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { asList } from '../edits/json.js';
import { choicesOf } from '../edits/options.js';
import { find, idOf, rowOf, shapeOf } from '../edits/questions.js';
import type { Question, Shape, Trail } from '../edits/questions.js';

export type TestName = keyof typeof TESTS;

export interface TestRow {
  /** The id of the question that is read. */
  question?: string;
  test?: TestName;
  text?: string;
  day?: string;
  number?: number;
  /** An option's value, as JSON. */
  choice?: string;
  /** The id of the question that it is compared with. */
  other?: string;
}

export interface TestRows {
  match?: 'all' | 'any';
  tests?: TestRow[];
}

const TESTS = {
  ticked: (field: unknown) => ({ field, is: true }),
  unticked: (field: unknown) => ({ field, is: false }),
  answered: (field: unknown) => ({ field }),
  blank: (field: unknown) => ({ not: { field } }),
  is: (field: unknown, is: unknown) => ({ field, is }),
  isNot: (field: unknown, not: unknown) => ({ field, not }),
  contains: (field: unknown, contains: unknown) => ({ field, contains }),
  lacks: (field: unknown, contains: unknown) => ({ not: { field, contains } }),
  atLeast: (field: unknown, min: unknown) => ({ field, min }),
  atMost: (field: unknown, max: unknown) => ({ field, max }),
  below: (field: unknown, to: unknown) => ({ field, compare: '<', to }),
  above: (field: unknown, to: unknown) => ({ field, compare: '>', to }),
  same: (field: unknown, to: unknown) => ({ field, compare: '=', to }),
  different: (field: unknown, to: unknown) => ({ field, compare: '!=', to }),
};

const ORDER: TestName[] = ['below', 'above'];
const LIKENESS: TestName[] = ['same', 'different'];

const PRESENCE: TestName[] = ['answered', 'blank'];

const TESTS_BY_SHAPE: Partial<Record<Shape, TestName[]>> = {
  boolean: ['ticked', 'unticked'],
  choice: ['is', 'isNot', ...PRESENCE],
  choices: ['contains', 'lacks', ...PRESENCE],
  values: ['contains', 'lacks', ...PRESENCE],
  number: ['is', 'isNot', 'atLeast', 'atMost', ...PRESENCE],
  text: ['is', 'isNot', 'contains', 'lacks', ...PRESENCE],
};

export const isDated = ({ schema }: Question): boolean =>
  isOneOf(schema.format, ['date', 'time', 'date-time', 'date-time-local']);

export function testsFor(source: Question): TestName[] {
  const shape = shapeOf(source);
  if (source.schema.format === 'date') return [...ORDER, ...LIKENESS, 'is', 'isNot', ...PRESENCE];
  // A time is stored with seconds and an offset, so one that is typed here would never be the same.
  if (isDated(source)) return [...ORDER, ...LIKENESS, ...PRESENCE];
  const own = TESTS_BY_SHAPE[shape] ?? PRESENCE;
  if (shape === 'number') return [...own, ...ORDER, ...LIKENESS];
  return shape === 'text' || shape === 'choice' ? [...own, ...LIKENESS] : own;
}

/** The control in which a test's value is given, if it takes one. */
export function controlFor(
  source: Question,
  test: TestName,
): 'text' | 'day' | 'number' | 'choice' | 'other' | undefined {
  if ([...ORDER, ...LIKENESS].includes(test)) return 'other';
  if (['ticked', 'unticked', ...PRESENCE].includes(test)) return undefined;
  if (choicesOf(source).length) return 'choice';
  if (source.schema.format === 'date') return 'day';
  return shapeOf(rowOf(source) ?? source) === 'number' ? 'number' : 'text';
}

export const sourceOf = (holder: Question, id: string | undefined): Question | undefined =>
  id ? find(holder.doc, JSON.parse(id) as Trail) : undefined;

export const idOfField = (holder: Question, field: unknown): string =>
  idOf(typeof field === 'string' ? [...holder.trail, field] : asList(field).map(String));

/** A sibling goes by its key, and any other question by its path. */
export const fieldOf = (holder: Question, source: Question): unknown =>
  idOf(source.parent!.trail) === idOf(holder.trail) ? source.key : source.trail;

function conditionOfRow(holder: Question, row: TestRow): Dictionary | undefined {
  const source = sourceOf(holder, row.question);
  if (!source?.parent || !row.test || !testsFor(source).includes(row.test)) return undefined;
  const control = controlFor(source, row.test);
  if (control === 'other') {
    const other = sourceOf(holder, row.other);
    return other && TESTS[row.test](fieldOf(holder, source), fieldOf(holder, other));
  }
  const given = control && row[control];
  if (control && (given === undefined || (control === 'number' && typeof given !== 'number')))
    return undefined;
  return TESTS[row.test](fieldOf(holder, source), control === 'choice' ? JSON.parse(String(given)) : given);
}

/** Rows that are not filled in yet are left out. */
export function conditionOf(holder: Question, rows: TestRows | undefined): Dictionary | undefined {
  const parts = (rows?.tests ?? []).map((row) => conditionOfRow(holder, row ?? {})).filter(Boolean);
  return parts.length > 1 ? { [rows?.match ?? 'all']: parts } : parts[0];
}

function rowOfCondition(holder: Question, condition: unknown): TestRow | undefined {
  if (!isKeyed(condition)) return undefined;
  const comparison = 'field' in condition || !isObject(condition.not) ? condition : condition.not;
  const { field, ...rest } = comparison;
  const question = idOfField(holder, field);
  const source = sourceOf(holder, question);
  if (!source?.parent) return undefined;
  const value = rest.to ?? Object.values(rest)[0];
  if (shapeOf(source) === 'boolean' && deepEqual(condition, { field })) return { question, test: 'ticked' };
  // Without its value, "is" would look the same as "is answered".
  const candidates = testsFor(source).filter((name) => value !== undefined || !controlFor(source, name));
  const test = candidates.find((name) => deepEqual(TESTS[name](field, value), condition));
  const control = test && controlFor(source, test);
  if (!control) return test && { question, test };
  if (control === 'other') return { question, test, other: idOfField(holder, value) };
  if (control === 'choice') return { question, test, choice: JSON.stringify(value) };
  return typeof value === (control === 'number' ? 'number' : 'string')
    ? { question, test, [control]: value }
    : undefined;
}

/** Gives nothing for a condition that the rows cannot say. */
export function rowsOf(holder: Question, condition: unknown): TestRows | undefined {
  if (condition === undefined) return { match: 'all', tests: [] };
  if (!isKeyed(condition)) return undefined;
  const match = 'any' in condition ? 'any' : 'all';
  const parts = match in condition ? asList(condition[match]) : [condition];
  const tests = parts.map((part) => rowOfCondition(holder, part));
  return tests.every((row) => !!row) ? { match, tests } : undefined;
}
