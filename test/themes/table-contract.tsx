import { screen, within } from '@testing-library/react';
import { expect, onTestFinished, test } from 'vitest';
import { page } from 'vitest/browser';
import { z } from 'zod';
import { showThemed } from './support.js';

const money = { inputType: 'currency', currency: 'EUR' };
const props = {
  schema: z.object({
    lines: z.array(z.object({ item: z.string(), quantity: z.int(), price: z.number(), amount: z.number() })),
  }),
  defaultValues: {
    lines: Array.from({ length: 16 }, () => ({ item: 'Tea', quantity: 1, price: 0.1, amount: 0.1 })),
  },
  fieldConfig: {
    lines: { display: 'table', item: { fields: { quantity: { width: 90 }, price: money, amount: money } } },
  },
};
const box = (element) => element.getBoundingClientRect();

export function tableContract(setupOf): void {
  test('on a phone, a table keeps its headings, row names, buttons and totals in view', async () => {
    const { innerWidth, innerHeight } = window;
    onTestFinished(() => page.viewport(innerWidth, innerHeight));
    await page.viewport(360, 640);
    showThemed(setupOf(), props);
    const table = await screen.findByRole('table', { name: 'Lines' });
    const frame = table.parentElement!;
    frame.scrollTo(120, 200);
    expect([frame.scrollLeft, frame.scrollTop]).toEqual([120, 200]);

    const heading = within(table).getByRole('columnheader', { name: /Quantity/ });
    expect(box(heading).top).toBeCloseTo(box(frame).top, 0);
    expect(box(heading).width).toBeLessThan(120);
    expect(box(screen.getByRole('rowheader', { name: 'Line 6' })).left).toBeCloseTo(box(frame).left, 0);
    expect(box(screen.getByRole('button', { name: 'Remove Line 6' })).right).toBeLessThanOrEqual(
      box(frame).right,
    );
    expect(box(screen.getByRole('cell', { name: '€1.60' })).bottom).toBeLessThanOrEqual(
      box(frame).bottom + 1,
    );
    expect(getComputedStyle(screen.getAllByLabelText(/Price/)[0]!).textAlign).toBe('right');
  });
}
