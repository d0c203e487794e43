import { screen, waitFor } from '@testing-library/react';
import { de } from 'formwright/locales/de';
import { afterEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';
import { cell, gridProps, lineOf, order, said, three } from './grid-support.js';

afterEach(() => vi.useRealTimers());

async function start(schema, lines, column = 0, props = {}, config = {}) {
  vi.setSystemTime('2026-06-01');
  const form = showForm(schema, gridProps(lines, config, props));
  await form.user.click(cell(0, column));
  return { ...form, keys: (keys) => form.user.keyboard(keys) };
}

const dated = z.object({ lines: z.array(z.object({ due: z.iso.date() })) });
const march = [{ due: '2026-03-04' }];
const UNDO = '{Control>}z{/Control}';

test.for([
  ['12/31/2026', '2026-12-31'],
  ['31.12.26', '2026-12-31'],
  ['1 Feb 47', '1947-02-01'],
  ['Feb 1, 46', '2046-02-01'],
  ['2027-01-02', '2027-01-02'],
])('a date is overtyped with %s, as one undo step', async ([text, due]) => {
  const form = await start(dated, march);
  await form.keys(text!);
  expect((await form.submit()).lines).toEqual([{ due }]);
  await form.user.click(cell(0, 0));
  await form.keys(UNDO);
  expect((await form.submit()).lines).toEqual(march);
});

test('a half-typed date keeps its digits, and F2 goes on with them', async () => {
  const form = await start(dated, march, 0, { locale: de });
  await form.keys('31.12.{Enter}');
  await waitFor(() => expect(cell(0, 0)).toBeInvalid());
  expect(cell(0, 0)).toHaveTextContent(/^31\.12\./);
  await form.keys('{ArrowUp}{F2}');
  expect(screen.getByRole('textbox', { name: 'Due' })).toHaveAccessibleDescription();
  await form.keys('27{Enter}');
  expect(cell(0, 0)).toHaveTextContent(/^31\.12\.2027$/);
});

test('F2 edits a date as it shows, Escape takes that back, and Space opens its control', async () => {
  const form = await start(dated, march);
  await form.keys('{F2}{Backspace}8');
  expect(screen.getByRole('textbox', { name: 'Due' })).toHaveValue('03/04/2028');
  await form.keys('{Escape} ');
  expect(cell(0, 0).querySelector('[type=date]')).toHaveValue('2026-03-04');
});

test('an undo while a date is typed shows in its box', async () => {
  const form = await start(dated, march);
  // Once a row has been added, the form undoes in a text box too.
  await form.keys(`{Enter}5/6/26{ArrowUp}1/2/27${UNDO}`);
  expect(screen.getByRole('textbox', { name: 'Due' })).toHaveValue('03/04/2026');
  expect((await form.submit()).lines).toEqual([...march, { due: '2026-05-06' }]);
});

test('a paste says how it has read short years', async () => {
  const form = await start(dated, march);
  await form.user.paste('31-Dec-26\n1/2/99\n2026-01-02');
  expect(said()).toBe('Pasted 3 cells. Added 2 rows. Read two-digit years as 1947 to 2046.');
  const { lines } = await form.submit();
  expect(lines.map(({ due }) => due)).toEqual(['2026-12-31', '1999-01-02', '2026-01-02']);
});

test('yes and no are typed into a tick', async () => {
  const form = await start(order, three, 3);
  await form.keys('y{Enter}no{Enter}1{Enter}');
  expect((await form.submit()).lines.map(({ taxed }) => taxed)).toEqual([true, false, true]);
});

test('Enter after a run of Tabs goes back to the column where that began', async () => {
  const form = await start(order, []);
  await form.keys('Pens{Tab}2{Tab}d{Tab}y{Enter}Ink{Tab}3{Tab}h{Enter}');
  expect((await form.submit()).lines).toEqual([lineOf('Pens', 2, 'day', true), lineOf('Ink', 3)]);
});

const kinds = z.object({
  lines: z.array(z.object({ kind: z.enum(['goods', 'sales tax', 'sales', 'études']) })),
});

test.for([
  ['s', 'sales tax', 'select'],
  ['ss', 'sales', 'select'],
  ['sales', 'sales', 'select'],
  ['sales t', 'sales tax', 'radio'],
  ['ex{Backspace}t', 'études', 'select'],
])('typing %s picks %s in a %s, as one undo step', async ([keys, kind, inputType]) => {
  const form = await start(kinds, [{ kind: 'goods' }], 0, {}, { item: { fields: { kind: { inputType } } } });
  await form.keys(`${keys}{Enter}`);
  expect((await form.submit()).lines).toEqual([{ kind }]);
  await form.user.click(cell(0, 0));
  await form.keys(UNDO);
  expect((await form.submit()).lines).toEqual([{ kind: 'goods' }]);
});

test('letters that begin no option stay, with their error', async () => {
  const form = await start(kinds, [{ kind: 'goods' }]);
  await form.keys('stock{Enter}');
  await waitFor(() => expect(cell(0, 0)).toHaveAccessibleDescription('“stock” is not one of the options'));
});
