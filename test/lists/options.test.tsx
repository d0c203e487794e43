import { screen, within } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

const schema = z.object({ people: z.array(z.object({ name: z.string() })) });
const people = [{ name: 'Ada' }, { name: 'Bo' }, { name: 'Cy' }];
const showPeople = (config, props = {}) =>
  showForm(schema, { defaultValues: { people }, fieldConfig: { people: config }, ...props });
const buttons = () =>
  screen.getAllByRole('button').map((button) => button.getAttribute('aria-label') ?? button.textContent);

test('the item name and the labels name the rows and their buttons', () => {
  showPeople({ itemName: 'guest', addLabel: 'Invite another', removeLabel: 'Uninvite' });
  expect(screen.getByRole('group', { name: 'Guest 2' })).toBeVisible();
  expect(buttons()).toEqual(
    expect.arrayContaining(['Invite another', 'Uninvite: Guest 2', 'Move Guest 2 up']),
  );
});

test('starting rows appear only when no value is loaded', async () => {
  const form = showPeople({ initialRows: 2 }, { defaultValues: undefined });
  expect(await form.submitInvalid()).toHaveLength(2);
  form.unmount();
  expect(await showPeople({ initialRows: 2 }, { defaultValues: { people: [] } }).submit()).toEqual({
    people: [],
  });
});

test('a list whose default is empty gets its starting rows', async () => {
  const form = showForm(z.object({ names: z.array(z.string()).default([]) }), {
    fieldConfig: { names: { initialRows: 1 } },
  });
  await form.fill('Name 1', 'Ada');
  expect(await form.submit()).toEqual({ names: ['Ada'] });
});

test("a label that is worked out for each row is that row's name", async () => {
  const form = showPeople({ item: { label: ({ index }) => (index ? undefined : 'Lead guest') } });
  expect(screen.getByRole('group', { name: 'Person 2' })).toBeVisible();
  await form.press('Remove Lead guest');
  const lead = screen.getByRole('group', { name: 'Lead guest' });
  await form.fill(within(lead).getByDisplayValue('Bo'), '');
  expect(await form.submitInvalid()).toEqual(['Lead guest, Name: This field is required']);
});

test('a duplicate holds the objects and lists that are hidden in its original', async () => {
  const row = { open: true, home: { city: 'Oslo' }, tags: ['a', 'b'] };
  const type = z.object({
    open: z.boolean(),
    home: z.object({ city: z.string() }).optional(),
    tags: z.array(z.string()).optional(),
  });
  const when = { field: 'open' };
  const form = showForm(z.object({ people: z.array(type) }), {
    defaultValues: { people: [row] },
    fieldConfig: { people: { item: { fields: { home: { when }, tags: { when } } } } },
  });
  await form.user.click(screen.getByLabelText('Open'));
  await form.press('Duplicate Person 1');
  for (const box of screen.getAllByLabelText('Open')) await form.user.click(box);
  expect(await form.submit()).toEqual({ people: [row, row] });
});

test('data that arrives late replaces untouched starting rows', async () => {
  const form = showPeople({ initialRows: 2 }, { defaultValues: undefined });
  form.update({ defaultValues: { people: [people[0]] } });
  expect(await form.submit()).toEqual({ people: [people[0]] });
});

test.for([
  [{ add: false }, ['Move', 'Remove']],
  [{ add: false, duplicate: true }, ['Move', 'Duplicate', 'Remove']],
  [{ move: false, insert: false }, ['Duplicate', 'Remove', 'Add']],
  [{ remove: false, duplicate: false }, ['Move', 'Insert', 'Add']],
])('actions %j leave %j', ([actions, left]) => {
  showPeople({ actions });
  expect([...new Set(buttons().map((name) => name.split(' ')[0]))]).toEqual([...left, 'Submit']);
});

test('actions can depend on other values', async () => {
  const form = showPeople({
    itemName: 'guest',
    actions: ({ values }) => ({ add: values.people.length < 4 }),
  });
  await form.press('Add guest');
  expect(screen.queryByRole('button', { name: 'Add guest' })).toBeNull();
});

test('a row goes only once its removal is confirmed', async () => {
  const form = showPeople({ itemName: 'guest', confirmRemove: true });
  await form.press('Remove Guest 2');
  await form.press('Cancel');
  expect(screen.queryByRole('alertdialog')).toBeNull();
  expect(await form.submit()).toEqual({ people });
  await form.press('Remove Guest 2');
  const question = screen.getByRole('alertdialog', { name: 'Remove Guest 2?' });
  await form.user.click(within(question).getByRole('button', { name: 'Remove' }));
  expect(screen.getByDisplayValue('Cy')).toHaveFocus();
  expect(await form.submit()).toEqual({ people: [people[0], people[2]] });
});

test('the question can be reworded, and is dropped if its row goes meanwhile', async () => {
  const form = showPeople({ itemName: 'guest', confirmRemove: 'Withdraw the invitation?' });
  await form.press('Remove Guest 3');
  expect(screen.getByRole('alertdialog', { name: 'Withdraw the invitation?' })).toBeVisible();
  form.update({ defaultValues: { people: [people[0]] } });
  expect(screen.queryByRole('alertdialog')).toBeNull();
});

test('the options reach the extra entries of an object', async () => {
  const form = showForm(z.object({ id: z.string() }).catchall(z.string()), {
    defaultValues: { id: '1', colour: 'red' },
    rootConfig: { itemName: 'extra', confirmRemove: true },
  });
  await form.press('Remove Extra 1');
  expect(screen.getByRole('alertdialog')).toBeVisible();
});

test('the arrow keys, Home and End move a row by its handle', async () => {
  const form = showPeople({ itemName: 'guest', draggable: true });
  (await screen.findByRole('button', { name: /^Move Guest 1: drag/ })).focus();
  await form.user.keyboard('{ArrowUp}{ArrowDown}');
  expect(screen.getByRole('status')).toHaveTextContent('Guest 1 moved to position 2 of 3');
  await form.user.keyboard('{Home}{End}');
  expect(screen.getByRole('button', { name: /^Move Guest 3: drag/ })).toHaveFocus();
  expect(await form.submit()).toEqual({ people: [people[1], people[2], people[0]] });
});

test.for([
  ['cards', {}],
  ['cards with a search and handles', { draggable: true, searchable: true }],
  ['a table', { display: 'table', searchable: true }],
])('removing a row of %s renders no control of another, and typing renders one', async ([, config]) => {
  const rendered = vi.fn();
  function Name({ value = '', onChange, inputProps }) {
    rendered(value);
    return <input {...inputProps} value={value} onChange={({ target }) => onChange(target.value)} />;
  }
  const form = showPeople({ ...config, itemName: 'guest', item: { fields: { name: { component: Name } } } });
  if (config.searchable) await screen.findByRole('searchbox');
  rendered.mockClear();
  await form.press('Remove Guest 1');
  expect(rendered).not.toHaveBeenCalled();
  await form.user.keyboard('{End}b');
  expect(rendered.mock.calls).toEqual([['Bob']]);
});
