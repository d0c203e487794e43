import { toFieldTree } from 'formwright/core';
import { fromJSONSchema, fromSample, toJSONSchema } from 'formwright/json-schema';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { outline, submitUntouched } from '../readers/submit.js';

enum Level {
  Low,
  High,
}

const formOf = (schema) => outline(toFieldTree(schema));
function exported(schema) {
  const omitted: string[] = [];
  const json = toJSONSchema(schema, {
    onOmit: ({ pointer, message }) => omitted.push(`${pointer}: ${message}`),
  });
  return { json: JSON.parse(JSON.stringify(json)), omitted };
}

describe.each([
  ['Zod 4', z],
  ['Zod 3', z3 as unknown as typeof z],
])('%s', (_, z) => {
  test('exported and read back, a schema gives the same form', () => {
    const tree = z.object({ name: z.string(), children: z.lazy(() => z.array(tree)) });
    const schema = z.object({
      email: z.string().email().describe('Work address'),
      site: z.string().url().optional(),
      at: z.string().datetime(),
      time: z.string().time(),
      age: z.number().int().min(18).nullable(),
      plan: z.enum(['free', 'pro']).default('free'),
      level: z.nativeEnum(Level),
      terms: z.literal(true),
      lines: z.array(z.object({ qty: z.number().multipleOf(0.5) })).min(1),
      point: z.tuple([z.number(), z.string()]),
      labels: z.record(z.string(), z.boolean()),
      either: z.union([z.string(), z.array(z.string())]),
      pay: z.discriminatedUnion('by', [
        z.object({ by: z.literal('card'), n: z.string() }),
        z.object({ by: z.literal('cash') }),
      ]),
      tree,
    });
    const { json, omitted } = exported(schema);
    expect(formOf(fromJSONSchema(json))).toEqual(formOf(schema));
    expect(omitted).toEqual([]);
  });

  test('says what it could not express, and keeps a control for it', () => {
    const { json, omitted } = exported(
      z.object({
        day: z.date().default(new Date(0)),
        big: z.bigint().min(1n),
        tags: z.set(z.enum(['a', 'b'])),
        code: z.string().refine(Boolean),
      }),
    );
    expect(omitted.toSorted()).toEqual([
      '#/properties/big: A bigint becomes an integer',
      '#/properties/code: A refinement is left out',
      '#/properties/day: A Date becomes text with the format "date"',
      '#/properties/tags: A Set becomes a list of unique items',
    ]);
    expect(formOf(fromJSONSchema(json)).fields).toMatchObject({
      day: { format: 'date', default: '1970-01-01' },
      big: { integer: true, min: 1 },
      tags: { item: { options: ['a', 'b'] } },
    });
  });
});

test('form metadata travels, without its callbacks', () => {
  const form = { inputType: 'textarea', when: () => true };
  const { json, omitted } = exported(z.object({ bio: z.string().meta({ title: 'About', form }).optional() }));
  expect(formOf(fromJSONSchema(json)).fields.bio).toMatchObject({
    title: 'About',
    form: { inputType: 'textarea' },
  });
  expect(omitted).toEqual(['#/properties/bio: "form.when" is not JSON, and is left out']);
});

test('a set of recursive items is exported', async () => {
  const node = z.object({ next: z.lazy(() => node).optional(), n: z.number() });
  const schema = fromJSONSchema(exported(z.object({ nodes: z.set(node) })).json);
  const { errors } = await submitUntouched(schema, { nodes: [{ n: 1, next: {} }] });
  expect(errors).toEqual(['nodes.0.next.n: This field is required']);
});

test('warns of omissions unless it is asked for them', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  toJSONSchema(z.string().trim());
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('A transform is left out'));
});

test('a JSON Schema is exported as it was read', () => {
  const json = { type: 'string', title: 'Name' };
  expect(exported(fromJSONSchema(json).refine(Boolean))).toEqual({
    json,
    omitted: ['#: A refinement is left out'],
  });
});

describe('fromSample', () => {
  const sample = {
    name: 'Ada',
    born: '1815-12-10',
    seen: '2020-01-01T10:00:00Z',
    joined: new Date(0),
    email: 'ada@example.com',
    code: '2020-99-99',
    bio: 'One line\nand another',
    manager: null,
    works: [{ title: 'Notes' }, { title: 'Letters', year: 1843 }],
    mixed: [1, 'a'],
    none: [],
  };

  test('infers a control for each value', () => {
    const { fields } = formOf(fromSample(sample));
    expect(fields).toMatchObject({
      name: { kind: 'string', optional: true },
      born: { format: 'date' },
      seen: { format: 'datetime' },
      joined: { kind: 'date' },
      email: { format: 'email' },
      bio: { form: { inputType: 'textarea' } },
      manager: { kind: 'string', nullable: true },
      works: { item: { fields: { title: { kind: 'string' }, year: { kind: 'number' } } } },
      mixed: { item: { kind: 'union' } },
    });
    expect(fields.code.format).toBeUndefined();
  });

  test('accepts its own sample', async () => {
    expect(await submitUntouched(fromSample(sample), sample)).toStrictEqual({ data: sample });
  });

  test('names what it cannot use', () => {
    const cyclic = { self: {} };
    cyclic.self = cyclic;
    expect(() => fromSample(cyclic)).toThrow('refers to itself');
    expect(() => fromSample({ a: { b: new Map() } })).toThrow('"a.b" is a Map');
  });
});

test('a wrapper and its inner schema both keep their form metadata', () => {
  const labelling = (key) => ({ form: { fields: { [key]: { label: key } } } });
  const pair = z.object({ x: z.string(), y: z.string() }).meta(labelling('x'));
  const form = { fields: { x: { label: 'x' }, y: { label: 'y' } } };
  expect(toJSONSchema(pair.optional().meta(labelling('y'))).form).toEqual(form);
  const combined = fromJSONSchema({ allOf: [toJSONSchema(pair)], ...labelling('y') });
  expect(toFieldTree(combined).meta.form).toEqual(form);
});

describe("metadata on a pipe's output side", () => {
  const form = { label: 'Key', sensitive: true };
  const text = z.string().meta({ title: 'Code', form: { ...form, inputType: 'password' } });
  const number = z.number().meta({ title: 'Code', examples: [1], form: { ...form, inputType: 'range' } });
  const codec = z.codec(z.string(), number, { decode: Number, encode: String });

  test.each([
    ['a straight pipe', z.string().trim().pipe(text), { ...form, inputType: 'password' }],
    ['a pipe from unknown', z.unknown().pipe(text), { ...form, inputType: 'password' }],
    ['a codec', codec, form],
    ['an optional codec', codec.optional(), form],
    ['a nullable codec', codec.nullable(), form],
    ['a described codec', codec.describe('From the letter'), form],
    ['a codec with config', codec.meta({ form: { label: 'PIN' } }), { ...form, label: 'PIN' }],
    ['a named input', z.string().meta({ id: 'Digits' }).transform(Number).pipe(number), form],
    ['a pipe into a transform', z.string().pipe(text.transform(Number)), form],
    ['a pipe into a codec', z.string().pipe(codec), form],
  ])('is read back from %s', (_, code, config) => {
    const { json } = exported(z.object({ code }));
    const { meta } = toFieldTree(fromJSONSchema(json)).fields().get('code');
    expect(meta.form).toEqual(config);
    expect(meta.title).toBe('Code');
    expect(meta.examples).toBeUndefined();
  });

  test('does not reach another use of the input side', () => {
    const plain = z.string();
    const { json } = exported(z.object({ code: plain.pipe(text), name: plain }));
    expect(json.properties.name).toEqual({ type: 'string' });
  });

  test('has its callbacks reported', () => {
    const { omitted } = exported(z.string().pipe(z.string().meta({ form: { when: () => true } })));
    expect(omitted).toContain('#: "form.when" is not JSON, and is left out');
  });

  test('is a description in Zod 3', () => {
    expect(exported(z3.string().pipe(z3.string().describe('Code'))).json.description).toBe('Code');
  });
});
