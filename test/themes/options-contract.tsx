import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { z } from 'zod';
import type { Setup } from '../../.storybook/themes/setups.js';
import { expectAccessible, showThemed } from './support.js';

const byte = z.int().min(0).max(255);
const props = {
  schema: z.object({
    note: z.string().max(40),
    wait: z.number(),
    tint: z.object({ r: byte, g: byte, b: byte }),
    urgent: z.boolean(),
    stay: z.object({ from: z.iso.date(), to: z.iso.date() }),
    cv: z.file().optional(),
    blocks: z.array(z.union([z.object({ type: z.literal('rule') }), z.object({ type: z.literal('gap') })])),
  }),
  baseValues: { note: 'Base', wait: 60, tint: { r: 0, g: 0, b: 0 } },
  defaultValues: { note: 'My own' },
  fieldConfig: {
    note: { hint: 'Only the driver reads this.', counter: ['words', 'characters'] },
    wait: { inputType: 'durationText' },
    tint: { inputType: 'color' },
    urgent: { hint: 'Costs more.' },
    stay: { inputType: 'dateRange', presets: [{ label: 'May', start: '2027-05-01', end: '2027-05-31' }] },
    cv: { placeholder: 'Attach your CV' },
    blocks: { addByVariant: true, hint: 'Shown in this order.' },
  },
  layout: [{ tabs: [{ title: 'Main', resettable: true, fields: ['note'] }] }],
};

export function optionsContract(setupOf: () => Setup): void {
  test('the small options work together', async () => {
    const { submit } = showThemed(setupOf(), props);
    expect(screen.getByRole('group', { name: 'Blocks' })).toBeVisible();
    expect(screen.getByText('Attach your CV')).toBeVisible();
    expect(screen.getByText('2 words · 6 of 40 characters')).toBeVisible();
    expect(screen.getByRole('tab')).toHaveAccessibleDescription('Overridden');

    screen.getByRole('textbox', { name: 'Note' }).focus();
    await userEvent.tab({ shift: true });
    await waitFor(() => expect(screen.getByRole('tooltip')).toHaveTextContent('Only the driver'));
    await expectAccessible(setupOf());
    await userEvent.keyboard('{Escape}');
    expect(screen.queryByRole('tooltip')).toBeNull();

    await page.getByRole('textbox', { name: 'Wait' }).fill('1h 30m');
    await page.getByRole('textbox', { name: 'Tint' }).fill('#f00');
    for (const name of ['Reset main', 'May', 'Add gap']) await page.getByRole('button', { name }).click();
    expect(await submit()).toEqual({
      note: 'Base',
      wait: 5400,
      tint: { r: 255, g: 0, b: 0 },
      urgent: false,
      stay: { from: '2027-05-01', to: '2027-05-31' },
      blocks: [{ type: 'gap' }],
    });
  });

  test('a combobox shows text that names no option, which blocks the submit until Escape', async () => {
    const { submit, submitInvalid } = showThemed(setupOf(), {
      schema: z.object({ city: z.string(), stops: z.array(z.string()) }),
      defaultValues: { city: 'Bern', stops: ['Bern'] },
      fieldConfig: {
        city: { inputType: 'combobox', options: ['Bern', 'Oslo'] },
        stops: { inputType: 'multiSelect', options: ['Bern', 'Oslo'] },
      },
    });
    const boxes = screen.getAllByRole('combobox');
    for (const box of boxes) {
      box.focus();
      await userEvent.keyboard('{Control>}a{/Control}Rome');
    }
    expect((await submitInvalid()).textContent.match(/No option has this name/g)).toHaveLength(2);
    for (const box of boxes) {
      expect(box).toHaveValue('Rome');
      expect(box).toBeVisible();
      box.focus();
      await userEvent.keyboard('{Escape}');
    }
    expect(await submit()).toEqual({ city: 'Bern', stops: ['Bern'] });
  });
}
