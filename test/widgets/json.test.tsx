import { fireEvent, screen } from '@testing-library/react';
import { DefaultWidget } from 'formwright';
import { parseSubmission } from 'formwright/server';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

const show = (data, config, stored?) =>
  showForm(z.object({ data }), { fieldConfig: { data: config }, defaultValues: { data: stored } });

function edit(from, to) {
  const box = screen.getByRole<HTMLTextAreaElement>('textbox', { name: 'Data' });
  fireEvent.change(box, { target: { value: box.value.replace(from, to) } });
}

const order = z.object({ note: z.string(), id: z.bigint(), due: z.date(), sizes: z.set(z.int()) });
const stored = { note: '2020-01-01', id: 2n ** 70n, due: new Date(5), sizes: new Set([38]) };
const edited = { ...stored, sizes: new Set([39]) };

test.each([
  ['a set', z.set(z.int()), new Set([38]), new Set([39])],
  ['a map', z.map(z.int(), z.date()), new Map([[38, new Date(0)]]), new Map([[39, new Date(0)]])],
  ['an object with a date and a bigint', order, stored, edited],
  ['a union', z.union([z.array(z.string()), order]), stored, edited],
])('a JSON box reads back its own text for %s', async (_, schema, before, after) => {
  const form = show(schema, { inputType: 'json' }, before);
  edit(/\b38\b/, '39');
  expect(await form.submit()).toEqual({ data: after });
});

test.each([
  ['the code widget', { inputType: 'code' }],
  ['a JSON box', { inputType: 'json' }],
])('%s reads a single bigint', async (_, config) => {
  const form = show(z.bigint(), config);
  edit('', '"12345678901234567890"');
  expect(await form.submit()).toEqual({ data: 12345678901234567890n });
});

test('the JSON box of a wrapped union reads back its own text', async () => {
  const component = (props) => <DefaultWidget {...props} />;
  const form = show(z.union([z.array(z.string()), order]), { component }, stored);
  edit(/\b38\b/, '39');
  expect(await form.submit()).toEqual({ data: edited });
});

test('text that is no date is refused', async () => {
  const form = show(order, { inputType: 'json' }, stored);
  edit('1970-01-01', '1970-02-30');
  expect(await form.submitInvalid()).toEqual([expect.stringMatching(/Due/)]);
});

test('data of the wrong type can be repaired to a set', async () => {
  const form = show(z.set(z.int()), undefined, 'none');
  await form.fill('Data', '[39]');
  expect(await form.submit()).toEqual({ data: new Set([39]) });
});

test('a server reads posted JSON text the same way', async () => {
  const body = new FormData();
  body.set('data', '{"note":"2020-01-01","id":"7","due":"2020-01-01","sizes":[39]}');
  expect(await parseSubmission(z.object({ data: order }), body)).toMatchObject({
    data: { data: { ...edited, id: 7n, due: new Date('2020-01-01') } },
  });
});

test('a server refuses posted JSON text that is nested too deeply', async () => {
  const nest = z.union([z.date(), z.array(z.lazy(() => nest))]);
  const body = new FormData();
  body.set('data', '['.repeat(1000) + ']'.repeat(1000));
  expect(JSON.stringify(await parseSubmission(z.object({ data: z.array(nest) }), body))).toMatch('too_large');
});
