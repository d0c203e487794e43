import { openapiV2, openapiV3, openapiV31 } from '@apidevtools/openapi-schemas';
import { Type } from '@sinclair/typebox';
import Ajv from 'ajv';
import draft6 from 'ajv/dist/refs/json-schema-draft-06.json';
import fc from 'fast-check';
import { fromJSONSchema } from 'formwright/json-schema';
import { parseSubmission } from 'formwright/server';
import { expect, test, vi } from 'vitest';
import { submitUntouched } from '../readers/submit.js';

const text = { type: 'string' };
const submit = (json, value?) => submitUntouched(fromJSONSchema(json), value);

test.each([
  [
    'absent defaults',
    { properties: { a: { ...text, default: 'x' }, b: { type: 'array', default: [1] } } },
    {},
  ],
  [
    'blank text and null',
    { properties: { a: text, b: { type: ['string', 'null'] }, c: {} } },
    { a: '', b: null, c: null },
  ],
  ['undeclared keys', { properties: { a: text } }, { b: { c: [1] } }],
  [
    'odd keys',
    { additionalProperties: { type: 'number' } },
    JSON.parse('{"": 1, "a.b": 2, "__proto__": 3, "0": 4}'),
  ],
  ['an absent "constructor"', { properties: { constructor: text, a: text } }, { a: 'x' }],
  ['another type than the keywords imply', { properties: { a: { properties: { b: text } } } }, { a: 'text' }],
  ['keys that no pattern matches', { patternProperties: { '^x': { const: true } } }, { x: true, y: false }],
  ['a long tuple', { prefixItems: [text] }, ['a', 1]],
  ['an object among options', { enum: [{ a: 1 }, 'b'] }, { a: 1 }],
  [
    'keys of a branch that does not apply',
    { if: { required: ['a'] }, then: { properties: { b: text } } },
    { b: 1 },
  ],
  ['a pattern that the u flag refuses', { ...text, pattern: '^[\\w-.]+\\_{$' }, 'a-b_{'],
  ['a time with a zone', { ...text, format: 'time' }, '10:00:00+01:00'],
])('hands back %s', async (_, json, data) => {
  expect(await submit(json, structuredClone(data))).toStrictEqual({ data });
});

test('defaults fill a new record, and a required key of a loaded one', async () => {
  const json = {
    properties: { a: { default: 1, type: 'number' }, b: { default: 2, type: 'number' } },
    required: ['b'],
  };
  expect([await submit(json), await submit(json, {})]).toEqual([
    { data: { a: 1, b: 2 } },
    { data: { b: 2 } },
  ]);
});

test.each([
  [{ default: {}, properties: { next: { $ref: '#' } } }],
  [{ default: {}, if: {}, then: { properties: { next: { $ref: '#' } } } }],
  [{ default: [{}], items: { properties: { next: { $ref: '#' } } } }],
])('a default that holds itself ends in %j', async (json) => {
  expect(await submit(json)).toEqual({ data: json.default });
});

test("JSON Schema's own schema, in which most keys default to itself, opens", async () => {
  expect(await submit(draft6)).toEqual({ data: {} });
});

test('a branch that undoes its own condition settles', async () => {
  const json = {
    properties: { on: { type: 'boolean' } },
    if: { not: { required: ['on'] } },
    then: { required: ['on'] },
  };
  expect(await submit(json)).toEqual({ data: { on: false } });
});

test('TypeBox types work, with dates and recursion', async () => {
  const node = Type.Recursive((self) =>
    Type.Object({
      at: Type.Date(),
      tags: Type.Record(Type.String(), Type.Number()),
      next: Type.Optional(self),
    }),
  );
  const data = { at: new Date(0), tags: { a: 1 }, next: { at: new Date(5), tags: {} } };
  expect(await submit(node, data)).toStrictEqual({ data });
});

const api = {
  info: { title: 'Pets', version: '1', 'x-team': { id: 7 } },
  paths: {
    '/pets/{id}': {
      get: {
        tags: ['pets'],
        responses: { 200: { description: '' }, default: { $ref: 'https://example.com/error' } },
      },
    },
  },
};
const pet = { type: 'object', required: ['name'], properties: { name: { type: 'string', default: null } } };

test.each([
  ['2.0', openapiV2, { swagger: '2.0', ...api, definitions: { Pet: pet } }],
  ['3.0', openapiV3, { openapi: '3.0.3', ...api, components: { schemas: { Pet: pet } } }],
  ['3.1', openapiV31, { openapi: '3.1.0', ...api, components: { schemas: { Pet: pet } } }],
])('the published schema of OpenAPI %s hands a document back', async (_, json, data) => {
  expect(await submit(json, structuredClone(data))).toStrictEqual({ data });
  expect((await submit(json, { ...data, info: { version: '1' } })).errors).toEqual([
    'info.title: This field is required',
  ]);
});

const key = fc.constantFrom('a', 'b', 'x');
const scalar = fc.constantFrom(null, true, false, 0, 1.5, '', 'a');
const type = fc.constantFrom('string', 'number', 'integer', 'boolean', 'object', 'array', 'null');
const { value, schema } = fc.letrec((tie) => {
  const branches = fc.array(tie('schema'), { minLength: 1, maxLength: 3 });
  const keywords = fc.oneof(
    {
      arbitrary: fc.record({ properties: fc.dictionary(key, tie('schema'), { noNullPrototype: true }) }),
      weight: 4,
    },
    fc.record({ type: fc.oneof(type, fc.uniqueArray(type, { minLength: 1, maxLength: 2 })) }),
    fc.record({ const: scalar }),
    fc.record({ default: tie('value') }),
    fc.record({ required: fc.uniqueArray(key, { maxLength: 2 }) }),
    fc.record({ if: tie('schema'), then: tie('schema'), else: tie('schema') }),
    fc.record({ patternProperties: fc.record({ '^x': tie('schema') }) }),
    fc.record({ dependencies: fc.record({ a: tie('schema') }) }),
    ...['additionalProperties', 'items', 'not'].map((name) => fc.record({ [name]: tie('schema') })),
    ...['anyOf', 'oneOf', 'allOf', 'items'].map((name) => fc.record({ [name]: branches })),
  );
  const merged = fc.array(keywords, { minLength: 1, maxLength: 3 }).map((all) => Object.assign({}, ...all));
  const object = fc.dictionary(key, tie('value'), { noNullPrototype: true });
  return {
    value: fc.oneof({ maxDepth: 3 }, scalar, object, object, fc.array(tie('value'), { maxLength: 2 })),
    schema: fc.oneof({ maxDepth: 3 }, fc.oneof(fc.boolean(), fc.record({ type })), {
      arbitrary: merged,
      weight: 9,
    }),
  };
});

test('whatever Ajv accepts comes back intact', async () => {
  // Random schemas often contradict themselves.
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  let accepted = 0;
  const property = fc.asyncProperty(schema, fc.array(value, { minLength: 10 }), async (json, values) => {
    const ajv = new Ajv({ strict: false, meta: false, validateSchema: false });
    const isValid = ajv.compile(json);
    for (const data of values.filter((one) => isValid(one))) {
      expect(await submit(json, structuredClone(data))).toStrictEqual({ data });
      accepted++;
    }
  });
  await fc.assert(property, { seed: 8, numRuns: 200 });
  expect(accepted).toBeGreaterThan(500);
});

test.each([
  [
    'date-time-local',
    ['2031-03-01T10:00', '2031-03-01T10:00:30.5', '2031-03-01T10:00:00Z'],
    ['soon', '2031-02-30T10:00'],
  ],
  ['time-local', ['10:00', '10:00:30'], ['noon', '25:00']],
])('the format %s is enforced', async (format, good, bad) => {
  const schema = fromJSONSchema({ ...text, format });
  const accepts = async (value) => (await parseSubmission(schema, value)).success;
  expect(await Promise.all(good.map(accepts))).not.toContain(false);
  expect(await Promise.all(bad.map(accepts))).not.toContain(true);
});
