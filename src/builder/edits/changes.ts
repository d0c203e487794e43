// What differs between two definitions, question by question.
import { deepEqual, readKey } from '../../util/objects.js';
import { isDerived, isRequired } from './enforce.js';
import { asList, asObject, mapObject, orNone } from './json.js';
import { kindOf } from './kinds.js';
import { holdersOf, idOf, keysOf, labelOf, questionsIn, rootOf } from './questions.js';
import type { Doc, Question } from './questions.js';

export interface Difference {
  /** A keyword of the schema, or an option of config. */
  name: string;
  before: unknown;
  after: unknown;
}

export interface Change {
  type: 'added' | 'removed' | 'changed';
  /** Empty for the form as a whole. */
  label: string;
  /** What a new question is. */
  kind?: string;
  differences: Difference[];
  /** A changed question as it was and as it would be, whose forms its conditions refer to. */
  versions?: { before: Question; after: Question };
}

/** Without what its members say for themselves. */
function factsOf(question: Question): Record<string, unknown> {
  const holders = holdersOf(question);
  const nested = holders.length
    ? ['properties', 'required', 'items', 'oneOf', 'fields', 'item', 'variants']
    : [];
  const own = (source: object) =>
    mapObject(source, (value, key) => (nested.includes(key) ? undefined : value));
  const inner = holders.filter((holder) => holder !== question).map(factsOf);
  const { schema: _schema, fieldConfig: _fields, rootConfig: _root, ...others } = question.doc;
  // A rule that follows from config shows as a change to that config.
  const isHandWritten = (rule: unknown) => !isDerived(question.doc, question.schemaAt ?? [], rule);
  return {
    ...(!question.parent && others),
    ...own(question.schema),
    ...own(question.config),
    allOf: orNone(asList(question.schema.allOf).filter(isHandWritten)),
    required: question.config.required ?? isRequired(question),
    ...(inner.length > 0 && { items: inner }),
  };
}

function differencesOf(before: Question, after: Question): Difference[] {
  const [was, now] = [factsOf(before), factsOf(after)];
  const all = Object.keys({ ...was, ...now }).map((name) => ({
    name,
    before: readKey(was, name),
    after: readKey(now, name),
  }));
  const shared = (one: Question, other: Question) =>
    keysOf(one).filter((key) => Object.hasOwn(asObject(other.schema.properties), key));
  all.push({ name: 'properties', before: shared(before, after), after: shared(after, before) });
  return all.filter((one) => !deepEqual(one.before, one.after));
}

function byId(doc: Doc): Map<string, Question> {
  const root = rootOf(doc);
  return new Map([root, ...questionsIn(root)].map((question) => [idOf(question.trail), question]));
}

export function changesBetween(before: Doc, after: Doc): Change[] {
  const [was, now] = [byId(before), byId(after)];
  return [...new Map([...now, ...was])].flatMap(([id, question]): Change[] => {
    const label = question.parent ? labelOf(question) : '';
    if (!was.has(id)) return [{ type: 'added', label, kind: kindOf(question), differences: [] }];
    if (!now.has(id)) return [{ type: 'removed', label, differences: [] }];
    const versions = { before: question, after: now.get(id)! };
    const differences = differencesOf(versions.before, versions.after);
    return differences.length ? [{ type: 'changed', label, differences, versions }] : [];
  });
}
