import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { Sparse } from '../../stories/large-schemas.stories.js';

function show() {
  const onSubmit = vi.fn();
  render(Sparse.render!({ onSubmit }, {} as never));
  return async () => {
    await userEvent.click(screen.getByRole('button', { name: 'Submit' }));
    await vi.waitFor(() => expect(onSubmit).toHaveBeenCalled());
    return onSubmit.mock.lastCall![0];
  };
}

test('focus follows a setting as it is added, found and removed', async () => {
  const submit = show();
  await userEvent.click(screen.getByRole('button', { name: 'Add setting to cache' }));
  await userEvent.click(screen.getByRole('option', { name: /^Megabytes/ }));
  await expect.element(page.getByRole('textbox', { name: 'Megabytes' })).toHaveFocus();

  await userEvent.fill(screen.getByRole('combobox', { name: 'Search settings' }), 'go to the console');
  await userEvent.keyboard('{Enter}');
  await expect.element(page.getByRole('textbox', { name: 'File' })).toHaveFocus();
  await userEvent.keyboard('edge.log');

  await userEvent.click(screen.getByRole('button', { name: 'Remove workers' }));
  await expect.element(page.getByRole('button', { name: 'Add setting', exact: true })).toHaveFocus();
  const { workers, logging, sites } = await submit();
  expect([workers, logging]).toEqual([undefined, { file: 'edge.log' }]);
  expect(sites['shop.example.com'].cache).toEqual({ seconds: 300, megabytes: 256 });
});

test('a click elsewhere closes the list of settings, and still lands', async () => {
  const submit = show();
  await userEvent.click(screen.getByRole('button', { name: 'Add setting to encryption' }));
  expect(await submit()).toMatchObject({ encryption: { redirect: true } });
  expect(screen.queryByRole('option', { name: /^Contact/ })).toBeNull();
});
