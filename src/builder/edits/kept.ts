// What a question holds that the builder has no control for. It stays exactly as it is, and is marked.
import { isCall } from '../../config/calls.js';
import { deepEqual, isKeyed, readKey } from '../../util/objects.js';
import { isDerived, waiverOf } from './enforce.js';
import { asList, asObject } from './json.js';
import { rowOf, shapeOf } from './questions.js';
import type { Question, Shape } from './questions.js';

const EDITED = new Set(
  `type title description default properties required items enum const format pattern minLength maxLength minimum
   maximum multipleOf minItems maxItems uniqueItems errorMessage $schema $id $defs definitions`.split(/\s+/),
);

const EDITS_BRANCHES: readonly Shape[] = ['choice', 'either'];

/** Finding out reads the whole form, which a keystroke must not. */
const verdicts = new WeakMap<object, boolean>();

function hasHandWrittenRule({ doc, schemaAt }: Question, rules: readonly unknown[]): boolean {
  if (!verdicts.has(rules))
    verdicts.set(
      rules,
      rules.some((rule) => !isDerived(doc, schemaAt!, rule)),
    );
  return verdicts.get(rules)!;
}

const KEPT_OPTIONS = [
  'conditional',
  'compute',
  'follow',
  'upload',
  'hidden',
  'readOnly',
  'formOnly',
  'initialValue',
];

/** The keywords of its schema, and the options that change how it behaves. */
export function keptNames(question: Question): string[] {
  const { config, doc, parent } = question;
  const isOwn = (option: string) =>
    option === 'conditional' && deepEqual(config.conditional, [waiverOf(question)]);
  const options = Object.keys(config).filter(
    (option) =>
      (KEPT_OPTIONS.includes(option) && !isOwn(option)) || (option !== 'options' && isCall(config[option])),
  );
  return [...keptKeywords(question), ...options, ...(!parent && doc.uiSchema ? ['uiSchema'] : [])];
}

function keptKeywords(question: Question): string[] {
  if (!question.schemaAt) return [];
  const shape = shapeOf(question);
  const own = question.parts[0]!;
  const kept = Object.keys(own).filter((keyword) => {
    if (keyword === 'allOf') return hasHandWrittenRule(question, asList(own.allOf));
    if (keyword === 'oneOf' || keyword === 'anyOf') return !EDITS_BRANCHES.includes(shape);
    if (keyword === 'items') return shape === 'other';
    return !EDITED.has(keyword);
  });
  return shape === 'rows' ? [...kept, ...keptKeywords(rowOf(question)!)] : kept;
}

function mentions(schema: unknown, key: string): boolean {
  if (Array.isArray(schema)) return schema.some((one) => one === key || mentions(one, key));
  if (!isKeyed(schema)) return false;
  return Object.hasOwn(schema, key) || Object.values(schema).some((inner) => mentions(inner, key));
}

const RULES = [
  'allOf',
  'anyOf',
  'oneOf',
  'not',
  'if',
  'then',
  'else',
  'dependencies',
  'dependentRequired',
  'dependentSchemas',
];

/** The keywords of an object's hand-written rules that speak of a key. */
export const rulesNaming = (holder: Question, key: string): string[] =>
  RULES.filter((keyword) => mentions(readKey(asObject(holder.parts[0]), keyword), key));
