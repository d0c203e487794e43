import { isFileType } from '../../config/input-types.js';
import { readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import type { Builder } from '../context.js';
import { daysOf, setDays, takesDays } from '../edits/days.js';
import type { Days } from '../edits/days.js';
import { lowerLimitOf } from '../edits/enforce.js';
import { asText, setIn, setOrPrune } from '../edits/json.js';
import { kindOf } from '../edits/kinds.js';
import { find, rowOf, shapeOf, typeOf } from '../edits/questions.js';
import type { Doc, Question } from '../edits/questions.js';
import { setKeyword, setOption } from '../edits/wording.js';
import { countField, flagField, keywordSetting, optionSetting, textField } from './setting.js';
import type { Line, Setting } from './setting.js';

const MEGABYTE = 1_000_000;

/** Room for a file's type and name, which its data URL starts with. */
const DATA_URL_HEAD = 2000;

/** The form measures the file. A server gets it as a data URL, whose length the schema limits. */
function setMaxSize(question: Question, bytes: number | undefined): Doc {
  const doc = setOption(question, 'maxSize', bytes);
  const file = rowOf(question) ?? question;
  if (!file.open || typeOf(file) !== 'string') return doc;
  return setIn(doc, [...file.schemaAt!, 'maxLength'], bytes && Math.ceil(bytes / 3) * 4 + DATA_URL_HEAD);
}

function dayMessage({ m, locale }: Builder, { min, max }: Days): string | undefined {
  const format = new Intl.DateTimeFormat(locale.code, { dateStyle: 'long', timeZone: 'UTC' });
  const [first, last] = [min, max].map((day) => day && format.format(new Date(day)));
  if (first && last) return m.betweenDays(first, last);
  return first ? m.fromDay(first) : last && m.untilDay(last);
}

function daySetting(builder: Builder, question: Question, side: keyof Days, title: string): Setting {
  const days = daysOf(question);
  return {
    name: `${side}Day`,
    schema: { ...textField(title), format: 'date' },
    value: days[side],
    write(day: string | undefined) {
      const next = { ...days, [side]: day };
      return setDays(question, next, dayMessage(builder, next));
    },
  };
}

export function limitSettings(builder: Builder, question: Question): Line[] {
  const { m } = builder;
  const { open, schema, config } = question;
  if (!open) return [];
  const keyword = (name: string, field: Dictionary) => keywordSetting(question, name, field);
  const fewest = (name: string, title: string): Setting => ({
    ...keyword(name, countField(title)),
    write: (count?: number) => setKeyword(question, name, lowerLimitOf(question, count)),
  });
  // Limits that cross would leave no answer possible.
  const range = (low: Setting, high: Setting): Setting[] => {
    const crosses = (_: unknown, { parent }: { parent: Dictionary }) => {
      // Numbers and dates sort by the same operator.
      const [from, to] = [parent[low.name], parent[high.name]] as [number, number];
      return typeof from === typeof to && from > to && m.limitsCross;
    };
    return [low, { ...high, config: { rules: [crosses] } }];
  };

  if (isFileType(kindOf(question))) {
    const size: Setting = {
      name: 'maxSize',
      schema: { title: m.maxSize, type: 'number', exclusiveMinimum: 0 },
      value: typeof config.maxSize === 'number' ? config.maxSize / MEGABYTE : undefined,
      write: (megabytes?: number) => setMaxSize(question, megabytes && Math.round(megabytes * MEGABYTE)),
    };
    return [size];
  }
  switch (shapeOf(question)) {
    case 'text':
      if (takesDays(question))
        return range(
          daySetting(builder, question, 'min', m.earliestDay),
          daySetting(builder, question, 'max', m.latestDay),
        );
      if (schema.format && schema.format !== 'email' && schema.format !== 'uri') return [];
      return [
        range(fewest('minLength', m.minLength), keyword('maxLength', countField(m.maxLength))),
        keyword('pattern', { ...textField(m.pattern), description: m.patternHelp, format: 'regex' }),
      ];
    case 'number':
      return [
        range(
          keyword('minimum', { title: m.minimum, type: 'number' }),
          keyword('maximum', { title: m.maximum, type: 'number' }),
        ),
        keyword('multipleOf', { title: m.multipleOf, type: 'number', exclusiveMinimum: 0 }),
        typeof schema.type === 'string' && {
          name: 'whole',
          schema: flagField(m.wholeNumbers),
          value: typeOf(question) === 'integer',
          write: (whole: boolean) => setKeyword(question, 'type', whole ? 'integer' : 'number'),
        },
      ];
    case 'choices':
    case 'values':
    case 'rows':
      return [range(fewest('minItems', m.minItems), keyword('maxItems', countField(m.maxItems)))];
    default:
      return [];
  }
}

/** The messages for a blank and for an answer that breaks a limit. */
export function messageSettings(builder: Builder, question: Question): Line[] {
  const { m, locale } = builder;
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
    const next = isPlain ? setIn(doc, ownAt, text) : setOrPrune(doc, [...ownAt, '_'], text, schemaAt!.length);
    if (!schema.pattern || !takesDays(question)) return next;
    const days = daysOf(question);
    return setDays(find(next, question.trail)!, days, dayMessage(builder, days));
  };
  // Blank text breaks the schema's limits too, so without a message of its own it would be called not valid.
  const withBlankMessage = (next: Doc, text: string) => {
    const usual = locale.messages.required;
    const isUsual = (readKey(messages, 'required') ?? usual) === usual;
    if (!open || !isUsual || shapeOf(question) !== 'text') return next;
    return setOrPrune(next, [...at, 'required'], text ? usual : undefined);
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
      write: (text: string) => withBlankMessage(writeInvalid(text || undefined), text),
    },
  ];
}
