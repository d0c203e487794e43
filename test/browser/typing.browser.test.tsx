import { act, render } from '@testing-library/react';
import { AutoForm, AutoFormSubmit } from 'formwright';
import 'formwright/styles.css';
import { useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import { z } from 'zod';

const field = (name) => page.getByLabelText(name, { exact: true });
const control = (name) => field(name).element() as HTMLInputElement;
const devtools = (method, parameters) => (cdp() as any).send(method, parameters);

function open(schema, props = {}) {
  const onSubmit = vi.fn();
  render(<AutoForm schema={schema} onSubmit={onSubmit} {...props} />);
  return async () => {
    await page.getByRole('button', { name: 'Submit' }).click();
    await expect.poll(() => onSubmit.mock.calls.length).toBe(1);
    return onSubmit.mock.lastCall![0];
  };
}

test('an IME’s composition survives validation, and arrives', async () => {
  const submit = open(z.object({ name: z.string().min(2), age: z.number() }), { mode: 'onChange' });
  await field('Name').click();
  for (const text of ['ｔ', 'た', 'たなか'])
    await devtools('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  await devtools('Input.insertText', { text: '田中' });
  await field('Age').click();
  await devtools('Input.imeSetComposition', { text: '４２', selectionStart: 2, selectionEnd: 2 });
  await devtools('Input.insertText', { text: '４２' });
  expect(await submit()).toEqual({ name: '田中', age: 42 });
});

test('autofill that fires no event arrives, even in a field that is then left', async () => {
  const submit = open(
    z.object({ email: z.email(), password: z.string(), country: z.enum(['PT', 'ES']), note: z.string() }),
    {
      defaultValues: { note: 'a\r\nb' },
      fieldConfig: { password: { inputType: 'password' } },
    },
  );
  await field('Email').click();
  control('Email').value = 'a@example.com';
  control('Password').value = 'hunter22';
  control('Country').value = 'ES';
  expect(await submit()).toEqual({
    email: 'a@example.com',
    password: 'hunter22',
    country: 'ES',
    note: 'a\r\nb',
  });
});

test('what was entered before hydration arrives', async () => {
  const onSubmit = vi.fn();
  const schema = z.object({
    name: z.string(),
    on: z.boolean(),
    size: z.enum(['S', 'M']),
    cut: z.enum(['A', 'B']),
  });
  const onChange = vi.fn();
  const element = (
    <AutoForm schema={schema} fieldConfig={{ cut: { inputType: 'radio' } }} {...{ onSubmit, onChange }} />
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(element);
  await field('Name').fill('Ada');
  await field('On').click();
  await field('Size').selectOptions('M');
  await field('B').click();
  const root = await act(async () => hydrateRoot(container, element));
  onTestFinished(() => {
    act(() => root.unmount());
    container.remove();
  });
  await page.getByRole('button', { name: 'Submit' }).click();
  await expect
    .poll(() => onSubmit.mock.lastCall?.[0])
    .toEqual({ name: 'Ada', on: true, size: 'M', cut: 'B' });
  expect(onChange).toHaveBeenLastCalledWith(onSubmit.mock.lastCall![0], expect.anything());
});

test('an error that appears on blur does not make a slow click miss', async () => {
  open(z.object({ email: z.email(), tags: z.array(z.string()) }));
  await field('Email').fill('wrong');
  await page.getByRole('button', { name: 'Add tag' }).click({ position: { x: 10, y: 2 }, delay: 150 });
  await expect.element(field('Tag 1')).toHaveFocus();
  await expect.element(field('Email')).toBeInvalid();
});

test('the caret stays where it is when a parent rewrites the text', async () => {
  function Parent() {
    const [values, setValues] = useState({ code: 'AD' });
    return (
      <AutoForm
        schema={z.object({ code: z.string() })}
        values={values}
        onChange={({ code = '' }) => setValues({ code: code.toUpperCase() })}
      />
    );
  }
  render(<Parent />);
  await field('Code').click();
  await userEvent.keyboard('{End}{ArrowLeft}b-c');
  await expect.element(field('Code')).toHaveValue('AB-CD');
});

test('a half-filled date is an error, even in an optional field', async () => {
  open(z.object({ day: z.iso.date().optional() }));
  control('Day').focus();
  await userEvent.keyboard('0302{Enter}');
  await expect.element(field('Day')).toHaveAccessibleDescription('Fill in every part of the date or time');
  control('Day').focus();
  await userEvent.keyboard('03022026');
  await expect.element(field('Day')).toHaveValue('2026-03-02');
  await expect.element(field('Day')).toBeValid();
});

test('a reset empties a half-filled date', async () => {
  const children = [<AutoFormSubmit key="submit" />, <input key="reset" type="reset" value="Reset" />];
  const submit = open(z.object({ day: z.iso.date().optional() }), { children });
  control('Day').focus();
  await userEvent.keyboard('0302');
  await page.getByRole('button', { name: 'Reset' }).click();
  expect(control('Day').validity.badInput).toBe(false);
  expect(await submit()).toEqual({});
});

describe.each([
  [
    'America/New_York',
    '2026-03-08T01:30',
    '2026-03-08T06:30:00Z',
    '2026-03-08T03:30',
    '2026-03-08T07:30:00Z',
    '2026-03-08T02:30',
  ],
  [
    'Europe/Berlin',
    '2026-03-29T01:30',
    '2026-03-29T00:30:00Z',
    '2026-10-25T09:00',
    '2026-10-25T08:00:00Z',
    '2026-03-29T02:30',
  ],
  [
    'Pacific/Auckland',
    '2026-04-05T01:00',
    '2026-04-04T12:00:00Z',
    '2026-04-05T09:00',
    '2026-04-04T21:00:00Z',
    '2026-09-27T02:30',
  ],
])('in %s', (timeZone, shown, stored, typed, instant, skipped) => {
  const schema = z.object({ text: z.iso.datetime(), instant: z.date(), day: z.date(), iso: z.iso.date() });
  const defaultValues = {
    text: stored,
    instant: new Date(stored),
    day: new Date('2026-01-01'),
    iso: '2026-01-01',
  };

  test.for(['the browser’s zone', 'the `timeZone` prop'])(
    'instants follow %s across daylight saving, and days never shift',
    async (source) => {
      const emulated = source.includes('browser');
      if (emulated) await devtools('Emulation.setTimezoneOverride', { timezoneId: timeZone });
      onTestFinished(() => devtools('Emulation.setTimezoneOverride', { timezoneId: '' }));
      const submit = open(schema, { defaultValues, timeZone: emulated ? undefined : timeZone });
      expect(['Text', 'Instant', 'Day', 'Iso'].map((name) => control(name).value)).toEqual([
        shown,
        shown,
        '2026-01-01',
        '2026-01-01',
      ]);
      await field('Text').fill(skipped);
      await field('Instant').fill(typed);
      await expect.element(field('Text')).toHaveAccessibleDescription(/clocks skip/);
      await field('Text').fill(typed);
      await field('Day').fill('2026-07-01');
      expect(await submit()).toEqual({
        text: instant,
        instant: new Date(instant),
        day: new Date('2026-07-01'),
        iso: '2026-01-01',
      });
    },
  );
});
