import { screen } from '@testing-library/react';
import { fromJSONSchema } from 'formwright/json-schema';
import { parseSubmission } from 'formwright/server';
import { expect, test } from 'vitest';
import { showForm } from '../support/form.js';

const text = { type: 'string' };
const properties = { require: text, import: text, default: text, types: text };
const open = fromJSONSchema({ properties, additionalProperties: text });
const loaded = { types: 'a', browser: 'b', import: 'c', worker: 'd', default: 'e' };
const keysOf = (data) => Object.keys(data).join(' ');

test.for([
  ['further entries', open],
  ['unknown keys', fromJSONSchema({ properties })],
])('an edit keeps the loaded order of members and %s, on the server too', async ([, schema]) => {
  const form = showForm(schema, { defaultValues: loaded });
  await form.fill('Import', 'x');
  await form.fill('Require', 'y');
  const data = await form.submit();
  expect(data).toEqual({ ...loaded, import: 'x', require: 'y' });
  expect(keysOf(data)).toBe('types browser import worker default require');
  const { formData, json } = form.onSubmit.mock.lastCall[1];
  for (const body of [formData, json])
    expect(keysOf((await parseSubmission(schema, body)).data)).toBe(keysOf(data));
});

test('an entry keeps its place when it is renamed, or another is removed', async () => {
  const form = showForm(open, { defaultValues: loaded });
  await form.fill(screen.getByDisplayValue('worker'), 'deno');
  expect(keysOf(await form.submit())).toBe('types browser import deno default');
  await form.user.click(screen.getAllByRole('button', { name: /^Remove/ })[0]);
  expect(keysOf(await form.submit())).toBe('types import deno default');
});

test('entries that are moved change places', async () => {
  const form = showForm(open, { defaultValues: loaded });
  await form.user.click(screen.getAllByRole('button', { name: /^Move .* down/ })[0]);
  expect(keysOf(await form.submit())).toBe('types worker import browser default');
});

test('an entry that is added above another stays there', async () => {
  const form = showForm(open, { defaultValues: loaded });
  await form.user.click(screen.getAllByRole('button', { name: /^Insert/ })[1]);
  await form.user.keyboard('deno{Tab}f');
  expect(keysOf(await form.submit())).toBe('types browser import deno worker default');
});
