import { screen, waitFor } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { z } from 'zod/v4';
import { showForm, summary } from '../support/form.js';

test('submits what the schema makes of the typed text', async () => {
  const form = showForm(
    z.object({ firstName: z.string().trim(), age: z.int(), note: z.string().optional(), news: z.boolean() }),
  );
  await form.fill('First name', ' Ada ');
  await form.fill('Age', '36');
  expect(await form.submit()).toStrictEqual({ firstName: 'Ada', age: 36, news: false });
});

test('a failed submit focuses a summary that links to each field', async () => {
  const form = showForm(z.object({ name: z.string(), email: z.email() }));
  await form.fill('Email', 'nope');
  expect(await form.submitInvalid()).toEqual([
    'Name: This field is required',
    'Email: Enter an email address, like name@example.com',
  ]);
  expect(screen.getByRole('group', { name: 'There is a problem' })).toHaveFocus();
  await form.user.click(screen.getByRole('link', { name: /^Name/ }));
  expect(screen.getByLabelText('Name')).toHaveFocus();
  await form.user.keyboard('A');
  expect(summary()).toHaveLength(1);
});

test('a check across fields shows while another field is blank, and clears from either side', async () => {
  const schema = z
    .object({ p: z.string(), q: z.string(), age: z.number() })
    .refine(({ p, q }) => p === q, { path: ['q'], error: 'No match' });
  const form = showForm(schema);
  await form.fill('P', 'a');
  await form.fill('Q', 'ab');
  await form.user.tab();
  expect(screen.getByLabelText('Q')).toHaveAccessibleDescription('No match');
  await form.user.type(screen.getByLabelText('P'), 'b');
  expect(screen.getByLabelText('Q')).toBeValid();
});

test('a check that waits runs for its own field only', async () => {
  const isFree = vi.fn((name) => name !== 'taken');
  const form = showForm(
    z.object({ user: z.string().refine(async (name) => isFree(name), 'Taken'), bio: z.string() }),
  );
  await form.fill('User', 'taken');
  await form.fill('Bio', 'hello');
  await waitFor(() => expect(screen.getByLabelText('User')).toHaveAccessibleDescription('Taken'));
  expect(isFree.mock.calls).toEqual([['taken']]);
  expect(await form.submitInvalid()).toEqual(['User: Taken']);
  expect(isFree).toHaveBeenCalledTimes(2);
});

test('rows are added, moved and removed, and their names follow', async () => {
  const form = showForm(z.object({ lines: z.array(z.object({ qty: z.number() })) }), {
    defaultValues: { lines: [{ qty: 1 }] },
  });
  await form.press('Add line');
  await form.user.keyboard('2');
  await form.press('Move Line 2 up');
  expect(screen.getAllByLabelText('Qty').map(({ name, value }) => [name, value])).toEqual([
    ['lines.0.qty', '2'],
    ['lines.1.qty', '1'],
  ]);
  await form.press('Remove Line 2');
  expect(await form.submit()).toEqual({ lines: [{ qty: 2 }] });
});

test('a union submits its chosen variant only', async () => {
  const payment = z.discriminatedUnion('method', [
    z.object({ method: z.literal('card'), number: z.string() }),
    z.object({ method: z.literal('bank'), iban: z.string() }),
  ]);
  const form = showForm(z.object({ payment }));
  await form.fill('Number', '42');
  await form.choose('Method', 'Bank');
  await form.fill('Iban', 'DE1');
  expect(await form.submit()).toEqual({ payment: { method: 'bank', iban: 'DE1' } });
  await form.choose('Method', 'Card');
  expect(await form.submit()).toEqual({ payment: { method: 'card', number: '42' } });
});
