// What the palette offers, and which widgets suit a question.
import type { BuilderMessages } from '../../i18n/parts/builder.js';
import { readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { asText } from './json.js';
import { keysOf, rowOf, shapeOf } from './questions.js';
import type { Question, Shape } from './questions.js';
import { variantSchema } from './structure.js';
import type { Blueprint } from './structure.js';

export interface Kind {
  /** The name of its widget, or of what it is. */
  id: string;
  label: string;
  /** A question has a blueprint, and a block of a layout an entry. */
  blueprint?: Blueprint;
  entry?: Dictionary;
}

export interface Shelf {
  title: string;
  kinds: Kind[];
}

const NAMES = {
  text: 'kindText',
  textarea: 'kindTextarea',
  email: 'kindEmail',
  tel: 'kindTel',
  url: 'kindUrl',
  password: 'kindPassword',
  tags: 'kindTags',
  radio: 'kindRadio',
  checkboxGroup: 'kindCheckboxGroup',
  select: 'kindSelect',
  multiSelect: 'kindMultiSelect',
  combobox: 'kindCombobox',
  toggleGroup: 'kindToggleGroup',
  checkbox: 'kindCheckbox',
  switch: 'kindSwitch',
  number: 'kindNumber',
  currency: 'kindCurrency',
  decimal: 'kindDecimal',
  range: 'kindRange',
  rating: 'kindRating',
  date: 'kindDate',
  time: 'kindTime',
  datetime: 'kindDatetime',
  dateRange: 'kindDateRange',
  duration: 'kindDuration',
  durationText: 'kindDurationText',
  file: 'kindFile',
  image: 'kindImage',
  avatar: 'kindAvatar',
  color: 'kindColor',
  code: 'kindCode',
  json: 'kindJson',
  object: 'kindObject',
  list: 'kindList',
  either: 'kindEither',
  variant: 'kindVariant',
  row: 'kindRow',
  group: 'kindGroup',
  tabs: 'kindTabs',
  tab: 'kindTab',
  steps: 'kindSteps',
  step: 'kindStep',
  content: 'kindContent',
  kept: 'kindKept',
} as const;

type KindId = keyof typeof NAMES;

export function nameOfKind(id: string, m: BuilderMessages): string | undefined {
  return Object.hasOwn(NAMES, id) ? m[NAMES[id as KindId]] : undefined;
}

export function shelvesOf(m: BuilderMessages): Shelf[] {
  const plain = (id: KindId, schema: Dictionary, more?: Omit<Blueprint, 'schema'>): Kind => {
    const label = m[NAMES[id]];
    return { id, label, blueprint: { schema: { title: label, ...schema }, ...more } };
  };
  const widget = (id: KindId, schema: Dictionary, options?: Dictionary) =>
    plain(id, schema, { config: { inputType: id, ...options } });
  const block = (id: KindId, entry: Dictionary): Kind => ({ id, label: m[NAMES[id]], entry });
  const pages = (title: (count: number) => string) =>
    [1, 2].map((count) => ({ title: title(count), fields: [] }));

  const text = { type: 'string' };
  const date = { ...text, format: 'date' };
  const choice = { ...text, enum: [1, 2, 3].map((count) => m.numberedOption(count)) };
  const choices = { type: 'array', items: choice, uniqueItems: true };
  const object = { type: 'object', properties: {} };
  // The widget checks only its own edits, and a server never sees it.
  const inOrder = { rules: [{ when: { field: 'end', compare: '<', to: 'start' }, error: m.reversedRange }] };
  const ends = {
    start: { title: m.rangeStart, ...date },
    end: { title: m.rangeEnd, ...date, 'x-form': inOrder },
  };
  const variants = [1, 2].map((count) => variantSchema(m.numberedOption(count), 'kind', `option${count}`));

  const shelves: [string, ...Kind[]][] = [
    [
      m.shelfText,
      plain('text', text),
      widget('textarea', text),
      plain('email', { ...text, format: 'email' }),
      widget('tel', text),
      plain('url', { ...text, format: 'uri' }),
      widget('password', text, { sensitive: true }),
    ],
    [
      m.shelfChoices,
      widget('radio', choice),
      plain('checkboxGroup', choices),
      plain('select', choice),
      widget('multiSelect', choices),
      widget('combobox', choice),
      widget('toggleGroup', choice),
      plain('checkbox', { type: 'boolean' }),
      widget('switch', { type: 'boolean' }),
    ],
    [
      m.shelfLayout,
      block('row', { row: [] }),
      block('group', { group: m.kindGroup, fields: [] }),
      block('tabs', { tabs: pages(m.numberedTab) }),
      block('steps', { steps: pages(m.numberedStep) }),
      block('content', { content: m.kindContent }),
    ],
    [
      m.shelfGroups,
      // An optional group could be left out whole, and its required questions with it.
      plain('object', object, { required: true }),
      plain('list', { type: 'array', items: object }),
      plain('either', { type: 'object', oneOf: variants }, { required: true }),
    ],
    [
      m.shelfNumbers,
      plain('number', { type: 'number' }),
      widget('currency', { type: 'number' }, { currency: 'USD' }),
      widget('decimal', { ...text, pattern: '^-?\\d+(\\.\\d+)?$' }),
      widget('range', { type: 'integer', minimum: 0, maximum: 10 }),
      widget('rating', { type: 'integer', minimum: 1, maximum: 5 }),
    ],
    [
      m.shelfDates,
      plain('date', date),
      plain('time', { ...text, format: 'time' }),
      plain('datetime', { ...text, format: 'date-time' }),
      widget('dateRange', { type: 'object', properties: ends, required: ['start', 'end'] }),
      widget('duration', { ...text, format: 'duration' }),
      widget('durationText', { ...text, format: 'duration' }),
    ],
    [
      m.shelfMore,
      widget('file', text),
      widget('image', text),
      widget('avatar', text),
      widget('tags', { type: 'array', items: text, uniqueItems: true }),
      widget('color', text),
      widget('code', text),
      widget('json', {}),
    ],
  ];
  return shelves.map(([title, ...kinds]) => ({ title, kinds }));
}

const BY_FORMAT = {
  email: 'email',
  uri: 'url',
  url: 'url',
  date: 'date',
  time: 'time',
  'date-time': 'datetime',
  'date-time-local': 'datetime',
  password: 'password',
  color: 'color',
  textarea: 'textarea',
  binary: 'file',
  'data-url': 'file',
};

/** For each shape: what it gets unless config says otherwise, and then the other widgets that can edit it. */
const WIDGETS: Record<Shape, readonly KindId[]> = {
  text: ['text', 'textarea', 'tel', 'password', 'color', 'code', 'decimal', 'file', 'image', 'avatar'],
  number: ['number', 'currency', 'range', 'rating', 'duration', 'durationText'],
  boolean: ['checkbox', 'switch'],
  choice: ['select', 'radio', 'toggleGroup', 'combobox'],
  choices: ['checkboxGroup', 'multiSelect', 'toggleGroup', 'combobox'],
  values: ['list', 'tags'],
  group: ['object'],
  rows: ['list'],
  either: ['either'],
  any: ['json', 'code'],
  other: ['kept'],
};

export function impliedKind(question: Question): string {
  const shape = shapeOf(question);
  if (shape === 'text' && question.config.options) return 'select';
  if (shape === 'values' && question.config.options) return 'checkboxGroup';
  const byFormat = shape === 'text' && readKey(BY_FORMAT, String(question.schema.format));
  return asText(byFormat) ?? WIDGETS[shape][0]!;
}

export const kindOf = (question: Question): string =>
  asText(question.config.inputType) ?? impliedKind(question);

function suitedWidgets(question: Question): readonly string[] {
  const shape = shapeOf(question);
  const implied = impliedKind(question);
  if (implied === 'file') return ['file', 'image', 'avatar'];
  if (implied === 'select') return WIDGETS.choice;
  if (implied === 'checkboxGroup') return WIDGETS.choices;
  if (question.schema.format === 'duration') return ['duration', 'durationText'];
  if (shape === 'text' && question.schema.format) return [implied, 'text'];
  const isPair = shape === 'group' && keysOf(question).length === 2;
  const holdsDates = () =>
    Object.values(question.schema.properties as Dictionary).every((end) => readKey(end, 'format') === 'date');
  if (isPair && holdsDates()) return ['object', 'dateRange'];
  if (shape === 'values' && shapeOf(rowOf(question)!) === 'text') return [...WIDGETS.values, 'file', 'image'];
  return WIDGETS[shape];
}

/** The built-in widgets that can edit a question, and the one that it has. */
export const widgetsFor = (question: Question): string[] => [
  ...new Set([...suitedWidgets(question), kindOf(question)]),
];
