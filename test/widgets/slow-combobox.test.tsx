import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { z } from 'zod/v4';
import { showForm } from '../support/form.js';
import { deferring, ready } from './support.js';

test('"Loading" leaves the status region once the options have come', async () => {
  const options = deferring();
  const form = showForm(z.object({ city: z.string() }), {
    fieldConfig: { city: { inputType: 'combobox', options } },
  });
  await form.user.click(await ready('City'));
  expect(screen.getByRole('status')).toHaveTextContent('Loading');
  await options.calls[0].resolve(['Paris']);
  expect(screen.getByRole('status')).toHaveTextContent(/^1 option$/);
});

const cities = [
  { value: 'par', label: 'Paris' },
  { value: 'rom', label: 'Rome' },
];

test.each([
  [z.string(), 'paris{Enter}', 'par'],
  [z.string(), 'Paris', 'par'],
  [z.string(), 'Oslo{Enter}', 'Oslo'],
  [z.array(z.string()), 'Paris{Enter}Oslo{Enter}Rome{Enter}', ['par', 'Oslo', 'rom']],
])('text entered while options load becomes the option that it names: %#', async (city, keys, expected) => {
  const options = async ({ search }) =>
    cities.filter(({ label }) => label.toLowerCase() === search.toLowerCase());
  const form = showForm(z.object({ city }), {
    fieldConfig: { city: { inputType: 'combobox', creatable: true, options } },
  });
  await form.user.type(await ready('City'), keys);
  await form.press('Submit');
  await waitFor(() => expect(form.onSubmit).toHaveBeenCalledOnce());
  expect(form.onSubmit.mock.lastCall![0]).toEqual({ city: expected });
});
