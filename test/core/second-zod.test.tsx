import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { z } from 'zod/v4';
import { showForm } from '../support/form.js';

test('a schema from a second copy of Zod behaves as one from the first', async () => {
  const other = createRequire(`${process.cwd()}/`)('zod/v4').z;
  expect(other.ZodNumber).not.toBe(z.ZodNumber);
  const form = showForm(other.object({ n: other.number().min(1).meta({ title: 'Count' }) }));
  await form.fill('Count', '0');
  expect(await form.submitInvalid()).toEqual(['Count: Enter 1 or more']);
  await form.fill('Count', '1');
  expect(await form.submit()).toEqual({ n: 1 });
});
