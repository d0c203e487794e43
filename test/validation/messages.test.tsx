import { fireEvent, screen } from '@testing-library/react';
import { afterEach, describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { showForm } from '../support/form.js';

async function messageFor(schema, value, config?) {
  const form = showForm(z.object({ a: schema }), { defaultValues: { a: value }, fieldConfig: { a: config } });
  return (await form.submitInvalid()).map((line) => line.replace(/^A: /, '')).join(' | ');
}

test.for([
  [z.string().min(8), 'x', 'Enter at least 8 characters'],
  [mini.string().check(mini.minLength(8)), 'x', 'Enter at least 8 characters'],
  [z.string().max(1), 'xy', 'Enter at most 1 character'],
  [z.string().length(4), 'x', 'Enter exactly 4 characters'],
  [z.string().regex(/^\d+$/), 'x', 'Enter this in the required format'],
  [z.string().startsWith('a').endsWith('b'), 'x', 'Start with “a” | End with “b”'],
  [z.uuid(), 'x', 'Enter a valid UUID'],
  [z.ipv4(), 'x', 'Enter a valid IPv4'],
  [z.templateLiteral([z.number(), 'px']), 'x', 'Enter this in the required format'],
  [z.number().positive(), 0, 'Enter more than 0'],
  [z.number().max(2.5), 3, 'Enter 2.5 or less'],
  [z.number().multipleOf(5), 3, 'Enter a multiple of 5'],
  [z.int(), 1.5, 'Enter a whole number'],
  [z.bigint().min(5n), 1n, 'Enter 5 or more'],
  [z.date().min(new Date('2030-01-02')), new Date('2020-01-01'), 'Enter a date on or after January 2, 2030'],
  [z.array(z.enum(['x', 'y'])).min(2), ['x'], 'Include at least 2 items'],
  [z.file().max(2048), new File([new Uint8Array(3000)], 'a'), 'Choose a file of at most 2 kB'],
  [z.string().refine(() => false), 'x', 'This value is not valid'],
  [z.xor([z.string(), z.string().min(1)]), 'x', 'This fits more than one option. Make it fit just one'],
])('ours are written for the person at the form (%#)', async ([schema, value, expected]) => {
  expect(await messageFor(schema, value)).toBe(expected);
});

describe('priority', () => {
  afterEach(() => void z.config({ customError: undefined }));

  test.for([
    [z.string().min(2, 'Schema'), { errorMessages: { too_small: 'Config' } }, 'Config'],
    [z.string().min(2, 'Schema'), undefined, 'Schema'],
    [z.string().min(2), undefined, 'App'],
    [z.string().max(0), undefined, 'Enter at most 0 characters'],
  ])('%#', async ([schema, config, expected]) => {
    z.config({ customError: ({ code }) => (code === 'too_small' ? 'App' : undefined) });
    expect(await messageFor(schema, 'x', config)).toBe(expected);
  });
});

test.for([
  [z.email('X'), undefined, 'X'],
  [z.string().min(1, 'Enter a name'), undefined, 'Enter a name'],
  [z.literal(true, 'Accept the terms'), undefined, 'Accept the terms'],
  [z.enum(['x', 'y'], 'Pick one'), undefined, 'Pick one'],
  [z.number('Give a count').refine(() => true), undefined, 'Give a count'],
  [z.string().regex(/\d/, 'Add a digit'), undefined, 'This field is required'],
  [z.string('Schema'), { errorMessages: { required: 'Config' } }, 'Config'],
])('a blank takes the schema’s wording where it has any (%#)', async ([schema, config, expected]) => {
  expect(await messageFor(schema, undefined, config)).toBe(expected);
  expect(screen.getByLabelText('A').closest('form')).toHaveAttribute('novalidate');
});

test.for([
  [z.email(), ' a@example.com '],
  [z.url(), ' https://example.com/\t'],
  [z.uuid(), ' 123e4567-e89b-42d3-a456-426614174000 '],
])('spaces around a pasted value do no harm', async ([schema, text]) => {
  const form = showForm(z.object({ a: schema }));
  fireEvent.change(screen.getByLabelText('A'), { target: { value: text } });
  expect(await form.submit()).toEqual({ a: (text as string).trim() });
});
