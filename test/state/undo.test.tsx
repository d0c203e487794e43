import { act, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { AutoForm, useAutoForm } from 'formwright';
import { useState } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showWithHandle } from './handle.js';

const schema = z.object({
  name: z.string().optional(),
  age: z.number().nullish(),
  news: z.boolean().optional(),
  tags: z.array(z.string()).optional(),
});
const control = (label) => screen.getByLabelText(label);
afterEach(() => void vi.useRealTimers());

test('a run of typing is one step, which a pause or another field ends', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const page = showWithHandle({ schema });
  expect(page.state).toMatchObject({ canUndo: false, canRedo: false });
  await page.user.type(control('Name'), 'Ada');
  vi.setSystemTime(Date.now() + 5000);
  await page.user.type(control('Name'), ' King');
  await page.user.type(control('Age'), '3x');

  for (const values of [{ name: 'Ada King' }, { name: 'Ada' }, {}]) {
    await page.press('Undo');
    expect(page.form.getValues()).toEqual(values);
  }
  expect(page.state).toMatchObject({ canUndo: false, canRedo: true, isDirty: false });
  for (let count = 0; count < 3; count++) await page.press('Redo');
  expect(control('Name')).toHaveValue('Ada King');
  expect(control('Age')).toHaveValue('3x');
  expect(control('Age')).toHaveAccessibleDescription('Enter a number');
});

test('a removed row comes back in its place, and a new edit ends redo', async () => {
  const page = showWithHandle({ schema, defaultValues: { tags: ['a', 'b'] } });
  await page.press('Remove Tag 1');
  await page.press('Undo');
  expect(control('Tag 1')).toHaveValue('a');
  expect(control('Tag 2')).toHaveAttribute('name', 'tags.1');
  await page.user.click(control('News'));
  expect(page.state.canRedo).toBe(false);
});

test('only the last hundred steps are kept', () => {
  const { form } = showWithHandle({ schema });
  act(() => {
    for (let age = 1; age <= 150; age++) form.setValue('age', age);
    for (let count = 0; count < 150; count++) form.undo();
  });
  expect(form.getValues('age')).toBe(50);
});

test('undo after a save is an unsaved change that clears the stored value', async () => {
  const onSubmit = vi.fn();
  const page = showWithHandle({ schema, onSubmit });
  await page.user.type(control('Age'), '3');
  await act(() => page.form.submit());
  await page.press('Undo');
  expect(page.state.isDirty).toBe(true);
  await act(() => page.form.submit());
  expect(onSubmit.mock.lastCall![1].changed).toEqual({ age: null });
});

test('undo goes back to data that arrived late, and never drops its rows', async () => {
  const page = showWithHandle({ schema });
  await page.user.type(control('Name'), 'x');
  await page.press('Add tag');
  page.update({ defaultValues: { name: 'Ada', tags: ['a', 'b'] } });
  await page.press('Undo');
  await page.press('Undo');
  expect(page.form.getValues()).toEqual({ name: 'Ada', tags: ['a', 'b'] });
});

test.for([{ recordKey: 2 }, 'reset'])('another record or a reset ends the history: %o', async (how) => {
  const page = showWithHandle({ schema, recordKey: 1 });
  await page.user.click(control('News'));
  await act(async () => (how === 'reset' ? page.form.reset() : page.update(how)));
  expect(page.state.canUndo).toBe(false);
});

test("a parent's answer belongs to the step that caused it", async () => {
  let form;
  function Page() {
    const [values, setValues] = useState<any>({ name: 'A' });
    form = useAutoForm({ schema, values, onChange: (now) => setValues({ name: now.name?.toUpperCase() }) });
    return <AutoForm form={form} />;
  }
  render(<Page />);
  await userEvent.type(control('Name'), 'da');
  await act(async () => form.undo());
  expect(control('Name')).toHaveValue('A');
  await act(async () => form.redo());
  expect(control('Name')).toHaveValue('ADA');
});

test('the keys undo outside text boxes, and show the field that changed', async () => {
  const tabs = ['name', '*'].map((key, at) => ({ title: `Tab ${at}`, fields: [key] }));
  const page = showWithHandle({ schema, layout: [{ tabs }] });
  await page.user.type(control('Name'), 'Ada{Control>}z{/Control}');
  expect(page.state.canRedo).toBe(false);
  await page.user.click(screen.getByRole('tab', { name: 'Tab 1' }));
  await page.user.click(control('News'));
  await page.user.keyboard('{Control>}z{/Control}');
  expect(control('News')).not.toBeChecked();
  await page.user.keyboard('{Meta>}{Shift>}z{/Shift}{/Meta}');
  expect(control('News')).toBeChecked();
  await page.user.keyboard('{Control>}zz{/Control}');
  await waitFor(() => expect(control('Name')).toHaveFocus());
  expect(control('Name')).toHaveValue('');
});
