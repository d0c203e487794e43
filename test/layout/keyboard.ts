import { expect } from 'vitest';
import { page, userEvent } from 'vitest/browser';

export const { keyboard } = userEvent;

export const byRole = (role, name) => page.getByRole(role, { name, exact: true });

/** Presses Tab, or Shift+Tab, until the element has focus. */
export async function tabTo(locator, { shift = false } = {}) {
  await expect.element(locator).toBeVisible();
  for (let count = 0; count < 40 && document.activeElement !== locator.element(); count++)
    await userEvent.tab({ shift });
  await expect.element(locator).toHaveFocus();
}

/** Presses Enter, and waits for a step's heading to take focus. */
export async function enterStep(title) {
  await keyboard('{Enter}');
  await expect.element(byRole('heading', title)).toHaveFocus();
}
