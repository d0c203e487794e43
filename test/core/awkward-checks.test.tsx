import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod/v4';
import { showForm, summary } from '../support/form.js';
import { showOwnedForm } from '../support/handle.js';

describe('code that writes to its input', () => {
  const shout = z.preprocess(
    (input: any) => Object.assign(input, { text: `${input.text}!` }),
    z.object({ text: z.string() }),
  );
  const tagged = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('a') }),
    z.object({ kind: z.literal('b'), inner: shout }),
  ]);

  test.for([
    ['the root', shout, (inner) => inner],
    ['a row', z.array(shout), (inner) => [inner]],
    ['a variant', tagged, (inner) => ({ kind: 'b', inner })],
  ] as const)('at %s never meets its own output, nor changes what was loaded', async ([, schema, around]) => {
    const defaultValues = around({ text: 'a' });
    const form = showForm(schema, { defaultValues });
    expect(await form.submit()).toEqual(around({ text: 'a!' }));
    await form.fill('Text', 'b');
    await form.submit();
    expect(await form.submit()).toEqual(around({ text: 'b!' }));
    expect(defaultValues).toEqual(around({ text: 'a' }));
  });

  test('moves a date once', async () => {
    const endOfDay = z.date().transform((day) => new Date(day.setTime(+day + 86_399_000)));
    const form = showForm(z.object({ until: endOfDay }));
    fireEvent.change(screen.getByLabelText('Until'), { target: { value: '2026-01-01' } });
    expect(await form.submit()).toEqual({ until: new Date('2026-01-01T23:59:59Z') });
  });
});

test('a custom check may rest on the identity of a value', async () => {
  const plan = { name: 'Basic' };
  const schema = z.object({
    plan: z.custom((value) => value === plan),
    name: z
      .string()
      .transform(() => plan)
      .refine((value) => value === plan),
  });
  const form = showForm(schema, { defaultValues: { plan }, mode: 'onChange' });
  await form.fill('Name', 'x');
  expect(screen.getByLabelText('Name')).toBeValid();
  expect((await form.submit()).plan).toBe(plan);
});

const same = ({ a, b }) => a === b;

test.for([
  ['spreads', (value) => same({ ...value })],
  ['clones', (value) => same(structuredClone(value))],
  ['waits and clones', async (value) => same(structuredClone(value))],
] as const)('a check across fields that %s its input shows early, and clears', async ([, check]) => {
  const onError = vi.fn();
  const schema = z
    .object({ a: z.string(), b: z.string() })
    .refine(check, { path: ['b'], message: 'Differs' });
  const form = showForm(schema, { onError });
  await form.fill('A', '1');
  await form.fill('B', '2');
  await form.user.tab();
  await waitFor(() => expect(screen.getByLabelText('B')).toHaveAccessibleDescription('Differs'));
  await form.fill('A', '2');
  await waitFor(() => expect(screen.getByLabelText('B')).toBeValid());
  expect(onError).not.toHaveBeenCalled();
});

describe('a check that waits', () => {
  test('is not started once the form has gone', async () => {
    const ask = vi.fn();
    const form = showForm(z.object({ a: z.string().refine(async () => ask()) }));
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    fireEvent.change(screen.getByLabelText('A'), { target: { value: 'x' } });
    form.unmount();
    await vi.runAllTimersAsync();
    expect(ask).not.toHaveBeenCalled();
  });

  test('says nothing of the next record', async () => {
    const answers: any[] = [];
    const slow = z.string().refine(() => new Promise((resolve) => answers.push(resolve)), 'Taken');
    const form = showForm(z.object({ a: slow }), { recordKey: 1, values: { a: '1' } });
    await form.fill('A', 'x');
    await form.press('Submit');
    form.update({ recordKey: 2, values: { a: '2' } });
    await act(async () => answers.forEach((answer) => answer(false)));
    expect(screen.queryByText(/Taken/)).toBeNull();
    expect(form.onSubmit).not.toHaveBeenCalled();
  });
});

describe('a resolver', () => {
  const schema = z.object({ a: z.string() });
  const refusal = { values: {}, errors: { a: { type: 'taken', message: 'Taken' } } };

  test('holds a submit until its newest run has answered', async () => {
    const answers: any[] = [];
    const onSubmit = vi.fn();
    const resolver = () => new Promise((resolve) => answers.push(resolve));
    const { form } = showOwnedForm({ schema, defaultValues: { a: 'x' }, resolver, onSubmit });
    await act(async () => void form.submit());
    await act(async () => void form.validate('a'));
    for (const answer of answers) await act(async () => answer(refusal));
    expect(onSubmit).not.toHaveBeenCalled();
    expect(summary()).toEqual(['A: Taken']);
  });

  test('takes its errors with it when it goes', async () => {
    const form = showForm(schema, { defaultValues: { a: 'x' }, resolver: async () => refusal });
    await form.submitInvalid();
    form.update({ resolver: undefined });
    expect(await form.submit()).toEqual({ a: 'x' });
  });
});

test('an `onValidate` that throws is reported, and the submit goes on', async () => {
  const [onError, error] = [vi.fn(), new Error('Broken')];
  const onValidate = () => {
    throw error;
  };
  const form = showForm(z.object({ a: z.string() }), { defaultValues: { a: 'x' }, onError, onValidate });
  expect(await form.submit()).toEqual({ a: 'x' });
  expect(onError).toHaveBeenCalledWith(error);
});
