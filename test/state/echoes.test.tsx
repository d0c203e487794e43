import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { enter } from '../remote/support.js';
import { showForm } from '../support/form.js';
import { pause } from '../support/handle.js';

const schema = z.object({ text: z.string(), day: z.date() });
const day = new Date('2024-01-01');
const typed = () => screen.getByLabelText<HTMLInputElement>('Text').value;

const ECHOES = {
  'as it is': (input) => input,
  cloned: (input) => structuredClone(input),
  'through JSON': (input) => JSON.parse(JSON.stringify(input)),
  'with a stamp': (input) => ({ ...input, stamp: input.text.length }),
};

test.for(Object.entries(ECHOES))('an echo %s, late and out of order, eats no typing', async ([, echo]) => {
  const due: unknown[] = [];
  const form = showForm(schema, { values: { text: '', day }, onChange: (input) => due.push(echo(input)) });
  for (const [index, letter] of 'the quick brown fox'.split('').entries()) {
    enter('Text', typed() + letter);
    await pause();
    if (due.length > 3) form.update({ values: due.splice(index % 4, 1)[0] });
  }
  for (const values of due.toReversed()) form.update({ values });
  expect(screen.queryByRole('button', { name: /^Keep mine/ })).toBeNull();
  expect(await form.submit()).toEqual({ text: 'the quick brown fox', day });
});

test.for(Object.entries(ECHOES).slice(0, 3))('an echo %s never enters the next record', async ([, echo]) => {
  const due: unknown[] = [];
  const onChange = (input) => due.push(echo(input));
  const form = showForm(schema, { recordKey: 1, values: { text: 'one', day }, onChange });
  enter('Text', 'one, edited');
  await pause();
  form.update({ recordKey: 2, values: { text: 'two', day } });
  form.update({ recordKey: 2, values: due[0] });
  expect(typed()).toBe('two');
});

test('a parent may go back to a value that it has echoed', async () => {
  const due: unknown[] = [];
  const form = showForm(schema, { values: { text: '', day }, onChange: (input) => due.push(input) });
  for (const text of ['a', 'ab']) {
    enter('Text', text);
    form.update({ values: due.at(-1) });
    await pause();
  }
  form.update({ values: due[0] });
  expect(typed()).toBe('a');
});

test('a late echo in which the parent has rewritten another field eats no typing', async () => {
  const post = z.object({ text: z.string(), slug: z.string() });
  const due: unknown[] = [];
  const onChange = (input) => due.push(input.text === 't' ? input : { ...input, slug: `/${input.text}` });
  const form = showForm(post, { values: { text: '', slug: '/' }, onChange });
  for (const [index, letter] of 'the quick fox'.split('').entries()) {
    enter('Text', typed() + letter);
    await pause();
    if (!index || due.length > 2) form.update({ values: due.shift() });
  }
  for (const values of due) form.update({ values });
  expect(await form.submit()).toEqual({ text: 'the quick fox', slug: '/the quick fox' });
});
