import { asObject, setIn, setOrPrune } from './json.js';
import type { Doc, Question } from './questions.js';

export const setOption = ({ doc, configAt }: Question, option: string, value: unknown): Doc =>
  setOrPrune(doc, [...configAt, option], value);

export const setKeyword = ({ doc, schemaAt }: Question, keyword: string, value: unknown): Doc =>
  setIn(doc, [...schemaAt!, keyword], value);

const KEYWORDS = { label: 'title', description: 'description' };

/** Wording goes into the schema, unless that cannot be written or something in config would outrank it. */
export function setWording(question: Question, option: keyof typeof KEYWORDS, text: string | undefined): Doc {
  const value = text || undefined;
  const isOutranked = question.config[option] !== undefined || question.doc.uiSchema;
  if (!question.schemaAt || isOutranked) return setOption(question, option, value);
  return setKeyword(question, KEYWORDS[option], value);
}

/** Puts a copy of a shared definition in place of the `$ref`, so that it can change here alone. */
export function detach(question: Question): Doc {
  const { $ref: _ref, ...own } = question.parts[0]!;
  const {
    $id: _id,
    $anchor: _anchor,
    $defs: _defs,
    definitions: _old,
    ...shared
  } = asObject(question.parts[1]);
  return setIn(question.doc, question.schemaAt!, { ...shared, ...own });
}

/** Keywords beside a `$ref` that would replace the target's, and not add to them, keep it from being copied. */
export function canDetach({ schemaAt, parts: [own, shared] }: Question): boolean {
  if (!schemaAt || !own!.$ref || !shared) return false;
  const free = ['$ref', 'title', 'description', 'default', 'type'];
  return Object.keys(own!).every((keyword) => free.includes(keyword) || !(keyword in shared));
}
