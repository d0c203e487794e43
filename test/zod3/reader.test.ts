import { toFieldTree } from 'formwright/core';
import { describe, expect, test } from 'vitest';
import { z as oldest } from 'zod-3.23';
import { z as newest } from 'zod/v3';
import { outline, submitUntouched } from '../readers/submit.js';

enum Level {
  Low,
  High,
}

describe.each([
  ['3.23', oldest as unknown as typeof newest],
  ['zod/v3', newest],
])('Zod %s', (_, z) => {
  const tree = z.object({ name: z.string(), children: z.lazy(() => z.array(tree)).optional() });

  test.each([
    [
      z.string().email().max(9).describe('Work'),
      { kind: 'string', format: 'email', max: 9, description: 'Work' },
    ],
    [z.string().datetime(), { format: 'datetime' }],
    [z.number().int().positive().lte(5), { kind: 'number', integer: true, min: 1, max: 5 }],
    [z.bigint().nullish(), { kind: 'bigint', optional: true, nullable: true }],
    [z.coerce.date(), { kind: 'date' }],
    [z.nativeEnum(Level), { kind: 'choice', options: ['Low', 'High'] }],
    [z.union([z.literal(1), z.literal(2), z.null()]), { kind: 'choice', options: [1, 2], nullable: true }],
    [z.enum(['a', 'b']).default('b').brand().readonly(), { kind: 'choice', default: 'b' }],
    [z.preprocess(Number, z.number()), { kind: 'number' }],
    [z.string().transform(Number).pipe(z.number()), { kind: 'string' }],
    [z.string().pipe(z.coerce.number().describe('Age')), { kind: 'string', description: 'Age' }],
    [z.string().describe('In').pipe(z.string().describe('Out')), { description: 'In' }],
    [z.unknown().describe('In').pipe(z.string()), { kind: 'string', description: 'In' }],
    [z.instanceof(File).refine((file) => file.size < 9), { kind: 'file' }],
    [z.instanceof(File).describe('CV'), { kind: 'file', description: 'CV' }],
    [z.instanceof(Date).describe('Day').refine(Boolean), { kind: 'date' }],
    [z.set(z.string()).min(1), { kind: 'set', min: 1, item: { kind: 'string' } }],
    [
      z.tuple([z.string()]).rest(z.number()),
      { items: [{ kind: 'string' }], rest: { item: { kind: 'number' } } },
    ],
    [z.object({}).catchall(z.number()), { rest: { item: { kind: 'number' } } }],
    [z.function(), { kind: 'opaque' }],
    [tree, { fields: { children: { item: { fields: { name: { kind: 'string' } } } } } }],
  ])('reads schema %#', (schema, expected) => {
    expect(outline(toFieldTree(schema))).toMatchObject(expected);
  });

  test.each([
    [z.object({ a: z.string(), b: z.string().nullable(), c: z.number().optional() }), { a: '', b: null }],
    [z.object({ n: z.string().default('7').transform(Number) }), {}],
    [z.object({ n: z.number().default(1).optional() }), {}],
    [z.object({ n: z.number().catch(3) }), { n: 'x' }],
    [z.object({ a: z.string() }).passthrough(), { a: 'x', extra: [1] }],
    [z.object({ a: z.any(), b: z.unknown(), c: z.undefined() }), {}],
    [z.object({ a: z.string() }).and(z.object({ b: z.number() })), { a: 'x', b: 1 }],
    [z.record(z.enum(['a', 'b']), z.number()), { b: 1 }],
    [z.map(z.number(), z.set(z.date())), new Map([[1, new Set([new Date(5)])]])],
    [z.union([z.object({ a: z.string() }), z.array(z.number())]), [0]],
    [z.preprocess(async (text) => Number(text), z.number()), '4'],
    [z.string().refine(async (text) => text === 'x'), 'x'],
    [tree, { name: 'a', children: [{ name: 'b', children: [] }] }],
  ])('hands back what schema %# makes of its input', async (schema, input) => {
    expect(await submitUntouched(schema, input)).toStrictEqual({ data: await schema.parseAsync(input) });
  });

  test("words stock issues itself, and keeps the schema's own words", async () => {
    const schema = z.object({
      short: z.string().min(3),
      worded: z.string().min(3, 'Too short'),
      absent: z.string({ required_error: 'Name, please' }),
      blank: z.string().min(1, 'Say something'),
      whole: z.number().int(),
      prefix: z.string().startsWith('x'),
      list: z.array(z.string()).min(1),
    });
    const input = { short: 'a', worded: 'a', whole: 1.5, prefix: 'a', list: [] };
    expect((await submitUntouched(schema, input)).errors).toEqual([
      'short: Enter at least 3 characters',
      'worded: Too short',
      'absent: Name, please',
      'blank: Say something',
      'whole: Enter a whole number',
      'prefix: Start with “x”',
      'list: Include at least 1 item',
    ]);
  });

  test('runs a rule across fields while another field is still blank', async () => {
    const schema = z
      .object({ a: z.string(), b: z.string(), age: z.number() })
      .refine(({ a, b }) => a === b, { message: 'They differ', path: ['b'] });
    expect((await submitUntouched(schema, { a: 'x', b: 'y' })).errors).toEqual([
      'age: This field is required',
      'b: They differ',
    ]);
  });
});
