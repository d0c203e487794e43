// Which widget a question has, and that widget's options.
import { humanize } from '../../util/humanize.js';
import { readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import type { Builder, OwnWidget } from '../context.js';
import { enforce } from '../edits/enforce.js';
import { asList, asObject, getIn } from '../edits/json.js';
import { impliedKind, kindOf, nameOfKind, widgetsFor } from '../edits/kinds.js';
import { configInSchema, holdersOf, pathOfRef, shapeOf, typeOf } from '../edits/questions.js';
import type { Question } from '../edits/questions.js';
import { setKeyword, setOption } from '../edits/wording.js';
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
const DURATIONS = ['duration', 'durationText'];
const LANGUAGES = [
  'JSON',
  'JavaScript',
  'TypeScript',
  'HTML',
  'XML',
  'CSS',
  'SQL',
  'YAML',
  'Python',
  'Shell',
];
const UNITS = ['weeks', 'days', 'hours', 'minutes', 'seconds'];

export function widgetSetting({ m, widgets }: Builder, question: Question): Setting | undefined {
  const kind = kindOf(question);
  const suits = ({ blueprint, id }: OwnWidget) => {
    const type = readKey(blueprint!.schema, 'type');
    return id === kind || (type === undefined ? !holdersOf(question).length : type === typeOf(question));
  };
  const names = new Map(widgetsFor(question).map((id) => [id, nameOfKind(id, m) ?? id]));
  for (const { id, label } of widgets.filter(suits)) names.set(id, label);
  if (names.size < 2) return undefined;
  const isSetInSchema = readKey(configInSchema(question.schema), 'inputType');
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

function displaySetting({ m }: Builder, question: Question): Setting {
  return {
    name: 'display',
    schema: choiceField(m.display, [
      ['cards', m.displayCards],
      ['table', m.displayTable],
      ['summary', m.displaySummary],
      ['dialog', m.displayDialog],
    ]),
    required: true,
    value: question.config.display ?? 'cards',
    write: (display: string) => setOption(question, 'display', display === 'cards' ? undefined : display),
  };
}

export function widgetOptionSettings(builder: Builder, question: Question): Line[] {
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
  const units = DURATIONS.includes(kind) ? UNITS.map((unit) => ({ const: unit, title: unitName(unit) })) : [];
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
    option(DURATIONS, 'units', { title: m.units, type: 'array', items: { oneOf: units }, minItems: 1 }),
    option(
      ['code'],
      'language',
      choiceField(
        m.language,
        LANGUAGES.map((name) => [name.toLowerCase(), name]),
      ),
    ),
    option(FILES, 'accept', textField(m.accept), { help: m.acceptHelp }),
    kind === 'list' && shapeOf(question) === 'rows' && displaySetting(builder, question),
    option(['list'], 'itemName', textField(m.itemName)),
    option(['list'], 'addLabel', textField(m.addLabel)),
  ];
}
