import { act, render, screen, waitFor, within } from '@testing-library/react';
import { AutoForm } from 'formwright';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

const line = z.object({
  product: z.string(),
  size: z.enum(['small', 'extra_large']).optional(),
  qty: z.int().min(1),
  pin: z.string().optional(),
});
const schema = z.object({ lines: z.array(line) });
const lines = [
  { product: 'Café beans', size: 'extra_large', qty: 2 },
  { product: 'Tea', qty: 1, pin: '9876' },
  { product: 'Cocoa', qty: 3 },
];
const showLines = (config, given = lines, props = {}) =>
  showForm(schema, { defaultValues: { lines: given }, fieldConfig: { lines: config }, ...props });
const products = () => screen.queryAllByLabelText('Product').map(({ value }) => value);
const headings = () =>
  screen.getAllByRole('columnheader').map(({ textContent }) => textContent.replace('*', ''));
const toggle = (name) => screen.findByRole('button', { name: new RegExp(`^${name}`) });

test('the server renders cards, and they hydrate into the table', async () => {
  const form = (
    <AutoForm schema={schema} defaultValues={{ lines }} fieldConfig={{ lines: { display: 'table' } }} />
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(form);
  expect(products()).toEqual(['Café beans', 'Tea', 'Cocoa']);
  const onRecoverableError = vi.fn();
  render(form, { container, hydrate: true, onRecoverableError });
  screen.getByDisplayValue('Tea').focus();
  await screen.findByRole('table');
  expect(screen.getByDisplayValue('Tea')).toHaveFocus();
  expect(onRecoverableError).not.toHaveBeenCalled();
});

describe('a table', () => {
  test('has a column for each field that shows, in the order of the layout', async () => {
    const form = showLines({
      display: 'table',
      item: { layout: ['qty', '*'], fields: { pin: { hidden: true } } },
    });
    await screen.findByRole('table', { name: 'Lines' });
    expect(headings()).toEqual(['Line', 'Qty', 'Product', 'Size', 'Actions']);
    await form.fill(within(screen.getByRole('row', { name: /^Line 2/ })).getByLabelText('Qty'), '7');
    await form.press('Move Line 2 up');
    expect(screen.getByDisplayValue('7')).toHaveAttribute('name', 'lines.0.qty');
    expect(await form.submit()).toEqual({ lines: [{ ...lines[1], qty: 7 }, lines[0], lines[2]] });
  });

  const [gift, path] = [{ formOnly: 'gift' }, ['to', 'city']];
  test.for([
    ['a form-only input', ['qty', gift, 'to', 'product']],
    ['a row', [{ row: ['qty', gift] }, 'to', '*']],
    [
      'tabs',
      [
        {
          tabs: [
            { title: 'One', fields: ['qty', gift] },
            { title: 'Two', fields: ['to'] },
          ],
        },
      ],
    ],
    ['a path', [{ field: ['qty'] }, gift, path, 'product']],
  ])('orders its columns by a layout with %s', async ([, layout]) => {
    const rows = [{ product: 'Tea', to: { city: 'Bath' }, qty: 1 }];
    const row = z.object({ product: z.string(), to: z.object({ city: z.string() }), qty: z.int() });
    const form = showForm(z.array(row), {
      defaultValues: rows,
      rootConfig: { display: 'table', item: { formOnly: { gift: { type: 'boolean' } }, layout } },
    });
    await screen.findByRole('table');
    expect(headings().slice(1, -1)).toEqual(['Qty', 'Gift', 'To', 'Product']);
    await form.user.click(screen.getByRole('checkbox', { name: 'Gift' }));
    expect(await form.submit()).toEqual(rows);
  });

  test("shows a row's own error in that row, and its link leads there", async () => {
    const form = showForm(z.array(line.refine(({ qty }) => qty < 3, 'Too many')), {
      defaultValues: lines,
      rootConfig: { display: 'table' },
    });
    await screen.findByRole('table');
    await form.submitInvalid();
    const row = screen.getByRole('row', { name: /^Item 3/ });
    expect(row).toHaveTextContent('Too many');
    await form.user.click(screen.getByRole('link'));
    expect(row).toContainElement(document.activeElement);
  });

  test.for([
    ['a record', z.record(z.string(), z.number()), { a: 1 }, ['Key', 'Value']],
    [
      'a record of objects',
      z.record(z.string(), z.object({ key: z.int() })),
      { a: { key: 1 } },
      ['Key', 'Key'],
    ],
    ['plain values', z.array(z.string()), ['a'], ['Value']],
    ['a union', z.array(z.union([z.object({ a: z.int() }), z.string()])), [{ a: 1 }, 'b'], ['Value']],
  ])('can hold %s', async ([, list, value, columns]) => {
    const form = showForm(list, { defaultValues: value, rootConfig: { display: 'table' } });
    await screen.findByRole('table');
    expect(headings().slice(1, -1)).toEqual(columns);
    expect(await form.submit()).toEqual(value);
  });

  test('has no column of actions when it is read-only', async () => {
    showLines({ display: 'table', readOnly: true });
    await screen.findByRole('table');
    expect(headings()).not.toContain('Actions');
  });
});

describe.for(['summary', 'dialog'])('rows shown as a %s', (display) => {
  test('say what they hold, secrets apart, and follow edits', async () => {
    const form = showLines({ display });
    expect(await toggle('Line 1')).toHaveTextContent('Line 1 Café beans · Extra large · 2');
    expect(await toggle('Line 2')).toHaveTextContent(/^Line 2 Tea · 1$/);
    expect(products()).toEqual([]);
    await form.user.click(await toggle('Line 2'));
    await form.fill('Product', 'Mate');
    await form.press(display === 'dialog' ? 'Done' : /^Line 2/);
    expect(await toggle('Line 2')).toHaveTextContent('Mate · 1');
    expect(await form.submit()).toEqual({ lines: lines.with(1, { ...lines[1], product: 'Mate' }) });
  });

  test('are checked while closed, and open from the error summary', async () => {
    const form = showLines({ display }, lines.with(2, { qty: 0 }));
    await toggle('Line 1');
    expect(await form.submitInvalid()).toHaveLength(2);
    expect(await toggle('Line 3')).toHaveTextContent('2 errors');
    await form.user.click(screen.getByRole('link', { name: /^Line 3, Qty/ }));
    await waitFor(() => expect(screen.getByLabelText('Qty')).toHaveFocus());
    await form.fill('Qty', '1');
    expect(await toggle('Line 3')).toHaveTextContent('1 error');
  });

  test('open when added, and tell what they lack when closed', async () => {
    const form = showLines({ display });
    await toggle('Line 1');
    await form.press('Add line');
    expect(screen.getByLabelText('Product')).toHaveFocus();
    await form.press(display === 'dialog' ? 'Done' : /^Line 4/);
    expect(await toggle('Line 4')).toHaveTextContent('2 errors');
    expect(await toggle('Line 4')).toHaveFocus();
  });
});

test.for([
  [['qty', 'product'], '3 · Cocoa'],
  [({ qty, product }) => [qty, product].join(' × '), '3 × Cocoa'],
])('a summary can be chosen: %#', async ([summary, text]) => {
  showLines({ display: 'summary', summary });
  expect(await toggle('Line 3')).toHaveTextContent(`Line 3 ${text as string}`);
});

test('Enter in a dialog closes it and submits nothing', async () => {
  const form = showLines({ display: 'dialog' });
  await form.user.click(await toggle('Line 1'));
  await form.user.type(screen.getByLabelText('Product'), '{Enter}');
  expect(screen.queryByRole('dialog')).toBeNull();
  expect(form.onSubmit).not.toHaveBeenCalled();
});

describe('a search', () => {
  const search = async (form, text) =>
    form.fill(await screen.findByRole('searchbox', { name: 'Search lines' }), text);

  test.for([
    ['CAFE', ['Café beans']],
    ['large beans', ['Café beans']],
    ['9876', []],
    ['.*', []],
  ])('for %s shows %j, and every row is still submitted', async ([query, found]) => {
    const form = showLines({ searchable: true });
    await search(form, query);
    await form.user.keyboard('{Enter}');
    expect(form.onSubmit).not.toHaveBeenCalled();
    expect(products()).toEqual(found);
    expect(screen.getByText(`${found.length} of 3 found`)).toBeVisible();
    expect(await form.submit()).toEqual({ lines });
  });

  test('keeps a row that is edited or added, and allows no move past hidden rows', async () => {
    const form = showLines({ searchable: true });
    await search(form, 'tea');
    await form.fill('Product', 'Mate');
    await form.press('Add line');
    expect(products()).toEqual(['Mate', '']);
    expect(screen.getByRole('button', { name: 'Move Line 2 up' })).toBeDisabled();
  });

  test('gives way to an error in a row that it hides', async () => {
    const form = showLines({ searchable: true }, lines.with(2, { product: 'Cocoa', qty: 0 }));
    await search(form, 'tea');
    await form.submitInvalid();
    await form.press('Show 1 error in other rows');
    await waitFor(() => expect(screen.getByDisplayValue('0')).toHaveFocus());
    expect(screen.getByRole('searchbox')).toHaveValue('');
  });

  test('ends with a reset', async () => {
    const form = showLines({ searchable: true });
    await search(form, 'tea');
    act(() => form.container.querySelector('form').reset());
    expect(products()).toHaveLength(3);
  });
});

describe('pages', () => {
  const many = Array.from({ length: 5 }, (_, index) => ({ product: `P${index + 1}`, qty: 1 }));

  test('show some rows at a time, and follow a row that is moved or added', async () => {
    const form = showLines({ pageSize: 2 }, many);
    expect(products()).toEqual(['P1', 'P2']);
    await form.user.click(await toggle('Next page'));
    expect(screen.getByText('3–4 of 5')).toBeVisible();
    await form.press('Move Line 3 up');
    expect(products()).toEqual(['P1', 'P3']);
    expect(await toggle('Move Line 2 up')).toHaveFocus();
    await form.press('Add line');
    expect(products()).toEqual(['P5', '']);
    await form.press('Remove Line 6');
    await form.press('Remove Line 5');
    expect(products()).toEqual(['P2', 'P4']);
    expect((await form.submit()).lines).toEqual([many[0], many[2], many[1], many[3]]);
  });

  test('turn to an error', async () => {
    const form = showLines({ pageSize: 2, display: 'summary' }, many.with(4, { qty: 1 }));
    await toggle('Next page');
    await form.submitInvalid();
    await form.user.click(screen.getByRole('link'));
    await waitFor(() => expect(screen.getByLabelText('Product')).toHaveFocus());
    expect(screen.getByText('5–5 of 5')).toBeVisible();
  });
});
