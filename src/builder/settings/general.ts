// A question's wording, options, widget and default.
import type { KeyboardEvent, SyntheticEvent } from 'react';
import { isCall } from '../../config/calls.js';
import { humanize } from '../../util/humanize.js';
import { isOneOf, readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { changeKey, settleKey } from '../actions.js';
import type { Builder, OwnWidget } from '../context.js';
import { enforce, isRequired, setRequired } from '../edits/enforce.js';
import { asList, asObject, asText, getIn, orNone, setIn, setOrPrune } from '../edits/json.js';
import { impliedKind, kindOf, nameOfKind, widgetsFor } from '../edits/kinds.js';
import { choicesOf, hasEditableChoices, hasNumericChoices, linesOf, setChoices } from '../edits/options.js';
import { find, holdersOf, LOCKED, pathOfRef, shapeOf, typeOf, writtenLabel } from '../edits/questions.js';
import type { Question } from '../edits/questions.js';
import { isFreeKey } from '../edits/rename.js';
import { setKeyword, setOption, setWording } from '../edits/wording.js';
import { choiceField, countField, flagField, optionSetting, textField } from './setting.js';
import type { Line, Setting } from './setting.js';

const BOXES = [
  'text',
  'textarea',
  'email',
  'tel',
  'url',
  'password',
  'number',
  'currency',
  'decimal',
  'combobox',
  'tags',
];
const FILES = ['file', 'image', 'avatar'];
const UNITS = ['weeks', 'days', 'hours', 'minutes', 'seconds'];

/** Config is kept while it looks the same, so its functions must ask for the question of the moment. */
const selectedIn = ({ session }: Builder) => find(session.state.doc, session.state.selected.trail)!;

export function wordingSettings(builder: Builder, question: Question): Line[] {
  const { m } = builder;
  const { config, schema } = question;
  const isText = (option: string) => config[option] === undefined || typeof config[option] === 'string';
  return [
    isText('label') && {
      name: 'label',
      schema: textField(question.parent ? m.label : m.title),
      config: { inputProps: { onBlur: () => settleKey(builder, selectedIn(builder).trail) } },
      value: writtenLabel(question),
      write: (text: string) => setWording(question, 'label', text),
    },
    isText('description') && {
      name: 'description',
      schema: textField(m.description),
      config: { inputType: 'textarea', rows: 2 },
      value: asText(config.description ?? schema.description),
      write: (text: string) => setWording(question, 'description', text),
    },
  ];
}

function optionsSetting({ m }: Builder, question: Question): Setting | undefined {
  const choices = choicesOf(question);
  const isEditable = isOneOf(shapeOf(question), ['choice', 'choices']) && hasEditableChoices(question);
  if (isCall(question.config.options) || (!isEditable && !choices.length)) return undefined;
  const needsNumbers = isEditable && hasNumericChoices(question);
  const count = choices.length;
  const problemOf = (text = '') => {
    const lines = linesOf(text);
    if (!lines.length) return m.needsOption;
    if (!isEditable && lines.length !== count) return m.keepOptionCount(count);
    const isTitled = !!(question.schema.oneOf ?? question.schema.anyOf);
    return (
      needsNumbers && !isTitled && lines.some((line) => !Number.isFinite(Number(line))) && m.needsNumbers
    );
  };
  const reword = (label: string, index: number) => ({
    ...asObject(asList(question.config.options)[index]),
    value: choices[index]!.value,
    label,
  });
  return {
    name: 'options',
    schema: textField(m.options),
    config: {
      inputType: 'textarea',
      rows: 4,
      help: isEditable ? m.optionsHelp : m.optionWordingHelp,
      rules: [problemOf],
    },
    value: choices.map(({ label }) => label).join('\n'),
    write(text: string) {
      if (problemOf(text)) return undefined;
      const lines = linesOf(text);
      return isEditable ? setChoices(question, lines) : setOption(question, 'options', lines.map(reword));
    },
  };
}

function widgetSetting({ m, widgets }: Builder, question: Question): Setting | undefined {
  const kind = kindOf(question);
  const suits = ({ blueprint, id }: OwnWidget) => {
    const type = readKey(blueprint!.schema, 'type');
    return id === kind || (type === undefined ? !holdersOf(question).length : type === typeOf(question));
  };
  const names = new Map(widgetsFor(question).map((id) => [id, nameOfKind(id, m) ?? id]));
  for (const { id, label } of widgets.filter(suits)) names.set(id, label);
  if (names.size < 2) return undefined;
  const isSetInSchema = readKey(question.schema.form ?? question.schema['x-form'], 'inputType');
  return {
    name: 'inputType',
    schema: choiceField(m.widget, [...names]),
    required: true,
    value: kind,
    write: (id: string) =>
      setOption(question, 'inputType', id === impliedKind(question) && !isSetInSchema ? undefined : id),
  };
}

/** The form for the options of one of the app's widgets. */
function ownWidgetSettings({ m }: Builder, question: Question, { options }: OwnWidget): Line[] {
  const types: [string, string][] = [
    ['string', m.typeText],
    ['number', m.kindNumber],
    ['boolean', m.typeBoolean],
    ['array', m.typeList],
  ];
  const fields = Object.entries(asObject(options.properties)).map(([key, given]): Setting => {
    const target = pathOfRef(readKey(given, '$ref'));
    const own = asObject(target ? getIn(options, target) : given);
    // Apart from the schema that it came from, a reference would lead nowhere.
    const schema = JSON.stringify(own).includes('"$ref"') ? {} : own;
    return {
      name: `widget-${key}`,
      schema: { title: humanize(key), ...schema },
      required: asList(options.required).includes(key),
      value: question.config[key],
      write: (value) => setOption(question, key, value),
    };
  });
  const type = question.schema.type;
  const hasPlainType = type === undefined || types.some(([name]) => name === type);
  return [
    ...fields,
    question.open &&
      hasPlainType && {
        name: 'type',
        schema: choiceField(m.answerType, types),
        value: type,
        write: (next) => enforce(question.doc, setKeyword(question, 'type', next)),
      },
  ];
}

function widgetOptionSettings(builder: Builder, question: Question): Line[] {
  const { m, widgets, locale } = builder;
  const kind = kindOf(question);
  const own = widgets.find(({ id }) => id === kind);
  if (own) return ownWidgetSettings(builder, question, own);
  const option = (kinds: string[], name: string, schema: Dictionary, config?: Dictionary) =>
    kinds.includes(kind) && optionSetting(question, name, schema, config);
  const unitName = (unit: string) =>
    new Intl.NumberFormat(locale.code, { style: 'unit', unit: unit.slice(0, -1), unitDisplay: 'long' })
      .formatToParts(10)
      .find(({ type }) => type === 'unit')?.value ?? unit;
  const units = kind === 'duration' ? UNITS.map((unit) => ({ const: unit, title: unitName(unit) })) : [];
  return [
    option(BOXES, 'placeholder', textField(m.placeholder)),
    option(['currency', 'decimal'], 'currency', {
      ...textField(m.currency),
      pattern: '^[A-Z]{3}$',
      errorMessage: m.currencyHelp,
    }),
    option(['number', 'range'], 'suffix', textField(m.suffix)),
    option(['textarea', 'code', 'json'], 'rows', { ...countField(m.rows, 1), maximum: 100 }),
    option(['text', 'textarea'], 'counter', flagField(m.counter)),
    option(['radio', 'checkboxGroup'], 'columns', { ...countField(m.optionColumns, 1), maximum: 12 }),
    option(['duration'], 'units', { title: m.units, type: 'array', items: { oneOf: units }, minItems: 1 }),
    option(FILES, 'accept', textField(m.accept), { help: m.acceptHelp }),
    option(['list'], 'itemName', textField(m.itemName)),
    option(['list'], 'addLabel', textField(m.addLabel)),
  ];
}

/** The default is entered as the question itself would be answered, and is held to its limits. */
function defaultSetting({ m }: Builder, question: Question): Setting | undefined {
  const shape = shapeOf(question);
  const kind = kindOf(question);
  const isPlain = isOneOf(shape, ['text', 'number', 'boolean', 'choice', 'choices']);
  if (!question.open || !isPlain || question.config.options || [...FILES, 'password'].includes(kind))
    return undefined;
  const { type, format, minimum, maximum, minLength, maxLength } = question.schema;
  const oneOf = choicesOf(question).map(({ value, label }) => ({ const: value, title: label }));
  const schemas: Record<string, Dictionary> = {
    choice: { oneOf },
    choices: { type: 'array', items: { oneOf } },
  };
  const schema = schemas[shape] ?? { type, format, minimum, maximum, minLength, maxLength };
  return {
    name: 'default',
    schema: { ...schema, title: shape === 'boolean' ? m.defaultTicked : m.defaultValue },
    config: isOneOf(kind, ['color', 'duration', 'decimal']) ? { inputType: kind } : undefined,
    value: question.schema.default,
    write(value: unknown) {
      const isBlank = value === '' || value === false || (Array.isArray(value) && !orNone(value));
      return setKeyword(question, 'default', isBlank ? undefined : value);
    },
  };
}

/** A key changes when its box is left, so that no half-typed one can clash with another. */
function keySetting(builder: Builder, question: Question): Setting {
  const { m } = builder;
  const apply = (event: SyntheticEvent<HTMLInputElement>) => {
    const current = selectedIn(builder);
    const key = event.currentTarget.value.trim();
    if (current.key !== undefined && key !== current.key) changeKey(builder, current, key);
  };
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>) => event.key === 'Enter' && apply(event);
  const problemOf = (text = '') => {
    const { key, parent } = selectedIn(builder);
    return !!parent && !!text && text.trim() !== key && !isFreeKey(parent, text.trim()) && m.keyTaken;
  };
  return {
    name: 'key',
    schema: textField(m.key),
    required: true,
    config: {
      help: m.keyHelp,
      rules: [problemOf],
      inputProps: { onBlur: apply, onKeyDown, spellCheck: false },
    },
    value: question.key,
    write: () => undefined,
  };
}

export function generalSettings(builder: Builder, question: Question): Line[] {
  const { m } = builder;
  const { doc, schemaAt, open } = question;
  return [
    !open && !doc[LOCKED] && m.sharedNote,
    ...wordingSettings(builder, question),
    schemaAt && {
      name: 'required',
      schema: flagField(m.required),
      value: isRequired(question),
      write: (required: boolean) => enforce(doc, setRequired(question, required)),
    },
    optionsSetting(builder, question),
    widgetSetting(builder, question),
    ...widgetOptionSettings(builder, question),
    optionSetting(question, 'help', textField(m.help)),
    defaultSetting(builder, question),
    schemaAt && keySetting(builder, question),
  ];
}

/** The messages for a blank and for an answer that breaks a limit. */
export function messageSettings({ m }: Builder, question: Question): Line[] {
  const { doc, config, configAt, open, schema, schemaAt } = question;
  const messages = config.errorMessages;
  if (typeof messages === 'string')
    return [optionSetting(question, 'errorMessages', textField(m.invalidMessage))];
  const at = [...configAt, 'errorMessages'];
  const codes = ['too_small', 'too_big', 'invalid_format', 'invalid_type', 'not_multiple_of'];
  const isPlain = typeof schema.errorMessage === 'string';
  const writeInvalid = (text: string | undefined) => {
    if (!open) return codes.reduce((next, code) => setOrPrune(next, [...at, code], text), doc);
    const ownAt = [...schemaAt!, 'errorMessage'];
    return isPlain ? setIn(doc, ownAt, text) : setOrPrune(doc, [...ownAt, '_'], text, schemaAt!.length);
  };
  return [
    {
      name: 'requiredMessage',
      schema: textField(m.requiredMessage),
      value: asText(readKey(messages, 'required')),
      write: (text: string) => setOrPrune(doc, [...at, 'required'], text || undefined),
    },
    {
      name: 'invalidMessage',
      schema: textField(m.invalidMessage),
      value: asText(
        open ? (readKey(schema.errorMessage, '_') ?? schema.errorMessage) : readKey(messages, codes[0]!),
      ),
      write: (text: string) => writeInvalid(text || undefined),
    },
  ];
}
