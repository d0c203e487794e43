// @vitest-environment node
import fc from 'fast-check';
import { parseSubmission, rejectSubmission } from 'formwright/server';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { toJson } from '../../src/model/json.js';
import { sample } from '../support/arbitraries.js';

test('a JSON body gets the same answer with and without config', async () => {
  const bodies = fc.tuple(sample, fc.option(fc.jsonValue({ maxDepth: 2 }), { freq: 2 }));
  await fc.assert(
    fc.asyncProperty(bodies, async ([{ schema, value }, other]) => {
      const record = z.object({ field: schema });
      const body = { field: other ?? toJson(value) };
      const { state: _, ...plain }: any = await parseSubmission(record, body);
      const { state: __, ...configured }: any = await parseSubmission(record, body, { fieldConfig: {} });
      expect(plain).toEqual(configured);
    }),
    { seed: 19, numRuns: 400 },
  );
});

test('an absent value is not coerced into one', async () => {
  expect(await parseSubmission(z.object({ name: z.coerce.string() }), {})).toMatchObject({
    errors: [{ path: ['name'], code: 'required' }],
  });
});

test('a rule in metadata is heeded', async () => {
  const schema = z.object({
    note: z
      .string()
      .optional()
      .meta({ form: { required: true } }),
  });
  expect((await parseSubmission(schema, {})).success).toBe(false);
});

test('a valid body can still be rejected, with its values', async () => {
  const submission: any = await parseSubmission(z.object({ email: z.email() }), { email: 'a@example.com' });
  expect(rejectSubmission(submission, { email: 'Already taken' })).toMatchObject({
    errors: [{ path: ['email'], message: 'Already taken' }],
    values: { email: 'a@example.com' },
  });
});

test('a refinement is asked no more often without config', async () => {
  const isFree = vi.fn(async () => false);
  const schema = z.object({ name: z.string().refine(isFree) });
  await parseSubmission(schema, { name: 'taken' }, { fieldConfig: {} });
  const calls = isFree.mock.calls.length;
  await parseSubmission(schema, { name: 'taken' });
  expect(isFree).toHaveBeenCalledTimes(calls * 2);
});
