import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z as z4 } from 'zod';
import { z as z3 } from 'zod/v3';
import { submitUntouched } from './submit.js';

describe.each([
  ['Zod 4', z4, z3],
  ['Zod 3', z3, z4],
])('in %s, a mistake is named with its path and its remedy', (_, z, other) => {
  test.each([
    ['no brackets', () => z.string, /"order\.part" .* a function\. Call it/],
    ['a wrapper without brackets', () => z.optional(z.string), /"order\.part" .* a function/],
    ['an item without brackets', () => z.array(z.string), /"order\.part\.\*" .* a function/],
    ['a row', () => z.array(z.object({ id: z.number })), /"order\.part\.\*\.id" .* a function/],
    [
      'a union without a list',
      () => z.union(z.string(), z.number()),
      /"order\.part" .* z\.union\(\[a, b\]\)/,
    ],
    ['a variant without brackets', () => z.union([z.string, z.number()]), /"order\.part" .* a function/],
    ['an enum without a list', () => z.enum('a', 'b'), /"order\.part" .* z\.enum\(\['a', 'b'\]\)/],
    ['a bare shape', () => ({ id: z.string() }), /"order\.part" .* Wrap it in z\.object/],
    ['a failed import', () => undefined, /"order\.part" .* undefined\. Check its import/],
    ['the other Zod', () => other.string(), /"order\.part" .* another version of Zod/],
    ['a Valibot field', () => v.string(), /"order\.part" .* fromStandardSchema/],
  ])('%s', async (_name, part, message) => {
    const schema = z.object({ order: z.object({ part: part() }) });
    await expect(submitUntouched(schema, { order: { part: [{}] } })).rejects.toThrow(message);
  });
});

test.each([[v.object({})], [type({ name: 'string' })]])(
  "another library's schema gets a hint",
  async (schema) => {
    await expect(submitUntouched(schema)).rejects.toThrow('fromStandardSchema()');
  },
);
