import { fromJSONSchema } from '../../json-schema/from-json-schema.js';
import type { SchemaIssue } from '../../schema/checks.js';
import { toFieldTree } from '../../schema/field-tree.js';
import type { Dictionary } from '../../util/objects.js';
import { setKeyword, setOption } from '../edits/wording.js';
import type { Doc, Question } from '../edits/questions.js';

/** One field of the settings form, read from one document. */
export interface Setting {
  name: string;
  /** The JSON Schema of its field. A value that this refuses is not written. */
  schema: Dictionary;
  config?: Dictionary;
  required?: boolean;
  value: unknown;
  /** Gives nothing for a value that cannot be written. */
  write: (value: never) => Doc | undefined;
  /** What the user should know of the document that `write` gave. */
  remarkOn?: (doc: Doc) => string | undefined;
}

/** Settings that share a row, a note among them, or nothing. */
export type Line = Setting | Setting[] | string | false | undefined;

export interface Page {
  title: string;
  lines: Line[];
}

export function fits(schema: Dictionary, value: unknown): boolean {
  const issues: SchemaIssue[] = [];
  void toFieldTree(fromJSONSchema(schema)).parse.run(value, issues);
  return !issues.length;
}

export const textField = (title: string): Dictionary => ({ title, type: 'string' });

export const flagField = (title: string): Dictionary => ({ title, type: 'boolean' });

export const countField = (title: string, minimum = 0): Dictionary => ({ title, type: 'integer', minimum });

export const choiceField = (title: string, options: [value: unknown, label: string][]): Dictionary => ({
  title,
  oneOf: options.map(([value, label]) => ({ const: value, title: label })),
});

/** A blank or an unticked box leaves the key out. */
const unlessBlank = (value: unknown) => (value === '' || value === false ? undefined : value);

export const keywordSetting = (question: Question, name: string, schema: Dictionary): Setting => ({
  name,
  schema,
  value: question.schema[name],
  write: (value) => setKeyword(question, name, unlessBlank(value)),
});

/** There is no control for an option that a function or a call gives. */
export function optionSetting(
  question: Question,
  name: string,
  schema: Dictionary,
  config?: Dictionary,
): Setting | undefined {
  const value = question.config[name];
  if (typeof value === 'function' || (value && typeof value === 'object' && schema.type !== 'array'))
    return undefined;
  return { name, schema, config, value, write: (next) => setOption(question, name, unlessBlank(next)) };
}
