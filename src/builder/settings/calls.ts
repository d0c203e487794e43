// The app's `functions`, as a source of options and as checks.
import { isCall, isFieldReference } from '../../config/calls.js';
import type { Call } from '../../config/types.js';
import { isKeyed, isObject, isOneOf, readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import type { Builder } from '../context.js';
import { asList, asObject, setIn } from '../edits/json.js';
import { chooserOf } from '../edits/options.js';
import { rowOf, shapeOf } from '../edits/questions.js';
import type { Doc, Question } from '../edits/questions.js';
import { setOption } from '../edits/wording.js';
import { ONLY_ADD_AND_REMOVE, replaceRules, sourceOptions } from './logic.js';
import { textField } from './setting.js';
import type { Line } from './setting.js';
import { fieldOf, idOfField, sourceOf } from './tests.js';

interface CallRow {
  call?: string;
  inputs?: ({ name?: string; question?: string; text?: string } | undefined)[];
}

/** A number, `true` or `false` is passed as that, and anything else as text. */
function valueOfText(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true';
  return String(Number(text)) === text && Number.isFinite(Number(text)) ? Number(text) : text;
}

const isSayable = (value: unknown) =>
  isFieldReference(value) || (!isObject(value) && valueOfText(String(value)) === value);

const isEditableCall = (value: unknown): boolean =>
  isCall(value) &&
  (value.with === undefined || (isKeyed(value.with) && Object.values(value.with).every(isSayable)));

function rowOfCall(holder: Question, call: Call): CallRow {
  const inputs = Object.entries(asObject(call.with)).map(([name, value]) =>
    isFieldReference(value)
      ? { name, question: idOfField(holder, value.field) }
      : { name, text: String(value) },
  );
  return { call: call.call, inputs };
}

function callOfRow(holder: Question, { call, inputs = [] }: CallRow = {}): Call | undefined {
  if (!call) return undefined;
  const entries = inputs.flatMap((input) => {
    const { name, question, text } = input ?? {};
    const source = sourceOf(holder, question);
    if (!name || (!source && text === undefined)) return [];
    return [[name, source ? { field: fieldOf(holder, source) } : valueOfText(text!)] as const];
  });
  // A function that takes its arguments apart must get an object, even before they are filled in.
  return { call, with: Object.fromEntries(entries) };
}

function callFields(builder: Builder): { properties: Dictionary; fields: Dictionary } {
  const { m, functionNames } = builder;
  const input = {
    name: textField(m.inputName),
    question: textField(m.inputQuestion),
    text: textField(m.inputText),
  };
  return {
    properties: {
      call: textField(m.function),
      inputs: { title: m.inputs, type: 'array', items: { type: 'object', properties: input } },
    },
    fields: {
      call: { options: functionNames },
      inputs: {
        when: { field: 'call' },
        itemName: m.input,
        addLabel: m.addInput,
        actions: ONLY_ADD_AND_REMOVE,
        item: {
          fields: {
            question: { options: () => sourceOptions(builder, 'all') },
            text: { when: { not: { field: 'question' } } },
          },
        },
      },
    },
  };
}

const hasFunctions = ({ functionNames }: Builder) => functionNames.length > 0;

/** A list of options in the schema would refuse those that a function gives. */
function setSource({ m }: Builder, question: Question, call: Call | undefined): Doc {
  if (!call && !question.config.options) return question.doc;
  const at = (rowOf(question) ?? chooserOf(question)).schemaAt!;
  const doc = setOption(question, 'options', call);
  if (!call) return setIn(doc, [...at, 'enum'], [m.numberedOption(1)]);
  return ['enum', 'oneOf', 'anyOf'].reduce((next, keyword) => setIn(next, [...at, keyword], undefined), doc);
}

export function sourceSetting(builder: Builder, question: Question): Line {
  const { options } = question.config;
  const chooser = rowOf(question) ?? question;
  const fits = options ? isEditableCall(options) : isOneOf(shapeOf(question), ['choice', 'choices']);
  if (!fits || !chooser.open || chooser.schema.type !== 'string' || !hasFunctions(builder)) return undefined;
  const holder = question.parent!;
  const { properties, fields } = callFields(builder);
  return {
    name: 'source',
    schema: {
      title: builder.m.optionsFrom,
      description: builder.m.optionsFromHelp,
      type: 'object',
      properties,
    },
    config: { fields },
    value: isCall(options) ? rowOfCall(holder, options) : {},
    write: (row: CallRow) => setSource(builder, question, callOfRow(holder, row)),
  };
}

export function checkSetting(builder: Builder, question: Question): Line {
  if (!hasFunctions(builder)) return undefined;
  const { m } = builder;
  const holder = question.parent!;
  const { properties, fields } = callFields(builder);
  const calls = asList(readKey(question.config, 'rules')).filter(isEditableCall) as Call[];
  return {
    name: 'checks',
    schema: {
      title: m.checks,
      description: m.checksHelp,
      type: 'array',
      items: { type: 'object', properties },
    },
    config: { itemName: m.check, addLabel: m.addCheck, actions: ONLY_ADD_AND_REMOVE, item: { fields } },
    value: calls.map((call) => rowOfCall(holder, call)),
    write: (rows: CallRow[] | undefined) =>
      replaceRules(
        question,
        isEditableCall,
        (rows ?? []).flatMap((row) => callOfRow(holder, row) ?? []),
      ),
  };
}
