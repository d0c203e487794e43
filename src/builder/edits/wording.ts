import { readKey } from '../../util/objects.js';
import { asObject, getIn, setIn, setOrPrune } from './json.js';
import { pathOfRef } from './questions.js';
import type { Doc, Question } from './questions.js';

/** An option that stands in the schema's own `form` is changed there, where it can also be taken away. */
export function setOption({ doc, configAt, schemaAt, parts }: Question, option: string, value: unknown): Doc {
  const keyword = ['form', 'x-form'].find((name) => readKey(parts[0]![name], option) !== undefined);
  const at = [...configAt, option];
  if (!schemaAt || !keyword || getIn(doc, at) !== undefined) return setOrPrune(doc, at, value);
  return setOrPrune(doc, [...schemaAt, keyword, option], value, schemaAt.length);
}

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
export function canDetach({ doc, schemaAt, parts: [own, shared] }: Question): boolean {
  const target = pathOfRef(own!.$ref);
  if (!schemaAt || !target || !shared || getIn(doc.schema, target) !== shared) return false;
  const free = ['$ref', 'title', 'description', 'default', 'type'];
  return Object.keys(own!).every((keyword) => free.includes(keyword) || !(keyword in shared));
}
