// The options of a choice, as the lines of a text.
import { deepEqual, isKeyed, isObject, readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { enforce } from './enforce.js';
import { asList, asObject, asText, mapList, mapObject, setIn } from './json.js';
import { branchKeyword, rowOf, shapeOf, typeOf } from './questions.js';
import type { Doc, Question } from './questions.js';
import { Redirect } from './references.js';
import { setOption } from './wording.js';

const LIMITS = [
  'format',
  'pattern',
  'minLength',
  'maxLength',
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
];

export interface Choice {
  value: unknown;
  label: string;
}

/** The question whose schema lists the options: itself, or the item of a list. */
export const chooserOf = (question: Question): Question =>
  shapeOf(question) === 'choices' ? rowOf(question)! : question;

const textOf = (value: unknown) => (isObject(value) ? JSON.stringify(value) : String(value));

/** Word copies its bullet as a private character. */
const BULLET = /^\s*[•◦▪‣\uf0b7]\s/;

const asLine = (text: string) => text.replace(BULLET, '').replace(/\s+/g, ' ').trim();

function choiceOf(option: unknown, valueKey: string, labelKey: string): Choice {
  const value = isKeyed(option) ? option[valueKey] : option;
  return { value, label: asLine(asText(readKey(option, labelKey)) ?? textOf(value)) };
}

export function choicesOf(question: Question): Choice[] {
  const { options } = question.config;
  if (Array.isArray(options)) return options.map((option) => choiceOf(option, 'value', 'label'));
  const shape = shapeOf(question);
  if (shape !== 'choice' && shape !== 'choices') return [];
  const { schema } = chooserOf(question);
  if (!schema.enum) return asList(schema.oneOf ?? schema.anyOf).map((one) => choiceOf(one, 'const', 'title'));
  const names = asList(schema.enumNames ?? schema['x-enum-varnames']);
  const all = asList(schema.enum).map((value, index) => ({
    value,
    label: asLine(textOf(names[index] ?? value)),
  }));
  // These stand for no answer, and have no line.
  return all.filter(({ value, label }) => value !== null && (value !== '' || label));
}

/** Whether options can be added and removed. Otherwise they can only be reworded. */
export function hasEditableChoices(question: Question): boolean {
  const chooser = chooserOf(question);
  const { schema } = chooser;
  if (!chooser.open || question.config.options || schema.enumNames || schema['x-enum-varnames']) return false;
  const kind = hasNumericChoices(question) ? 'number' : 'string';
  return choicesOf(question).every(({ value }) => typeof value === kind);
}

export function hasNumericChoices(question: Question): boolean {
  const type = typeOf(chooserOf(question));
  return type === 'number' || type === 'integer';
}

/** One option a line. A row copied from a spreadsheet has tabs in place of line breaks. */
export function linesOf(text: string): string[] {
  const lines = text.trim().split(/\r\n|[\n\r\u2028]/);
  const cells = lines.length === 1 ? lines[0]!.replace(BULLET, '').split('\t') : lines;
  return [...new Set(cells.map(asLine).filter(Boolean))];
}

/** The schema that an option's value has to fit, apart from the list of options. */
export function limitsOfChoices(question: Question): Dictionary {
  const { schema } = chooserOf(question);
  return Object.fromEntries(LIMITS.filter((name) => name in schema).map((name) => [name, schema[name]]));
}

/** For each line, the option that it was: by its text, or else by its place if none came or went. */
function matchLines(before: Choice[], lines: string[]): (Choice | undefined)[] {
  const byLabel = new Map(before.map((choice) => [choice.label, choice]));
  const kept = new Set(lines);
  const isAnotherList = lines.length > 1 && !lines.some((line) => byLabel.has(line));
  return lines.map((line, index) => {
    const inPlace = lines.length === before.length && !isAnotherList ? before[index] : undefined;
    return byLabel.get(line) ?? (inPlace && !kept.has(inPlace.label) ? inPlace : undefined);
  });
}

/** Whether at most one option was added, removed or reworded. */
export function differsByOneOption(question: Question, lines: string[]): boolean {
  const labels = new Set(choicesOf(question).map(({ label }) => label));
  const kept = lines.filter((line) => labels.has(line)).length;
  return labels.size - kept <= 1 && lines.length - kept <= 1;
}

/** For options that can only be reworded, given one line each. A line that has moved takes its option along. */
export function rewordChoices(question: Question, lines: string[]): Doc {
  const choices = choicesOf(question);
  const positions = new Map(choices.map(({ label }, position) => [label, position]));
  const kept = new Set(lines.map((line) => positions.get(line)));
  const reworded = [...choices.keys()].filter((position) => !kept.has(position));
  const options = lines.map((label) => {
    const position = positions.get(label) ?? reworded.shift()!;
    return { ...asObject(asList(question.config.options)[position]), value: choices[position]!.value, label };
  });
  return setOption(question, 'options', options);
}

/** A value for a new option that has a title: its text or number if that is free, and otherwise one that is. */
function freeValue(chooser: Question, title: string, taken: ReadonlySet<unknown>): string | number {
  const type = typeOf(chooser);
  if (type !== 'number' && type !== 'integer') {
    let text = title;
    for (let count = 2; taken.has(text); count++) text = `${title} ${count}`;
    return text;
  }
  const number = Number(title);
  const fits = type === 'integer' ? Number.isInteger(number) : Number.isFinite(number);
  return fits && !taken.has(number) ? number : Math.max(0, ...(taken as ReadonlySet<number>)) + 1;
}

/** The value of each line's option. In an `enum`, the text is the value. */
function valuesFor(question: Question, lines: string[], matched: (Choice | undefined)[]): unknown[] {
  const chooser = chooserOf(question);
  if (chooser.schema.enum) {
    const read = hasNumericChoices(question) ? Number : String;
    return lines.map((line, index) => (matched[index]?.label === line ? matched[index].value : read(line)));
  }
  // Stored answers may hold the value of an option that this edit removes.
  const taken = new Set(choicesOf(question).map(({ value }) => value));
  return lines.map((line, index) => {
    const value = matched[index]?.value ?? freeValue(chooser, line, taken);
    taken.add(value);
    return value;
  });
}

/** The lines that would add a value, each with that value. */
export function newChoices(question: Question, lines: string[]): Choice[] {
  const before = choicesOf(question);
  const known = new Set(before.map(({ value }) => value));
  return valuesFor(question, lines, matchLines(before, lines))
    .map((value, index) => ({ value, label: lines[index]! }))
    .filter(({ value }) => !known.has(value));
}

/** The keys of a condition that hold options' values. */
const COMPARED = ['is', 'not', 'in', 'contains'];

/** Replaces the options. The default and the conditions follow one that is reworded. */
export function setChoices(question: Question, lines: string[]): Doc {
  const { doc, trail } = question;
  const chooser = chooserOf(question);
  const matched = matchLines(choicesOf(question), lines);
  const values = valuesFor(question, lines, matched);
  const keyword = chooser.schema.enum ? 'enum' : branchKeyword(chooser);
  const written = asList(chooser.schema[keyword]);
  const titled = (title: string, index: number) => {
    const branch = written.find((one) => readKey(one, 'const') === values[index]);
    if (!branch) return { const: values[index], title };
    return matched[index]!.label === title ? branch : setIn(branch, ['title'], title);
  };
  const list =
    keyword === 'enum'
      ? [...written.filter((one) => one === ''), ...new Set(values), ...written.filter((one) => one === null)]
      : lines.map(titled);
  let next = setIn(doc, [...chooser.schemaAt!, keyword], list);

  const renamed = new Map(
    matched.flatMap((choice, index) => (choice ? [[choice.value, values[index]]] : [])),
  );
  const follow = (value: unknown): unknown =>
    Array.isArray(value) ? mapList(value, follow) : (renamed.get(value) ?? value);
  const offered = (value: unknown) =>
    value === null || list.includes(value) || values.includes(value) ? value : undefined;
  const given = follow(question.parts[0]!.default);
  next = setIn(
    next,
    [...question.schemaAt!, 'default'],
    Array.isArray(given) ? mapList(given, offered) : offered(given),
  );
  if ([...renamed].every(([from, to]) => deepEqual(from, to))) return next;
  const redirect = new Redirect(trail, trail, (comparison) =>
    mapObject(comparison, (value, key) => (COMPARED.includes(key) ? follow(value) : value)),
  );
  const followed = redirect.doc(next);
  return followed === next ? next : enforce(doc, followed);
}

/** The values that conditions compare a question with, and that are none of its options. */
export function missingChoices(question: Question): string[] {
  const { doc, trail } = question;
  const compared = new Set<unknown>();
  new Redirect(trail, trail, (comparison) => {
    for (const value of COMPARED.flatMap((key) => comparison[key])) compared.add(value);
    return comparison;
  }).doc({ ...doc, schema: undefined });
  for (const { value } of choicesOf(question)) compared.delete(value);
  return [...compared].filter((value) => value != null).map(textOf);
}
