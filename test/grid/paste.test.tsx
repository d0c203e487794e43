import { fireEvent, screen, waitFor } from '@testing-library/react';
import { de } from 'formwright/locales/de';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';
import {
  cell,
  columnTexts,
  grid,
  gridProps,
  headings,
  line,
  lineOf,
  order,
  said,
  three,
} from './grid-support.js';

const listOf = (item) => z.object({ lines: z.array(item) });

async function pasteAt(form, row, column, text) {
  await form.user.click(cell(row, column));
  await form.user.paste(text);
}

test('a paste grows the list, as one change and one undo step', async () => {
  const onChange = vi.fn();
  const form = showForm(order, gridProps(three, {}, { onChange }));
  await pasteAt(form, 2, 0, 'Test\t1,200\tDay\tyes\r\nShip\t4\thour\tFALSE\r\n');
  expect(onChange).toHaveBeenCalledTimes(1);
  expect(said()).toBe('Pasted 8 cells. Added 1 row.');
  expect((await form.submit()).lines.slice(2)).toEqual([
    lineOf('Test', 1200, 'day', true),
    lineOf('Ship', 4),
  ]);
  await form.user.click(cell(3, 0));
  await form.user.keyboard('{Control>}z{/Control}');
  await waitFor(() => expect(cell(2, 0)).toHaveFocus());
  expect((await form.submit()).lines).toEqual(three);
});

test('an empty list has its columns, and reads a paste in the locale', async () => {
  const form = showForm(
    listOf(z.object({ day: z.iso.date(), sum: z.number() })),
    gridProps([], {}, { locale: de }),
  );
  expect(headings()).toEqual(['Day', 'Sum']);
  await pasteAt(form, 0, 0, '02.03.2026\t1.234,5');
  await form.press(de.messages.submit);
  await waitFor(() =>
    expect(form.onSubmit.mock.lastCall?.[0].lines).toEqual([{ day: '2026-03-02', sum: 1234.5 }]),
  );
});

test.for(['onTouched', 'onSubmit'])(
  'text that cannot be read stays, with its error, in mode %s',
  async (mode) => {
    const form = showForm(order, gridProps(three, {}, { mode }));
    await pasteAt(form, 0, 1, 'many\tweek\tperhaps');
    await waitFor(() => expect(cell(0, 1)).toBeInvalid());
    expect(cell(0, 1)).toHaveTextContent(/^many/);
    expect(cell(0, 2)).toHaveAccessibleDescription('“week” is not one of the options');
    expect(cell(0, 3)).toHaveTextContent(/^perhaps/);
    expect(await form.submitInvalid()).toHaveLength(3);
  },
);

test('read-only and computed cells are skipped, and that is said', async () => {
  const fields = {
    quantity: { compute: () => 5 },
    taxed: { readOnly: ({ parent }) => parent.unit === 'day' },
  };
  const form = showForm(order, gridProps([], { item: { fields } }));
  await pasteAt(form, 0, 0, 'One\t1\tday\tyes\nTwo\t2\thour\tyes');
  expect(said()).toContain('Skipped 3 read-only cells: Quantity, Taxed.');
  expect((await form.submit()).lines).toEqual([lineOf('One', 5, 'day'), lineOf('Two', 5, 'hour', true)]);
});

test('a cell that a condition hides takes a paste once the cells before it have shown it', async () => {
  const item = z.object({ abroad: z.boolean(), country: z.string().optional() });
  const fields = { country: { when: ({ parent }) => !!parent.abroad } };
  const form = showForm(listOf(item), gridProps([{ abroad: false }], { item: { fields } }));
  await pasteAt(form, 0, 0, 'yes\tPeru\nno\tChad');
  expect(said()).toContain('Skipped 1 cell that cannot be edited: Country.');
  expect((await form.submit()).lines).toEqual([{ abroad: true, country: 'Peru' }, { abroad: false }]);
});

test('headings that were copied with the rows are left out', async () => {
  const form = showForm(order, gridProps([]));
  await pasteAt(form, 0, 0, 'item\tQuantity\tUnit\nItem\t2\tday');
  expect(said()).toContain('Left out the headings.');
  expect((await form.submit()).lines).toEqual([lineOf('Item', 2, 'day')]);
});

test('what does not fit is said', async () => {
  const form = showForm(z.object({ lines: z.array(line).max(4) }), gridProps(three));
  await pasteAt(form, 2, 3, 'yes\tmore\nyes\nyes\nyes');
  expect(said()).toContain('2 rows did not fit and were not pasted, as the maximum is 4 rows.');
  expect(said()).toContain('1 column did not fit');
  expect(columnTexts(0)).toHaveLength(4);
  expect(screen.getByRole('button', { name: 'Add line' })).toBeDisabled();
});

test('one value fills the selection, and rows leave an open editor', async () => {
  const form = showForm(order, gridProps(three));
  await form.user.click(cell(0, 1));
  await form.user.keyboard('{Shift>}{ArrowDown}{ArrowDown}{/Shift}');
  await form.user.paste('8');
  await form.user.dblClick(cell(0, 0));
  await form.user.paste('ing');
  await form.user.keyboard('{Enter}{F2}');
  await form.user.paste('Two\nThree');
  expect(columnTexts(0)).toEqual(['Designing', 'Two', 'Three']);
  expect(columnTexts(1)).toEqual(['8', '8', '8']);
});

test('a copy holds no formula and no secret, and a cut clears', async () => {
  const item = z.object({ name: z.string().optional(), password: z.string() });
  const form = showForm(listOf(item), gridProps([{ name: '=1+1', password: 'hunter2' }]));
  expect(grid()).not.toHaveTextContent('hunter2');
  await form.user.click(cell(0, 0));
  await form.user.keyboard('{Control>}a{/Control}');
  const clipboardData = { setData: vi.fn() };
  fireEvent.copy(cell(0, 0), { clipboardData });
  expect(clipboardData.setData).toHaveBeenCalledWith('text/plain', "'=1+1\t");
  expect(said()).toContain('Left out as sensitive: Password.');
  await form.user.click(cell(0, 0));
  fireEvent.cut(cell(0, 0), { clipboardData });
  expect((await form.submit()).lines).toEqual([{ password: 'hunter2' }]);
});

test('a cut clears nothing that a paste could not bring back', async () => {
  const item = z.object({ name: z.string().optional(), parts: z.array(z.object({ code: z.string() })) });
  const lines = [{ name: 'Desk', parts: [{ code: 'A1' }] }];
  const form = showForm(listOf(item), gridProps(lines));
  await form.user.click(cell(0, 0));
  await form.user.keyboard('{Control>}a{/Control}');
  fireEvent.cut(cell(0, 0), { clipboardData: { setData: vi.fn() } });
  expect(said()).toBe('Copied 2 cells.');
  expect((await form.submit()).lines).toEqual(lines);
});

test('a long paste shows progress first', async () => {
  const form = showForm(order, gridProps([]));
  await form.user.click(cell(0, 0));
  const shown = screen.findByRole('progressbar', { name: 'Pasting 6,000 rows…' });
  await Promise.all([form.user.paste('Item\t1\tday\tno\n'.repeat(6000)), shown]);
  await waitFor(() => expect(grid()).toHaveAttribute('aria-rowcount', '6001'));
  expect(screen.queryByRole('progressbar')).toBeNull();
});

test('plain values, nested objects and records have columns too', async () => {
  const plain = showForm(listOf(z.number()), gridProps([1]));
  await pasteAt(plain, 0, 0, '2\n3');
  await plain.user.keyboard('{F2}');
  await plain.user.type(screen.getByRole('textbox', { name: 'Line 1' }), '0');
  expect((await plain.submit()).lines).toEqual([20, 3]);
  plain.unmount();

  const item = z.object({ 'a.b': z.string(), address: z.object({ city: z.string(), zip: z.string() }) });
  const nested = showForm(listOf(item), gridProps([]));
  expect(headings().slice(1)).toEqual(['Address, City', 'Address, Zip']);
  await pasteAt(nested, 0, 0, 'x\tOslo\t0150');
  expect((await nested.submit()).lines).toEqual([{ 'a.b': 'x', address: { city: 'Oslo', zip: '0150' } }]);
  nested.unmount();

  const record = showForm(z.object({ lines: z.record(z.string(), z.number()) }), gridProps({ old: 1 }));
  await pasteAt(record, 0, 0, 'first\t5\nsecond\t6');
  expect((await record.submit()).lines).toEqual({ first: 5, second: 6 });
});

test.for([
  ['Excel', 'Plan\t 1,500 \tDay\tTRUE\r\n"Two\nlines"\t2\thour\tFALSE\r\n\t\t\t\r\n'],
  ['Sheets', 'Plan\t1,500\tDay\tTRUE\n"Two\nlines"\t2\thour\tFALSE\n\t\t\t'],
  ['LibreOffice', 'Plan\t1500\tDay\tTRUE\n"Two\nlines"\t2\thour\tFALSE\n\t\t\t\n'],
])('a range from %s gives the same rows, without the blank ones at its end', async ([, text]) => {
  const form = showForm(order, gridProps([]));
  await form.user.click(cell(0, 0));
  await form.user.paste(text);
  expect((await form.submit()).lines).toEqual([lineOf('Plan', 1500, 'day', true), lineOf('Two\nlines', 2)]);
  await form.user.click(cell(0, 0));
  await form.user.keyboard('{Control>}z{/Control}');
  expect([columnTexts(0), said()]).toEqual([[], '']);
});
