import { fireEvent, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { expect, test } from 'vitest';
import * as mini from 'zod/v4-mini';
import { z } from 'zod/v4';
import { showForm } from '../support/form.js';

test('a list’s default shows, and a row added to it is complete', async () => {
  const form = showForm(z.object({ rows: z.array(z.object({ n: z.number() })).default([{ n: 0 }]) }));
  expect(screen.getByLabelText('N')).toHaveValue('0');
  await form.press(/^Add/);
  await form.fill(screen.getAllByLabelText('N')[1], '1');
  expect(await form.submit()).toEqual({ rows: [{ n: 0 }, { n: 1 }] });
});

test('a literal is filled in, and a union of plain values gets a picker', async () => {
  const form = showForm(z.object({ k: z.literal('x'), v: z.union([z.string(), z.date()]) }));
  await form.choose('V type', 'Date');
  fireEvent.change(screen.getByLabelText('V'), { target: { value: '2026-01-02' } });
  expect(await form.submit()).toEqual({ k: 'x', v: new Date('2026-01-02') });
});

test('a description does not part a schema from its widget', () => {
  const colour = z.string().meta({ form: { inputType: 'swatch' } } as never);
  const swatch = ({ inputProps }) => <input {...inputProps} type="color" readOnly />;
  showForm(z.object({ a: colour.describe('Of the walls') }), { formComponents: { swatch } });
  expect(screen.getByLabelText('A')).toHaveAttribute('type', 'color');
  expect(screen.getByLabelText('A')).toHaveAccessibleDescription('Of the walls');
});

test('an option shows its label and submits its value', async () => {
  const options = [
    { value: 'u1', label: 'Ada' },
    { value: 'u2', label: 'Grace' },
  ];
  const form = showForm(z.object({ owner: z.enum(['u1', 'u2']) }), { fieldConfig: { owner: { options } } });
  await form.choose('Owner', 'Ada');
  expect(await form.submit()).toEqual({ owner: 'u1' });
});

test('a conditional field keeps its default in strict mode', async () => {
  const schema = z.object({ on: z.boolean().default(true), t: z.string().default('x') });
  const fieldConfig = { t: { when: { field: 'on', is: true } } };
  const form = showForm(schema, { fieldConfig }, { wrapper: StrictMode });
  expect(screen.getByLabelText('T')).toHaveValue('x');
  expect(await form.submit()).toEqual({ on: true, t: 'x' });
});

test('a lazy wrapper without recursion changes nothing', async () => {
  const form = showForm(z.object({ c: z.lazy(() => z.object({ a: z.string() })) }));
  await form.fill('A', 'x');
  expect(await form.submit()).toEqual({ c: { a: 'x' } });
});

test('after two blank rows are swapped, typing edits the row that is typed in', async () => {
  const form = showForm(z.object({ tags: z.array(z.string()) }));
  await form.press('Add tag');
  await form.press('Add tag');
  await form.press('Move Tag 1 down');
  await form.fill('Tag 1', 'first');
  expect(await form.submitInvalid()).toEqual([expect.stringMatching(/Tag 2/)]);
  await form.fill('Tag 2', 'second');
  expect(await form.submit()).toEqual({ tags: ['first', 'second'] });
});

test('defaults give the same blanks whichever way they are wrapped', async () => {
  const form = showForm(
    z.object({
      a: z.string().nullable().default('x'),
      b: z.number().default(3).nullable(),
      c: z.boolean().default(true).optional(),
      d: z.array(z.string()).default(['x']).optional(),
    }),
  );
  await form.fill('A', '');
  await form.fill('B', '');
  await form.user.click(screen.getByLabelText('C'));
  await form.press(/^Remove/);
  expect(await form.submit()).toEqual({ a: null, b: null, c: false, d: [] });
});

test('with zod/mini, an optional group comes and goes with a union in its rows', async () => {
  const row = mini.discriminatedUnion('kind', [
    mini.object({ kind: mini.literal('a'), x: mini.string() }),
    mini.object({ kind: mini.literal('b'), y: mini.number() }),
  ]);
  const form = showForm(mini.object({ group: mini.optional(mini.object({ rows: mini.array(row) })) }));
  await form.press(/^Add/);
  await form.user.selectOptions(screen.getByRole('combobox'), 'B');
  expect(await form.submitInvalid()).toHaveLength(1);
  await form.fill('Y', '2');
  expect(await form.submit()).toEqual({ group: { rows: [{ kind: 'b', y: 2 }] } });
  await form.press(/^Remove/);
  expect(await form.submit()).toEqual({});
});
