import { screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

const when = { field: ['on'], is: true };
const note = z.string().optional();

test.for([
  ['a position of a tuple', z.tuple([z.string(), note]), ['a', 'secret'], { items: { 1: { when } } }, ['a']],
  ['the rest of a tuple', z.tuple([z.string()], note), ['a', 'secret'], { item: { when } }, ['a']],
  ['an entry of a record', z.record(z.string(), note), { a: 'secret' }, { item: { when } }, {}],
  ['an entry of a map', z.map(z.string(), note), new Map([['a', 'secret']]), { item: { when } }, new Map()],
  ['a row', z.array(note), ['secret'], { item: { when } }, []],
] as const)('%s is left out while it is hidden, and returns', async ([, type, it, config, without]) => {
  const form = showForm(z.object({ on: z.boolean(), it: type }), {
    defaultValues: { on: true, it },
    fieldConfig: { it: config },
  });
  await form.user.click(screen.getByLabelText('On'));
  expect(await form.submit()).toEqual({ on: false, it: without });
  await form.user.click(screen.getByLabelText('On'));
  expect(await form.submit()).toEqual({ on: true, it });
});

test.for([
  [
    'a list',
    z.array(z.string()),
    ['a', 'old', 'b'],
    ({ values, index }) => values.it[index] !== 'old',
    ['a', 'b'],
  ],
  [
    'a record',
    z.record(z.string(), note),
    { a: 'old', b: 'new' },
    ({ values, index }) => Object.values(values.it)[index] !== 'old',
    { b: 'new' },
  ],
] as const)('a row of %s can be hidden by what it holds', async ([, type, it, shows, without]) => {
  const form = showForm(z.object({ it: type }), {
    defaultValues: { it },
    fieldConfig: { it: { item: { when: shows } } },
  });
  expect(screen.queryByDisplayValue('old')).toBeNull();
  expect(await form.submit()).toEqual({ it: without });
});

test("a hidden entry's key is not checked", async () => {
  const form = showForm(z.object({ on: z.boolean(), it: z.record(z.string().min(2), note) }), {
    defaultValues: { on: false, it: { a: 'secret' } },
    fieldConfig: { it: { item: { when } } },
    onChange: () => {},
  });
  expect(await form.submit()).toEqual({ on: false, it: {} });
});

describe('below a hidden row', () => {
  const words = z.array(z.string());
  const props = {
    defaultValues: { on: false, words: ['gone', 'good', 'bad'] },
    fieldConfig: { words: { item: { when: ({ index, values }) => index > 0 || values.on } } },
  };
  const refuseBad = (list, context, base) =>
    list.forEach((word, index) => {
      if (word === 'bad') context.addIssue({ code: 'custom', message: 'Bad', path: [...base, index] });
    });

  test.for([
    ['the row', z.object({ on: z.boolean(), words: z.array(z.string().refine((w) => w !== 'bad', 'Bad')) })],
    [
      'the list',
      z.object({ on: z.boolean(), words: words.superRefine((all, at) => refuseBad(all, at, [])) }),
    ],
    [
      'the root',
      z.object({ on: z.boolean(), words }).superRefine((all, at) => refuseBad(all.words, at, ['words'])),
    ],
  ])('an error from a check on %s shows once, on its own row', async ([, schema]) => {
    const onValidate = vi.fn();
    const form = showForm(schema, { ...props, onValidate });
    expect(await form.submitInvalid()).toEqual(['Word 3: Bad']);
    expect(screen.getByDisplayValue('bad')).toBeInvalid();
    expect(onValidate.mock.lastCall[0]).toMatchObject([{ path: ['words', 1] }]);
    await form.user.click(screen.getByLabelText('On'));
    expect(await form.submitInvalid()).toEqual(['Word 3: Bad']);
    await form.user.click(screen.getByLabelText('On'));
    await form.fill('Word 3', 'fine');
    expect(await form.submit()).toEqual({ on: false, words: ['good', 'fine'] });
  });

  test("a server's error counts the rows that were sent", async () => {
    const onSubmit = () => ({ errors: [{ path: ['words', 1], message: 'Taken' }] });
    const form = showForm(z.object({ on: z.boolean(), words }), { ...props, onSubmit });
    await form.submit();
    await screen.findByRole('link', { name: 'Word 3: Taken' });
    expect(screen.getByDisplayValue('bad')).toBeInvalid();
  });
});
