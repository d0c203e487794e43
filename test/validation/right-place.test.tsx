import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { AutoDisplay, AutoFormProvider } from 'formwright';
import { de } from 'formwright/locales/de';
import { afterEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import * as z3 from 'zod/v3';
import { showForm } from '../support/form.js';

afterEach(() => {
  vi.useRealTimers();
  z.config({ customError: undefined, ...z.locales.en() });
  z3.setErrorMap(z3.defaultErrorMap);
});

test('an async check that throws keeps its error at its field through a submit', async () => {
  const name = z.string().refine(async () => Promise.reject(new Error('Offline')));
  const form = showForm(z.object({ name }), {
    onError: vi.fn(),
    fieldConfig: { name: { showSuccess: true } },
  });
  await form.fill('Name', 'a');
  expect(await form.submitInvalid()).toEqual([expect.stringMatching(/^Name: /)]);
  expect(screen.getByRole('link', { name: /^Name/ })).toBeVisible();
  expect(screen.getByLabelText('Name')).toBeInvalid();
});

const isTaken = (value, { values }) => value === values.other && 'Taken';

test.each([
  ['an async function', async (...given) => isTaken(...given)],
  ['a function that gives a promise', (...given) => Promise.resolve(isTaken(...given))],
])('%s in rules is awaited, and follows what it reads', async (_, rule) => {
  const form = showForm(z.object({ name: z.string(), other: z.string() }), {
    defaultValues: { other: 'ada' },
    fieldConfig: { name: { rules: [rule] } },
  });
  await form.fill('Name', 'ada');
  expect(await form.submitInvalid()).toEqual(['Name: Taken']);
  await form.fill('Other', 'bob');
  expect(screen.getByLabelText('Name')).toBeValid();
  expect(await form.submit()).toEqual({ name: 'ada', other: 'bob' });
});

test('checkDelay sets the pause before an async rule, which leaving the field cuts short', async () => {
  const rule = vi.fn(async () => 'No');
  const form = showForm(z.object({ slow: z.string() }), {
    mode: 'onChange',
    fieldConfig: { slow: { rules: [async () => rule()], checkDelay: 60_000 } },
  });
  await form.fill('Slow', 'abc');
  expect(screen.getByText('Checking…')).toBeVisible();
  expect(rule).not.toHaveBeenCalled();
  await form.user.tab();
  await screen.findByText('No');
  expect(rule).toHaveBeenCalledOnce();
});

test('a checkDelay of 0 runs an async rule with no pause', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  showForm(z.object({ name: z.string() }), {
    mode: 'onChange',
    fieldConfig: { name: { rules: [async () => 'Taken'], checkDelay: 0 } },
  });
  fireEvent.change(screen.getByLabelText('Name'), { target: { value: 'a' } });
  await act(() => vi.advanceTimersByTimeAsync(1));
  expect(screen.getByText('Taken')).toBeVisible();
});

test.each([
  [4, z, () => z.config({ customError: (issue) => `Bad ${issue.path.join('.')}` })],
  [3, z3, () => z3.setErrorMap((issue) => ({ message: `Bad ${issue.path.join('.')}` }))],
])('an error map of Zod %i gets the whole path, and words each issue once', async (_, zod, install) => {
  install();
  const schema = zod.object({
    rows: zod.array(zod.object({ code: zod.string().min(3), size: zod.number() })),
  });
  const form = showForm(schema, { defaultValues: { rows: [{ code: 'a' }] } });
  await form.user.click(screen.getByLabelText('Code'));
  await form.user.tab();
  expect(screen.getByLabelText('Code')).toHaveAccessibleDescription('Bad rows.0.code');
  const lines = await form.submitInvalid();
  expect(lines.map((line) => line.split(': ').at(-1))).toEqual(['Bad rows.0.code', 'Bad rows.0.size']);
});

test("Zod's language words the errors, unless the form has one of its own", async () => {
  z.config(z.locales.it());
  const schema = z.object({ code: z.string().min(3), size: z.number() });
  const [short, blank] = schema.safeParse({ code: 'a' }).error.issues.map(({ message }) => message);
  const form = showForm(schema, { defaultValues: { code: 'a' } });
  expect(await form.submitInvalid()).toEqual([`Code: ${short}`, `Size: ${blank}`]);
  form.update({ locale: de });
  expect(screen.getByLabelText('Size')).toHaveAccessibleDescription(de.messages.required);
});

test.each([
  [4, z],
  [3, z3],
])('an error under a preprocess of Zod %i is on its own row, or else on the list', async (_, zod) => {
  const list = zod.array(zod.string().min(3));
  const schema = zod.object({
    kept: zod.preprocess((rows) => rows.filter(Boolean), list),
    changed: zod.preprocess((rows) => rows.filter(Boolean).map((row) => row.toUpperCase()), list),
  });
  const rows = ['good', '', 'x'];
  const form = showForm(schema, { defaultValues: { kept: rows, changed: rows } });
  expect(await form.submitInvalid()).toEqual([expect.anything(), expect.stringMatching(/^Changed: /)]);
  const invalid = screen.getAllByRole('textbox').filter((box) => box.hasAttribute('aria-invalid'));
  expect(invalid.map(({ name }) => name)).toEqual(['kept.2']);
});

test('a computed field says nothing while its source is at fault', async () => {
  const form = showForm(z.object({ price: z.number(), net: z.number(), gross: z.number() }), {
    fieldConfig: {
      net: { compute: ({ values }) => values.price * 2 },
      gross: { compute: ({ values }) => values.net + 1 },
    },
  });
  await form.fill('Price', 'x');
  expect(await form.submitInvalid()).toEqual(['Price: Enter a number']);
  await form.fill('Price', '2');
  expect(await form.submit()).toEqual({ price: 2, net: 4, gross: 5 });
});

test.each(['help', 'description', 'prefix'])(
  'a component in %s that throws is contained and reported',
  async (key) => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const [onError, error] = [vi.fn(), new Error('Broken')];
    const Broken = () => {
      throw error;
    };
    const form = showForm(z.object({ name: z.string() }), {
      onError,
      fieldConfig: { name: { [key]: <Broken /> } },
    });
    await form.fill('Name', 'a');
    expect(await form.submit()).toEqual({ name: 'a' });
    expect(onError).toHaveBeenCalledWith(error);
    logged.mockRestore();
  },
);

test('an unknown time zone is reported, and the value is kept', async () => {
  const [onError, at] = [vi.fn(), '2026-03-02T10:00:00Z'];
  const form = showForm(z.object({ at: z.iso.datetime() }), {
    onError,
    timeZone: 'Mars/Olympus',
    defaultValues: { at },
  });
  expect(await form.submit()).toEqual({ at });
  expect(onError.mock.calls).toEqual([
    [expect.objectContaining({ message: expect.stringContaining('Mars/Olympus') })],
  ]);
});

test('a display reports an unknown time zone too', () => {
  const onError = vi.fn();
  render(
    <AutoFormProvider onError={onError}>
      <AutoDisplay schema={z.date()} value={new Date(0)} timeZone="Mars/Olympus" />
    </AutoFormProvider>,
  );
  expect(onError.mock.calls.join()).toContain('"Mars/Olympus" is unknown');
});

test('the live region gives the count once options have loaded', async () => {
  const form = showForm(z.object({ city: z.string() }), {
    fieldConfig: {
      city: { inputType: 'combobox', options: async ({ search }) => [`${search}1`, `${search}2`] },
    },
  });
  await form.user.type(screen.getByRole('combobox'), 'a');
  await waitFor(() => expect(screen.getByRole('status')).toHaveTextContent('2 options'));
});
