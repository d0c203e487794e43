import { act, screen, waitFor } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showWithHandle } from './handle.js';

const schema = z.object({
  theme: z.enum(['light', 'dark']).default('light'),
  size: z.number().default(12),
  beta: z.boolean(),
  mail: z.object({ from: z.string(), footer: z.string().optional(), token: z.string().optional() }),
  hosts: z.array(z.string()),
});
const baseValues = { theme: 'dark', mail: { from: 'hq', footer: 'Bye', token: 's3' }, hosts: ['a'] };
const control = (label) => screen.getByLabelText(label);
const resets = () =>
  screen.queryAllByRole('button', { name: /^Reset/ }).map((one) => one.getAttribute('aria-label'));

test('own values lie over the base, key by key, and only they are marked', async () => {
  const onSubmit = vi.fn();
  const page = showWithHandle({ schema, baseValues, defaultValues: { mail: { from: 'me' } }, onSubmit });
  expect(resets()).toEqual(['Reset from']);
  expect(control('From')).toHaveAccessibleDescription('Overrides “hq”');
  expect(page.state.isDirty).toBe(false);
  await act(() => page.form.submit());
  const [data, { overrides }] = onSubmit.mock.lastCall!;
  expect(data).toEqual({ ...baseValues, size: 12, beta: false, mail: { ...baseValues.mail, from: 'me' } });
  expect(overrides).toEqual({ mail: { from: 'me' } });
});

test('a field is reset to its base, or else to its default, and keeps the focus', async () => {
  const page = showWithHandle({ schema, baseValues, defaultValues: { theme: 'light', size: 9, beta: true } });
  expect(control('Theme')).toHaveAccessibleDescription('Overrides “Dark”');
  expect(page.state.overrides).toEqual({ theme: 'light', size: 9, beta: true });
  for (const name of resets().toReversed()) await page.press(name);
  await waitFor(() => expect(control('Theme')).toHaveFocus());
  expect([resets(), page.state.overrides]).toEqual([[], {}]);
  expect(page.form.getValues()).toMatchObject({ theme: 'dark', size: 12, beta: false });
});

test('a list is one setting, whose mark follows its rows', async () => {
  const page = showWithHandle({ schema, baseValues });
  await page.user.type(control('Host 1'), 'b');
  expect([resets(), page.state.overrides]).toEqual([['Reset hosts'], { hosts: ['ab'] }]);
  await page.user.keyboard('{Backspace}');
  expect(resets()).toEqual([]);
});

test('a cleared value is null among the overrides, and loads as cleared', async () => {
  const page = showWithHandle({ schema, baseValues });
  await page.user.clear(control('Footer'));
  const { overrides } = page.state;
  expect(overrides).toEqual({ mail: { footer: null } });
  await act(async () => page.form.reset());
  expect(control('Footer')).toHaveValue('Bye');
  await act(async () => page.form.reset(overrides));
  expect([page.form.getValues(['mail', 'footer']), page.state.overrides]).toEqual([undefined, overrides]);
});

test("a secret's base value is not shown", () => {
  showWithHandle({ schema, baseValues, defaultValues: { mail: { token: 'mine' } } });
  expect(control('Token')).toHaveAccessibleDescription('Overridden');
});

test('a base that arrives late or changes reaches only the fields that inherit', async () => {
  const page = showWithHandle({ schema, defaultValues: { theme: 'light' } });
  await page.user.type(control('From'), 'me');
  page.update({ baseValues });
  expect(page.state.overrides).toEqual({ theme: 'light', mail: { from: 'me' } });
  await act(() => page.form.submit());
  page.update({ baseValues: { ...baseValues, mail: { from: 'other', footer: 'Ciao' } } });
  expect(page.form.getValues('mail')).toEqual({ from: 'me', footer: 'Ciao' });
  expect(page.state.isDirty).toBe(false);
});

test('a union is inherited whole, so that no key of another variant leaks in', () => {
  const pay = z.discriminatedUnion('by', [
    z.strictObject({ by: z.literal('card'), holder: z.string() }),
    z.strictObject({ by: z.literal('cash') }),
  ]);
  const page = showWithHandle({
    schema: z.object({ pay }),
    baseValues: { pay: { by: 'card', holder: 'Ada' } },
    defaultValues: { pay: { by: 'cash' } },
  });
  expect([page.form.getValues(), resets()]).toEqual([{ pay: { by: 'cash' } }, ['Reset pay']]);
});

test('a submit’s overrides are those that it sent, however late they are read', async () => {
  const onSubmit = vi.fn();
  const page = showWithHandle({
    schema: z.object({ name: z.string(), shout: z.string() }),
    fieldConfig: { shout: { compute: () => 'HEY' } },
    defaultValues: { name: 'a' },
    onSubmit,
  });
  await act(() => page.form.submit());
  await page.user.type(control('Name'), 'b');
  expect(onSubmit.mock.lastCall![1].overrides).toEqual({ name: 'a' });
});
