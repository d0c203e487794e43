import { screen, waitFor, within } from '@testing-library/react';
import { Grid } from 'formwright/grid';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { z } from 'zod';
import { expectAccessible, showThemed } from './support.js';

const schema = z.object({
  lines: z.array(z.object({ item: z.string(), price: z.number(), due: z.iso.date() })).max(2),
});
const text =
  'Prices\nItem;Price;Due;Shelf\nCafé \x80;1,50;13/02/2024;A\nTea;free;01/02/2024;B\nJam;2;01/02/2024;C\nTotal;3,50';
const inWindows1252 = Uint8Array.from(text, (character) => character.charCodeAt(0));

export function csvContract(setupOf): void {
  test('a CSV file is previewed and imported, and its errors show in the grid', async () => {
    const { submitInvalid } = showThemed(setupOf(), { schema, fieldConfig: { lines: { component: Grid } } });
    const button = await screen.findByRole('button', { name: 'Import CSV' });
    button.focus();
    await userEvent.upload(screen.getByLabelText('CSV file'), new File([inWindows1252], 'prices.csv'));
    const dialog = within(await screen.findByRole('dialog', { name: 'Import prices.csv' }));
    await dialog.findByText(/2 rows, with 1 error/);
    expect(dialog.getByRole('combobox', { name: 'Price' })).toBeInTheDocument();
    await expectAccessible(setupOf());

    await userEvent.click(dialog.getByRole('button', { name: 'Import 2 rows' }));
    expect(await screen.findByRole('gridcell', { name: 'Café €' })).toBeVisible();
    expect(screen.getByRole('gridcell', { name: /free/ })).toBeVisible();
    await waitFor(() => expect(button).toHaveFocus());
    expect(await submitInvalid()).toHaveTextContent('Enter a number');
  });
}
