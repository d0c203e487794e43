import { screen, within } from '@testing-library/react';
import { Grid } from 'formwright/grid';
import { z } from 'zod';

export const line = z.object({
  item: z.string().min(2, 'Too short'),
  quantity: z.int().min(1),
  unit: z.enum(['hour', 'day']),
  taxed: z.boolean(),
});
export const order = z.object({ lines: z.array(line) });

export const lineOf = (item, quantity = 1, unit = 'hour', taxed = false) => ({ item, quantity, unit, taxed });
export const three = [lineOf('Design', 2), lineOf('Audit', 10, 'day', true), lineOf('Build', 3)];
export const many = (count) =>
  Array.from({ length: count }, (_, index) => lineOf(`Item ${index + 1}`, index + 1));

export const gridProps = (lines, config = {}, props = {}) => ({
  defaultValues: { lines },
  fieldConfig: { lines: { component: Grid, ...config } },
  ...props,
});

export const grid = () => screen.getByRole('grid');
const cellsOf = (row) => [...row.querySelectorAll('[role=gridcell]')];
/** Counts from 0, without the headings. */
export const cell = (row, column): HTMLElement =>
  cellsOf(grid().querySelector(`[aria-rowindex="${row + 2}"]`))[column];
export const columnTexts = (column) =>
  [...grid().querySelectorAll('[role=row][aria-selected]')].map((row) => cellsOf(row)[column].textContent);
export const headings = () =>
  within(grid())
    .getAllByRole('columnheader')
    .slice(1)
    .map((heading) => heading.textContent);
export const said = () => within(grid().parentElement!).getByRole('status').textContent;
