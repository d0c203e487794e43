import type { WidgetRegistry } from 'formwright';
import { z } from 'zod';
import { packOptions } from './packs.js';

const text = z.string().optional();
const count = (most: number) => z.int().min(1).max(most).optional();
const exactUnits = ['days', 'hours', 'minutes', 'seconds', 'milliseconds'] as const;

const none = z.object({});
const box = z.object({ placeholder: text, prefix: text, suffix: text });
const counter = z.array(z.enum(['words', 'characters'])).optional();
const rows = z.object({ rows: count(30) });
const columns = z.object({ columns: count(6) });
const money = z.object({ currency: z.enum(Intl.supportedValuesOf('currency')).optional() });
const files = z.object({
  placeholder: text.describe('The button’s wording.'),
  accept: text.meta({ examples: ['image/*, .pdf'] }),
  maxSize: z.int().positive().optional().describe('In bytes.'),
});
const duration = z.object({
  units: z
    .array(z.enum(['weeks', ...exactUnits]))
    .optional()
    .meta({ description: 'The units that it is shown in.', form: { columns: 2 } }),
  unit: z
    .enum(['weeks', ...exactUnits])
    .optional()
    .describe('What the number counts.'),
});
const offset = z.int().describe('0 is the current one, and -1 the one before.');
const preset = z.object({
  label: z.string(),
  unit: z.enum(['days', 'weeks', 'months', 'quarters', 'years']).optional(),
  start: offset,
  end: offset,
});

/** The options that any field takes. */
export const commonOptions = z.object({
  label: text,
  description: text,
  help: text,
  hint: text.describe('A tooltip beside the label.'),
  hideLabel: z.boolean().optional(),
  disabled: z.boolean().optional(),
  readOnly: z.boolean().optional(),
});

/** The schema of each widget's options. Options that are functions, such as `upload`, have no control. */
export const widgetOptions = {
  text: box.extend({ counter }),
  password: z.object({ placeholder: text }),
  textarea: rows.extend({ placeholder: text, counter }),
  email: box,
  url: box,
  tel: box,
  number: box,
  currency: money,
  decimal: money,
  range: z.object({ prefix: text, suffix: text }),
  rating: z.object({ max: count(10).describe('The number of stars.') }),
  checkbox: none,
  switch: none,
  checkboxGroup: columns,
  radio: columns,
  toggleGroup: none,
  select: z.object({ placeholder: text }),
  multiSelect: z.object({ placeholder: text }),
  combobox: z.object({
    options: z
      .array(z.object({ value: z.string(), description: text }))
      .meta({ form: { display: 'summary' } }),
    placeholder: text,
    searchDescriptions: z.boolean().optional(),
    creatable: z.boolean().optional().describe('Takes text that is not among the options.'),
  }),
  tags: z.object({ placeholder: text }),
  color: z.object({
    palette: z
      .array(z.string().regex(/^#[\da-f]{6}$/i, 'Write a colour as #2f55d4'))
      .optional()
      .meta({ form: { inputType: 'tags' } }),
  }),
  date: none,
  time: none,
  datetime: none,
  dateRange: z.object({
    presets: z
      .array(preset)
      .optional()
      .meta({ form: { display: 'summary' } }),
  }),
  duration,
  durationText: duration,
  code: rows.extend({
    language: z
      .enum(['json', 'javascript', 'typescript', 'html', 'xml', 'css', 'sql', 'yaml', 'python', 'shell'])
      .optional(),
  }),
  json: rows,
  file: files,
  image: files,
  avatar: files,
  packs: packOptions,
} satisfies { [Name in keyof WidgetRegistry]?: z.ZodType<OptionsOf<WidgetRegistry[Name]>> } & Record<
  string,
  z.ZodObject
>;

type OptionsOf<Entry> = Entry extends { options: infer Options } ? Options : object;

export type WidgetName = keyof typeof widgetOptions;

/** Options to start from, where a widget shows little without them. */
export const startingOptions: { [Name in WidgetName]?: z.input<(typeof widgetOptions)[Name]> } = {
  currency: { currency: 'EUR' },
  combobox: {
    options: [
      { value: 'Lisbon', description: 'Portugal' },
      { value: 'Lyon', description: 'France' },
      { value: 'Madrid', description: 'Spain' },
    ],
  },
  color: { palette: ['#2f55d4', '#1a7441', '#bb2525'] },
  dateRange: { presets: [{ label: 'Last 7 days', start: -6, end: 0 }] },
  code: { language: 'json' },
};
