import { parseSubmission, rejectSubmission } from 'formwright/server';
import { fromJSONSchema } from 'formwright/json-schema';
import { expect, test } from 'vitest';
import { z as z3 } from 'zod/v3';
import { z } from 'zod/v4';
import { english } from '../../src/i18n/messages.js';
import { post } from './page.js';

const parse = (schema, source, options?): Promise<any> =>
  parseSubmission(schema, typeof source === 'string' ? new URLSearchParams(source) : source, options);

const pay = z.discriminatedUnion('by', [
  z.object({ by: z.literal('bank'), iban: z.string() }),
  z.object({ by: z.literal('cash'), amount: z.number() }),
]);

test.each([
  [z.array(z.object({ qty: z.int() })), 'a.0.qty=2&a[7][qty]=3', [{ qty: 2 }, { qty: 3 }]],
  [z.array(z.int()).default([1, 2]), 'a.0=5', [5]],
  [z.array(z.string()), 'a[]=x&a[]=y', ['x', 'y']],
  [z.array(z.string()), '', []],
  [z.set(z.literal([1, 2])), 'a=2', new Set([2])],
  [z.boolean(), 'a=on', true],
  [z.boolean(), 'a=false&a=true', true],
  [z.boolean(), '', false],
  [z.boolean().optional(), 'a=false', false],
  [z.literal(true), 'a=on', true],
  [z.number().optional(), 'a=', undefined],
  [z.number().nullable(), 'a=', null],
  [z.bigint(), 'a=12345678901234567890', 12345678901234567890n],
  [z.string(), 'a=x%0D%0Ay', 'x\ny'],
  [z.date(), 'a=2024-02-29', new Date('2024-02-29')],
  [z.date(), 'a=2024-02-29T10:00:00%2B01:00', new Date('2024-02-29T09:00Z')],
  [z.iso.datetime(), 'a=2024-02-29T10:00:00Z', '2024-02-29T10:00:00Z'],
  [z.record(z.string(), z.int()), 'a.x=1&a.2024=2&a.y~2ez=3', { x: 1, 2024: 2, 'y.z': 3 }],
  [z.map(z.int(), z.string()), 'a.1=x', new Map([[1, 'x']])],
  [z.tuple([z.string()], z.int()), 'a.0=x&a.1=1&a.2=2', ['x', 1, 2]],
  [z.object({ b: z.string() }).catchall(z.int()), 'a.b=x&a.c=1', { b: 'x', c: 1 }],
  [z.object({ b: z.string() }).optional(), 'a.b=', undefined],
  [z.strictObject({ b: z.string() }), 'a.b=x&a.csrf=1', { b: 'x' }],
  [pay, 'a.by=cash&a.amount=1.5', { by: 'cash', amount: 1.5 }],
  [z.union([z.number(), z.string()]), 'a=x', 'x'],
  [z.union([z.email(), z.number()]), 'a=4', 4],
  [z.union([z.object({ b: z.int() }), z.object({ c: z.int() })]), 'a.c=1', { c: 1 }],
])('a post written by hand, case %#', async (schema, query, a) => {
  expect(await parse(z.object({ a: schema }), query)).toEqual({ success: true, data: { a } });
});

test('any root, Zod 3 and JSON Schema conditions parse too', async () => {
  expect((await parse(z.array(z.int()), 'value.0=1')).data).toEqual([1]);
  expect((await parse(z3.object({ n: z3.number() }), 'n=1')).data).toEqual({ n: 1 });
  const conditional = fromJSONSchema({
    type: 'object',
    properties: { pet: { type: 'string' } },
    if: { properties: { pet: { const: 'dog' } }, required: ['pet'] },
    // oxlint-disable-next-line unicorn/no-thenable -- A JSON Schema keyword.
    then: { properties: { walks: { type: 'integer' } } },
  });
  expect((await parse(conditional, 'pet=dog&walks=2')).data).toEqual({ pet: 'dog', walks: 2 });
});

test('a failure is plain JSON, with the typed values but no secrets or files', async () => {
  const schema = z.object({
    name: z.string(),
    age: z.int(),
    born: z.date(),
    password: z.string(),
    cv: z.file(),
    pay,
  });
  const cv = new File(['hush'], 'hush.txt');
  const result = await parse(
    schema,
    post({ age: 'x', born: '2000-01-02', password: 'hush', cv, 'pay.by': 'gold' }),
  );
  expect(result.errors).toEqual([
    { path: ['name'], code: 'required', message: 'This field is required' },
    { path: ['age'], code: 'not_a_number', message: 'Enter a number' },
    { path: ['pay'], code: 'invalid_union', message: 'Choose one of the options' },
  ]);
  expect(result.values).toEqual({ age: 'x', born: '2000-01-02T00:00:00.000Z', pay: { by: 'gold' } });
  expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
  expect(JSON.stringify(result)).not.toContain('hush');
});

test('config and locale apply', async () => {
  const schema = z.object({
    phone: z.string(),
    note: z.string().optional(),
    why: z.string().optional(),
    n: z.number(),
  });
  const options = {
    fieldConfig: {
      phone: { parse: (text) => text.replace(/\D/g, '') },
      note: { emptyValue: '' },
      why: { when: ({ context }) => context.asks },
    },
    context: { asks: false },
    locale: { code: 'de', messages: { ...english.messages, required: 'Pflichtfeld' } },
  };
  expect((await parse(schema, 'phone=(1)2&why=x&n=1.500', options)).data).toEqual({
    phone: '12',
    note: '',
    n: 1500,
  });
  expect((await parse(schema, 'n=1', options)).errors[0].message).toBe('Pflichtfeld');
});

test('JSON is revived as the schema says, and nothing is invented for it', async () => {
  const schema = z.object({
    on: z.boolean(),
    at: z.map(z.bigint(), z.set(z.date())),
    v: z.union([z.int(), z.date()]),
  });
  const day = new Date(0);
  expect((await parse(schema, { on: true, at: [['1', [day.toJSON()]]], v: day.toJSON() })).data).toEqual({
    on: true,
    at: new Map([[1n, new Set([day])]]),
    v: day,
  });
  expect((await parse(schema, { at: [], v: 1 })).errors).toMatchObject([{ path: ['on'], code: 'required' }]);
  expect((await parse(z.object({ d: z.date() }), { d: '2023-02-30' })).success).toBe(false);
  for (const body of [null, undefined, 5, []]) expect((await parse(schema, body)).success).toBe(false);
});

test('a check that waits is awaited, and one that throws is a failure', async () => {
  const taken = z.object({ user: z.string().refine(async (name) => name !== 'ada', 'Taken'), age: z.int() });
  expect((await parse(taken, 'user=ada')).errors.map(({ code }) => code)).toEqual(['custom', 'required']);
  const errors: unknown[] = [];
  const broken = z.object({ user: z.string().refine(() => Promise.reject(new Error('down'))) });
  const result = await parse(broken, 'user=ada', { onError: (error) => errors.push(error) });
  expect(result.errors[0].code).toBe('check_failed');
  expect(errors[0]).toEqual(new Error('down'));
});

test('a success can be rejected with the typed values', async () => {
  const submission = await parse(
    z.object({ email: z.email(), password: z.string() }),
    'email=a@b.co&password=x',
  );
  expect(rejectSubmission(submission, { email: 'Taken' })).toEqual({
    success: false,
    errors: [{ path: ['email'], message: 'Taken', code: 'server' }],
    values: { email: 'a@b.co' },
    state: expect.any(String),
  });
  expect(() => rejectSubmission({ ...submission }, 'No')).toThrow(/the very success/);
});
