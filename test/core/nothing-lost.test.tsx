import { fireEvent, screen } from '@testing-library/react';
import fc from 'fast-check';

import { expect, test } from 'vitest';
import { z } from 'zod/v4';
import { sample } from '../support/arbitraries.js';
import { sweeping } from '../support/sweeping.js';
import { submitted } from '../support/untouched.js';

const RUNS = { seed: 7, numRuns: Number(process.env.PROPERTY_RUNS ?? (sweeping ? 120 : 40)) };

test(
  'an untouched form submits what the schema makes of the loaded value',
  { timeout: 120_000 },
  async () => {
    const holds = async ({ schema, value }) => {
      const whole = z.object({ field: schema });
      const input = { field: value };
      expect(await submitted(whole, input)).toEqual(whole.parse(input));
    };
    await fc.assert(fc.asyncProperty(sample, holds), RUNS);
  },
);

// Each puts the field to edit beside a generated one, inside another kind of container.
const SETTINGS = [
  (schema, value) => [schema, value],
  (schema, value) => [z.array(schema), [value]],
  (schema, value) => [z.record(z.string(), schema.optional()), { 'a.b': value }],
  (schema, value) => [z.union([z.number(), schema]).nullable(), value],
  (schema, value) => [z.tuple([z.map(z.string(), schema)]), [new Map([['k', value]])]],
];

test('editing one field changes that field alone', { timeout: 120_000 }, async () => {
  const holds = async ({ schema, value }, setting) => {
    const inner = z.looseObject({ field: schema, edited: z.string() });
    const [whole, before] = setting(inner, { field: value, edited: 'old', extra: [1] });
    const [, after] = setting(inner, { field: value, edited: 'new', extra: [1] });
    const edit = () => void fireEvent.change(screen.getByLabelText('Edited'), { target: { value: 'new' } });
    expect(await submitted(whole, before, edit)).toEqual(whole.parse(after));
  };
  await fc.assert(fc.asyncProperty(sample, fc.constantFrom(...SETTINGS), holds), RUNS);
});
