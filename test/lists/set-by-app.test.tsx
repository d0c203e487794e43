import { act, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';
import { deferring, loaded } from '../widgets/support.js';

/** A form whose parent holds the values, and can set the list `people` from what it holds. */
function showControlled(row, people, item = {}) {
  let values = { people };
  const form = showForm(z.object({ people: z.array(row) }), {
    values,
    onChange: (next) => queueMicrotask(() => form.update({ values: (values = next) })),
    fieldConfig: { people: { itemName: 'person', item } },
  });
  const set = async (change) => {
    await act(() => new Promise((resolve) => setTimeout(resolve)));
    form.update({ values: (values = { people: change(structuredClone(values.people)) }) });
  };
  return { ...form, set };
}

const all = (label) => screen.getAllByLabelText(label);
const secretive = { fields: { secret: { when: { field: 'open' } } } };

test.for(['id', 'name'])('a hidden value leaves with its row, told apart by %s', async (key) => {
  const row = z.object({ [key]: z.string(), open: z.boolean(), secret: z.string().optional() });
  const people = [
    { [key]: 'a', open: true, secret: 'of a' },
    { [key]: 'b', open: false },
  ];
  const form = showControlled(row, people, secretive);
  await form.user.click(all('Open')[0]);
  await form.set((rows) => rows.slice(1));
  await form.user.click(screen.getByLabelText('Open'));
  expect(await form.submit()).toEqual({ people: [{ [key]: 'b', open: true }] });
});

test.for([
  ['share an id', { id: 0 }, (rows) => rows.slice(1), ['of b']],
  [
    'get ids and another order',
    {},
    (rows) => rows.map((row, id) => ({ ...row, id })).toReversed(),
    ['of b', 'of a'],
  ],
] as const)('rows that %s keep their own hidden values', async ([, id, change, secrets]) => {
  const row = z.object({
    id: z.int().optional(),
    name: z.string(),
    open: z.boolean(),
    secret: z.string().optional(),
  });
  const people = ['a', 'b'].map((name) => ({ ...id, name, open: true, secret: `of ${name}` }));
  const form = showControlled(row, people, secretive);
  for (const box of all('Open')) await form.user.click(box);
  await form.set(change);
  for (const box of all('Open')) await form.user.click(box);
  expect((await form.submit()).people.map(({ secret }) => secret)).toEqual(secrets);
});

test('a row keeps focus while the app respells the id that is being typed', async () => {
  const form = showControlled(z.object({ id: z.string(), link: z.string() }), [{ id: 'A', link: '/A' }]);
  await form.user.type(screen.getByLabelText('Id'), 'b');
  await form.set(() => [{ id: 'AB', link: '/AB' }]);
  await form.user.keyboard('C');
  expect((await form.submit()).people).toEqual([{ id: 'ABC', link: '/AB' }]);
});

test('another record in the same place starts afresh', async () => {
  const row = z.object({ id: z.int(), name: z.string(), open: z.boolean(), secret: z.string().optional() });
  const form = showControlled(row, [{ id: 1, name: 'Ada', open: true, secret: 'of Ada' }], secretive);
  await form.user.click(screen.getByLabelText('Open'));
  await form.set(() => [{ id: 2, name: 'Bo', open: false }]);
  await form.user.click(screen.getByLabelText('Open'));
  expect(await form.submit()).toEqual({ people: [{ id: 2, name: 'Bo', open: true }] });
});

test('a row keeps focus when it moves, is rewritten or gets its final id', async () => {
  const row = z.object({ id: z.string(), name: z.string() });
  const form = showControlled(row, [
    { id: 'a', name: 'Ada' },
    { id: 'new', name: '' },
  ]);
  const control = all('Name')[1];
  await form.user.type(control, 'bo');
  await form.set(([first, second]) => [first, { ...second, id: 'b' }]);
  await form.set(([first, second]) => [{ ...second, name: 'Bo' }, first]);
  expect(all('Name')[0]).toBe(control);
  expect(control).toHaveFocus();
  expect((await form.submit()).people).toEqual([
    { id: 'b', name: 'Bo' },
    { id: 'a', name: 'Ada' },
  ]);
});

test('an upload does not land on the row that takes the place of its own', async () => {
  const upload = deferring();
  const row = z.object({ id: z.string(), photo: z.string().optional() });
  const form = showControlled(row, [{ id: 'a' }, { id: 'b' }], {
    fields: { photo: { inputType: 'file', upload } },
  });
  await form.user.type(all('Id')[0], 'a');
  await form.user.upload(all('Photo')[0], new File(['x'], 'a.png'));
  await loaded();
  await form.set((rows) => rows.slice(1));
  await upload.calls[0].resolve('of a');
  expect(await form.submit()).toEqual({ people: [{ id: 'b' }] });
});

const shipped = z.object({ name: z.string(), address: z.string().optional() });
const shipping = {
  formOnly: { elsewhere: { type: 'boolean', default: (person) => !!person?.address } },
  fields: { address: { when: { field: 'elsewhere' } } },
};

test('form-only inputs follow their rows', async () => {
  const form = showControlled(shipped, [{ name: 'Ada' }, { name: 'Bo', address: 'Oslo' }], shipping);
  await form.user.click(all('Elsewhere')[0]);
  await form.user.click(all('Elsewhere')[1]);
  await form.set((rows) => rows.toReversed());
  expect(all('Elsewhere').map((box) => (box as HTMLInputElement).checked)).toEqual([false, true]);
  await form.user.click(all('Elsewhere')[0]);
  expect(await form.submit()).toEqual({ people: [{ name: 'Bo', address: 'Oslo' }, { name: 'Ada' }] });
});

test('a form-only input does not hide a new value that the app sets', async () => {
  const form = showControlled(shipped, [{ name: 'Ad' }], shipping);
  await form.user.type(screen.getByLabelText('Name'), 'a');
  await form.set(() => [{ name: 'Ada', address: 'Rome' }]);
  expect(await form.submit()).toEqual({ people: [{ name: 'Ada', address: 'Rome' }] });

  await form.user.click(screen.getByLabelText('Elsewhere'));
  await form.set(() => [{ name: 'ADA', address: 'Rome' }]);
  expect(await form.submit()).toEqual({ people: [{ name: 'ADA' }] });
});
