import { screen, within } from '@testing-library/react';
import { de } from 'formwright/locales/de';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

const dollars = { inputType: 'currency', currency: 'USD' };

function show(shape, lines, fields = {}, more = {}, props = {}) {
  return showForm(z.object({ lines: z.array(z.object(shape)) }), {
    defaultValues: { lines },
    fieldConfig: { lines: { display: 'table', item: { fields }, ...more } },
    ...props,
  });
}

function totals(name = 'Total') {
  const row = screen.queryByRole('rowheader', { name })?.closest('tr');
  return (
    row &&
    within(row)
      .getAllByRole('cell')
      .slice(0, -1)
      .map((cell) => cell.textContent)
  );
}

test.each([
  [z.number(), [0.1, 0.2], {}, '0.3'],
  [z.number(), [1e21, 1, -0.5], {}, '1000000000000000000000.5'],
  [z.number(), [-1234.5, 0.25], dollars, '-$1,234.25'],
  [z.bigint(), [2n ** 53n, 1n], {}, '9007199254740993'],
  [z.string(), ['99999999999999999.99', '0.01'], { inputType: 'decimal' }, '100000000000000000.00'],
  [z.number(), [1, 2], { suffix: 'kg' }, '3\u00a0kg'],
  [z.int(), [150, 25], { format: (cents) => (cents / 100).toFixed(2) }, '1.75'],
])('a total is exact, case %#', (amount, values, config, total) => {
  show(
    { amount },
    values.map((value) => ({ amount: value })),
    { amount: config },
  );
  expect(totals()).toEqual([total]);
});

test('a total is written in the locale', () => {
  show({ net: z.number() }, [{ net: 1234.5 }], { net: { ...dollars, currency: 'EUR' } }, {}, { locale: de });
  expect(totals('Summe')).toEqual(['1.234,50\u00a0€']);
});

test('a total follows edits, computed cells, rows and undo, and skips text that is no number', async () => {
  const { fill, press } = show(
    { quantity: z.number(), price: z.number(), net: z.number().optional() },
    [
      { quantity: 3, price: 1.1 },
      { quantity: 1, price: 2 },
    ],
    {
      quantity: { total: true },
      price: dollars,
      net: { ...dollars, compute: ({ parent }) => parent.quantity * parent.price },
    },
  );
  expect(totals()).toEqual(['4', '', '$5.30']);
  await fill(screen.getAllByLabelText('Quantity')[1], '2.5');
  expect(totals()).toEqual(['5.5', '', '$8.30']);
  await press('Remove Line 1');
  expect(totals()).toEqual(['2.5', '', '$5.00']);
  await press('Undo removal');
  await fill(screen.getAllByLabelText('Quantity')[1], 'x');
  expect(totals()).toEqual(['3', '', '$3.30']);
});

test('a total covers every page, and only the rows that a search finds', async () => {
  const lines = ['tea', 'tea', 'jam'].map((item) => ({ item, amount: 2 }));
  const { fill } = show(
    { item: z.string(), amount: z.number() },
    lines,
    {},
    { pageSize: 1, searchable: true },
  );
  expect(totals()).toEqual(['', '6']);
  await fill('Search lines', 'tea');
  expect(totals()).toEqual(['', '4']);
});

test.each([
  [{ year: z.number() }, {}],
  [{ amount: z.number() }, { amount: { total: false } }],
  [{ amount: z.number() }, { amount: { sensitive: true, total: true } }],
  [{ amount: z.number(), currency: z.string() }, {}],
])('what does not add up has no total, case %#', (shape, fields) => {
  show(shape, [{}], fields);
  expect(totals()).toBeUndefined();
});
