import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { z } from 'zod/v4';
import { showForm } from '../support/form.js';

const decimal = z.union([z.number(), z.string().regex(/^\d+(\.\d+)?$/)]);

test.for([
  [decimal, 'text', '12.50', '12.50'],
  [decimal, 'currency', '12.50', '12.50'],
  [z.union([z.email(), z.url()]), 'text', 'ada@example.com', 'ada@example.com'],
  [z.union([z.number().max(5), z.number().min(10)]), 'number', '12.5', 12.5],
])('one box edits a union of plain values (%#)', async ([a, inputType, text, value]) => {
  const form = showForm(z.object({ a }), { fieldConfig: { a: { inputType } } });
  await form.fill('A', text);
  expect(screen.getByLabelText('A')).toHaveFocus();
  expect(await form.submit()).toEqual({ a: value });
});

test('that box keeps a loaded value, and shows what the schema refuses', async () => {
  const form = showForm(z.object({ a: decimal }), {
    defaultValues: { a: 3 },
    fieldConfig: { a: { inputType: 'text' } },
  });
  expect(await form.submit()).toEqual({ a: 3 });
  await form.fill('A', 'many');
  expect(await form.submitInvalid()).toHaveLength(1);
  expect(screen.getByLabelText('A')).toHaveValue('many');
  await form.fill('A', '');
  expect(await form.submitInvalid()).toEqual(['A: This field is required']);
});
