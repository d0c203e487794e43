import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { z } from 'zod/v4';
import { showForm } from '../support/form.js';

const showList = (schema, tags) => showForm(z.object({ tags: schema }), { defaultValues: { tags } });
const button = (name) => screen.getByRole('button', { name });
const announced = () => screen.getByRole('status').textContent;

test('each action is announced, and leaves focus where the user would go on', async () => {
  const form = showList(z.array(z.string()), ['a', 'b']);
  await form.press('Insert above Tag 2');
  expect(screen.getByLabelText('Tag 2')).toHaveFocus();
  expect(announced()).toBe('Tag 2 added');
  await form.user.keyboard('x');
  await form.press('Duplicate Tag 1');
  expect(screen.getByLabelText('Tag 2')).toHaveFocus();
  await form.press('Move Tag 3 down');
  expect(button('Move Tag 4 up')).toHaveFocus();
  expect(announced()).toBe('Tag 3 moved to position 4 of 4');
  await form.press('Remove Tag 2');
  expect(screen.getByDisplayValue('b')).toHaveFocus();
  expect(await form.submit()).toEqual({ tags: ['a', 'b', 'x'] });
});

test('removing the last row focuses the button that adds one', async () => {
  await showList(z.array(z.string()), ['a']).press('Remove Tag 1');
  expect(button('Add tag')).toHaveFocus();
});

test('the buttons respect the limits', async () => {
  const form = showList(z.array(z.string()).min(1).max(2), ['a']);
  expect(button('Remove Tag 1')).toBeDisabled();
  await form.press('Add tag');
  for (const name of ['Add tag', 'Insert above Tag 1', 'Duplicate Tag 1'])
    expect(button(name)).toBeDisabled();
});

test('an error follows its row', async () => {
  const form = showList(z.array(z.email()), ['bad', 'a@example.com']);
  await form.submitInvalid();
  await form.press('Move Tag 1 down');
  expect(screen.getByLabelText('Tag 2')).toBeInvalid();
  expect(screen.getByLabelText('Tag 1')).toBeValid();
  expect(screen.getByRole('link', { name: /^Tag 2: / })).toBeVisible();
});

test('a row added after a failed submit starts without errors', async () => {
  const form = showList(z.array(z.string()).min(1), []);
  expect(await form.submitInvalid()).toEqual(['Tags: Include at least 1 item']);
  await form.press('Add tag');
  expect(screen.getByLabelText('Tag 1')).toBeValid();
  expect(screen.queryByText(/at least/)).toBeNull();
});

test('equal members of a set are an error, and are not merged', async () => {
  const form = showList(z.set(z.string()), new Set(['a', 'b']));
  await form.fill('Tag 1', 'b');
  expect(await form.submitInvalid()).toEqual(['Tag 1: This is already in the list']);
});

test('an invalid member of a set is told once, at its row', async () => {
  expect(await showList(z.set(z.string().min(2)), new Set(['ok', 'x'])).submitInvalid()).toEqual([
    'Tag 2: Enter at least 2 characters',
  ]);
});

test('renaming a key keeps its row, and Tab reaches its value', async () => {
  const form = showList(z.record(z.string(), z.string()), { a: '1', b: '2' });
  await form.fill(screen.getByDisplayValue('a'), 'z');
  await form.user.tab();
  expect(screen.getByDisplayValue('1')).toHaveFocus();
  expect(screen.getByDisplayValue('1')).toHaveAttribute('name', 'tags.z');
  expect(Object.entries((await form.submit()).tags)).toEqual([
    ['z', '1'],
    ['b', '2'],
  ]);
});

test.for([
  ['', 'This field is required'],
  ['b', 'This is already in the list'],
  ['long', 'Enter at most 2 characters'],
])('the key %j is an error on that key', async ([key, message]) => {
  const form = showList(z.record(z.string().max(2), z.string()), { a: '1', b: '2' });
  await form.fill(screen.getByDisplayValue('a'), key);
  expect(await form.submitInvalid()).toEqual([`Tag 1, Key: ${message}`]);
});

test('each new row of a set counts, though all start with one date', async () => {
  const day = new Date('2031-03-01');
  const form = showForm(z.object({ days: z.set(z.date().default(day)) }));
  await form.press(/^Add/);
  await form.press(/^Add/);
  expect([...(await form.submit()).days]).toEqual([day, day]);
  expect(form.onSubmit.mock.lastCall[1].input.days.size).toBe(2);
});
