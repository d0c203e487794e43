import { screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { z } from 'zod/v4';
import { showForm } from '../support/form.js';
import { loaded } from '../widgets/support.js';

test('a summary function that throws is reported, and gives way to the standard line', async () => {
  const onError = vi.fn();
  const form = showForm(z.object({ guests: z.array(z.object({ name: z.string() })) }), {
    onError,
    fieldConfig: { guests: { display: 'summary', summary: ({ name }) => name.toUpperCase() } },
  });
  await loaded();
  await form.press(/^Add/);
  await form.fill('Name', 'Ada');
  expect(screen.getByRole('button', { name: /ADA/ })).toBeVisible();
  expect(onError).toHaveBeenCalledOnce();
  expect(await form.submit()).toEqual({ guests: [{ name: 'Ada' }] });
});

test('summaries and search read values in words', async () => {
  const talk = z.object({ rooms: z.array(z.number()), length: z.number(), slide: z.string() });
  const fields = {
    rooms: { options: [{ value: 7, label: 'Attic' }] },
    length: { inputType: 'duration' },
    slide: { inputType: 'image' },
  };
  const form = showForm(z.object({ talks: z.array(talk) }), {
    defaultValues: {
      talks: [{ rooms: [7], length: 5400, slide: 'data:image/png;name=a.png;base64,AAAA' }, { length: 60 }],
    },
    fieldConfig: { talks: { display: 'summary', searchable: true, item: { fields } } },
  });
  await loaded();
  expect(screen.getByRole('button', { name: /Attic · 1 hour 30 minutes · a\.png/ })).toBeVisible();
  await form.fill(screen.getByRole('searchbox'), 'attic');
  expect(screen.getAllByRole('button', { name: /^Talk \d/ })).toHaveLength(1);
  await form.fill(screen.getByRole('searchbox'), 'base64');
  expect(screen.queryByRole('button', { name: /^Talk \d/ })).toBeNull();
});
