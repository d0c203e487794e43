// Real input: the schemas of the Model Context Protocol, from its own package.
import * as protocol from '@modelcontextprotocol/core';
import { expect, test } from 'vitest';
import { exampleValue } from '../support/example-value.js';
import { sweeping } from '../support/sweeping.js';
import { submitted } from '../support/untouched.js';

const schemas = Object.entries<any>(protocol).filter(([, schema]) => schema?._zod);

test('the package has its schemas', () => expect(schemas.length).toBeGreaterThan(150));

const tried = schemas.filter((_, index) => sweeping || index % 5 === 0);

test.for(tried)('%s hands its values back intact', async ([, schema]) => {
  const values = Array.from({ length: 12 }, (_, seed) => exampleValue(schema, seed * 977));
  const accepted = values.filter((value) => schema.safeParse(value).success).slice(0, 2);
  expect(accepted).not.toEqual([]);
  for (const value of accepted) expect(await submitted(schema, value)).toEqual(schema.parse(value));
});
