import type { FieldConfig } from 'formwright';
import { z } from 'zod';
import { typeOf } from './expect.js';

const category = z.object({
  name: z.string(),
  get children() {
    return z.array(category);
  },
});
const schema = z.object({
  name: z.string(),
  age: z.int().nullish(),
  size: z.enum(['s', 'm']),
  sizes: z.array(z.enum(['s', 'm'])),
  coerced: z.coerce.number(),
  born: z.date(),
  photo: z.file(),
  address: z.object({ zip: z.string(), geo: z.object({ lat: z.number() }) }).optional(),
  lines: z.array(z.object({ qty: z.int(), note: z.string() })),
  pair: z.tuple([z.string(), z.object({ n: z.number() })]),
  prices: z.record(z.string(), z.object({ net: z.number() })),
  byId: z.map(z.string(), z.boolean()),
  pay: z.discriminatedUnion('method', [
    z.object({ method: z.literal('card'), number: z.string() }),
    z.object({ method: z.literal('bank'), iban: z.string() }),
  ]),
  either: z.union([z.string(), z.number()]),
  category,
});
declare function config(given: FieldConfig<z.input<typeof schema>>): void;

config({
  name: { inputType: 'textarea', rows: 3, label: <b>Name</b>, counter: 'words' },
  age: { inputType: 'range', when: { any: [{ field: 'size', in: ['s'] }] } },
  size: { inputType: 'radio', options: ['s', { value: 'm', label: 'Medium' }] },
  sizes: { columns: 2 },
  coerced: { inputType: 'currency', currency: 'EUR', format: (value: number) => value.toFixed() },
  born: { inputType: 'datetime' },
  photo: { accept: 'image/*' },
  address: {
    toggle: true,
    layout: [{ row: ['zip', { field: ['geo', 'lat'] }] }],
    fields: { geo: { fields: { lat: { suffix: '°' } } } },
  },
  lines: {
    display: 'summary',
    summary: ['note'],
    item: { fields: { qty: { inputType: 'rating', max: 3 } } },
  },
  pair: { items: { 1: { fields: { n: { label: 'N' } } } } },
  prices: { key: { label: 'Currency' }, item: { fields: { net: { inputType: 'number' } } } },
  byId: { key: { label: 'Id' }, item: { inputType: 'switch' } },
  pay: {
    inputType: 'radio',
    fields: { method: { label: 'Pay by' } },
    variants: { card: { fields: { number: { inputType: 'password' } } } },
  },
  either: { variants: { 0: { label: 'Words' } } },
  category: {
    fields: {
      children: { item: { fields: { children: { item: { fields: { name: { label: 'Leaf' } } } } } } },
    },
  },
});

// Callbacks are typed by their place.
config({
  name: {
    format: (value) => (typeOf(value).is<string>(), value),
    when: ({ values, index }) => (typeOf(index).is<number | undefined>(), values.address?.geo?.lat),
    component: ({ value }) => (typeOf(value).is<string | undefined>(), value),
  },
  size: { options: async ({ search, values }) => (typeOf(search).is<string>(), values.sizes) },
  address: { formOnly: { same: { type: 'boolean', default: (loaded) => !loaded?.zip?.trim() } } },
  lines: {
    summary: (line) => (typeOf(line.qty).is<number | undefined>(), line.note),
    item: {
      fields: {
        qty: { compute: ({ parent }) => parent.note?.length, rules: [(qty) => qty > 9 && 'Too many'] },
      },
    },
  },
});

// @ts-expect-error A wrong key.
config({ nmae: {} });
// @ts-expect-error A wrong key at depth.
config({ address: { fields: { geo: { fields: { lta: {} } } } } });
// @ts-expect-error A wrong key in a row.
config({ lines: { item: { fields: { qyt: {} } } } });
// @ts-expect-error A wrong key in a record's value.
config({ prices: { item: { fields: { gross: {} } } } });
// @ts-expect-error A wrong key in a tuple.
config({ pair: { items: { 1: { fields: { m: {} } } } } });
// @ts-expect-error A position that the tuple lacks.
config({ pair: { items: { 2: {} } } });
// @ts-expect-error A key that no variant has.
config({ pay: { fields: { cvc: {} } } });
// @ts-expect-error A key of another variant.
config({ pay: { variants: { card: { fields: { iban: {} } } } } });
// @ts-expect-error A wrong tag.
config({ pay: { variants: { crad: {} } } });
config({
  // @ts-expect-error A wrong key in a recursive schema.
  category: { fields: { children: { item: { fields: { children: { item: { fields: { x: {} } } } } } } } },
});
// @ts-expect-error A wrong key in a summary.
config({ lines: { summary: ['notes'] } });

// @ts-expect-error A wrong layout key.
config({ address: { layout: ['zpi'] } });
// @ts-expect-error A wrong layout key in a step.
config({ lines: { item: { layout: [{ steps: [{ title: 'A', fields: [{ row: ['qyt'] }] }] }] } } });
// @ts-expect-error A wrong layout key in a variant.
config({ pay: { variants: { card: { layout: ['iban'] } } } });

// @ts-expect-error A wrong option.
config({ name: { lable: 'Name' } });
// @ts-expect-error A wrong option beside a right one.
config({ lines: { item: { fields: { qty: { label: 'Qty', hlep: '' } } } } });
// @ts-expect-error A wrong option in a variant.
config({ pay: { variants: { bank: { fields: { iban: { label: '', hlep: '' } } } } } });
// @ts-expect-error A wrong option in a recursive schema.
config({ category: { fields: { children: { addLabel: '', item: { label: '', hlep: '' } } } } });
// @ts-expect-error A wrong option on a field of unknown input.
config({ coerced: { label: '', hlep: '' } });
// @ts-expect-error A list's option on text.
config({ name: { label: '', addLabel: 'Add' } });
// @ts-expect-error An object's option on a list.
config({ lines: { label: '', fields: {} } });
// @ts-expect-error Another widget's option.
config({ name: { inputType: 'password', rows: 3 } });
// @ts-expect-error An option's value of the wrong type.
config({ lines: { display: 'grid' } });
// @ts-expect-error A choice that the schema refuses.
config({ size: { options: [{ value: 'xl' }] } });
// @ts-expect-error A computed value of the wrong type.
config({ age: { compute: () => 'old' } });

// @ts-expect-error A wrong widget name.
config({ name: { inputType: 'pasword' } });
// @ts-expect-error A wrong widget name in a variant.
config({ pay: { variants: { card: { fields: { number: { inputType: 'pasword' } } } } } });
// @ts-expect-error A wrong widget name on a field of unknown input.
config({ coerced: { inputType: 'nubmer' } });
// @ts-expect-error A widget that cannot edit text.
config({ name: { inputType: 'switch' } });
// @ts-expect-error A widget that cannot edit a number, at depth.
config({ lines: { item: { fields: { qty: { inputType: 'textarea' } } } } });
// @ts-expect-error A widget that cannot edit a list, in a recursive schema.
config({ category: { fields: { children: { item: { fields: { children: { inputType: 'text' } } } } } } });
// @ts-expect-error A wrong widget name in a recursive schema.
config({ category: { fields: { children: { item: { fields: { name: { inputType: 'pasword' } } } } } } });

config({ age: { options: [{ value: null, label: 'Any' }, 18] } });
// @ts-expect-error An option for `null` on a field that refuses it.
config({ size: { options: [{ value: null }] } });
// @ts-expect-error A form-only default of the wrong type.
config({ address: { formOnly: { same: { type: 'boolean', default: 'yes' } } } });
// @ts-expect-error A form-only default that is worked out to the wrong type.
config({ address: { formOnly: { count: { type: 'number', default: () => 'one' } } } });

config({
  name: { emptyValue: '', inputProps: { defaultValue: 'Ada', maxLength: 9 } },
  age: { emptyValue: null },
  sizes: { emptyValue: [] },
});
// @ts-expect-error A blank value that the schema refuses.
config({ name: { emptyValue: null } });
// @ts-expect-error A control's default of the wrong type, at depth.
config({ lines: { item: { fields: { qty: { inputProps: { defaultValue: 'one' } } } } } });
// @ts-expect-error A control's default of the wrong type, in a variant.
config({ pay: { variants: { card: { fields: { number: { inputProps: { defaultValue: 4242 } } } } } } });
config({
  // @ts-expect-error A blank value of the wrong type, in a recursive schema.
  category: { fields: { children: { item: { fields: { name: { emptyValue: 0 } } } } } },
});
