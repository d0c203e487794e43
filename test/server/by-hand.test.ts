import { parseSubmission } from 'formwright/server';
import { expect, test } from 'vitest';
import { z } from 'zod';

const instant = '2031-03-01T10:00:00+02:00';

const SPELLINGS = [
  [z.boolean(), 'on', true],
  [z.boolean(), 'No', false],
  [z.boolean(), '0', false],
  [z.boolean().nullable(), 'yes', true],
  [z.literal(true), 'on', true],
  [z.number(), '1,250.5', 1250.5],
  [z.int(), ' 7 ', 7],
  [z.bigint(), '9007199254740993', 9007199254740993n],
  [z.date(), '2031-03-01', new Date('2031-03-01')],
  [z.date(), instant, new Date(instant)],
  [z.iso.datetime({ offset: true }), instant, instant],
  [z.iso.time(), '09:30', '09:30'],
  [z.literal([1, 2]), '2', 2],
  [z.literal([true, 'auto']), 'on', true],
  [z.enum(['a', 'b']), 'b', 'b'],
  [z.email(), ' a@example.com ', 'a@example.com'],
  [z.string(), '[a]', '[a]'],
  [z.union([z.number(), z.boolean()]), 'on', true],
  [z.union([z.boolean(), z.number()]), '12', 12],
  [z.union([z.number(), z.date()]), instant, new Date(instant)],
  [z.union([z.literal('auto'), z.number()]), '3', 3],
  [z.union([z.literal('auto'), z.number()]), 'auto', 'auto'],
  [z.array(z.number()), '3', [3]],
] as const;

const tagged = (tag, shape) => z.object({ tag: z.literal(tag), ...shape });

/** A schema that holds another, the names under which its value is posted, and the value around it. */
const POSITIONS = {
  'a field': [(one) => one, 'a', (value) => value],
  'an optional field': [(one) => one.optional(), 'a', (value) => value],
  'a preprocessed field': [(one) => z.preprocess((input) => input, one), 'a', (value) => value],
  'an optional group': [(b) => z.object({ b }).optional(), 'a[b]', (b) => ({ b })],
  'a numbered row': [z.array, 'a.0', (value) => [value]],
  'a repeated name': [z.array, 'a', (value) => [value]],
  'a name with empty brackets': [z.array, 'a[]', (value) => [value]],
  'a set': [z.set, 'a', (value) => new Set([value])],
  'a tuple': [(one) => z.tuple([one]), 'a.0', (value) => [value]],
  'a tuple by its name': [(one) => z.tuple([one]), 'a', (value) => [value]],
  "a tuple's rest": [(one) => z.tuple([], one), 'a.0', (value) => [value]],
  'a record': [(one) => z.record(z.string(), one), 'a.b', (b) => ({ b })],
  'a map': [(one) => z.map(z.string(), one), 'a.b', (b) => new Map([['b', b]])],
  'a catchall': [(one) => z.object({}).catchall(one), 'a.b', (b) => ({ b })],
  'a variant': [(one) => z.union([z.object({ c: z.string() }), one]), 'a', (value) => value],
  "a variant's field": [
    (b) => z.union([z.object({ c: z.string() }), z.object({ b })]),
    'a.b',
    (b) => ({ b }),
  ],
  'a variant in a list': [
    (one) => z.array(z.union([z.object({ c: z.string() }), one])),
    'a',
    (value) => [value],
  ],
  'an intersection': [(b) => z.object({ b }).and(z.object({})), 'a.b', (b) => ({ b })],
};

const read = async (a, pairs) => {
  const result = await parseSubmission(z.object({ a }), new URLSearchParams(pairs));
  return result.success ? result.data.a : result.errors.map(({ message }) => message).join();
};

test.each(Object.entries(POSITIONS))('every spelling is read in %s', async (_, [hold, name, around]) => {
  const results = [];
  for (const [schema, text] of SPELLINGS) results.push([text, await read(hold(schema), [[name, text]])]);
  expect(results).toEqual(SPELLINGS.map(([, text, value]) => [text, around(value)]));
});

test('a tag is read like any other value', async () => {
  const schema = z.discriminatedUnion('tag', [tagged(false, {}), tagged(true, { b: z.number() })]);
  expect(await read(schema, { 'a.tag': 'on', 'a.b': '2' })).toEqual({ tag: true, b: 2 });
  expect(await read(schema, { 'a.tag': '0' })).toEqual({ tag: false });
});

test('variants with the same names are told apart by their values', async () => {
  const schema = z.union([z.object({ b: z.number() }), z.object({ b: z.boolean() })]);
  expect(await read(schema, { 'a.b': 'yes' })).toEqual({ b: true });
  const lists = z.union([z.array(z.number()), z.array(z.date())]);
  expect(await read(lists, { 'a.0': instant })).toEqual([new Date(instant)]);
});

test('of a hidden "false" and a ticked box, the box counts in a variant too', async () => {
  const schema = z.union([z.number(), z.boolean()]);
  expect(await read(schema, 'a=false&a=on')).toBe(true);
});

test('rows without a position are refused, not dropped', async () => {
  const lines = z.array(z.object({ qty: z.number() }));
  expect(await read(lines, 'a[][qty]=1&a[][qty]=2')).toMatch(/a row is posted without its position/);
  expect(await read(lines, 'a[0][qty]=1&a[new_1][qty]=2')).toMatch(/a row is posted without its position/);
  expect(await read(z.array(z.string()), 'a[]=x&a[1]=y')).toMatch(/with and without a position/);
  expect(await read(lines, 'a[0][qty]=1&a[count]=1')).toEqual([{ qty: 1 }]);
});
