// A question's wording, options, default and key.
import type { KeyboardEvent, SyntheticEvent } from 'react';
import { isCall } from '../../config/calls.js';
import { isFileType } from '../../config/input-types.js';
import { isOneOf } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { changeKey, settleKey } from '../actions.js';
import type { Builder } from '../context.js';
import { isSameForm, withOwnKeysOf } from '../edits/doc.js';
import { canSetRequired, chooseRequired, isRequired } from '../edits/enforce.js';
import { asText, orNone } from '../edits/json.js';
import { kindOf } from '../edits/kinds.js';
import {
  choicesOf,
  chooserOf,
  differsByOneOption,
  hasEditableChoices,
  hasNumericChoices,
  limitsOfChoices,
  linesOf,
  missingChoices,
  newChoices,
  rewordChoices,
  setChoices,
} from '../edits/options.js';
import { find, LOCKED, labelOf, shapeOf, typeOf, writtenLabel } from '../edits/questions.js';
import type { Doc, Question } from '../edits/questions.js';
import { isFreeKey } from '../edits/rename.js';
import { setKeyword, setWording } from '../edits/wording.js';
import { fits, flagField, optionSetting, textField } from './setting.js';
import type { Line, Setting } from './setting.js';
import { widgetOptionSettings, widgetSetting } from './widget.js';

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
      config: {
        placeholder: writtenLabel(question) ? undefined : labelOf(question),
        inputProps: { onBlur: () => settleKey(builder, selectedIn(builder).trail) },
      },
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

/**
 * On the way to its new wording, a line may be blank or repeat another. So each keystroke in it is applied to the
 * form as it was before the first, and neither a condition nor the default loses track of the option.
 */
function typeChoices({ session }: Builder, question: Question, lines: string[]): Doc {
  const { optionEdit } = session;
  const isOngoing = optionEdit && isSameForm(optionEdit.after, question.doc);
  const start = isOngoing && find(optionEdit.before, question.trail);
  const from = start && differsByOneOption(start, lines) ? start : question;
  const after = withOwnKeysOf(question.doc, setChoices(from, lines));
  session.optionEdit = { before: from.doc, after };
  return after;
}

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Why a line would make an option that nobody could choose. */
function problemOfLines({ m, locale }: Builder, question: Question, lines: string[]): string | undefined {
  const chooser = chooserOf(question);
  if (hasNumericChoices(question) && chooser.schema.enum) {
    if (!lines.every((line) => DECIMAL.test(line) && Number.isFinite(Number(line)))) return m.needsNumbers;
    if (typeOf(chooser) === 'integer' && !lines.map(Number).every(Number.isInteger))
      return locale.messages.notAnInteger;
  }
  const limits = limitsOfChoices(question);
  if (!Object.keys(limits).length) return undefined;
  const refused = newChoices(question, lines).find(({ value }) => !fits(limits, value));
  return refused && m.optionRefused(refused.label);
}

function optionsSetting(builder: Builder, question: Question): Setting | undefined {
  const { m, session } = builder;
  const choices = choicesOf(question);
  const isEditable = isOneOf(shapeOf(question), ['choice', 'choices']) && hasEditableChoices(question);
  if (isCall(question.config.options) || (!isEditable && !choices.length)) return undefined;
  const count = choices.length;
  const problemOf = (text = '') => {
    const lines = linesOf(text);
    if (!lines.length) return m.needsOption;
    if (!isEditable && lines.length !== count) return m.keepOptionCount(count);
    return isEditable && problemOfLines(builder, selectedIn(builder), lines);
  };
  return {
    name: 'options',
    schema: textField(m.options),
    config: {
      inputType: 'textarea',
      rows: 4,
      help: isEditable ? m.optionsHelp : m.optionWordingHelp,
      rules: [problemOf],
      inputProps: { onBlur: () => (session.optionEdit = undefined) },
    },
    value: choices.map(({ label }) => label).join('\n'),
    remarkOn(doc) {
      const missing = missingChoices(find(doc, question.trail)!);
      return missing.length ? m.missingOptions(missing.join(', ')) : undefined;
    },
    write(text: string) {
      if (problemOf(text)) return undefined;
      const lines = linesOf(text);
      return isEditable ? typeChoices(builder, question, lines) : rewordChoices(question, lines);
    },
  };
}

/** The default is entered as the question itself would be answered, and is held to its limits. */
function defaultSetting({ m }: Builder, question: Question): Setting | undefined {
  const shape = shapeOf(question);
  const kind = kindOf(question);
  const isPlain = isOneOf(shape, ['text', 'number', 'boolean', 'choice', 'choices']);
  if (!question.open || !isPlain || question.config.options || isFileType(kind) || kind === 'password')
    return undefined;
  const { type, format, minimum, maximum, minLength, maxLength, pattern, multipleOf } = question.schema;
  const oneOf = choicesOf(question).map(({ value, label }) => ({ const: value, title: label }));
  const schemas: Record<string, Dictionary> = {
    choice: { oneOf },
    choices: { type: 'array', items: { oneOf } },
  };
  const schema = schemas[shape] ?? {
    type,
    format,
    minimum,
    maximum,
    minLength,
    maxLength,
    pattern,
    multipleOf,
  };
  return {
    name: 'default',
    schema: { ...schema, title: shape === 'boolean' ? m.defaultTicked : m.defaultValue },
    config: isOneOf(kind, ['color', 'duration', 'durationText', 'decimal']) ? { inputType: kind } : undefined,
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
    canSetRequired(question) && {
      name: 'required',
      schema: flagField(m.required),
      value: isRequired(question),
      write: (required: boolean) => chooseRequired(question, required),
    },
    optionsSetting(builder, question),
    widgetSetting(builder, question),
    ...widgetOptionSettings(builder, question),
    optionSetting(question, 'help', textField(m.help)),
    defaultSetting(builder, question),
    schemaAt && keySetting(builder, question),
  ];
}
