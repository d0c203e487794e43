import { render } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { WithoutJavaScript } from '../../stories/server.stories.js';

const Story: any = WithoutJavaScript.render;

test('the story without JavaScript confirms a booking, and only one that was made', async () => {
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false });
  render(<Story onSubmit={vi.fn()} />);
  const submit = page.getByRole('button', { name: 'Submit' }).last();
  const confirmation = page.getByRole('heading', { name: 'Your booking is confirmed' });
  await submit.click();
  await expect.element(page.getByRole('link', { name: /already taken/ })).toBeVisible();
  await expect.element(confirmation).not.toBeInTheDocument();
  await page.getByRole('textbox', { name: 'Email' }).fill('new@example.com');
  await submit.click();
  await expect.element(confirmation).toBeVisible();
  await expect.element(submit).not.toBeInTheDocument();
});
