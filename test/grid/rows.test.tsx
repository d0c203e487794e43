import { screen, waitFor, within } from '@testing-library/react';
import { AutoForm } from 'formwright';
import { Grid } from 'formwright/grid';
import { parseSubmission } from 'formwright/server';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';
import {
  cell,
  columnTexts,
  grid,
  gridProps,
  line,
  lineOf,
  many,
  order,
  said,
  three,
} from './grid-support.js';

const tick = (form, ...names) =>
  names.reduce(
    (before, name) =>
      before.then(() => form.user.click(screen.getByRole('checkbox', { name: `Select ${name}` }))),
    Promise.resolve(),
  );

test('ticked rows are duplicated, given a value and removed together', async () => {
  const form = showForm(order, gridProps(three));
  await tick(form, 'Line 1', 'Line 3');
  await form.press('Set column');
  await form.choose('Column', 'Unit');
  await form.choose('Value', 'Day');
  await form.press('Apply');
  await form.press('Duplicate 2 rows');
  await tick(form, 'Line 1', 'Line 2');
  await form.press('Remove 2 rows');
  const [design, build] = [lineOf('Design', 2, 'day'), lineOf('Build', 3, 'day')];
  expect(cell(0, 0)).toHaveFocus();
  expect((await form.submit()).lines).toEqual([build, design, build]);
});

test('the keyboard selects rows, and their removal asks first and can be undone', async () => {
  const form = showForm(order, gridProps(three, { confirmRemove: true }));
  await form.user.click(cell(0, 0));
  await form.user.keyboard('{Shift>}{ArrowDown} {/Shift}');
  expect(screen.getAllByRole('row', { selected: true })).toHaveLength(2);
  await form.press('Remove 2 rows');
  await form.user.click(within(screen.getByRole('alertdialog')).getByRole('button', { name: 'Remove' }));
  expect(columnTexts(0)).toEqual(['Build']);
  await form.press('Undo removal');
  expect((await form.submit()).lines).toEqual(three);
});

test('rows are inserted and moved, within the limits of the list', async () => {
  const form = showForm(z.object({ lines: z.array(line).min(3).max(4) }), gridProps(three));
  expect(screen.getByRole('button', { name: 'Remove Line 1' })).toBeDisabled();
  await form.press('Move Line 1 down');
  await form.press('Insert above Line 2');
  await form.user.keyboard('New{Enter}');
  expect(columnTexts(0)).toEqual(['Audit', 'New', 'Design', 'Build']);
  await tick(form, 'Line 1', 'Line 2');
  expect(screen.getByRole('button', { name: 'Remove 2 rows' })).toBeDisabled();
  expect(screen.getByRole('button', { name: 'Duplicate 2 rows' })).toBeDisabled();
});

test('sorting and filtering change the view alone, and edits reach the rows that show', async () => {
  const form = showForm(order, gridProps(three, { item: { fields: { quantity: { total: true } } } }));
  const heading = screen.getByRole('columnheader', { name: 'Quantity' });
  await form.user.click(heading);
  expect(columnTexts(1)).toEqual(['2', '3', '10']);
  await form.user.keyboard('{Enter}');
  expect(heading).toHaveAttribute('aria-sort', 'descending');
  await form.fill('Filter Lines', 'HOUR');
  expect(columnTexts(0)).toEqual(['Build', 'Design']);
  expect(cell(2, 1)).toHaveTextContent('5');
  await form.user.click(cell(0, 1));
  await form.user.paste('4\tday\n70\tday');
  expect(columnTexts(0)).toEqual(['Build', 'Design']);
  expect(cell(2, 1)).toHaveTextContent('74');
  expect((await form.submit()).lines).toEqual([
    lineOf('Design', 70, 'day'),
    three[1],
    lineOf('Build', 4, 'day'),
  ]);
});

test('Next error checks every row and goes round the errors', async () => {
  const form = showForm(order, gridProps(many(500).with(120, lineOf('x')).with(480, lineOf('Fine', 0))));
  await form.press('Next error');
  await waitFor(() => expect(cell(120, 0)).toHaveFocus());
  await form.user.keyboard('{F8}');
  expect(cell(480, 1)).toHaveFocus();
  await form.user.keyboard('5{Enter}{F8}Mended{Enter}{F8}');
  await waitFor(() => expect(said()).toBe('There are no errors.'));
});

test('the summary opens a cell that is off screen and filtered out', async () => {
  const form = showForm(order, gridProps(many(500).with(400, lineOf('x'))));
  await form.fill('Filter Lines', 'item');
  expect(await form.submitInvalid()).toEqual(['Line 401, Item: Too short']);
  await form.user.click(screen.getByRole('link'));
  await waitFor(() => expect(screen.getByRole('textbox', { name: 'Item' })).toHaveFocus());
  await form.user.keyboard('ylophone{Enter}');
  expect((await form.submit()).lines[400].item).toBe('xylophone');
});

test('the errors of a row, of a list in a cell and of the list itself all show', async () => {
  const item = z
    .object({
      from: z.int(),
      to: z.int(),
      parts: z.array(z.object({ name: z.string().min(2, 'Too short') })),
    })
    .refine(({ from, to }) => from < to, 'End after the start');
  const schema = z.object({ lines: z.array(item).min(2, 'Add another') });
  const form = showForm(schema, gridProps([{ from: 2, to: 1, parts: [{ name: 'x' }] }]));
  await form.submitInvalid();
  expect(screen.getByRole('rowheader', { name: 'Line 1' })).toHaveAccessibleDescription(
    'End after the start',
  );
  expect(cell(0, 2)).toHaveAccessibleDescription('Too short');
  expect(grid()).toHaveAccessibleDescription(/^Add another/);
  await form.user.click(screen.getByRole('link', { name: /Too short/ }));
  await waitFor(() => expect(screen.getByRole('textbox', { name: 'Name' })).toHaveFocus());
});

test('a keystroke renders neither the grid nor any other cell', async () => {
  const Counted = Object.assign(vi.fn(Grid), { frame: 'group', laysOutRows: true });
  const format = vi.fn((value) => `${value}`);
  const form = showForm(
    order,
    gridProps(many(200), { component: Counted, item: { fields: { quantity: { format } } } }),
  );
  await form.user.dblClick(cell(0, 0));
  Counted.mockClear();
  format.mockClear();
  await form.user.keyboard('abc');
  expect(screen.getByRole('textbox', { name: 'Item' })).toHaveValue('Item 1abc');
  expect(Counted).not.toHaveBeenCalled();
  expect(format).not.toHaveBeenCalled();
});

test('a row that is a union takes one cell, and a hidden row none', async () => {
  const item = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('fee'), sum: z.number() }),
    z.object({ kind: z.literal('note'), text: z.string() }),
  ]);
  const lines = [
    { kind: 'note', text: 'Internal' },
    { kind: 'fee', sum: 5 },
  ];
  const config = { item: { hidden: ({ index }) => index === 0 } };
  const form = showForm(z.object({ lines: z.array(item) }), gridProps(lines, config));
  expect(columnTexts(0)).toEqual(['Fee, 5']);
  await form.user.dblClick(cell(0, 0));
  await form.fill('Sum', '7');
  await form.user.keyboard('{Enter}');
  expect((await form.submit()).lines).toEqual([lines[0], { kind: 'fee', sum: 7 }]);
});

test('focus stays in the grid when its row is removed from outside', async () => {
  const form = showForm(
    order,
    gridProps(undefined, {}, { defaultValues: undefined, values: { lines: three } }),
    {
      reactStrictMode: true,
    },
  );
  await form.user.click(cell(2, 1));
  form.update({ values: { lines: three.slice(0, 2) } });
  expect(cell(1, 1)).toHaveFocus();
  await form.user.keyboard('42{Enter}');
  expect((await form.submit()).lines).toEqual([three[0], { ...three[1], quantity: 42 }]);
});

test('stored data that is no list is shown as it is, to be mended', async () => {
  showForm(order, gridProps('none'));
  expect(screen.getByRole('textbox')).toHaveValue('"none"');
});

test('a grid that is registered by name edits the same', async () => {
  const fieldConfig = { lines: { inputType: 'grid' } };
  const form = showForm(order, {
    defaultValues: { lines: three },
    fieldConfig,
    formComponents: { grid: Grid },
  });
  await form.user.click(cell(1, 0));
  await form.user.keyboard('Review{Enter}');
  expect((await form.submit()).lines[1].item).toBe('Review');
});

test('a post holds the rows that are not rendered', async () => {
  const action = vi.fn();
  const lines = many(300);
  const form = showForm(order, gridProps(lines, {}, { action }));
  await form.user.click(cell(0, 0));
  await form.user.keyboard('Changed');
  await form.press('Submit');
  await waitFor(() => expect(action).toHaveBeenCalled());
  const result = await parseSubmission(order, action.mock.lastCall![0]);
  expect(result.data).toEqual({ lines: lines.with(0, lineOf('Changed')) });
});

test('from a server it is a list that posts, and becomes a grid with what was typed', async () => {
  const props = gridProps(three, {}, { action: '/orders' });
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<AutoForm schema={order} {...props} />);
  expect(screen.queryByRole('grid')).toBeNull();
  expect(screen.getByRole('button', { name: 'Add line' })).toHaveAttribute('type', 'submit');
  (screen.getAllByLabelText('Item')[2] as HTMLInputElement).value = 'Typed';
  const result = await parseSubmission(order, new FormData(container.querySelector('form')!));
  expect(result.data).toEqual({ lines: three.with(2, lineOf('Typed', 3)) });
  showForm(order, props, { container, hydrate: true });
  await waitFor(() => expect(columnTexts(0)).toEqual(['Design', 'Audit', 'Typed']));
});

test('Set column gives the option that was picked, though another has the same label', async () => {
  const options = [7, 8].map((value) => ({ value, label: 'Alex Kim' }));
  const schema = z.object({ lines: z.array(z.object({ owner: z.number().optional() })) });
  const form = showForm(schema, gridProps([{}, {}], { item: { fields: { owner: { options } } } }));
  await tick(form, 'Line 1', 'Line 2');
  await form.press('Set column');
  const second = screen.getAllByRole('option', { name: 'Alex Kim' })[1];
  await form.user.selectOptions(screen.getByRole('combobox', { name: 'Value' }), second);
  await form.press('Apply');
  expect((await form.submit()).lines).toEqual([{ owner: 8 }, { owner: 8 }]);
});

test('the first day of 1970 sorts among the other dates', async () => {
  const schema = z.object({ lines: z.array(z.object({ born: z.iso.date() })) });
  const form = showForm(
    schema,
    gridProps(['1980', '1970', '1960'].map((year) => ({ born: `${year}-01-01` }))),
  );
  await form.user.click(screen.getByRole('columnheader', { name: 'Born' }));
  expect(columnTexts(0).map((text) => text.slice(-4))).toEqual(['1960', '1970', '1980']);
});
