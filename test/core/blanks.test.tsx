import { screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod/v4';
import { showForm } from '../support/form.js';

const showField = (schema, value?, config?) =>
  showForm(z.object({ a: schema }), {
    defaultValues: value === undefined ? {} : { a: value },
    fieldConfig: { a: config },
  });
const REQUIRED = ['A: This field is required'];

describe('a control that was never filled in', () => {
  test.for([z.string(), z.coerce.number(), z.coerce.string(), z.coerce.date(), z.enum(['x', 'y']), z.file()])(
    'is required',
    async (schema) => {
      expect(await showField(schema).submitInvalid()).toEqual(REQUIRED);
    },
  );

  test.for([
    [z.string().optional(), {}],
    [z.coerce.number().optional(), {}],
    [z.url().optional(), {}],
    [z.file().mime('image/png').optional(), {}],
    [z.boolean().optional(), {}],
    [z.array(z.string()).optional(), {}],
    [z.literal('x').optional(), {}],
    [z.string().nullish(), {}],
    [z.string().nullable(), { a: null }],
    [z.boolean(), { a: false }],
    [z.array(z.string()), { a: [] }],
    [z.record(z.string(), z.string()), { a: {} }],
    [z.literal('x'), { a: 'x' }],
    [z.number().catch(3), { a: 3 }],
    [z.email().or(z.literal('')), { a: '' }],
    [z.object({ zip: z.string(), on: z.boolean(), n: z.number().default(1) }).optional(), {}],
    [z.object({ zip: z.string() }).nullable(), { a: null }],
    [z.object({ zip: z.string() }).nullable().default(null), { a: null }],
    [z.array(z.object({ n: z.number() })).default([{ n: 0 }]), { a: [{ n: 0 }] }],
    [z.string().transform(Number).default(5), { a: 5 }],
    [z.string().transform(Number).prefault('5'), { a: 5 }],
  ])('gives what the schema means by a blank (%#)', async ([schema, expected]) => {
    expect(await showField(schema).submit()).toStrictEqual(expected);
  });

  test('never gives consent', async () => {
    const form = showField(z.literal(true));
    expect(await form.submitInvalid()).toEqual(['A: Ticking this box is required']);
    await form.user.click(screen.getByRole('checkbox', { name: 'A' }));
    expect(await form.submit()).toEqual({ a: true });
  });
});

describe('a control that was cleared', () => {
  test.for([
    [z.number().optional(), 3, {}],
    [z.string().nullable(), 'x', { a: null }],
    [z.string().nullish(), 'x', { a: null }],
    [z.string().default('d'), undefined, { a: '' }],
    [z.string().min(1).default('d'), undefined, { a: 'd' }],
    [z.number().default(2), 5, { a: 2 }],
  ])('stays blank, and gives its blank (%#)', async ([schema, loaded, expected]) => {
    const form = showField(schema, loaded);
    await form.fill('A', '');
    expect(await form.submit()).toStrictEqual(expected);
    expect(screen.getByLabelText('A')).toHaveValue('');
  });

  test('is required again', async () => {
    const form = showField(z.string(), 'x');
    await form.fill('A', '');
    expect(await form.submitInvalid()).toEqual(REQUIRED);
  });

  test('shows the default that it will give', async () => {
    await showField(z.number().default(2)).fill('A', '');
    expect(screen.getByLabelText('A')).toHaveAttribute('placeholder', '2');
  });

  test('gives `emptyValue`', async () => {
    const form = showField(z.string(), 'x', { emptyValue: '' });
    await form.fill('A', '');
    expect(await form.submit()).toEqual({ a: '' });
  });
});

describe('a loaded blank', () => {
  test('stays if the field accepts it', async () => {
    expect(await showField(z.string(), '').submit()).toEqual({ a: '' });
  });

  test('counts as blank if it does not', async () => {
    expect(await showField(z.email().optional(), '').submit()).toStrictEqual({});
  });

  test('is refused by `required`', async () => {
    expect(await showField(z.string(), '', { required: true }).submitInvalid()).toEqual(REQUIRED);
  });

  test.for([[''], [0], [false]])('keeps its row in a list', async (items) => {
    const form = showField(z.array(z.union([z.string(), z.number(), z.boolean()])), items);
    expect(screen.getAllByRole('button', { name: /^Remove/ })).toHaveLength(1);
    expect(await form.submit()).toEqual({ a: items });
  });
});

test('an optional group asks for its members only while something in it is filled in', async () => {
  const form = showField(z.object({ zip: z.string(), city: z.string() }).optional());
  await form.fill('Zip', '1');
  expect(await form.submitInvalid()).toEqual(['A, City: This field is required']);
  await form.fill('Zip', '');
  expect(screen.getByLabelText('City')).toBeValid();
  expect(await form.submit()).toStrictEqual({});
});

test('a default is read once, and what is shown is what is submitted', async () => {
  let next = 0;
  const form = showField(z.number().default(vi.fn(() => ++next)));
  const shown = +screen.getByLabelText<HTMLInputElement>('A').value;
  form.update({});
  expect(await form.submit()).toEqual({ a: shown });
});

test('a default given through `inputProps` is submitted', async () => {
  expect(await showField(z.string(), undefined, { inputProps: { defaultValue: 'x' } }).submit()).toEqual({
    a: 'x',
  });
});

const noted = z.object({ id: z.int(), note: z.string().optional() });
test.for([
  ['preprocess', z.preprocess((value) => value, noted)],
  ['catch', noted.catch({ id: 0 })],
  ['an untagged union', z.union([noted, z.object({ code: z.int() })])],
])('a default given through `inputProps` is submitted under %s', async ([, type]) => {
  const form = showField(type, { id: 1 }, { fields: { note: { inputProps: { defaultValue: 'x' } } } });
  expect(await form.submit()).toEqual({ a: { id: 1, note: 'x' } });
});

describe('loaded data of the wrong type', () => {
  test.for([
    [z.number(), 'many', 'Enter a number'],
    [z.string(), 5, 'The stored value has the wrong type. Enter it again'],
    [z.boolean(), 'yes', 'The stored value has the wrong type. Enter it again'],
    [z.enum(['x', 'y']), 'gone', 'Choose one of the options'],
    [z.date(), 'soon', 'Enter a real date'],
    [z.array(z.string()), 'one', 'The stored value has the wrong type. Enter it again'],
    [z.object({ b: z.string() }), [1], 'The stored value has the wrong type. Enter it again'],
  ])('shows as an error at once, and is not dropped (%#)', async ([schema, loaded, message]) => {
    const onChange = vi.fn();
    const form = showForm(z.object({ a: schema, other: z.string() }), {
      defaultValues: { a: loaded },
      onChange,
    });
    expect(screen.getByLabelText('A')).toHaveAccessibleDescription(message as string);
    await form.fill('Other', 'x');
    expect(onChange).toHaveBeenLastCalledWith({ a: loaded, other: 'x' }, { paths: [['other']] });
    expect(await form.submitInvalid()).toEqual([`A: ${message as string}`]);
  });

  test('returns to its usual controls once it is repaired', async () => {
    const form = showField(z.object({ b: z.string() }), 'text');
    await form.fill('A', '');
    await form.user.tab();
    await form.fill('B', 'x');
    expect(await form.submit()).toEqual({ a: { b: 'x' } });
  });
});
