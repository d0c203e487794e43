import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

test('Next stops at the step of a row that has replaced another since the review', async () => {
  const form = showForm(z.object({ pets: z.array(z.object({ name: z.string(), age: z.number() })) }), {
    defaultValues: { pets: [{ name: 'Rex', age: 3 }] },
    layout: [
      {
        steps: [
          { title: 'Pets', fields: ['pets'] },
          { title: 'Age', each: 'pets', fields: ['age'] },
          { title: 'Review', review: true },
        ],
      },
    ],
  });
  await form.press('Next');
  await screen.findByLabelText('Age');
  await form.press('Next');
  await form.user.click((await screen.findAllByRole('button', { name: /^Change/ }))[0]);
  await form.user.click(await screen.findByRole('button', { name: /^Remove/ }));
  await form.press(/^Add/);
  await form.fill('Name', 'Tom');
  await form.press('Next');
  expect(await screen.findByRole('textbox', { name: 'Age' })).toHaveValue('');
});

test("a root union's picker is on the first step alone", async () => {
  const variant = (kind) => z.object({ kind: z.literal(kind), name: z.string(), city: z.string() });
  const form = showForm(z.discriminatedUnion('kind', [variant('person'), variant('firm')]), {
    defaultValues: { kind: 'firm', name: 'Acme', city: 'Oslo' },
    layout: [
      {
        steps: [
          { title: 'Who', fields: ['name'] },
          { title: 'Where', fields: ['city'] },
        ],
      },
    ],
  });
  expect(screen.getByLabelText('Kind')).toBeVisible();
  await form.press('Next');
  await screen.findByLabelText('City');
  expect(screen.queryByLabelText('Kind')).toBeNull();
  expect(await form.submit()).toEqual({ kind: 'firm', name: 'Acme', city: 'Oslo' });
});
