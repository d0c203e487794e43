import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

const options = [{ value: 'a', label: 'Alpha' }];
const listOf = (item, form) => z.object({ list: z.array(item.meta({ form })) });

test.for([
  ['an enum', listOf(z.enum(['a', 'b']), { options }), {}],
  ['text', listOf(z.string(), { options }), { inputType: 'checkboxGroup' }],
  ['a function', listOf(z.string(), { options: async () => options }), { inputType: 'checkboxGroup' }],
])("checkboxes take an item's options: %s", async ([, schema, list]) => {
  const form = showForm(schema, { fieldConfig: { list } });
  await form.user.click(await screen.findByRole('checkbox', { name: 'Alpha' }));
  expect(await form.submit()).toEqual({ list: ['a'] });
});

test('text with options keeps its rows', async () => {
  const form = showForm(listOf(z.string(), { options }));
  await form.press(/^Add/);
  await form.choose(/1/, 'Alpha');
  expect(await form.submit()).toEqual({ list: ['a'] });
});

test.for([
  [{ accept: '.png' }, '.png'],
  [{ inputType: 'image' }, 'image/*'],
])('a list of files takes %j from its item', ([config, accept]) => {
  showForm(listOf(z.file(), config));
  expect(screen.getByLabelText('List')).toHaveAttribute('accept', accept);
});

test("a list of files refuses what is over its item's size", async () => {
  const form = showForm(listOf(z.file(), { maxSize: 2 }));
  await form.user.upload(screen.getByLabelText('List'), [
    new File(['x'], 'a.txt'),
    new File(['xxx'], 'b.txt'),
  ]);
  await screen.findByText('b.txt');
  expect((await form.submit()).list.map(({ name }) => name)).toEqual(['a.txt']);
});

const upload = async ({ name }) => `/files/${name}`;
test.for([
  ['its metadata', listOf(z.string(), { upload }), {}],
  [
    'its metadata, for objects',
    listOf(z.object({ url: z.string() }), { upload: async (file) => ({ url: await upload(file) }) }),
    {},
  ],
  ['its config', listOf(z.string(), {}), { item: { upload } }],
  ['the list before the item', listOf(z.string(), { upload: async () => 'other' }), { upload }],
])("a list of files takes an item's upload: %s", async ([, schema, list]) => {
  const form = showForm(schema, { fieldConfig: { list: { inputType: 'file', ...(list as object) } } });
  await form.user.upload(screen.getByLabelText('List'), new File(['x'], 'a.txt'));
  expect((await form.submit()).list.map((one) => one.url ?? one)).toEqual(['/files/a.txt']);
});

test('initial rows in a recursive schema go one level deep', async () => {
  const person = () =>
    z.object({
      name: z.string().default('Ada'),
      get kids() {
        return z.array(person()).meta({ form: { initialRows: 1 } });
      },
    });
  expect(await showForm(person()).submit()).toEqual({ name: 'Ada', kids: [{ name: 'Ada', kids: [] }] });
});
