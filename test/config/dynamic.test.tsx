import { screen } from '@testing-library/react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

afterEach(() => vi.restoreAllMocks());

describe('when', () => {
  const schema = z.object({
    method: z.enum(['card', 'cash']),
    tags: z.array(z.string()),
    count: z.number(),
    gift: z.boolean().optional(),
    inner: z.object({ method: z.string(), note: z.string().optional() }),
  });
  const defaultValues = { method: 'card', tags: ['a'], count: 0, inner: { method: 'post' } };
  const [yes, no] = [
    { field: ['method'], is: 'card' },
    { field: ['method'], is: 'cash' },
  ];

  test.for([
    [{ field: 'method', is: 'post' }, true],
    [{ field: 'method', is: 'card' }, false],
    [yes, true],
    [{ field: ['tags', 0], in: ['a', 'b'] }, true],
    [{ field: ['method'], in: [] }, false],
    [{ field: ['tags'], contains: 'a' }, true],
    [{ field: ['tags'], contains: 'b' }, false],
    [{ field: ['tags'], is: ['a'] }, true],
    [{ field: 'method', contains: 'os' }, true],
    [{ field: ['method'], not: 'card' }, false],
    [{ field: ['method'], in: ['card', 'cash'], not: 'cash' }, true],
    [{ field: ['method'], in: ['cash'], not: 'other' }, false],
    [{ field: ['count'] }, true],
    [{ field: ['gift'] }, false],
    [{ field: ['gift'], is: false }, true],
    [{ field: ['gift'], not: false }, false],
    [{ not: no }, true],
    [{ all: [yes, no] }, false],
    [{ any: [no, { all: [yes] }] }, true],
  ])('%j gives %s', ([when, shown]) => {
    showForm(schema, { defaultValues, fieldConfig: { inner: { fields: { note: { when } } } } });
    expect(!!screen.queryByLabelText('Note')).toBe(shown);
  });

  test('a condition of no known shape is reported, and hides nothing', () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const onError = vi.fn();
    showForm(schema, { fieldConfig: { gift: { when: { method: 'card' } } }, onError });
    expect(onError.mock.calls[0][0].message).toMatch(/"gift".*\{"method":"card"\} is no condition/);
    expect(screen.getByLabelText('Gift')).toBeVisible();
  });

  test('a hidden field is left out, loses its error, and returns with its value', async () => {
    const number = z
      .string()
      .min(4)
      .optional()
      .meta({ form: { when: { field: 'method', is: 'card' }, indent: true } });
    const form = showForm(z.object({ method: z.enum(['card', 'cash']), number }), {
      defaultValues: { method: 'card' },
    });
    expect(screen.getByLabelText('Number').closest('.fw-indent')).toBeVisible();
    await form.fill('Number', '12');
    await form.submitInvalid();
    await form.choose('Method', 'cash');
    expect(screen.queryByText(/at least 4/)).toBeNull();
    expect(await form.submit()).toEqual({ method: 'cash' });
    await form.choose('Method', 'card');
    expect(screen.getByLabelText('Number')).toHaveValue('12');
  });

  test('hiding a field hides those that follow from it', async () => {
    const flag = (when) => z.boolean().optional().meta({ form: { when } });
    const form = showForm(z.object({ c: flag({ field: 'b' }), b: flag({ field: 'a' }), a: z.boolean() }), {
      defaultValues: { a: true, b: true, c: true },
    });
    await form.user.click(screen.getByLabelText('A'));
    expect(await form.submit()).toEqual({ a: false });
  });

  test('a function reads the values, the parent, the row index and the context', async () => {
    const when = ({ values, parent, index, context }) =>
      values.on && parent.n > 1 && index === 1 && context.admin;
    const form = showForm(
      z.object({ on: z.boolean(), rows: z.array(z.object({ n: z.int(), note: z.string().optional() })) }),
      {
        defaultValues: {
          on: true,
          rows: [
            { n: 2, note: 'a' },
            { n: 2, note: 'b' },
          ],
        },
        fieldConfig: { rows: { item: { fields: { note: { when } } } } },
        context: { admin: true },
      },
    );
    expect(screen.getByLabelText('Note')).toHaveValue('b');
    await form.press('Move Row 2 up');
    expect(screen.getByLabelText('Note')).toHaveValue('a');
    form.update({ context: { admin: false } });
    expect(screen.queryByLabelText('Note')).toBeNull();
  });

  test('hiding a field that the schema requires warns, and its error still shows', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const form = showForm(z.object({ needed: z.string() }), { fieldConfig: { needed: { when: false } } });
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('"needed" is hidden by "when"'));
    expect(await form.submitInvalid()).toEqual([expect.stringContaining('Needed')]);
  });

  test('a function that throws on unfinished values loses nothing', async () => {
    const onError = vi.fn();
    const form = showForm(z.object({ code: z.string().optional(), note: z.string().optional() }), {
      defaultValues: { code: 'ab', note: 'kept' },
      fieldConfig: { note: { when: ({ values }) => values.code.length > 1 } },
      onError,
    });
    await form.fill('Code', '');
    expect(onError.mock.calls[0][0].message).toMatch(/config of "note"/);
    await form.fill('Code', 'x');
    expect(screen.queryByLabelText('Note')).toBeNull();
    await form.user.keyboard('y');
    expect(await form.submit()).toEqual({ code: 'xy', note: 'kept' });
  });
});

describe('options that depend on values', () => {
  const schema = z.object({
    firm: z.boolean(),
    id: z.string().optional(),
    more: z.object({ a: z.string().optional() }),
  });
  const firm = { field: 'firm', is: true };

  test.for([
    ['functions', { required: firm, label: ({ values }) => (values.firm ? 'VAT number' : undefined) }],
    ['JSON', { conditional: [{ when: firm, required: true, label: 'VAT number' }] }],
  ])('as %s', async ([, id]) => {
    const form = showForm(schema, { fieldConfig: { id, more: { disabled: { not: firm } } } });
    expect(screen.getByLabelText('A')).toBeDisabled();
    await form.user.click(screen.getByLabelText('Firm'));
    expect(screen.getByLabelText('A')).toBeEnabled();
    expect(await form.submitInvalid()).toEqual(['VAT number: This field is required']);
    await form.user.click(screen.getByLabelText('Firm'));
    expect(screen.getByLabelText('Id')).toBeValid();
    expect(await form.submit()).toEqual({ firm: false, more: {} });
  });

  test('a label that changes renames its error in the summary', async () => {
    const form = showForm(schema, {
      fieldConfig: { id: { required: true, label: ({ values }) => (values.firm ? 'VAT' : 'Passport') } },
    });
    await form.submitInvalid();
    await form.user.click(screen.getByLabelText('Firm'));
    expect(screen.getByRole('link')).toHaveTextContent(/^VAT/);
  });

  test('an error moves up when its field is hidden', async () => {
    const form = showForm(z.object({ firm: z.boolean(), group: z.object({ id: z.string() }) }), {
      fieldConfig: { group: { fields: { id: { hidden: { field: ['firm'] } } } } },
    });
    await form.submitInvalid();
    await form.user.click(screen.getByLabelText('Firm'));
    expect(screen.getByRole('group', { name: 'Group' })).toHaveTextContent('This field is required');
  });

  test('an inline function sees the props of the latest render', () => {
    const config = (word) => ({ fieldConfig: { id: { label: () => word } } });
    showForm(schema, config('First')).update(config('Second'));
    expect(screen.getByLabelText('Second')).toBeVisible();
  });
});

describe('computed fields', () => {
  const total = z.number().meta({ form: { compute: ({ parent }) => parent.qty * parent.price } });
  const schema = z.object({
    sum: z.number().meta({
      form: { compute: ({ values }) => values.lines.reduce((sum, line) => sum + (line.total ?? 0), 0) },
    }),
    lines: z.array(z.object({ qty: z.int(), price: z.number(), total })),
  });

  test('follow their inputs, each other and the rows', async () => {
    const form = showForm(schema, { defaultValues: { lines: [{ qty: 2, price: 3, total: 1 }] } });
    expect(screen.getByLabelText('Total')).toHaveAttribute('readonly');
    await form.fill('Qty', '');
    expect(screen.getByLabelText('Total')).toHaveValue('');
    await form.fill('Qty', '4');
    await form.press('Duplicate Line 1');
    expect(screen.getByLabelText('Sum')).toHaveValue('24');
    await form.press('Remove Line 1');
    expect(await form.submit()).toEqual({ sum: 12, lines: [{ qty: 4, price: 3, total: 12 }] });
  });

  test('outrank a value that is loaded later', async () => {
    const line = { qty: 2, price: 3 };
    const form = showForm(schema, { defaultValues: { lines: [line] } });
    form.update({ defaultValues: { sum: 99, lines: [{ ...line, total: 99 }] } });
    expect(await form.submit()).toEqual({ sum: 6, lines: [{ ...line, total: 6 }] });
  });

  test.for([
    [{ a: 'b', b: 'c', c: 'a' }, /cycle: "(a|b|c)" → "\w" → "\w" → "\1"/],
    [{ a: 'a' }, /cycle: "a" → "a"/],
  ])('%j is a cycle, and the error names it', ([reads, message]) => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const entries = Object.entries(reads).map(([key, other]) => [
      key,
      { compute: ({ values }) => (values[other] ?? 0) + 1 },
    ]);
    expect(() =>
      showForm(z.object({ a: z.int(), b: z.int(), c: z.int() }), {
        fieldConfig: Object.fromEntries(entries),
      }),
    ).toThrow(message);
  });
});

test('a change touches only the fields that read it', async () => {
  const [ran, rendered] = [[], []];
  function Box({ value = '', onChange, inputProps }) {
    rendered.push(inputProps.name);
    return <input {...inputProps} value={value} onChange={({ target }) => onChange(target.value)} />;
  }
  const help = ({ parent, index }) => (ran.push(index), parent.a);
  const form = showForm(z.array(z.object({ a: z.string(), b: z.string(), c: z.string() })), {
    defaultValues: [{}, {}, {}],
    rootConfig: { item: { fields: { b: { help }, c: { disabled: { field: 'a', is: 'stop' } } } } },
    formComponents: { text: Box },
  });
  await form.user.click(screen.getAllByLabelText('A')[1]);
  ran.length = rendered.length = 0;
  await form.user.keyboard('x');
  expect(ran).toEqual([1]);
  expect(rendered).toEqual(['value.1.a', 'value.1.b']);
});

test('an object that is added again follows the context as it is now', async () => {
  const note = z
    .string()
    .optional()
    .meta({ form: { when: ({ context }) => context.on } });
  const form = showForm(z.object({ extra: z.object({ note }).optional() }), {
    defaultValues: { extra: { note: 'kept' } },
    fieldConfig: { extra: { toggle: true } },
    context: { on: false },
  });
  await form.press(/^Remove/);
  form.update({ context: { on: true } });
  await form.press(/^Add/);
  expect(screen.getByLabelText('Note')).toBeVisible();
  expect(await form.submit()).toEqual({ extra: { note: 'kept' } });
});
