// Show, require, disable and refuse when…
import { isKeyed, readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import type { Builder } from '../context.js';
import { dependentsOf } from '../edits/circles.js';
import { chooseRequired, enforce } from '../edits/enforce.js';
import { asList, getIn, orNone } from '../edits/json.js';
import { keysIn } from '../edits/layout.js';
import { choicesOf } from '../edits/options.js';
import {
  find,
  holdersOf,
  idOf,
  isPath,
  isWithin,
  labelOf,
  membersOf,
  questionsIn,
  rootOf,
  shapeOf,
} from '../edits/questions.js';
import type { Doc, Question } from '../edits/questions.js';
import { placeOf } from '../edits/structure.js';
import { setOption } from '../edits/wording.js';
import { choiceField, textField } from './setting.js';
import type { Line } from './setting.js';
import { conditionOf, controlFor, isDated, rowsOf, sourceOf, testsFor } from './tests.js';
import type { TestName, TestRow, TestRows } from './tests.js';

const TEST_WORDS = {
  ticked: 'testTicked',
  unticked: 'testUnticked',
  answered: 'testAnswered',
  blank: 'testBlank',
  is: 'testIs',
  isNot: 'testIsNot',
  contains: 'testContains',
  lacks: 'testLacks',
  atLeast: 'testAtLeast',
  atMost: 'testAtMost',
  below: 'testBelow',
  above: 'testAbove',
  same: 'testSame',
  different: 'testDifferent',
} as const satisfies Record<TestName, string>;

const DATE_TEST_WORDS = { ...TEST_WORDS, below: 'testBefore', above: 'testAfter' } as const;

export const nameOfTest = ({ m }: Builder, source: Question, test: TestName): string =>
  m[(isDated(source) ? DATE_TEST_WORDS : TEST_WORDS)[test]];

export const ONLY_ADD_AND_REMOVE = { move: false, insert: false, duplicate: false };

/** A rule may read its own question. What shows a question may not read any that it shows in turn. */
type Reach = 'all' | 'others' | 'independent';

/** The questions that the selection's logic can read. In a list or a variant, those are its siblings. */
export function sourceOptions({ session }: Builder, reach: Reach): { value: string; label: string }[] {
  const { doc, selected } = session.state;
  const holder = selected.at ? find(doc, selected.trail) : find(doc, selected.trail)?.parent;
  if (!holder) return [];
  const inBlock = selected.at && keysIn([getIn(placeOf(doc, selected)?.entries, selected.at)]);
  const own = inBlock?.map((key) => [...holder.trail, key]) ?? [selected.trail];
  const barred = reach === 'all' ? [] : [...own, ...(reach === 'independent' ? dependentsOf(doc, own) : [])];
  const reachable = isPath(holder.trail)
    ? [...questionsIn(rootOf(doc))].filter(({ trail }) => isPath(trail))
    : membersOf(holder);
  return reachable
    .filter((one) => !holdersOf(one).length && !barred.some((trail) => isWithin(one.trail, trail)))
    .map((one) => ({
      value: idOf(one.trail),
      label: one.parent!.key === undefined ? labelOf(one) : `${labelOf(one.parent!)} › ${labelOf(one)}`,
    }));
}

const isComparable = (source: Question, other: Question) =>
  idOf(other.trail) !== idOf(source.trail) &&
  shapeOf(other) === shapeOf(source) &&
  (!isDated(source) || other.schema.format === source.schema.format);

/** The fields of a condition, to spread into an object's schema and config. */
function conditionFields(builder: Builder, reach: Reach): { properties: Dictionary; fields: Dictionary } {
  const { m, session } = builder;
  type InRow = { parent: TestRow };
  const sourceIn = ({ parent }: InRow) => sourceOf(rootOf(session.state.doc), parent.question);
  const offered =
    <T>(list: (source: Question) => T[]) =>
    (scope: InRow) => {
      const source = sourceIn(scope);
      return source ? list(source) : [];
    };
  const shownAs = (control: string) => (scope: InRow) => {
    const source = sourceIn(scope);
    return !!source && !!scope.parent.test && controlFor(source, scope.parent.test) === control;
  };
  const row = {
    question: textField(m.testQuestion),
    test: textField(m.test),
    text: textField(m.testValue),
    day: { ...textField(m.testValue), format: 'date' },
    number: { title: m.testValue, type: 'number' },
    choice: textField(m.testValue),
    other: textField(m.testOther),
  };
  const rowConfig = {
    question: { options: () => sourceOptions(builder, reach) },
    test: {
      when: { field: 'question' },
      options: offered((source) =>
        testsFor(source).map((value) => ({
          value,
          label: nameOfTest(builder, source, value),
        })),
      ),
      follow: (scope: InRow) => offered(testsFor)(scope)[0],
    },
    other: {
      when: shownAs('other'),
      options: offered((source) =>
        sourceOptions(builder, reach).filter(({ value }) => isComparable(source, sourceOf(source, value)!)),
      ),
    },
    text: { when: shownAs('text') },
    day: { when: shownAs('day') },
    number: { when: shownAs('number') },
    choice: {
      when: shownAs('choice'),
      options: offered((source) =>
        choicesOf(source).map(({ value, label }) => ({ value: JSON.stringify(value), label })),
      ),
    },
  };
  return {
    properties: {
      tests: { title: m.conditions, type: 'array', items: { type: 'object', properties: row } },
      match: choiceField(m.match, [
        ['all', m.matchAll],
        ['any', m.matchAny],
      ]),
    },
    fields: {
      tests: {
        hideLabel: true,
        itemName: m.condition,
        addLabel: m.addCondition,
        actions: ONLY_ADD_AND_REMOVE,
        item: { hideLabel: true, fields: rowConfig },
      },
      match: {
        inputType: 'toggleGroup',
        initialValue: 'all',
        hidden: ({ parent }: { parent: TestRows }) => (parent.tests?.length ?? 0) < 2,
      },
    },
  };
}

interface ConditionSetting {
  name: string;
  title: string;
  holder: Question;
  condition: unknown;
  write: (condition: Dictionary | undefined) => Doc;
}

export function conditionSetting(
  builder: Builder,
  { name, title, holder, condition, write }: ConditionSetting,
): Line {
  const rows = rowsOf(holder, condition);
  if (!rows) return builder.m.keptCondition(title);
  const { properties, fields } = conditionFields(builder, name === 'when' ? 'independent' : 'others');
  return {
    name,
    schema: { title, type: 'object', properties },
    config: { fields },
    value: rows,
    write: (next: TestRows) => write(conditionOf(holder, next)),
  };
}

/** Replaces some of a question's `rules`, each in its place, and keeps the others. */
export function replaceRules(
  question: Question,
  isReplaced: (rule: unknown) => boolean,
  rules: unknown[],
): Doc {
  const waiting = [...rules];
  const kept = asList(question.config.rules).flatMap((rule) =>
    isReplaced(rule) ? waiting.splice(0, 1) : [rule],
  );
  return enforce(question.doc, setOption(question, 'rules', orNone([...kept, ...waiting])));
}

export function ruleSetting(builder: Builder, question: Question): Line {
  const { m } = builder;
  const holder = question.parent!;
  const rowsOfRule = (rule: unknown) =>
    typeof readKey(rule, 'error') === 'string' ? rowsOf(holder, readKey(rule, 'when') ?? null) : undefined;
  const { properties, fields } = conditionFields(builder, 'all');
  const items = { type: 'object', properties: { ...properties, error: textField(m.ruleMessage) } };
  const ruleOf = (row: (TestRows & { error?: string }) | undefined) => {
    const when = conditionOf(holder, row);
    return when ? [{ when, error: row?.error || m.defaultRuleMessage }] : [];
  };
  return {
    name: 'rules',
    schema: { title: m.rules, description: m.rulesHelp, type: 'array', items },
    config: {
      itemName: m.rule,
      addLabel: m.addRule,
      actions: ONLY_ADD_AND_REMOVE,
      item: { fields: { ...fields, error: { placeholder: m.defaultRuleMessage } } },
    },
    value: asList(question.config.rules)
      .filter(rowsOfRule)
      .map((rule) => ({ ...rowsOfRule(rule), error: readKey(rule, 'error') })),
    write: (rows: TestRows[] | undefined) =>
      replaceRules(question, (rule) => !!rowsOfRule(rule), (rows ?? []).flatMap(ruleOf)),
  };
}

export function logicSettings(builder: Builder, question: Question): Line[] {
  const { m } = builder;
  const { doc, config, schemaAt } = question;
  if (!schemaAt) return [];
  const holder = question.parent!;
  const option = (name: string, title: string) =>
    conditionSetting(builder, {
      name,
      title,
      holder,
      condition: config[name],
      write: (condition) => enforce(doc, setOption(question, name, condition)),
    });
  const isConditional = isKeyed(config.required);
  return [
    option('when', m.showWhen),
    conditionSetting(builder, {
      name: 'requiredWhen',
      title: m.requireWhen,
      holder,
      condition: isConditional ? config.required : undefined,
      write: (condition) => (condition || isConditional ? chooseRequired(question, condition) : doc),
    }),
    // The required questions in a disabled group could never be answered.
    !holdersOf(question).length && option('disabled', m.disableWhen),
  ];
}
