import { screen, within } from '@testing-library/react';
import { expect, onTestFinished, test } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import { z } from 'zod';
import type { Setup } from '../../.storybook/themes/setups.js';
import { finishAnimations, showThemed } from './support.js';
import { everyWidget, filled, rootOf } from './widgets.js';

async function resize(width, height) {
  onTestFinished(() => page.viewport(1024, 768));
  await page.viewport(width, height);
}

async function forceColours() {
  const emulate = (features) => (cdp() as any).send('Emulation.setEmulatedMedia', { features });
  onTestFinished(() => emulate([]));
  await emulate([{ name: 'forced-colors', value: 'active' }]);
}

/** What each of these fields looks like, as text that differs wherever a pixel does. */
async function picturesOf(keys) {
  finishAnimations();
  const pictures = {};
  for (const key of keys) pictures[key] = await page.screenshot({ element: rootOf(key), save: false });
  return pictures;
}

export function sightContract(setupOf: () => Setup): void {
  // A screen of 1280 by 1024 pixels, at 400%.
  test('at 400% zoom no widget scrolls sideways, and a dialog can be left', async () => {
    await resize(320, 256);
    const rows = z.array(z.object({ a: z.string(), b: z.string(), c: z.string() }));
    showThemed(setupOf(), {
      ...everyWidget,
      schema: everyWidget.schema.extend({ rows }),
      fieldConfig: { ...everyWidget.fieldConfig, rows: { display: 'dialog', itemName: 'Row' } },
      defaultValues: { ...filled, rows: [{ a: 'a', b: 'b', c: 'c' }] },
    });
    expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(320);
    await userEvent.click(screen.getByText(/^Row 1/));
    // The click fails on a button that is covered or cannot be scrolled to.
    await userEvent.click(within(await screen.findByRole('dialog')).getByRole('button', { name: 'Done' }));
    await expect.poll(() => screen.queryByRole('dialog')).toBeNull();
  });

  test('on a phone, a zone’s name leaves room for the whole date and time', async () => {
    await resize(360, 640);
    const timeZone = 'America/Argentina/Buenos_Aires';
    showThemed(setupOf(), { ...everyWidget, pick: ['datetime'], defaultValues: filled, timeZone });
    expect(screen.getByText(`Time in ${timeZone}`)).toBeVisible();
    const box = rootOf('datetime').querySelector<HTMLElement>('[role=group]:has([role=spinbutton]), input')!;
    expect(box.offsetWidth).toBeGreaterThan(260);
  });

  test('with forced colours, what is chosen looks different', async () => {
    await forceColours();
    const pick = ['rating', 'checkbox', 'switch', 'radio', 'toggleGroup', 'toggles'];
    const { update } = showThemed(setupOf(), { ...everyWidget, pick });
    const blank = await picturesOf(pick);
    update({ values: filled });
    const chosen = await picturesOf(pick);
    expect(pick.filter((key) => blank[key] === chosen[key])).toEqual([]);
  });
}
