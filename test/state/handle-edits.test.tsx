import { act, screen } from '@testing-library/react';
import { de } from 'formwright/locales/de';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showOwnedForm } from '../support/handle.js';

const schema = z.object({
  title: z.string(),
  total: z.number().optional(),
  lines: z.array(z.object({ name: z.string(), price: z.number() })),
});
const line = (name, price = 1) => ({ name, price });
const defaultValues = { title: 'T', lines: [line('a'), line('b'), line('c')] };
const show = (options = {}) => showOwnedForm({ schema, defaultValues, ...options }).form;
const names = (form) => form.getValues('lines').map(({ name }) => name);

test("setText reads in the form's locale, and keeps text that is no value", async () => {
  const form = show({ locale: de });
  act(() => form.setText(['lines', 0, 'price'], '1.234,5'));
  expect(form.getValues(['lines', 0, 'price'])).toBe(1234.5);
  act(() => form.setText('total', 'viel'));
  expect(screen.getByLabelText('Total')).toHaveValue('viel');
  expect(await act(() => form.validate())).toBe(false);
});

test('rows are inserted, moved and removed by path', () => {
  const form = show();
  act(() => form.insertRow('lines', 1, line('x')));
  act(() => form.moveRow(['lines', 0], 3));
  act(() => form.removeRow(['lines', 1]));
  act(() => form.insertRow('lines', undefined, line('z')));
  expect(names(form)).toEqual(['x', 'c', 'a', 'z']);
});

test('a transaction is one change and one undo step, and a throw takes it back', () => {
  const onChange = vi.fn();
  const form = show({ onChange });
  const work = () => {
    form.removeRow(['lines', 0]);
    form.insertRow('lines');
    form.setText(['lines', 2, 'name'], 'new');
  };
  const failing = () => {
    work();
    throw new Error('No');
  };
  act(() => void expect(() => form.transact(failing)).toThrow('No'));
  expect(form.getValues()).toEqual(defaultValues);
  act(() => form.transact(work));
  expect(names(form)).toEqual(['b', 'c', 'new']);
  expect(onChange).toHaveBeenCalledOnce();
  act(() => form.undo());
  expect(form.getValues()).toEqual(defaultValues);
});

test.each([
  [(form) => form.setText('lines.0.name', 'x'), 'write a path as an array'],
  [(form) => form.setText('lines', 'x'), 'takes no text'],
  [(form) => form.setText('total', 3), 'needs text'],
  [(form) => form.insertRow('title'), '"title" is not a list'],
  [(form) => form.insertRow('lines', 4), 'from 0 to 3, but is 4'],
  [(form) => form.removeRow(['lines', 3]), 'there is no 3'],
  [(form) => form.removeRow(['title']), 'is not a row'],
  [(form) => form.moveRow(['lines', 0], -1), 'from 0 to 2, but is -1'],
  [(form) => form.transact(async () => form.setText('title', 'x')), 'cannot wait'],
])('a bad call says what is wrong, and changes nothing: %#', (call, message) => {
  const form = show();
  act(() => void expect(() => call(form)).toThrow(message));
  expect(form.getValues()).toEqual(defaultValues);
});

test('onChange names what changed, computed fields too, but not fields whose config alone did', () => {
  const onChange = vi.fn();
  const form = show({
    onChange,
    fieldConfig: {
      total: { compute: ({ values }) => values.lines.reduce((sum, { price }) => sum + price, 0) },
      title: { disabled: ({ values }) => values.lines[0].price > 1 },
    },
  });
  const pathsOf = (edit) => {
    act(edit);
    return onChange.mock.lastCall[1].paths;
  };
  expect(pathsOf(() => form.setText(['lines', 1, 'name'], 'x'))).toEqual([['lines', 1, 'name']]);
  expect(pathsOf(() => form.setText(['lines', 0, 'price'], '5'))).toEqual([['lines', 0, 'price'], ['total']]);
  expect(pathsOf(() => form.moveRow(['lines', 0], 1))).toEqual([['lines']]);
  expect(pathsOf(() => form.undo())).toEqual([['lines']]);
  expect(pathsOf(() => form.reset())).toEqual([[]]);
});
