import { EditorView } from '@codemirror/view';
import { render, screen, waitFor } from '@testing-library/react';
import { AutoForm } from 'formwright';
import 'formwright/styles.css';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { z } from 'zod';
import { loaded, ready } from './support.js';

const focused = () => document.activeElement as HTMLInputElement;

/** Shows one field. Gives a function that submits, and resolves to the field's value. */
async function show(answer, config, value?) {
  const onSubmit = vi.fn();
  const props: any = {
    schema: z.object({ answer }),
    fieldConfig: { answer: config },
    defaultValues: { answer: value },
  };
  render(<AutoForm {...props} onSubmit={onSubmit} />);
  await screen.findByRole('button', { name: 'Submit' });
  await loaded();
  return async () => {
    onSubmit.mockClear();
    await userEvent.click(screen.getByRole('button', { name: 'Submit' }));
    await waitFor(() => expect(onSubmit).toHaveBeenCalled());
    return onSubmit.mock.lastCall![0].answer;
  };
}

const digits = (text) => text.replace(/^\+1/, '').replace(/\D/g, '');
const card = (value) => value.replace(/(.{4})(?=.)/g, '$1 ');
const slots = (value) => value.padEnd(6, '_').replace(/(...)(.*)/, '($1) $2');

test.each([
  ['a refused letter', card, '12345678', '{Home}{ArrowRight}{ArrowRight}x0', '120|3 4567 8'],
  ['trailing placeholders', slots, undefined, '12{Backspace}', '(1|__) ___'],
  ['placeholders past a separator', slots, undefined, '123x4', '(123) 4|__'],
  ['a prefix with a digit', (value) => `+1 ${value} ext`, undefined, '12', '+1 12| ext'],
])('a mask keeps the caret with %s', async (_, format, value, keys, expected) => {
  const submit = await show(z.string(), { format, parse: digits }, value);
  screen.getByLabelText('Answer').focus();
  await userEvent.keyboard(keys);
  const { value: text, selectionStart: caret } = focused();
  expect(`${text.slice(0, caret!)}|${text.slice(caret!)}`).toBe(expected);
  expect(await submit()).toBe(digits(expected));
});

test.each(['email', 'url', 'tel', 'password', 'textarea'])(
  'a mask keeps the caret in %s',
  async (inputType) => {
    const submit = await show(z.string(), { inputType, format: card, parse: digits }, '11112222');
    screen.getByLabelText('Answer').focus();
    await userEvent.keyboard('{Home}{ArrowRight}{ArrowRight}789');
    expect(await submit()).toBe('11789112222');
  },
);

test('a masked email address keeps its caret and its keyboard', async () => {
  const lower = (text) => text.toLowerCase();
  const submit = await show(z.email(), { format: lower, parse: lower }, 'a@example.com');
  screen.getByRole('textbox', { name: 'Answer' }).focus();
  await userEvent.keyboard('{Home}{ArrowRight}DA');
  expect(focused()).toHaveAttribute('inputmode', 'email');
  expect(await submit()).toBe('ada@example.com');
});

test('a date takes a mask in a text box', async () => {
  const format = (value) => value.replaceAll('-', '/');
  const parse = (text) =>
    digits(text)
      .replace(/^(.{4})(.{1,2})/, '$1-$2')
      .replace(/^(.{7})(?=.)/, '$1-');
  const submit = await show(z.iso.date(), { inputType: 'text', format, parse }, '2026-03-01');
  screen.getByRole('textbox', { name: 'Answer' }).focus();
  await userEvent.keyboard('{Home}{Delete}{Delete}19');
  expect(await submit()).toBe('1926-03-01');
});

test.each([
  [z.number().min(1).max(52).multipleOf(5), 5, 50],
  [z.number().positive().lt(100), 1, 99],
  [z.number().gt(0).lt(1), 0.01, 0.99],
  [z.int().min(1900), 1900, 2000],
  [z.int().negative(), -101, -1],
])('a slider ends at values that the schema takes: %#', async (schema, low, high) => {
  const submit = await show(schema, { inputType: 'range' });
  for (const [key, value] of [
    ['{Home}', low],
    ['{End}', high],
  ] as const) {
    screen.getByRole('slider', { name: 'Answer' }).focus();
    await userEvent.keyboard(key);
    expect(await submit()).toBe(value);
  }
});

test.each(['cards', 'table', 'summary', 'dialog'])('autoFocus wins in a row added to %s', async (display) => {
  await show(z.array(z.object({ code: z.string(), name: z.string() })), {
    display,
    item: { fields: { name: { autoFocus: true } } },
  });
  await userEvent.click(screen.getByRole('button', { name: /^Add/ }));
  // Whatever else would move focus has done so two frames later.
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  expect(screen.getByRole('textbox', { name: 'Name' })).toHaveFocus();
  expect(document.querySelector('[aria-invalid]')).toBeNull();
});

test('Escape closes a dialog row with the tag that was being typed', async () => {
  const submit = await show(z.array(z.object({ tags: z.array(z.string()).min(1) })), {
    display: 'dialog',
    item: { fields: { tags: { inputType: 'tags' } } },
  });
  await userEvent.click(screen.getByRole('button', { name: /^Add/ }));
  await userEvent.type(await screen.findByRole('textbox', { name: 'Tags' }), 'abc');
  await userEvent.keyboard('{Escape}');
  await waitFor(() => expect(screen.getByRole('button', { name: /^Answer 1/ })).toHaveFocus());
  expect(await submit()).toEqual([{ tags: ['abc'] }]);
});

test('Escape in a combobox drops its text, and leaves the dialog row open', async () => {
  const submit = await show(z.array(z.object({ city: z.string() })), {
    display: 'dialog',
    item: { fields: { city: { inputType: 'combobox', creatable: true, options: ['Bern'] } } },
  });
  await userEvent.click(screen.getByRole('button', { name: /^Add/ }));
  await userEvent.type(await ready('City'), 'abc');
  await userEvent.keyboard('{Escape}');
  expect(screen.getByRole('combobox', { name: 'City' })).toHaveValue('');
  await userEvent.keyboard('Bath{Enter}');
  await userEvent.click(screen.getByRole('button', { name: 'Done' }));
  expect(await submit()).toEqual([{ city: 'Bath' }]);
});

test('options are laid out in columns', async () => {
  await show(z.enum(['a', 'b', 'c', 'd']), { inputType: 'radio', columns: 3 });
  const [a, b, c, d] = screen.getAllByRole('radio').map((radio) => radio.getBoundingClientRect());
  expect([b!.top, c!.top, d!.left]).toEqual([a!.top, a!.top, a!.left]);
  expect(a!.left < b!.left && b!.left < c!.left && d!.top > a!.top).toBe(true);
});

test("the code editor takes the app's extensions", async () => {
  const shout = EditorView.inputHandler.of((view, _from, _to, text) => {
    view.dispatch(view.state.replaceSelection(text.toUpperCase()));
    return true;
  });
  const submit = await show(z.string(), { inputType: 'code', extensions: async () => [shout] });
  await waitFor(() => expect(screen.getByRole('textbox', { name: 'Answer' }).tagName).toBe('DIV'));
  await userEvent.click(screen.getByRole('textbox', { name: 'Answer' }));
  await userEvent.keyboard('ab');
  expect(await submit()).toBe('AB');
});
