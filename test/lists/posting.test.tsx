import { screen } from '@testing-library/react';
import { parseSubmission } from 'formwright/server';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

const schema = z.object({ rows: z.array(z.object({ name: z.string(), on: z.boolean() })) });
const rows = ['Ada', 'Bo', 'Cy'].map((name) => ({ name, on: true }));

test.for([{ display: 'summary' }, { display: 'table' }, { pageSize: 1 }])(
  'with %j, rows that are out of sight reach the server',
  async (config) => {
    const form = showForm(schema, {
      defaultValues: { rows },
      fieldConfig: { rows: { ...config, searchable: true } },
    });
    await form.fill(await screen.findByRole('searchbox'), 'bo');
    if (config.display === 'summary') await form.press(/^Row 2/);
    await form.fill('Name', 'Bob');
    await form.fill(screen.getByRole('searchbox'), 'cy');
    await form.submit();
    const { data } = await parseSubmission(schema, form.onSubmit.mock.lastCall[1].formData);
    expect(data).toEqual({ rows: rows.with(1, { name: 'Bob', on: true }) });
  },
);
