import { act, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';
import { showWithHandle } from './handle.js';

const schema = z.object({
  name: z.string(),
  note: z.string().optional(),
  home: z.object({ city: z.string(), zip: z.string() }),
  tags: z.array(z.string()),
});
const defaultValues = { name: 'Ada', note: 'Hi', home: { city: 'Bath', zip: '1' }, tags: ['a', 'b'] };
const control = (label) => screen.getByLabelText(label);
const warns = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));

test('a form is dirty only while its input differs from what was loaded', async () => {
  const page = showWithHandle({ schema, defaultValues });
  await page.user.type(control('Name'), 'm');
  expect(page.state.isDirty).toBe(true);
  await page.user.keyboard('{Backspace}');
  expect(page.state.isDirty).toBe(false);
});

test('`changed` is a merge patch against the last save', async () => {
  const form = showForm(schema, { defaultValues });
  await form.fill('City', 'York');
  await form.fill('Note', '');
  await form.fill('Tag 2', 'c');
  await form.submit();
  expect(form.onSubmit.mock.lastCall![1].changed).toEqual({
    note: null,
    home: { city: 'York' },
    tags: ['a', 'c'],
  });
  await form.fill('Zip', '2');
  await form.submit();
  expect(form.onSubmit.mock.lastCall![1].changed).toEqual({ home: { zip: '2' } });
});

test('a reset goes back to the last save, and drops errors', async () => {
  const page = showWithHandle({ schema, defaultValues });
  await page.user.type(control('Name'), 'm');
  await act(() => page.form.submit());
  await page.user.clear(control('City'));
  await page.press('Remove Tag 1');
  expect(page.state.issues).toHaveLength(1);
  await act(async () => page.form.reset());
  expect(page.state).toMatchObject({
    values: { ...defaultValues, name: 'Adam' },
    isDirty: false,
    issues: [],
  });
});

test('leaving warns of unsaved work, when asked to', async () => {
  const duringSubmit: boolean[] = [];
  const form = showForm(schema, {
    defaultValues,
    warnOnLeave: true,
    onSubmit: () => duringSubmit.push(warns()),
  });
  expect(warns()).toBe(false);
  await form.fill('Name', 'Bo');
  expect(warns()).toBe(true);
  await form.submit();
  expect([duringSubmit, warns()]).toEqual([[false], false]);
  await form.fill('Name', 'Cy');
  form.update({ warnOnLeave: false });
  expect(warns()).toBe(false);
  form.update({});
  form.unmount();
  expect(warns()).toBe(false);
});

test('progress counts the required fields that are valid, as they come and go', async () => {
  const onProgress = vi.fn();
  const count = () => Object.values(onProgress.mock.lastCall![1]).join('/');
  const form = showForm(
    z.object({
      email: z.email(),
      terms: z.literal(true),
      invoice: z.boolean(),
      vat: z.string().optional(),
      home: z.object({ city: z.string(), zip: z.string() }).optional(),
      tags: z.array(z.string()),
    }),
    { onProgress, fieldConfig: { vat: { required: { field: 'invoice', is: true } } } },
  );
  expect(onProgress.mock.calls).toEqual([[0, { done: 0, total: 2 }]]);
  await form.fill('Email', 'ada@example.com');
  expect(onProgress.mock.calls.map(([share]) => share)).toEqual([0, 0.5]);
  expect(control('Terms')).not.toHaveAttribute('aria-invalid');
  await form.user.click(control('Invoice'));
  expect(count()).toBe('1/3');
  await form.fill('City', 'Bath');
  expect(count()).toBe('2/5');
  await form.press('Add tag');
  expect(count()).toBe('2/6');
  await form.fill('City', '');
  expect(count()).toBe('1/4');
});

test('a form with nothing required is done', () => {
  const onProgress = vi.fn();
  showForm(z.object({ note: z.string().optional() }), { onProgress });
  expect(onProgress).toHaveBeenLastCalledWith(1, { done: 0, total: 0 });
});
