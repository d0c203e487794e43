// Config says what the author meant: show, require or refuse when… The schema gets the rules that follow from it.
import { namesIn } from '../../config/conditions.js';
import type { Path } from '../../schema/checks.js';
import { addTo, deepEqual, isKeyed, memoize, readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { comparesAnswers, copyFor, withCopy } from './comparisons.js';
import type { Comparisons } from './comparisons.js';
import { schemaOfCondition } from './conditions.js';
import type { Locate } from './conditions.js';
import { asList, asObject, getIn, orNone, setIn } from './json.js';
import { entriesIn, keyOfEntry, layoutOf, writtenLayout } from './layout.js';
import {
  configInSchema,
  find,
  holdersOf,
  idOf,
  isPath,
  memberConfigAt,
  memberOf,
  rootOf,
  shapeOf,
  typeOf,
} from './questions.js';
import type { Doc, Question } from './questions.js';
import { setOption } from './wording.js';

/** `not: {}` would say the same, but a form hides a field that can have no value, and its message with it. */
const NO_VALUE = { type: ['string', 'number', 'boolean', 'array', 'object', 'null'] };

/** For each key that is only in conditional tabs, steps or sections: the condition under which one shows. */
const sectionConditions = memoize((holder: Question): Map<string, unknown> => {
  if (!entriesIn(writtenLayout(holder)).some(([entry]) => readKey(entry, 'when'))) return new Map();
  const entries = layoutOf(holder);
  const places = new Map<string, unknown[][]>();
  for (const [entry, at] of entriesIn(entries)) {
    const key = keyOfEntry(entry);
    const around = at.map((_, depth) => readKey(getIn(entries, at.slice(0, depth)), 'when'));
    if (key !== undefined) addTo(places, key, around.filter(isKeyed));
  }
  const conditional = [...places].filter(([, lists]) => lists.every((list) => list.length));
  return new Map(conditional.map(([key, lists]) => [key, { any: lists.map((all) => ({ all })) }]));
});

export const shownWhen = ({ parent, key, config }: Question): unknown[] =>
  [sectionConditions(parent!).get(key!), config.when].filter(isKeyed);

/** What must hold for someone to be able to answer. */
function answerableWhen(question: Question): unknown[] {
  const { hidden, disabled } = question.config;
  return [...shownWhen(question), ...[hidden, disabled].filter(isKeyed).map((not) => ({ not }))];
}

/** The entry of `conditional` that keeps `required` from demanding an answer that nobody can give. */
export function waiverOf({ config }: Question): Dictionary | undefined {
  const any = [config.hidden, config.disabled].filter(isKeyed);
  if (!config.required || !any.length) return undefined;
  return { when: any.length > 1 ? { any } : any[0], required: false };
}

/** Being there is not enough for a box, which must be ticked, or for a list or free text, which must hold something. */
function filledKeyword(question: Question): [keyword: string, value: unknown] | undefined {
  const type = typeOf(question);
  if (type === 'boolean') return ['const', true];
  if (shapeOf(question) === 'text' && !question.schema.format) return ['minLength', 1];
  return type === 'array' ? ['minItems', 1] : undefined;
}

const requiredKeys = memoize((part: Dictionary) => new Set(asList(part.required)));

const isListed = ({ parent, key }: Question) => !!parent?.parts.some((part) => requiredKeys(part).has(key));

/** A schema that its object only borrows may demand it too, and that cannot be lifted here. */
export const canSetRequired = ({ schemaAt, parent, key }: Question): boolean =>
  !!schemaAt && !parent!.parts.slice(1).some((part) => requiredKeys(part).has(key));

/** Whether it must be answered whenever it can be. A box that may stay unticked need not. */
export function isRequired(question: Question): boolean {
  if (question.config.required === true) return true;
  return isListed(question) && (question.schema.type !== 'boolean' || question.schema.const === true);
}

/** The lower limit that a question may have. Without 1, a server would take a blank for a required answer. */
export function lowerLimitOf(question: Question, limit: number | undefined): number | undefined {
  const [keyword] = filledKeyword(question) ?? [];
  const needsOne =
    keyword === 'minLength' ? isRequired(question) : keyword === 'minItems' && isListed(question);
  return needsOne ? limit || 1 : limit;
}

/** Puts a question's key into its object's `required`, or takes it out. */
export function setListed(doc: Doc, { key, parent }: Question, isWanted: boolean): Doc {
  const listAt = [...parent!.schemaAt!, 'required'];
  const listed = asList(getIn(doc, listAt));
  if (listed.includes(key) === isWanted) return doc;
  return setIn(doc, listAt, isWanted ? [...listed, key] : orNone(listed.filter((one) => one !== key)));
}

/** Sets `required`: always, never, or under a condition. `enforce` adds the rule that a condition needs. */
export function setRequired(question: Question, required: unknown): Doc {
  const { schemaAt, open, schema } = question;
  const outright = required === true && !answerableWhen(question).length;
  const withOption = setOption(question, 'required', outright ? undefined : required || undefined);
  const doc = setListed(withOption, question, outright);

  const [keyword, value] = filledKeyword(question) ?? [];
  if (!keyword || keyword === 'minLength' || !open) return doc;
  if (outright) return setIn(doc, [...schemaAt!, keyword], schema[keyword] || value);
  return isListed(question) && schema[keyword] === value
    ? setIn(doc, [...schemaAt!, keyword], undefined)
    : doc;
}

/**
 * `setRequired` as the author's own choice, which also keeps a server from taking empty text for an answer. A form
 * leaves out blank text, so that limit blocks no hidden question, and stays through moves and conditions.
 */
export function chooseRequired(question: Question, required: unknown): Doc {
  const { doc, open, schema, schemaAt } = question;
  const next = setRequired(question, required);
  const isLimited = open && filledKeyword(question)?.[0] === 'minLength' && !(Number(schema.minLength) > 1);
  const hasChanged = isRequired(question) !== (required === true);
  if (!isLimited || !hasChanged) return enforce(doc, next);
  return enforce(doc, setIn(next, [...schemaAt!, 'minLength'], required === true ? 1 : undefined));
}

interface Derived {
  /** The object whose `allOf` holds the rule. */
  at: Path;
  rule: Dictionary;
}

/** A rule among siblings goes to their object. One that reads across groups goes to the root. */
function derive(holder: Question, conditions: unknown[], then: Dictionary): Derived[] {
  const { doc, trail } = holder;
  const condition = { all: conditions };
  const fromRoot = namesIn(condition).some((name) => typeof name !== 'string');
  if (fromRoot && !isPath(trail)) return [];
  const base = fromRoot ? rootOf(doc) : holder;
  const prefix = trail.slice(base.trail.length) as string[];
  const locate: Locate = (field) => {
    const path = typeof field === 'string' ? [...prefix, field] : asList(field).map(String);
    const source = find(doc, [...base.trail, ...path]);
    return source && { path, isList: typeOf(source) === 'array' };
  };
  const test = schemaOfCondition(condition, locate);
  const nested = prefix.reduceRight<Dictionary>((inner, key) => ({ properties: { [key]: inner } }), then);
  return test ? [{ at: base.schemaAt!, rule: { if: test, then: nested } }] : [];
}

/** Each of its rules, with all that must hold for it to refuse. */
const refusalsOf = (question: Question) =>
  asList(question.config.rules).flatMap((rule) => {
    const [when, error] = [readKey(rule, 'when'), readKey(rule, 'error')];
    return when && typeof error === 'string'
      ? [{ when: { all: [...shownWhen(question), when] }, error }]
      : [];
  });

/** All that must hold for it to be required, unless it never or always is. */
function requiredWhen(question: Question): unknown[] {
  const { required } = question.config;
  return required ? [...answerableWhen(question), required].filter(isKeyed) : [];
}

function rulesOf(question: Question): Derived[] {
  const { parent } = question;
  const key = question.key!;
  const rules = refusalsOf(question).flatMap(({ when, error: errorMessage }) => {
    const refusal = { required: [key], properties: { [key]: { not: NO_VALUE, errorMessage } } };
    return derive(parent!, when.all, refusal);
  });
  const conditions = requiredWhen(question);
  if (!conditions.length) return rules;
  const filled = filledKeyword(question);
  const demand = { required: [key], ...(filled && { properties: { [key]: Object.fromEntries([filled]) } }) };
  return [...derive(parent!, conditions, demand), ...rules];
}

/** The config for its logic that compares answers. What stands in its own schema reaches a server already. */
function comparisonsOf(question: Question): Comparisons[] {
  const inSchema = asObject(configInSchema(question.schema));
  const rules = refusalsOf(question).filter(({ when }) => comparesAnswers(when));
  const required = { all: requiredWhen(question) };
  const config = {
    ...(!inSchema.required && comparesAnswers(required) && { required }),
    ...(!inSchema.rules && rules.length > 0 && { rules }),
  };
  return Object.keys(config).length ? [{ at: question.parent!.schemaAt!, key: question.key!, config }] : [];
}

const HOLDS_MORE = ['form', 'x-form', 'properties', 'items', 'oneOf', 'anyOf'];
const LOGIC = ['when', 'required', 'hidden', 'disabled', 'rules'];

/** The members that can be edited and may have logic. Most have none, and are passed over without being read. */
function editableIn(question: Question, found: Question[] = []): Question[] {
  for (const holder of holdersOf(question).filter(({ open }) => open)) {
    const inSections = sectionConditions(holder);
    for (const [key, schema] of Object.entries(asObject(holder.parts[0]!.properties))) {
      const config = asObject(getIn(holder.doc, memberConfigAt(holder, key)));
      const mayHaveLogic =
        inSections.has(key) ||
        LOGIC.some((option) => option in config) ||
        HOLDS_MORE.some((keyword) => keyword in asObject(schema));
      const member = mayHaveLogic ? memberOf(holder, key) : undefined;
      if (!member?.schemaAt) continue;
      found.push(member);
      if (member.open) editableIn(member, found);
    }
  }
  return found;
}

const logicOf = memoize((doc: Doc) => {
  const questions = editableIn(rootOf(doc));
  const gated = questions.filter((question) => answerableWhen(question).length);
  return {
    questions,
    gated,
    waivers: new Map(gated.map((one) => [idOf(one.trail), { trail: one.trail, waiver: waiverOf(one) }])),
    comparisons: questions.flatMap(comparisonsOf),
    gates: new Map(gated.map((one) => [idOf(one.trail), { trail: one.trail, when: answerableWhen(one) }])),
    rules: new Map(questions.flatMap(rulesOf).map((derived) => [JSON.stringify(derived), derived])),
  };
});

/** The questions that cannot always be answered. */
export const gatedIn = (doc: Doc): Question[] => logicOf(doc).gated;

/** A required question that can now be hidden must not block, and one that always shows is plainly required. */
function settleRequired(before: Doc, after: Doc): Doc {
  const [was, now] = [logicOf(before).gates, logicOf(after).gates];
  let doc = after;
  for (const [id, { trail }] of new Map([...was, ...now])) {
    if (deepEqual(was.get(id)?.when, now.get(id)?.when)) continue;
    const question = find(doc, trail);
    if (!question?.schemaAt || isKeyed(question.config.required)) continue;
    doc = setRequired(question, isRequired(question));
  }
  return doc;
}

function settleWaivers(before: Doc, after: Doc): Doc {
  const [was, now] = [logicOf(before).waivers, logicOf(after).waivers];
  let doc = after;
  for (const [id, { trail }] of new Map([...was, ...now])) {
    const [old, wanted] = [was.get(id)?.waiver, now.get(id)?.waiver];
    const question = deepEqual(old, wanted) ? undefined : find(doc, trail);
    if (!question) continue;
    const others = asList(question.config.conditional).filter(
      (one) => !deepEqual(one, old) && !deepEqual(one, wanted),
    );
    doc = setOption(question, 'conditional', orNone(wanted ? [...others, wanted] : others));
  }
  return doc;
}

/** Brings the schema's copies of comparisons in line, if an edit has changed any. */
export function enforceComparisons(before: Doc, after: Doc): Doc {
  const { questions, comparisons } = logicOf(after);
  if (deepEqual(logicOf(before).comparisons, comparisons)) return after;
  const holders = [rootOf(after), ...questions].flatMap(holdersOf).filter(({ open }) => open);
  return holders.reduce(
    (doc, { schemaAt }) => withCopy(doc, schemaAt!, copyFor(schemaAt!, comparisons)),
    after,
  );
}

/** Brings the schema in line with what an edit has changed of the logic. Any other rule stays as it is. */
export function enforce(before: Doc, after: Doc): Doc {
  const settled = settleWaivers(before, settleRequired(before, after));
  const [was, now] = [logicOf(before).rules, logicOf(settled).rules];
  let doc = enforceComparisons(before, settled);
  for (const [id, { at, rule }] of new Map([...was, ...now])) {
    if (was.has(id) && now.has(id)) continue;
    const listAt = [...at, 'allOf'];
    const rules = asList(getIn(doc, listAt));
    const others = rules.filter((one) => !deepEqual(one, rule));
    const isThere = others.length < rules.length;
    if (isThere && !now.has(id)) doc = setIn(doc, listAt, orNone(others));
    if (!isThere && now.has(id)) doc = setIn(doc, listAt, [...rules, rule]);
  }
  return doc;
}

/** Whether a rule of the schema is one that follows from config, as opposed to one written by hand. */
export function isDerived(doc: Doc, at: Path, rule: unknown): boolean {
  const { rules, comparisons } = logicOf(doc);
  if (rules.has(JSON.stringify({ at, rule })) || deepEqual(rule, copyFor(at, comparisons))) return true;
  // A database may have put its keys in another order.
  return [...rules.values()].some((derived) => deepEqual(derived, { at, rule }));
}
