import { screen } from '@testing-library/react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

afterEach(() => vi.restoreAllMocks());

const row = z.object({ a: z.number(), t: z.number() });
const computing = (compute) => ({ fields: { t: { compute } } });
const sum = (numbers) => numbers.reduce((total, one) => total + one, 0);
const shown = (label) => screen.getAllByLabelText<HTMLInputElement>(label).map(({ value }) => value);

describe('a computed field reads what holds it', () => {
  const result = { a: 4, t: 8 };
  test.for([
    ['an optional object', row.optional(), computing(({ values }) => values.x?.a * 2), { a: 1 }, result],
    [
      'a catchall object',
      row.catchall(z.number()),
      computing(({ parent }) => parent.a * parent.k),
      { a: 1, k: 2 },
      { ...result, k: 2 },
    ],
    ['a spread', row, computing(({ parent }) => ({ ...parent }).a * 2), { a: 1 }, result],
    ['all its siblings', row, computing(({ parent }) => sum(Object.values(parent)) * 2), { a: 1 }, result],
    [
      'an optional list',
      z.array(row).optional(),
      { item: computing(({ values }) => values.x[0].a * 2) },
      [{ a: 1 }],
      [result],
    ],
    [
      'a record',
      z.record(z.string(), row),
      { item: computing(({ values }) => Object.values(values.x)[0].a * 2) },
      { k: { a: 1 } },
      { k: result },
    ],
    [
      'a map',
      z.map(z.string(), row),
      { item: computing(({ values }) => values.x.get('k').a * 2) },
      new Map([['k', { a: 1 }]]),
      new Map([['k', result]]),
    ],
    [
      'a tuple',
      z.tuple([z.number(), z.number()]),
      {
        items: [
          {
            compute: ({
              values: {
                x: [, a],
              },
            }) => a * 2,
          },
          { label: 'A' },
        ],
      },
      [0, 1],
      [8, 4],
    ],
  ])('%s', async ([, x, config, stored, expected]) => {
    const form = showForm(z.object({ x }), { defaultValues: { x: stored }, fieldConfig: { x: config } });
    await form.fill('A', '4');
    expect(await form.submit()).toEqual({ x: expected });
  });

  test('two that spread their object form no cycle', async () => {
    const form = showForm(row.extend({ u: z.number() }), {
      defaultValues: { a: 1 },
      fieldConfig: {
        t: { compute: ({ parent: { ...all } }) => all.a * 2 },
        u: { compute: ({ parent: { ...all } }) => all.t * 2 },
      },
    });
    expect(await form.submit()).toEqual({ a: 1, t: 2, u: 4 });
  });

  test.for([
    [({ values }) => values.x.t + 1, /cycle: "x.t" → "x.t"/],
    [({ values }) => values.x.a + 1, /cycle: "x.t" → "x.a" → "x.t"/],
    [({ parent }) => sum(Object.values(parent)) + 1, /around "x.[at]" form a cycle/],
  ])('a real cycle is still an error (%#)', ([compute, message]) => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const fields = { a: { compute: ({ parent }) => parent.t ?? 0 }, t: { compute } };
    const props = { defaultValues: { x: {} }, fieldConfig: { x: { fields } } };
    expect(() => showForm(z.object({ x: row.optional() }), props)).toThrow(message);
  });
});

test('a computed copy of an object is plain data', async () => {
  const form = showForm(z.object({ from: row.optional(), to: z.unknown() }), {
    defaultValues: { from: { a: 1, t: 2 } },
    fieldConfig: { to: { compute: ({ values }) => values.from } },
  });
  await form.fill('T', '3');
  expect(structuredClone(await form.submit()).to).toEqual({ a: 1, t: 3 });
});

test('a running balance follows rows that move and go', async () => {
  const onError = vi.fn();
  const balance = ({ values, index, parent }) => (index ? values.rows[index - 1].t : 0) + parent.a;
  const form = showForm(z.object({ rows: z.array(row) }), {
    defaultValues: { rows: [{ a: 1 }, { a: 2 }, { a: 4 }] },
    fieldConfig: { rows: { item: computing(balance) } },
    onError,
  });
  await form.press('Move Row 3 up');
  expect(shown('T')).toEqual(['1', '5', '7']);
  await form.press('Remove Row 3');
  await form.press('Remove Row 1');
  expect(await form.submit()).toEqual({ rows: [{ a: 4, t: 4 }] });
  expect(onError).not.toHaveBeenCalled();
});

test('two fields are computed from each other by turns', async () => {
  const form = showForm(row.extend({ reverse: z.boolean() }), {
    defaultValues: { a: 1 },
    fieldConfig: {
      a: { conditional: [{ when: { field: 'reverse' }, compute: ({ parent }) => parent.t / 2 }] },
      t: { conditional: [{ when: { field: 'reverse', is: false }, compute: ({ parent }) => parent.a * 2 }] },
    },
  });
  expect(screen.getByLabelText('T')).toHaveAttribute('readonly');
  await form.user.click(screen.getByLabelText('Reverse'));
  expect(shown('T')).toEqual(['2']);
  await form.fill('T', '10');
  expect(await form.submit()).toEqual({ a: 5, t: 10, reverse: true });
});

const text = z.string();
test.for([
  ['an optional object', z.object({ 0: text, 1: text }).optional(), { 0: 'read', 1: 'other' }],
  ['a catchall object', z.object({ 0: text }).catchall(text), { 0: 'read', 1: 'other' }],
  ['a record', z.record(text, text), { 0: 'read', 1: 'other' }],
  ['a tuple', z.tuple([text, text]), ['read', 'other']],
])('typing in an unread part of %s runs nothing', async ([, x, stored]) => {
  const when = vi.fn(({ values }) => values.x[0]);
  const options = vi.fn(({ values }) => [values.x[0]]);
  const form = showForm(z.object({ x, pick: text.optional() }), {
    defaultValues: { x: stored },
    fieldConfig: { pick: { when, options } },
  });
  vi.clearAllMocks();
  await form.user.type(screen.getByDisplayValue('other'), 's');
  expect([when.mock.calls.length, options.mock.calls.length]).toEqual([0, 0]);
  await form.user.type(screen.getByDisplayValue('read'), 'y');
  await form.choose('Pick', 'ready');
  expect((await form.submit()).pick).toBe('ready');
});

test('a condition on an optional object follows it as it fills and empties', async () => {
  const form = showForm(z.object({ x: z.object({ name: text }).optional(), note: text.optional() }), {
    fieldConfig: { note: { when: { field: 'x' } } },
  });
  await form.fill('Name', 'a');
  await form.fill('Note', 'b');
  await form.fill('Name', '');
  expect(await form.submit()).toEqual({});
});

test.for([
  ['a catchall object', z.object({}).catchall(text), {}],
  ['a blank optional object', z.object({ name: text }).optional(), undefined],
])('a condition reads a form-only input in %s', async ([, x, expected]) => {
  const form = showForm(z.object({ x, note: text.optional() }), {
    fieldConfig: { x: { formOnly: { more: { type: 'boolean' } } }, note: { when: { field: ['x', 'more'] } } },
  });
  expect(screen.queryByLabelText('Note')).toBeNull();
  await form.user.click(screen.getByRole('checkbox', { name: 'More' }));
  await form.fill('Note', 'a');
  expect(await form.submit()).toEqual({ x: expected, note: 'a' });
});

test('a rule that throws is reported, and the others still apply', async () => {
  const onError = vi.fn();
  const rules = [(value) => value.length > 3 && 'Too long', (value) => !value && 'Say something'];
  const form = showForm(z.object({ name: text.optional() }), { fieldConfig: { name: { rules } }, onError });
  expect(onError.mock.calls[0][0].message).toMatch(/config of "name"/);
  expect(await form.submitInvalid()).toEqual(['Name: Say something']);
  await form.fill('Name', 'Ada');
  expect(await form.submit()).toEqual({ name: 'Ada' });
});
