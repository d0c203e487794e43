import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { z } from 'zod/v4';
import { showForm, summary } from '../support/form.js';

function frozen(value) {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

test('loaded values are never changed, even by a check that sorts', async () => {
  const schema = z.object({
    list: z.array(z.number()).refine((list) => list.sort((a, b) => a - b).length),
    inner: z.object({ a: z.string() }),
  });
  const onChange = vi.fn();
  const form = showForm(schema, { defaultValues: frozen({ list: [2, 1], inner: { a: 'x' } }), onChange });
  expect(onChange).not.toHaveBeenCalled();
  await form.fill('List 1', '3');
  await form.fill('A', 'y');
  await form.submit();
  expect(form.onSubmit.mock.lastCall[1].input).toEqual({ list: [3, 1], inner: { a: 'y' } });
});

test('a union inside a union has a picker for each', async () => {
  const failure = z.discriminatedUnion('code', [
    z.object({ status: z.literal('failed'), code: z.literal(400) }),
    z.object({ status: z.literal('failed'), code: z.literal(500), trace: z.string() }),
  ]);
  const form = showForm(z.discriminatedUnion('status', [z.object({ status: z.literal('done') }), failure]));
  await form.choose('Status', 'Failed');
  await form.choose('Code', '500');
  await form.fill('Trace', 't');
  expect(await form.submit()).toEqual({ status: 'failed', code: 500, trace: 't' });
});

test('a variant with several tags lets the user pick one', async () => {
  const form = showForm(
    z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('none') }),
      z.object({ kind: z.enum(['cat', 'dog']) }),
    ]),
  );
  await form.choose('Type', 'Cat / Dog');
  await form.choose('Kind', 'Dog');
  expect(await form.submit()).toEqual({ kind: 'dog' });
});

test('an optional union can be chosen and left again', async () => {
  const form = showForm(z.object({ v: z.union([z.object({ a: z.string() }), z.number()]).optional() }));
  await form.choose('V type', 'A');
  expect(await form.submitInvalid()).toEqual(['V, A: This field is required']);
  await form.choose('V type', '');
  expect(await form.submit()).toEqual({});
});

test('a recursive union, such as any JSON, can be built up', async () => {
  const json = z.lazy(() => z.union([z.string(), z.number(), z.array(json), z.record(z.string(), json)]));
  const form = showForm(z.object({ data: json }), { defaultValues: { data: { list: [1] } } });
  await form.fill(screen.getByDisplayValue('1'), '2');
  await form.press('Add item');
  await form.user.selectOptions(screen.getAllByRole('combobox').at(-1)!, 'Text');
  await form.fill(screen.getAllByRole('textbox').at(-1), 'x');
  expect(await form.submit()).toEqual({ data: { list: [2, 'x'] } });
});

test('a record with enum keys has a field for each, unless it is partial', async () => {
  const day = z.enum(['mon', 'tue']);
  const form = showForm(z.object({ all: z.record(day, z.number()), some: z.partialRecord(day, z.number()) }));
  await form.fill('Mon', '1');
  await form.fill('Tue', '2');
  await form.press('Add entry');
  await form.choose('Key', 'Tue');
  await form.fill('Value', '3');
  expect(await form.submit()).toEqual({ all: { mon: 1, tue: 2 }, some: { tue: 3 } });
});

test('`__proto__` as a record’s key pollutes nothing', async () => {
  const form = showForm(z.record(z.string(), z.object({ polluted: z.boolean() })), {
    defaultValues: { a: { polluted: true } },
  });
  await form.fill('Key', '__proto__');
  await form.submit();
  expect(({} as any).polluted).toBeUndefined();
  expect(Object.keys(form.onSubmit.mock.lastCall[1].input)).toEqual(['__proto__']);
});

test('data a hundred levels deep comes back whole', async () => {
  const node = z.object({ n: z.number(), next: z.lazy(() => node).optional() });
  const chain = Array.from({ length: 100 }).reduce((next, _, n) => ({ n, next }), undefined);
  const form = showForm(node, { defaultValues: chain });
  fireEvent.submit(form.container.querySelector('form')!);
  await waitFor(() => expect(form.onSubmit.mock.lastCall?.[0]).toEqual(chain));
});

test('another schema keeps the values of the fields that remain, and rechecks them', async () => {
  const form = showForm(z.object({ a: z.string().min(3), b: z.string() }));
  await form.fill('A', 'x');
  await form.fill('B', 'y');
  await form.submitInvalid();
  form.update({ schema: z.object({ a: z.string(), c: z.number().default(1) }) });
  expect(summary()).toEqual([]);
  expect(await form.submit()).toEqual({ a: 'x', c: 1 });
});

test('an async check in an inline schema does not run again at each render', async () => {
  const asked = vi.fn(() => false);
  const build = () => z.object({ user: z.string().refine(async () => asked(), 'Taken'), b: z.string() });
  const form = showForm(build());
  await form.fill('User', 'a');
  await form.user.tab();
  await screen.findByText('Taken');
  for (let count = 0; count < 3; count++) form.update({ schema: build() });
  await act(async () => {});
  expect(screen.getByLabelText('User')).toHaveAccessibleDescription('Taken');
  expect(asked).toHaveBeenCalledTimes(1);
});

test('a required field that `when` hides still has its error seen', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const form = showForm(z.object({ on: z.boolean(), code: z.string() }), {
    fieldConfig: { code: { when: { field: 'on', is: true } } },
  });
  expect(await form.submitInvalid()).toEqual(['Code: This field is required']);
  await form.user.click(screen.getByLabelText('On'));
  expect(screen.getByLabelText('Code')).toBeInvalid();
  await form.fill('Code', 'x');
  expect(summary()).toEqual([]);
});

test('an error goes when `when` hides its field', async () => {
  const schema = z.object({ on: z.boolean(), code: z.string().min(3).optional() });
  const form = showForm(schema, {
    defaultValues: { on: true, code: 'x' },
    fieldConfig: { code: { when: { field: 'on', is: true } } },
  });
  await form.submitInvalid();
  await form.user.click(screen.getByLabelText('On'));
  expect(summary()).toEqual([]);
  expect(await form.submit()).toEqual({ on: false });
});

test('errors under `preprocess` reach their fields, and clear', async () => {
  const form = showForm(z.preprocess((value) => value, z.object({ a: z.string().min(2), b: z.number() })));
  await form.fill('A', 'x');
  await form.user.tab();
  expect(screen.getByLabelText('A')).toBeInvalid();
  expect(await form.submitInvalid()).toEqual(['A: Enter at least 2 characters', 'B: This field is required']);
  await form.fill('A', 'xy');
  expect(summary()).toEqual(['B: This field is required']);
});

test('a list over its limit still shows the errors of its rows', async () => {
  const form = showForm(z.object({ tags: z.array(z.string().min(2)).max(1) }), {
    defaultValues: { tags: ['x', 'ok'] },
  });
  expect(await form.submitInvalid()).toEqual([
    'Tags: Include at most 1 item',
    'Tag 1: Enter at least 2 characters',
  ]);
});

test('a refinement that throws shows an error instead of breaking the page', async () => {
  const onError = vi.fn();
  const form = showForm(z.object({ a: z.string().refine((text) => JSON.parse(text)) }), { onError });
  await form.fill('A', '{');
  expect((await form.submitInvalid()).at(-1)).toMatch(/could not be checked/);
  await form.fill('A', '1');
  expect(summary()).toEqual([]);
  expect(await form.submit()).toEqual({ a: '1' });
});

test('a native reset button goes back to the loaded values', async () => {
  const form = showForm(z.object({ n: z.number() }), {
    defaultValues: { n: 1 },
    children: <button type="reset">Reset</button>,
  });
  await form.fill('N', 'abc');
  await form.press('Reset');
  expect(screen.getByLabelText('N')).toHaveValue('1');
  expect(screen.getByLabelText('N')).toBeValid();
});

test('a value loaded for a coerced field is shown in a control that can edit it', async () => {
  const schema = z.object({ day: z.coerce.date(), n: z.coerce.number(), on: z.coerce.boolean() });
  const form = showForm(schema, { defaultValues: { day: '2024-03-01', n: '5', on: 1 } });
  expect(screen.getByLabelText('Day')).toHaveValue('2024-03-01');
  expect(screen.getByLabelText('N')).toHaveValue('5');
  expect(screen.getByLabelText('On')).toBeChecked();
  expect(await form.submit()).toEqual({ day: new Date('2024-03-01'), n: 5, on: true });
});

test('late data does not bring back a row that the user removed, nor drop one that they added', async () => {
  const form = showForm(z.object({ tags: z.array(z.string()), note: z.string() }), {
    values: { tags: ['a', 'b'], note: 'old' },
  });
  await form.press('Remove Tag 1');
  form.update({ values: { tags: ['a', 'b', 'c'], note: 'new' } });
  expect(await form.submit()).toEqual({ tags: ['b'], note: 'new' });
});

test('late data whose rows have shifted does not put an edit on another row', async () => {
  const schema = z.object({ rows: z.array(z.object({ id: z.number(), name: z.string() })) });
  const form = showForm(schema, { values: { rows: [{ id: 1, name: 'one' }] } });
  await form.fill('Name', 'mine');
  form.update({
    values: {
      rows: [
        { id: 2, name: 'two' },
        { id: 1, name: 'one' },
      ],
    },
  });
  expect((await form.submit()).rows).toContainEqual({ id: 1, name: 'mine' });
});
