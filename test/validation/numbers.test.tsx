import { fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { english } from '../../src/i18n/messages.js';
import { showForm } from '../support/form.js';

function typeNumber(text, code = 'en', schema: any = z.number().optional()) {
  const form = showForm(z.object({ n: schema }), { locale: { ...english, code } });
  fireEvent.change(screen.getByLabelText('N'), { target: { value: text } });
  return form;
}

test.for([
  ['1,5', 'en', 1.5],
  ['1,500', 'en', 1500],
  ['1,500', 'de', 1.5],
  ['1.500', 'de', 1500],
  ['1.5', 'de', 1.5],
  ['0,500', 'en', 0.5],
  ['1,234,567.5', 'en', 1234567.5],
  ['1.234,5', 'de', 1234.5],
  ['1 234,5', 'fr', 1234.5],
  ['1\u202f234', 'fr', 1234],
  ["1'234.5", 'de-CH', 1234.5],
  ['12,34,567', 'en-IN', 1234567],
  [' −5 ', 'en', -5],
  ['１２．５', 'ja', 12.5],
  ['١٢٫٥', 'ar', 12.5],
  ['2.', 'en', 2],
  ['.5', 'en', 0.5],
  ['1e3', 'en', 1000],
])('%j in %s is %d', async ([text, code, expected]) => {
  expect(await typeNumber(text, code as string).submit()).toEqual({ n: expected });
  expect(screen.getByLabelText('N')).toHaveValue(text);
});

test.for([
  ['abc', 'Enter a number'],
  ['12abc', 'Enter a number'],
  ['1,2,3', 'Enter a number'],
  ['0x10', 'Enter a number'],
  ['-', 'Enter a number'],
  ['Infinity', 'Enter a number'],
  ['9007199254740993', 'This number is too large to store exactly'],
])('%j is an error, even in an optional field', async ([text, message]) => {
  expect(await typeNumber(text).submitInvalid()).toEqual([`N: ${message}`]);
});

test('text that is no number is not swallowed by a coercion or a catch', async () => {
  expect(await typeNumber('abc', 'en', z.coerce.number().catch(0)).submitInvalid()).toEqual([
    'N: Enter a number',
  ]);
});

test('a decimal that ends in zero stays as it is typed', async () => {
  const form = showForm(z.object({ n: z.number() }));
  await form.fill('N', '2.0');
  expect(await form.submit()).toEqual({ n: 2 });
  await form.user.type(screen.getByLabelText('N'), '7');
  expect(await form.submit()).toEqual({ n: 2.07 });
});

test('a change of language shows the same number in the new format', async () => {
  const form = typeNumber('1,500.25');
  form.update({ locale: { ...english, code: 'de' } });
  expect(screen.getByLabelText('N')).toHaveValue('1500,25');
  expect(await form.submit()).toEqual({ n: 1500.25 });
});
