import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';
import { show } from './one-field.js';

const config = { inputType: 'combobox', options: ['Bern', 'Oslo'] };
const REFUSAL = 'No option has this name. Choose one, or clear the text';
const box = () => screen.getByRole('combobox');

test.for([
  ['{Escape}', 'Bern'],
  ['{Control>}a{/Control}{Backspace}', undefined],
  ['{Control>}a{/Control}oslo', 'Oslo'],
])('text that names no option blocks the submit until %s', async ([keys, city]) => {
  const { user, submitInvalid, value } = await show(z.string().optional(), config, 'Bern');
  await user.type(box(), 'x');
  expect(await submitInvalid()).toEqual([`It: ${REFUSAL}`]);
  expect(box()).toHaveValue('Bernx');
  await user.type(box(), keys!);
  expect(await value()).toBe(city);
});

test('so does text that is left before its options have come', async () => {
  const options = async ({ search }) => config.options.filter((city) => city.includes(search));
  const { user, submitInvalid } = await show(z.string(), { ...config, options }, 'Bern');
  await user.type(box(), 'x');
  expect(await submitInvalid()).toEqual([`It: ${REFUSAL}`]);
  expect(box()).toHaveValue('Bernx');
});

test('it blocks in a blank optional group too, which is blank again once it is cleared', async () => {
  const { user, submitInvalid, value } = await show(z.object({ city: z.string() }).optional(), {
    fields: { city: config },
  });
  await user.type(box(), 'Rome');
  expect(await submitInvalid()).toEqual([`It, City: ${REFUSAL}`]);
  await user.clear(box());
  expect(await value()).toBeUndefined();
});

test('the text outlasts a closed tab, and goes at a reset', async () => {
  const tabs = ['city', 'note'].map((key) => ({ title: key, fields: [key] }));
  const { user, press, submit, submitInvalid } = showForm(
    z.object({ city: z.string(), note: z.string().optional() }),
    {
      defaultValues: { city: 'Bern' },
      fieldConfig: { city: config },
      layout: [{ tabs }],
      children: (
        <>
          <button>Submit</button>
          <button type="reset">Reset</button>
        </>
      ),
    },
  );
  await user.type(box(), 'x');
  await user.click(screen.getByRole('tab', { name: 'note' }));
  await submitInvalid();
  await user.click(screen.getByRole('link'));
  expect(box()).toHaveValue('Bernx');
  await press('Reset');
  expect(await submit()).toEqual({ city: 'Bern' });
});

test('a field that config locks drops it', async () => {
  const { user, submit } = showForm(z.object({ city: z.string(), fixed: z.boolean() }), {
    defaultValues: { city: 'Bern' },
    fieldConfig: { city: { ...config, disabled: { field: 'fixed' } } },
  });
  await user.type(box(), 'x');
  await user.click(screen.getByLabelText('Fixed'));
  expect(box()).toHaveValue('Bern');
  expect(await submit()).toEqual({ city: 'Bern', fixed: true });
});
