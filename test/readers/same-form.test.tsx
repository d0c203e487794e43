import { screen, waitFor } from '@testing-library/react';
import { fromJSONSchema } from 'formwright/json-schema';
import { describe, expect, test } from 'vitest';
import { z as zod3 } from 'zod/v3';
import { z as zod4 } from 'zod/v4';
import { showForm } from '../support/form.js';

const withZod = (z) => ({
  profile: z.object({
    name: z.string().min(2),
    email: z.string().email().describe('For receipts'),
    age: z.number().int().min(18).optional(),
    nickname: z.string().nullable(),
    plan: z.enum(['free', 'pro']).default('free'),
    news: z.boolean(),
    address: z.object({ city: z.string(), zip: z.string() }).optional(),
  }),
  order: z.object({
    lines: z.array(z.object({ sku: z.string(), qty: z.number() })).min(1),
    labels: z.record(z.string(), z.number()).optional(),
  }),
  payment: z.discriminatedUnion('method', [
    z.object({ method: z.literal('card'), number: z.string(), note: z.string().optional() }),
    z.object({ method: z.literal('bank'), iban: z.string(), note: z.string().optional() }),
  ]),
  passwords: z.object({ first: z.string(), second: z.string(), age: z.number() }),
});

const text = { type: 'string' };
const number = { type: 'number' };
const object = (properties, ...optional) => ({
  type: 'object',
  properties,
  required: Object.keys(properties).filter((key) => !optional.includes(key)),
});

const withJsonSchema = {
  profile: fromJSONSchema(
    object(
      {
        name: { ...text, minLength: 2 },
        email: { ...text, format: 'email', description: 'For receipts' },
        age: { type: 'integer', minimum: 18 },
        nickname: { type: ['string', 'null'] },
        plan: { enum: ['free', 'pro'], default: 'free' },
        news: { type: 'boolean' },
        address: object({ city: text, zip: text }),
      },
      'age',
      'plan',
      'address',
    ),
  ),
  order: fromJSONSchema(
    object(
      {
        lines: { type: 'array', items: object({ sku: text, qty: number }), minItems: 1 },
        labels: { type: 'object', additionalProperties: number },
      },
      'labels',
    ),
  ),
  payment: fromJSONSchema({
    oneOf: [
      object({ method: { const: 'card' }, number: text, note: text }, 'note'),
      object({ method: { const: 'bank' }, iban: text, note: text }, 'note'),
    ],
  }),
  passwords: fromJSONSchema(object({ first: text, second: text, age: number })),
};

describe.each([
  ['Zod 4', withZod(zod4)],
  ['Zod 3', withZod(zod3)],
  ['JSON Schema', withJsonSchema],
])('%s', (_, { profile, order, payment, passwords }) => {
  test('blank controls give no key, null, false or the default', async () => {
    const form = showForm(profile);
    expect(screen.getByLabelText('Email')).toHaveAccessibleDescription('For receipts');
    await form.fill('Name', 'Ada');
    await form.fill('Email', 'ada@example.com');
    expect(await form.submit()).toStrictEqual({
      name: 'Ada',
      email: 'ada@example.com',
      nickname: null,
      plan: 'free',
      news: false,
    });
  });

  test('errors land on their fields, in the same words', async () => {
    const form = showForm(profile);
    await form.fill('Email', 'nope');
    await form.fill('Age', '17');
    await form.fill('City', 'Oslo');
    expect(await form.submitInvalid()).toEqual([
      'Name: This field is required',
      'Email: Enter an email address, like name@example.com',
      'Age: Enter 18 or more',
      'Address, Zip: This field is required',
    ]);
    await form.fill('Age', '18');
    expect(screen.getByLabelText('Age')).toBeValid();
  });

  test('an edit changes only its own field', async () => {
    const address = { city: '', zip: '0150' };
    const stored = {
      name: 'Ada',
      email: 'a@example.com',
      age: 30,
      nickname: '',
      plan: 'pro',
      news: true,
      address,
    };
    const form = showForm(profile, { defaultValues: stored });
    expect(await form.submit()).toStrictEqual(stored);
    await form.fill('Age', '31');
    expect(await form.submit()).toStrictEqual({ ...stored, age: 31 });
  });

  test('rows are added and checked', async () => {
    const form = showForm(order, { defaultValues: { labels: { a: 1 } } });
    expect(await form.submitInvalid()).toEqual(['Lines: Include at least 1 item']);
    await form.press('Add line');
    await form.fill('Sku', 'A1');
    await form.fill('Qty', '2.5');
    await form.fill(screen.getByDisplayValue('a'), 'b');
    expect(await form.submit()).toStrictEqual({ lines: [{ sku: 'A1', qty: 2.5 }], labels: { b: 1 } });
  });

  test('only the chosen variant is checked and submitted', async () => {
    const form = showForm(payment, { defaultValues: { method: 'card', number: '4242', note: 'Gift' } });
    await form.choose('Method', 'Bank');
    expect(await form.submitInvalid()).toEqual(['Iban: This field is required']);
    await form.fill('Iban', 'NO93');
    expect(await form.submit()).toStrictEqual({ method: 'bank', iban: 'NO93', note: 'Gift' });
    await form.choose('Method', 'Card');
    expect(screen.getByLabelText('Number')).toHaveValue('4242');
  });

  test('a refinement shows while another field is blank, and clears from either side', async () => {
    const refusal = { path: ['second'], message: 'No match' };
    const form = showForm(passwords.refine(({ first, second }) => first === second, refusal));
    await form.fill('First', 'a');
    await form.fill('Second', 'ab');
    await form.user.tab();
    await waitFor(() => expect(screen.getByLabelText('Second')).toHaveAccessibleDescription('No match'));
    await form.user.type(screen.getByLabelText('First'), 'b');
    expect(screen.getByLabelText('Second')).toBeValid();
  });
});
