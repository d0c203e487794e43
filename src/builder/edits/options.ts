// The options of a choice, as the lines of a text.
import { deepEqual, isKeyed, isObject, readKey } from '../../util/objects.js';
import { enforce } from './enforce.js';
import { asList, asText, mapList, mapObject, setIn } from './json.js';
import { branchKeyword, rowOf, shapeOf, typeOf } from './questions.js';
import type { Doc, Question } from './questions.js';
import { Redirect } from './references.js';

export interface Choice {
  value: unknown;
  label: string;
}

/** The question whose schema lists the options: itself, or the item of a list. */
export const chooserOf = (question: Question): Question =>
  shapeOf(question) === 'choices' ? rowOf(question)! : question;

const textOf = (value: unknown) => (isObject(value) ? JSON.stringify(value) : String(value));

function choiceOf(option: unknown, valueKey: string, labelKey: string): Choice {
  const value = isKeyed(option) ? option[valueKey] : option;
  return { value, label: asText(readKey(option, labelKey)) ?? textOf(value) };
}

export function choicesOf(question: Question): Choice[] {
  const { options } = question.config;
  if (Array.isArray(options)) return options.map((option) => choiceOf(option, 'value', 'label'));
  const shape = shapeOf(question);
  if (shape !== 'choice' && shape !== 'choices') return [];
  const { schema } = chooserOf(question);
  if (!schema.enum) return asList(schema.oneOf ?? schema.anyOf).map((one) => choiceOf(one, 'const', 'title'));
  const names = asList(schema.enumNames ?? schema['x-enum-varnames']);
  const all = asList(schema.enum).map((value, index) => ({ value, label: textOf(names[index] ?? value) }));
  return all.filter(({ value }) => value !== null);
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
  const cells = lines.length === 1 ? lines[0]!.split('\t') : lines;
  return [...new Set(cells.map((cell) => cell.replace(/\s+/g, ' ').trim()).filter(Boolean))];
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

export function setChoices(question: Question, lines: string[]): Doc {
  const { doc, trail } = question;
  const chooser = chooserOf(question);
  const matched = matchLines(choicesOf(question), lines);
  const valueOf = (line: string) => (hasNumericChoices(question) ? Number(line) : line);
  const keyword = chooser.schema.enum ? 'enum' : branchKeyword(chooser);
  const written = asList(chooser.schema[keyword]);
  const titled = (title: string, index: number) => {
    const branch = written.find((one) => readKey(one, 'const') === matched[index]?.value);
    return branch && matched[index]!.label === title
      ? branch
      : setIn(branch ?? { const: valueOf(title) }, ['title'], title);
  };
  const values = lines.map((line, index) =>
    keyword === 'enum' ? valueOf(line) : (matched[index]?.value ?? valueOf(line)),
  );
  const list = keyword === 'enum' ? [...values, ...written.filter((one) => one === null)] : lines.map(titled);
  let next = setIn(doc, [...chooser.schemaAt!, keyword], list);

  // A default and the conditions follow an option that was reworded.
  const renamed = new Map(
    matched.flatMap((choice, index) => (choice ? [[choice.value, values[index]]] : [])),
  );
  const follow = (value: unknown): unknown =>
    Array.isArray(value) ? mapList(value, follow) : (renamed.get(value) ?? value);
  const offered = (value: unknown) => (value === null || values.includes(value as never) ? value : undefined);
  const given = follow(question.parts[0]!.default);
  next = setIn(
    next,
    [...question.schemaAt!, 'default'],
    Array.isArray(given) ? mapList(given, offered) : offered(given),
  );
  if ([...renamed].every(([from, to]) => deepEqual(from, to))) return next;
  const redirect = new Redirect(trail, trail, (comparison) =>
    mapObject(comparison, (value, key) => (key === 'field' ? value : follow(value))),
  );
  const followed = redirect.doc(next);
  return followed === next ? next : enforce(doc, followed);
}

/** The values that conditions compare a question with, and that are none of its options. */
export function missingChoices(question: Question): string[] {
  const { doc, trail } = question;
  const compared = new Set<unknown>();
  new Redirect(trail, trail, (comparison) => {
    for (const value of [comparison.is, comparison.not, comparison.contains, ...asList(comparison.in)])
      compared.add(value ?? undefined);
    return comparison;
  }).doc({ ...doc, schema: undefined });
  for (const { value } of choicesOf(question)) compared.delete(value);
  return [...compared].filter((value) => value !== undefined).map(textOf);
}
