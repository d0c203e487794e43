import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { dialog, showLines } from './csv-support.js';
import { cell, said } from './grid-support.js';

const KEYS = 'abcdefghij'.split('');
const lines = z.array(z.object(Object.fromEntries(KEYS.map((key) => [key, z.string()]))));
const rowOf = (text) => Object.fromEntries(KEYS.map((key) => [key, text]));
const names = Array.from({ length: 10_500 }, (_, index) => `r${index}`);
const text = names.map((name) => KEYS.map(() => name).join('\t')).join('\n');

async function untilPartlyDone(name) {
  const bar = await screen.findByRole<HTMLProgressElement>('progressbar', { name });
  await waitFor(() => expect(bar.value).toBeGreaterThan(0));
  expect(bar.value).toBeLessThan(bar.max);
}

async function startPaste() {
  const form = showLines({ lines, rows: [rowOf('old')] });
  await form.user.click(cell(0, 0));
  await form.user.paste(text);
  await untilPartlyDone('Pasting 10,500 rows…');
  return form;
}

test('a very long paste shows how far it is, and is one undo step', async () => {
  const form = await startPaste();
  await waitFor(() => expect(said()).toBe('Pasted 105,000 cells. Added 10,499 rows.'));
  expect((await form.submit()).lines).toEqual(names.map(rowOf));
  await form.user.click(cell(0, 0));
  await form.user.keyboard('{Control>}z{/Control}');
  expect((await form.submit()).lines).toEqual([rowOf('old')]);
});

test('Cancel takes back what has been pasted so far', async () => {
  const form = await startPaste();
  await form.user.click(dialog().getByRole('button', { name: 'Cancel' }));
  expect(cell(0, 0)).toHaveFocus();
  expect((await form.submit()).lines).toEqual([rowOf('old')]);
});

test('a very long import shows how far it is', async () => {
  const form = showLines({ lines });
  await form.preview(`${KEYS.join('\t')}\n${text}`);
  await form.press(/^Import \d/);
  await untilPartlyDone('Importing…');
  await screen.findByText(/rows imported/);
  expect((await form.submit()).lines).toEqual(names.map(rowOf));
});
