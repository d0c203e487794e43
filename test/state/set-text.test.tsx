import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { de } from 'formwright/locales/de';
import { en } from 'formwright/locales/en';
import { es } from 'formwright/locales/es';
import { fr } from 'formwright/locales/fr';
import { ja } from 'formwright/locales/ja';
import { zh } from 'formwright/locales/zh';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { showOwnedForm } from '../support/handle.js';

const british = { ...en, code: 'en-GB' };
const day = z.iso.date();
const status = z.enum(['open', 'on_hold']);
const countries = {
  options: [
    { value: 'AT', label: 'Österreich' },
    { value: 'KR', label: 'Korea, South' },
    { value: 'XX', label: 'Atlantis', disabled: true },
  ],
};

function enter(type, text, locale = en, config = {}) {
  const { form } = showOwnedForm({
    schema: z.object({ cell: type }),
    fieldConfig: { cell: config },
    locale,
    timeZone: 'Europe/Berlin',
  });
  act(() => form.setText('cell', text));
  return form;
}

test.each([
  [day, '1/2/2024', en, '2024-01-02'],
  [day, '1/2/2024', british, '2024-02-01'],
  [day, ' 01.02.2024 ', de, '2024-02-01'],
  [day, '31.12.2024', en, '2024-12-31'],
  [day, '2024/2/1', de, '2024-02-01'],
  [day, '2024年2月1日', ja, '2024-02-01'],
  [day, '20240201', en, '2024-02-01'],
  [day, 'Thursday, February 1st, 2024', en, '2024-02-01'],
  [day, '1-Sept-2024', en, '2024-09-01'],
  [day, '1. März 2024', de, '2024-03-01'],
  [day, 'mar, 5 de mar de 2024', es, '2024-03-05'],
  [day, '1er août 2024', fr, '2024-08-01'],
  [day, '2/1/2024 0:00', en, '2024-02-01'],
  [day, '2024-02-01T00:00:00.000Z', en, '2024-02-01'],
  [z.date(), '2/1/2024', en, new Date('2024-02-01')],
  [z.date(), '2/1/2024 9:30', en, new Date('2024-02-01T08:30Z')],
  [z.iso.datetime(), '2/1/2024 1:05 PM', en, '2024-02-01T12:05:00Z'],
  [z.iso.datetime(), '01.02.2024, 13:05:09 Uhr', de, '2024-02-01T12:05:09Z'],
  [z.iso.datetime(), '2024-10-27T02:30:00+01:00', en, '2024-10-27T01:30:00Z'],
  [z.iso.datetime(), 'am 1. Februar 2024 um 12:30', de, '2024-02-01T11:30:00Z'],
  [z.iso.datetime(), '12:30 am 1.2.2024', de, '2024-02-01T11:30:00Z'],
  [z.iso.datetime(), 'Samstag, 3.2.2024 12:30 AM', de, '2024-02-02T23:30:00Z'],
  [z.iso.datetime(), '2/1/2024 5pm', en, '2024-02-01T16:00:00Z'],
  [z.iso.datetime(), '2024年2月1日 午後3時30分', ja, '2024-02-01T14:30:00Z'],
  [z.iso.time(), '9.30 Uhr', de, '09:30'],
  [z.iso.time(), '12:05 a.m.', en, '00:05'],
  [z.iso.time(), '9pm', en, '21:00'],
  [z.iso.time(), '9h30', fr, '09:30'],
  [z.iso.time(), '下午3:04', zh, '15:04'],
  [z.number(), ' $1,234.50 ', en, 1234.5],
  [z.number(), '$ (1,234.50)', en, -1234.5],
  [z.number(), '1.234,50-', de, -1234.5],
  [z.number(), ' $-   ', en, 0],
  [z.bigint(), '9,007,199,254,740,993', en, 9007199254740993n],
  [z.boolean(), 'YES', en, true],
  [z.boolean(), '0', en, false],
  [z.boolean(), 'nein', de, false],
  [z.boolean(), 'WAHR', de, true],
  [z.boolean(), '', en, false],
  [status, 'ON HOLD', en, 'on_hold'],
  [status, 'On_Hold', en, 'on_hold'],
  [z.literal([1, 2]), '2', en, 2],
  [z.array(status), 'open, on hold', en, ['open', 'on_hold']],
  [z.set(status), 'Open;open', en, new Set(['open'])],
  [z.string(), 'osterreich', en, 'AT', countries],
  [z.string(), 'kr', en, 'KR', countries],
  [z.array(z.string()), 'Korea, South', en, ['KR'], countries],
  [z.array(z.string()), 'Korea, South; AT', en, ['KR', 'AT'], countries],
  [z.string(), 'Peru', en, 'Peru', { ...countries, inputType: 'combobox', creatable: true }],
  [z.array(z.string()), 'a, "b, c"', en, ['a', 'b, c'], { inputType: 'tags' }],
  [z.array(z.number()), '1,5; 2', de, [1.5, 2], { inputType: 'tags' }],
  [z.string(), '(12.5)', en, '-12.50', { inputType: 'decimal', currency: 'USD' }],
])('setText reads case %#, "$1"', async (type, text, locale, value, config = {}) => {
  const form = enter(type, text, locale, config);
  expect(form.getValues('cell')).toEqual(value);
  expect(await act(() => form.validate())).toBe(true);
});

test.each([
  [day, '1/2/24', 'Enter the year with four digits'],
  [day, '31-Dec-24', 'Enter the year with four digits'],
  [day, '31/12/2024', 'Enter a real date'],
  [day, '01.02.2024', 'Enter a real date'],
  [day, '2/30/2024', 'Enter a real date'],
  [day, '45657', 'Enter a real date'],
  [z.iso.datetime(), '2/1/2024 9:00 EST', 'Enter a real date'],
  [z.iso.time(), '13:00 pm', 'Enter a real time'],
  [z.number(), '15%', 'Enter a number'],
  [z.boolean(), 'maybe', '“maybe” is neither yes nor no'],
  [z.coerce.boolean(), 'maybe', '“maybe” is neither yes nor no'],
  [status.optional(), 'shut', '“shut” is not one of the options'],
  [z.string(), 'Atlantis', '“Atlantis” is not one of the options', countries],
  [z.array(z.string()), 'AT; Peru', '“Peru” is not one of the options', countries],
])('setText keeps case %#, "$1", and blocks the submit', async (type, text, message, config = {}) => {
  const form = enter(type, text, en, config);
  expect(await act(() => form.submit())).toBe(false);
  expect(screen.getAllByText(new RegExp(message))[0]).toBeVisible();
  if (!message.startsWith('“')) expect(screen.getByLabelText('Cell')).toHaveValue(text);
});

test('a date that could not be read is mended as text, and then gets its control back', () => {
  const form = enter(day, '31.02.2024', de);
  const box = screen.getByLabelText('Cell');
  fireEvent.change(box, { target: { value: '29.02.2024' } });
  expect(box).toHaveValue('29.02.2024');
  expect(form.getValues('cell')).toBe('2024-02-29');
  fireEvent.blur(box);
  expect(screen.getByLabelText('Cell')).toHaveAttribute('type', 'date');
  expect(screen.getByLabelText('Cell')).toHaveValue('2024-02-29');
});

const cities = { AT: [{ value: 'vie', label: 'Vienna' }], KR: [{ value: 'sel', label: 'Seoul' }] };

test.each([
  ['listed', { field: 'country', cases: cities }],
  ['fetched', async ({ parent }) => cities[parent.country]],
  ['searched', async ({ search }) => (search ? cities.KR : [])],
])('a label is found among options that are %s', async (_, options) => {
  const { form } = showOwnedForm({
    schema: z.object({ rows: z.array(z.object({ country: z.string(), city: z.string() })) }),
    fieldConfig: { rows: { item: { fields: { country: countries, city: { options } } } } },
  });
  act(() =>
    form.transact(() => {
      form.insertRow('rows');
      form.setText(['rows', 0, 'country'], 'Korea, South');
      form.setText(['rows', 0, 'city'], 'seoul');
    }),
  );
  await waitFor(() => expect(form.getValues('rows')).toEqual([{ country: 'KR', city: 'sel' }]));
  await waitFor(async () => expect(await act(() => form.validate())).toBe(true));
  act(() => form.undo());
  expect(form.getValues('rows')).toEqual([]);
});
