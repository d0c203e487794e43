import { screen, waitFor, within } from '@testing-library/react';
import { Grid } from 'formwright/grid';
import { expect, vi } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

export const line = z.object({
  item: z.string(),
  quantity: z.int().min(1),
  unitPrice: z.number(),
  due: z.iso.date().optional(),
  status: z.enum(['open', 'on_hold']).optional(),
  paid: z.boolean(),
});

export const dialog = () => within(screen.getByRole('dialog'));

/** Shows a grid, and gives what a user does with its files. */
export function showLines({ lines = z.array(line), rows = [], fields = {}, config = {}, ...props } = {}) {
  const shown = showForm(z.object({ lines }), {
    defaultValues: rows && { lines: rows },
    fieldConfig: { lines: { component: Grid, item: { fields }, ...config } },
    ...props,
  });
  const pick = (content, name = 'lines.csv') =>
    shown.user.upload(screen.getByLabelText('CSV file'), new File([content], name));
  return {
    ...shown,
    pick,
    async preview(content) {
      await pick(content);
      await screen.findByRole('dialog', { name: 'Import lines.csv' });
    },
    verdict: (text) => waitFor(() => expect(dialog().getByRole('status')).toHaveTextContent(text)),
    async confirm() {
      await shown.press(/^Import \d/);
      await screen.findByText(/rows? imported/);
    },
    async exported() {
      const create = vi.spyOn(URL, 'createObjectURL').mockReturnValue('blob:file');
      vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {});
      await shown.press('Export CSV');
      return Buffer.from(await create.mock.lastCall![0].arrayBuffer()).toString();
    },
  };
}
