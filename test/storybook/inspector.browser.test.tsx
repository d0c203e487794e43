import { composeStory } from '@storybook/react-vite';
import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { print } from '../../.storybook/inspector/print.js';
import preview from '../../.storybook/preview.js';
import meta, { Transforms } from '../../stories/zod-types/wrappers.stories.js';
import { expectNoAxeViolations } from '../setup/axe.js';

const shown = (name: string) => page.getByRole('group', { name });

test("the panel follows a story's form, and leaves it its own onSubmit", async () => {
  const onSubmit = vi.fn();
  const Story = composeStory(Transforms, meta, preview);
  render(<Story onSubmit={onSubmit} />);
  const submit = page.getByRole('button', { name: 'Submit' });

  await page.getByLabelText('Username').fill(' ADA ');
  await expect.element(shown('Live value')).toHaveTextContent('username: " ADA "');
  await submit.click();
  await expect.element(page.getByRole('listitem').filter({ hasText: /^keywords / })).toBeVisible();
  await expectNoAxeViolations();

  await page.getByLabelText('Keywords').fill('a, b');
  await page.getByLabelText('Age').first().fill('36');
  await page.getByLabelText('Starts on').fill('2026-03-02');
  const verbose = page.getByLabelText('Verbose');
  await (verbose.element().matches('[type=checkbox]') ? verbose.click() : verbose.fill('yes'));
  await submit.click();
  await expect.element(shown('Submitted output')).toHaveTextContent('keywords: ["a", "b"]');
  expect(onSubmit.mock.calls[0]![0]).toMatchObject({ username: 'ada', keywords: ['a', 'b'] });

  await expect.element(shown('Source code')).toHaveTextContent('const transforms = z.object(');
  // A story's own queries do not see the panel.
  expect(screen.queryByRole('button', { name: 'Copy' })).toBeNull();
});

test('values print as source, and a huge or circular one ends', () => {
  expect(print({ 'a-b': 1n, c: new Set([undefined]), d: new Map([[1, null]]) })).toBe(
    '{\n  "a-b": 1n,\n  c: new Set([undefined]),\n  d: new Map([[1, null]]),\n}',
  );
  const loop: unknown[] = [new Date(0)];
  loop.push(loop);
  expect(print(loop)).toBe('[new Date("1970-01-01T00:00:00.000Z"), /* circular */]');
  expect(print(Array.from({ length: 100_000 }, () => 1)).split('\n')).toHaveLength(503);
});
