import { screen, waitFor } from '@testing-library/react';
import { de } from 'formwright/locales/de';
import { expect, test, vi } from 'vitest';
import { z } from 'zod/v4';
import { showForm } from '../support/form.js';
import { loaded, ready } from './support.js';

const show = (answer, config, props = {}) =>
  showForm(z.object({ answer }), { fieldConfig: { answer: config }, ...props });
const size = z.enum(['s', 'm']);
const period = z.object({ from: z.iso.date(), to: z.iso.date().optional() });

test.each([
  ['radio', size, 'radiogroup'],
  ['checkboxGroup', z.array(size), 'group'],
  ['rating', z.number(), 'radiogroup'],
  ['code', z.string(), 'textbox'],
])('inputProps reach %s', async (inputType, schema, role) => {
  const onFocus = vi.fn();
  const form = show(schema, { inputType, inputProps: { 'data-track': 'x', onFocus } });
  await loaded();
  expect(screen.getByRole(role, { name: 'Answer' })).toHaveAttribute('data-track', 'x');
  await form.user.tab();
  expect(onFocus).toHaveBeenCalled();
});

test("a date range's ends take its inputProps, and their own config", async () => {
  const form = show(period, {
    inputType: 'dateRange',
    inputProps: { min: '2020-01-01' },
    fields: {
      from: { help: 'First night', inputProps: { max: '2030-01-01' } },
      to: { when: { field: 'from' } },
    },
  });
  const from = screen.getByLabelText<HTMLInputElement>('From');
  expect([from.min, from.max]).toEqual(['2020-01-01', '2030-01-01']);
  expect(from).toHaveAccessibleDescription('First night');
  expect(screen.queryByLabelText('To')).toBeNull();
  await form.fill('From', '2024-05-01');
  await form.fill('To', '2024-05-03');
  expect(await form.submit()).toEqual({ answer: { from: '2024-05-01', to: '2024-05-03' } });
});

test.each([
  ['select', size],
  ['combobox', size],
  ['radio', size],
  ['textarea', z.string()],
  ['code', z.string()],
  ['duration', z.number()],
  ['dateRange', period],
  ['file', z.file()],
])('%s shows its affixes once, and is described by them', async (inputType, schema) => {
  show(schema, { inputType, prefix: 'About', suffix: 'each' });
  for (const wait of [async () => {}, loaded]) {
    await wait();
    expect([screen.getByText('About'), screen.getByText('each')]).toHaveLength(2);
    expect(document.querySelector('[aria-describedby]')).toHaveAccessibleDescription('About each');
  }
});

test('a checkbox has no affixes to be described by', () => {
  show(z.boolean(), { suffix: 'each' });
  expect(screen.getByRole('checkbox')).not.toHaveAttribute('aria-describedby');
});

test.each([
  [z.string().nullish(), null, { answer: null }],
  [z.string(), '', { answer: '' }],
  [z.string().optional(), null, {}],
])('an option whose value is blank can be chosen: %#', async (schema, value, expected) => {
  const form = show(schema, { inputType: 'radio', options: [{ value, label: 'None' }, 'x'] });
  expect(screen.getByRole('radio', { name: 'None' })).not.toBeChecked();
  await form.user.click(screen.getByRole('radio', { name: 'None' }));
  expect(screen.getByRole('radio', { name: 'None' })).toBeChecked();
  expect(await form.submit()).toEqual(expected);
});

test.each(['select', 'combobox'])('a %s shows the option for a stored null', async (inputType) => {
  const options = [{ value: null, label: 'Unlimited' }, 5];
  const form = show(z.number().nullable(), { inputType, options }, { defaultValues: { answer: null } });
  if (inputType === 'combobox') await ready('Answer');
  expect(screen.getByRole('combobox')).toHaveDisplayValue('Unlimited');
  expect(await form.submit()).toEqual({ answer: null });
});

test("an option's payload reaches a custom widget, and is not submitted", async () => {
  const component = ({ choices, onChange }) =>
    choices.map(({ value, payload }) => (
      <button key={value} type="button" onClick={() => onChange(value)}>
        {payload.price}
      </button>
    ));
  const form = show(size, { component, options: [{ value: 'm', payload: { price: '€5' } }] });
  await form.press('€5');
  expect(await form.submit()).toEqual({ answer: 'm' });
});

test('a decimal comma does not end a tag', async () => {
  const form = show(z.array(z.number()), { inputType: 'tags' }, { locale: de });
  await form.user.type(screen.getByLabelText('Answer'), '1,5;2, 3,25{Enter}{Enter}');
  await waitFor(() => expect(form.onSubmit.mock.lastCall?.[0]).toEqual({ answer: [1.5, 2, 3.25] }));
});

test('a counter whose text throws is reported once, and counts in the standard words', async () => {
  const onError = vi.fn();
  const form = show(z.string(), { counter: { text: ({ max }) => max.toFixed() } }, { onError });
  await form.fill('Answer', 'ab');
  expect(screen.getByLabelText('Answer')).toHaveAccessibleDescription('2 characters');
  expect(onError).toHaveBeenCalledOnce();
  expect(await form.submit()).toEqual({ answer: 'ab' });
});
