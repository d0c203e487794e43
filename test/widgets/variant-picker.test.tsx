import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { z } from 'zod/v4';
import { showForm } from '../support/form.js';
import { ready } from './support.js';

const payment = (tag: (name: string) => any = z.literal) =>
  z.object({
    member: z.boolean(),
    pay: z.discriminatedUnion('kind', [
      z.object({ kind: tag('card'), note: z.string().optional() }),
      z.object({ kind: tag('bill'), note: z.string().optional() }),
    ]),
  });
const show = (pay, props = {}) => showForm(payment(), { fieldConfig: { pay }, ...props });

test("the picker takes its tag's notes and widget", async () => {
  const form = show({
    description: 'Own',
    fields: { kind: { description: 'How', help: 'No fees', inputType: 'radio' } },
  });
  expect(screen.getByRole('radiogroup', { name: 'Kind' })).toHaveAccessibleDescription('How No fees');
  expect(screen.getByText('Own')).toBeVisible();
  await form.user.click(screen.getByRole('radio', { name: 'Bill' }));
  expect((await form.submit()).pay).toEqual({ kind: 'bill' });
});

test('the picker takes the metadata that every tag has', () => {
  showForm(payment((name) => z.literal(name).meta({ form: { label: 'Pay by', help: 'No fees' } })));
  expect(screen.getByRole('combobox', { name: 'Pay by' })).toHaveAccessibleDescription('No fees');
});

test("a tag's state locks the picker and not the variant's fields", async () => {
  const form = show({ fields: { kind: { readOnly: true, disabled: { field: ['member'] } } } });
  await form.choose('Kind', 'Bill');
  await form.user.click(screen.getByLabelText('Member'));
  expect(screen.getByLabelText('Kind')).toBeDisabled();
  await form.fill('Note', 'x');
  expect((await form.submit()).pay).toEqual({ kind: 'card', note: 'x' });
});

test('`when` takes a variant off offer, unless it is the chosen one', async () => {
  const form = show({ variants: { bill: { when: { field: 'member' } } } });
  expect(screen.queryByRole('option', { name: 'Bill' })).toBeNull();
  await form.user.click(screen.getByLabelText('Member'));
  await form.choose('Kind', 'Bill');
  await form.user.click(screen.getByLabelText('Member'));
  await form.fill('Note', 'x');
  expect((await form.submit()).pay).toEqual({ kind: 'bill', note: 'x' });
  await form.choose('Kind', 'Card');
  expect(screen.queryByRole('option', { name: 'Bill' })).toBeNull();
});

test('a disabled variant cannot be chosen, and is not the one to start with', async () => {
  const form = show({ variants: { card: { disabled: true } } });
  expect(screen.getByRole('option', { name: 'Card' })).toBeDisabled();
  expect((await form.submit()).pay).toEqual({ kind: 'bill' });
});

test('a union picks its variant with a combobox or a toggle group', async () => {
  const pet = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('cat') }),
    z.object({ kind: z.literal('dog') }),
  ]);
  const fieldConfig = {
    one: { inputType: 'combobox', fields: { kind: { label: 'Pet' } } },
    two: { inputType: 'toggleGroup' },
  };
  const form = showForm(z.object({ one: pet, two: pet }), { fieldConfig });
  await form.user.click(await ready('Pet'));
  await form.user.click(screen.getByRole('option', { name: 'Dog' }));
  await form.user.click(screen.getByRole('radio', { name: 'Dog' }));
  expect(await form.submit()).toEqual({ one: { kind: 'dog' }, two: { kind: 'dog' } });
});
