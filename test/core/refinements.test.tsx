import { act, screen, waitFor } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod/v4';
import { showForm } from '../support/form.js';

const control = (label) => screen.getByLabelText(label);
const range = z.object({ from: z.int(), to: z.int(), note: z.string() });
const AFTER = { path: ['to'], message: 'Too early' };

describe('a check across fields', () => {
  const refined = range.refine(({ from, to }) => from < to, { ...AFTER });
  test.for([
    ['refine', refined, undefined],
    [
      'superRefine',
      range.superRefine(
        ({ from, to }, context) => void (from < to || context.addIssue({ code: 'custom', ...AFTER })),
      ),
      undefined,
    ],
    [
      'check',
      range.check(
        ({ value, issues }) =>
          void (value.from < value.to || issues.push({ code: 'custom', input: value, ...AFTER })),
      ),
      undefined,
    ],
    ['a nested object', z.object({ trip: refined.optional(), age: z.int() }), undefined],
    ['a row', z.object({ trips: z.array(refined), age: z.int() }), { trips: [{}] }],
    ['a variant', z.union([refined, z.string()]), undefined],
    ['before a transform', refined.transform(({ from }) => from), undefined],
    [
      'from above',
      z
        .object({ trips: z.array(range) })
        .refine(({ trips }) => trips[0]!.from < trips[0]!.to, { ...AFTER, path: ['trips', 0, 'to'] }),
      { trips: [{}] },
    ],
  ])('through %s shows early, and clears from either side', async ([, schema, defaultValues]) => {
    const form = showForm(schema, { defaultValues });
    await form.fill('From', '5');
    await form.user.tab();
    expect(control('To')).toBeValid();
    await form.user.keyboard('3{Tab}');
    expect(control('To')).toHaveAccessibleDescription('Too early');
    await form.fill('From', '1');
    expect(control('To')).toBeValid();
    await form.fill('From', '4');
    expect(control('To')).toBeInvalid();
    await form.fill('To', '9');
    expect(control('To')).toBeValid();
  });

  test('sees outputs, and runs only when what it reads changes', async () => {
    const seen = vi.fn(() => true);
    const schema = z
      .object({ n: z.string().transform(Number), other: z.string() })
      .refine(({ n }) => seen(n));
    const form = showForm(schema);
    await form.fill('N', '7');
    await form.fill('Other', 'abc');
    expect(seen.mock.calls).toEqual([[7]]);
  });

  test('shows on the group or the form when it names no field that can be seen', async () => {
    const group = z
      .object({ secret: z.string().default('x'), a: z.string().optional() })
      .refine(() => false, { path: ['secret'], message: 'Bad' });
    const form = showForm(
      z.object({ group }).refine(() => false, 'Nothing works'),
      { fieldConfig: { group: { fields: { secret: { hidden: true } } } } },
    );
    expect(await form.submitInvalid()).toEqual(['Nothing works', 'Group: Secret: Bad']);
    expect(screen.getByRole('group', { name: 'Group' })).toHaveAccessibleDescription('Secret: Bad');
  });
});

describe('a check that waits', () => {
  function slowCheck() {
    const calls: any[] = [];
    const check = async (value) => new Promise((resolve, reject) => calls.push({ value, resolve, reject }));
    return { calls, check };
  }

  test('waits for a pause, shows that it is pending, and ignores an old verdict', async () => {
    const { calls, check } = slowCheck();
    const form = showForm(z.object({ user: z.string().refine(check, 'Taken') }), { mode: 'onChange' });
    await form.user.click(control('User'));
    await form.user.paste('a');
    await form.user.paste('b');
    expect(control('User')).toHaveAccessibleDescription('Checking…');
    await waitFor(() => expect(calls.at(-1)?.value).toBe('ab'));
    await form.user.paste('c');
    await waitFor(() => expect(calls.at(-1).value).toBe('abc'));
    await act(async () => calls.at(-1).resolve(true));
    await act(async () => calls.at(-2).resolve(false));
    expect(control('User')).toBeValid();
    expect(control('User')).not.toHaveAttribute('aria-busy');
  });

  test('holds the submit, which sends the newest value once', async () => {
    const { calls, check } = slowCheck();
    const form = showForm(z.object({ user: z.string().refine(check), bio: z.string() }), {
      defaultValues: { user: 'a', bio: 'b' },
    });
    await form.user.dblClick(screen.getByRole('button', { name: 'Submit' }));
    await waitFor(() => expect(calls).toHaveLength(1));
    await form.user.type(control('Bio'), 'c');
    await act(async () => calls[0].resolve(true));
    await waitFor(() => expect(calls).toHaveLength(2));
    await act(async () => calls[1].resolve(true));
    expect(form.onSubmit.mock.calls.map(([data]) => data)).toEqual([{ user: 'a', bio: 'bc' }]);
  });

  test('that throws blocks the submit visibly, and can be retried', async () => {
    let down = true;
    const onError = vi.fn();
    const check = async () => (down ? Promise.reject(new Error('offline')) : true);
    const form = showForm(z.object({ user: z.string().refine(check) }), { onError });
    await form.fill('User', 'a');
    await form.user.tab();
    await waitFor(() =>
      expect(control('User')).toHaveAccessibleDescription('This could not be checked. Try again'),
    );
    expect((await form.submitInvalid()).join()).toContain('could not be checked');
    expect(onError.mock.lastCall![0].message).toBe('offline');
    down = false;
    expect(await form.submit()).toEqual({ user: 'a' });
    expect(screen.queryByText(/could not be checked/)).toBeNull();
  });

  test('across fields ignores the fields that it does not read', async () => {
    const asked = vi.fn((zip) => zip !== '0');
    const schema = z
      .object({ zip: z.string(), note: z.string() })
      .refine(async ({ zip }) => asked(zip), { path: ['zip'], message: 'Unknown' });
    const form = showForm(schema);
    await form.fill('Zip', '0');
    await form.fill('Note', 'abc');
    await waitFor(() => expect(control('Zip')).toHaveAccessibleDescription('Unknown'));
    await form.user.tab();
    expect(asked.mock.calls).toEqual([['0']]);
  });

  test('of a loaded value runs once, at submit', async () => {
    const asked = vi.fn(async () => false);
    const form = showForm(z.object({ user: z.string().refine(asked, 'Taken') }), {
      defaultValues: { user: 'a' },
    });
    expect(await form.submitInvalid()).toEqual(['User: Taken']);
    expect(asked).toHaveBeenCalledTimes(1);
  });
});

test('a transform is never applied to its own output', async () => {
  const form = showForm(z.object({ n: z.number().transform(async (n) => n * 2) }));
  await form.fill('N', '2');
  expect([await form.submit(), await form.submit()]).toEqual([{ n: 4 }, { n: 4 }]);
  expect(control('N')).toHaveValue('2');
});

test('a double click submits once', async () => {
  const form = showForm(z.object({ on: z.boolean() }));
  await form.user.dblClick(screen.getByRole('button', { name: 'Submit' }));
  expect(form.onSubmit).toHaveBeenCalledTimes(1);
});

test('when `onSubmit` throws, the form says so, keeps its values and reports the exception', async () => {
  const [onError, failure] = [vi.fn(), new Error('secret detail')];
  const form = showForm(z.object({ a: z.string() }), { onError, onSubmit: () => Promise.reject(failure) });
  await form.fill('A', 'x');
  await form.submit();
  expect(await screen.findByText('The form could not be submitted. Try again')).toBeVisible();
  expect(onError.mock.calls).toEqual([[failure]]);
  expect(control('A')).toHaveValue('x');
});
