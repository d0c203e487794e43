import { act, screen } from '@testing-library/react';
import { parseSubmission } from 'formwright/server';
import { hydrateRoot } from 'react-dom/client';
import { expect, test, vi } from 'vitest';
import { z } from 'zod/v4';
import { openPage } from './page.js';

const letters = z.enum(['a', 'b', 'c']);
const WIDGETS = {
  tags: [z.array(z.string()), ['x', 'y']],
  combobox: [letters, 'b'],
  toggleGroup: [z.array(letters), ['c', 'a']],
  radio: [z.literal([1, 2]), 2],
  rating: [z.int().max(5), 3],
  currency: [z.number(), 1234.5],
  duration: [z.iso.duration(), 'PT1H30M'],
  durationText: [z.number(), 5400],
  color: [z.string(), '#aabbcc'],
  dateRange: [z.tuple([z.iso.date(), z.iso.date()]), ['2024-01-01', '2024-01-05']],
  code: [z.object({ at: z.date() }), { at: new Date(0) }],
  json: [z.array(z.int()), [1, 2]],
  switch: [z.boolean(), true],
};
const each = (pick) =>
  Object.fromEntries(Object.entries(WIDGETS).map(([name, parts]) => [name, pick(name, ...parts)]));
const schema = z.object(each((_name, own) => own));
const defaultValues = each((_name, _own, value) => value);
const fieldConfig = each((inputType) => ({ inputType }));

test.each([{}, { fieldConfig }])(
  'every widget posts its value, before and after hydration',
  async (options) => {
    const page = openPage(schema, { defaultValues, fieldConfig }, options);
    const posted = () =>
      parseSubmission(schema, new FormData(page.container.querySelector('form')!), options);
    expect(await posted()).toEqual({ success: true, data: defaultValues });

    const warn = vi.spyOn(console, 'error');
    const root = await act(async () => hydrateRoot(page.container, page.element()));
    await act(() => vi.dynamicImportSettled());
    expect(await posted()).toEqual({ success: true, data: defaultValues });
    expect(warn).not.toHaveBeenCalled();
    act(() => root.unmount());
  },
);

test('without JavaScript, what is typed beside tags is one more', async () => {
  const page = openPage(schema, { defaultValues, fieldConfig });
  await page.user.type(screen.getByRole('textbox', { name: 'Tags' }), 'z');
  expect((await page.enter()).data.tags).toEqual(['x', 'y', 'z']);
});

test('a later step with errors hydrates as the server rendered it', async () => {
  const steps = [
    { title: 'One', fields: ['password'] },
    { title: 'Two', fields: ['rows'] },
  ];
  const page = openPage(z.object({ password: z.string(), rows: z.array(z.date()) }), { layout: [{ steps }] });
  await page.fill('Password', 'x');
  await page.press('Next');
  await page.press('Add row');
  await page.press('Submit');
  screen.getByLabelText<HTMLInputElement>('Password').value = 'typed early';
  const warn = vi.spyOn(console, 'error');
  const root = await act(async () => hydrateRoot(page.container, page.element(page.result)));
  expect(screen.getByLabelText('Row 1')).toBeInvalid();
  await page.user.click(screen.getByRole('button', { name: 'Back' }));
  expect(screen.getByLabelText('Password')).toHaveValue('typed early');
  expect(warn).not.toHaveBeenCalled();
  act(() => root.unmount());
});

test.each(Object.keys(WIDGETS))('the markup of a sensitive %s says nothing of its value', (inputType) => {
  const [own, value] = WIDGETS[inputType];
  const textsWith = (it) => {
    const props = { defaultValues: { it }, fieldConfig: { it: { inputType, sensitive: true } } };
    const { container } = openPage(z.object({ it: own }), props);
    return [...new FormData(container.querySelector('form')!)].filter(([name]) => name !== '~form');
  };
  expect(textsWith(value)).toEqual(textsWith(undefined));
});

test('what a condition throws on the server goes to `onError`', async () => {
  const onError = vi.fn();
  const when = () => JSON.parse('{');
  const options = { fieldConfig: { note: { when } }, onError };
  const result = await parseSubmission(
    z.object({ note: z.string() }),
    new URLSearchParams('note=a'),
    options,
  );
  expect(result).toEqual({ success: true, data: { note: 'a' } });
  expect(onError.mock.lastCall?.[0].cause).toBeInstanceOf(SyntaxError);
});
