// The pages of the journeys. The server renders them, the browser hydrates them, and each posts to its own address.
import { AutoForm, useAutoForm } from 'formwright';
import { Grid } from 'formwright/grid';
import { de } from 'formwright/locales/de';
import { useDraft } from 'formwright/remote';
import { useEffect } from 'react';
import { z } from 'zod';
import { EDITORS } from './editors.js';

const CITIES = ['Bergen', 'Berlin', 'Bern', 'Zürich'];
const lines = z.array(z.object({ product: z.string(), quantity: z.int() }));
const rows = [
  { product: 'Ink', quantity: 1 },
  { product: 'Paper', quantity: 2 },
  { product: 'Pen', quantity: 3 },
];

const list = (display) => ({
  schema: z.object({ lines }),
  defaultValues: { lines: rows },
  fieldConfig: { lines: { itemName: 'Line', display } },
});

export const FORMS: Record<string, any> = {
  numbers: {
    schema: z.object({ weight: z.number(), price: z.number(), count: z.int().optional() }),
    fieldConfig: { price: { inputType: 'currency', currency: 'EUR' } },
    locale: de,
  },
  dates: {
    schema: z.object({ day: z.date(), time: z.iso.time(), start: z.iso.datetime({ precision: 0 }) }),
    timeZone: 'Asia/Tokyo',
  },
  optionalDate: { schema: z.object({ day: z.iso.date().optional(), note: z.string().optional() }) },
  mask: {
    schema: z.object({ card: z.string() }),
    fieldConfig: {
      card: {
        parse: (text) => text.replace(/\D/g, ''),
        format: (digits) => digits.replace(/(.{4})(?=.)/g, '$1 '),
      },
    },
  },
  cards: list('cards'),
  table: list('table'),
  dialog: list('dialog'),
  grid: { ...list('table'), fieldConfig: { lines: { component: Grid } } },
  choices: {
    schema: z.object({
      city: z.string(),
      fruit: z.array(z.enum(['apple', 'pear', 'plum'])),
      tags: z.array(z.string()),
    }),
    fieldConfig: {
      city: {
        inputType: 'combobox',
        options: async ({ search }) => CITIES.filter((city) => city.toLowerCase().includes(search)),
      },
      fruit: { inputType: 'multiSelect' },
      tags: { inputType: 'tags' },
    },
  },
  files: { schema: z.object({ title: z.string(), scans: z.array(z.file()) }) },
  steps: {
    schema: z.object({
      name: z.string(),
      payment: z.discriminatedUnion('method', [
        z.object({ method: z.literal('card'), number: z.string() }),
        z.object({ method: z.literal('transfer'), account: z.string() }),
      ]),
      gift: z.boolean(),
    }),
    defaultValues: { payment: { method: 'card' } },
    layout: [
      {
        steps: [
          { title: 'You', fields: ['name'] },
          { title: 'Paying', fields: ['payment', 'gift'] },
          { title: 'Check', review: true },
        ],
      },
    ],
  },
  draft: { ...list('cards'), schema: z.object({ weight: z.number(), lines }) },
  ...EDITORS,
};

function Form({ name, action, result }) {
  const form = useAutoForm({ ...FORMS[name], action, result });
  useDraft(form, { name, enabled: name === 'draft' });
  return <AutoForm form={form} />;
}

export function Page(props) {
  const { View = Form } = FORMS[props.name];
  useEffect(() => void (document.title = 'Ready'), []);
  return <View {...props} />;
}
