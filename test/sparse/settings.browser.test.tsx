import { render, screen, waitFor } from '@testing-library/react';
import { AutoForm } from 'formwright';
import { fromJSONSchema } from 'formwright/json-schema';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { Sparse } from '../../stories/large-schemas.stories.js';

function show() {
  const onSubmit = vi.fn();
  render(Sparse.render!({ onSubmit }, {} as never));
  return async () => {
    await userEvent.click(screen.getByRole('button', { name: 'Submit' }));
    await waitFor(() => expect(onSubmit).toHaveBeenCalled());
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

function showSettings(properties, defaultValues = {}) {
  const onSubmit = vi.fn();
  render(<AutoForm sparse schema={fromJSONSchema({ properties })} {...{ defaultValues, onSubmit }} />);
  /** Types wherever the focus has gone, and submits. */
  return async (typed) => {
    await waitFor(() =>
      expect(document.activeElement.matches('input:not([placeholder^=Search])')).toBe(true),
    );
    // Tab closes any list of suggestions, which lies over the button.
    await userEvent.keyboard(`${typed}{Tab}`);
    await userEvent.click(screen.getByRole('button', { name: 'Submit' }));
    await waitFor(() => expect(onSubmit).toHaveBeenCalled());
    return onSubmit.mock.lastCall[0];
  };
}
const text = { type: 'string' };
const texts = { type: 'array', items: text };

test.for(
  [
    ['a number with a default', { type: 'integer', default: 360 }, '15', 15],
    [
      'a suggestion with a default',
      { anyOf: [{ enum: ['fast', 'slow'] }, text], default: 'fast' },
      'own',
      'own',
    ],
    ['text or a list', { oneOf: [text, texts] }, 'a', 'a'],
    ['text or a list, with a default', { oneOf: [text, texts], default: 'b' }, 'a', 'a'],
    ['a list or text', { oneOf: [texts, text] }, 'a', ['a']],
  ].flatMap((row) => ['Add', 'Search'].map((way) => [way, ...row])),
)('after %s, what is typed is the value of %s', async ([way, , limit, typed, value]) => {
  const type = showSettings({ limit });
  if (way === 'Add') await userEvent.click(screen.getByRole('button', { name: 'Add setting' }));
  else await userEvent.click(screen.getByRole('combobox', { name: 'Search settings' }));
  await userEvent.keyboard('limit{Enter}');
  expect(await type(typed)).toEqual({ limit: value });
});

test('of two settings with one name, search puts the outer first', async () => {
  const type = showSettings({ cache: { properties: { include: text } }, include: text });
  await userEvent.type(screen.getByRole('combobox', { name: 'Search settings' }), 'include{Enter}');
  expect(await type('src')).toEqual({ include: 'src' });
});

test('a new row is written as the one above, and is ready for typing', async () => {
  const items = { oneOf: [{ type: 'number' }, text, { type: 'object', properties: { host: text } }] };
  const type = showSettings({ ports: { type: 'array', items } }, { ports: ['80:80'] });
  await userEvent.click(screen.getByRole('button', { name: 'Add port' }));
  expect(await type('443:443')).toEqual({ ports: ['80:80', '443:443'] });
});

test('a box shows a listed value as it is spelt, so that an edit keeps that spelling', async () => {
  const type = showSettings({ source: { anyOf: [{ enum: ['vue', 'react'] }, text] } }, { source: 'vue' });
  await userEvent.click(page.getByRole('combobox', { name: 'Source' }));
  expect(await type('{End}-next')).toEqual({ source: 'vue-next' });
});
