import { screen, within } from '@testing-library/react';
import { ar } from 'formwright/locales/ar';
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

/** The darkest channel of each pixel in a field's first half. */
async function pixelsOf(key) {
  finishAnimations();
  const picture = new Image();
  picture.src = `data:image/png;base64,${await page.screenshot({ element: rootOf(key), save: false })}`;
  await picture.decode();
  const canvas = new OffscreenCanvas(picture.width, picture.height).getContext('2d')!;
  canvas.drawImage(picture, 0, 0);
  // A slider's value stands as text at its end.
  const { data } = canvas.getImageData(0, 0, picture.width / 2, picture.height);
  return Array.from({ length: data.length / 4 }, (_, index) =>
    Math.min(...data.subarray(index * 4, index * 4 + 3)),
  );
}

function isInReach(control) {
  const { x, y, width, height } = control.getBoundingClientRect();
  return control.contains(document.elementFromPoint(x + width / 2, y + height / 2));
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

  test('on a phone, a long tag leaves its Remove button within reach', async () => {
    await resize(360, 640);
    showThemed(setupOf(), {
      schema: z.object({ links: z.array(z.string()) }),
      fieldConfig: { links: { inputType: 'tags' } },
      defaultValues: { links: [`https://example.com/${'long'.repeat(20)}`] },
    });
    expect(isInReach(screen.getByRole('button', { name: /^Remove/ }))).toBe(true);
  });

  test('in Arabic, an amount and a colour read from left to right', () => {
    showThemed(setupOf(), {
      schema: z.object({ price: z.number(), count: z.number(), color: z.string() }),
      fieldConfig: { price: { inputType: 'currency', currency: 'EUR' }, color: { inputType: 'color' } },
      locale: ar,
    });
    const directions = screen.getAllByRole('textbox').map((box) => getComputedStyle(box).direction);
    expect(directions).toEqual(['ltr', 'ltr', 'ltr']);
  });

  test('an edit takes the groups out of an amount, and Ctrl+Z takes the edit back', async () => {
    showThemed(setupOf(), {
      schema: z.object({ price: z.number() }),
      fieldConfig: { price: { inputType: 'currency', currency: 'JPY' } },
      defaultValues: { price: 15000 },
    });
    const box = screen.getByRole('textbox');
    box.focus();
    await userEvent.keyboard('{End}0');
    expect(box).toHaveValue('150000');
    await userEvent.keyboard('{Control>}z{/Control}');
    expect(box).toHaveValue('15,000');
  });

  test('with forced colours, what is chosen looks different', async () => {
    await forceColours();
    const pick = ['range', 'rating', 'checkbox', 'switch', 'radio', 'toggleGroup', 'toggles'];
    const { update } = showThemed(setupOf(), { ...everyWidget, pick });
    const blank = {};
    for (const key of pick) blank[key] = await pixelsOf(key);
    update({ values: filled });
    for (const key of pick) {
      const changed = (await pixelsOf(key)).filter(
        (light, index) => Math.abs(light - blank[key][index]) > 80,
      );
      expect.soft(changed.length, key).toBeGreaterThan(8);
    }
  });
}
