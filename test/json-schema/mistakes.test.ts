// @vitest-environment node
import { type } from 'arktype';
import { toFieldTree } from 'formwright/core';
import { fromJSONSchema } from 'formwright/json-schema';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { outline, submitUntouched } from '../readers/submit.js';

const text = { type: 'string' };
const person = { type: 'object', properties: { name: text } };
const holding = (a) => ({ type: 'object', properties: { a } });

test.each([
  [{ name: text, age: { type: 'integer' } }, 'Put them in { "type": "object", "properties": … }'],
  [{ schema: person, uiSchema: {} }, 'Pass its "schema"'],
  [{ default: person }, 'Pass its "default"'],
  [{ openapi: '3.1.0', paths: {} }, 'Use fromOpenAPI(document, operationId)'],
  [Promise.resolve(person), 'a promise. Await it first'],
  [v.object({}), 'Use fromStandardSchema()'],
  [type({ a: 'string' }), 'Use fromStandardSchema()'],
  [holding(z.string()), '#/properties/a is a Zod schema. Convert it with toJSONSchema()'],
  [holding('string'), 'Write { "type": "string" }'],
  [{ properties: { a: text, required: ['a'] } }, 'Put "required" beside "properties"'],
  [{ properties: [{ name: 'a' }] }, '#/properties must be an object. Write each entry under its name'],
  [holding({ minLength: '3' }), 'minLength must be a number. Remove its quotes'],
  [holding({ pattern: /a/ }), 'pattern must be text. Give the "source" of the RegExp'],
  [
    { ...holding({ $ref: '#/definitions/Pet' }), $defs: { Owner: { ...text }, Pet: { ...text } } },
    'The nearest is "#/$defs/Pet"',
  ],
])('mistake %# gets its remedy', (json, message) => {
  expect(() => fromJSONSchema(json)).toThrow(message);
});

test.each([
  [{}],
  [{ unevaluatedItems: text }],
  [{ contentSchema: person }],
  [{ title: 'Anything', default: { type: 'a' }, 'x-origin': person, $defs: { type: text } }],
  [{ ...person, openapi: '3.1.0', extra: person }],
  [z.toJSONSchema(z.object({ a: z.string() }))],
])('schema %# is no mistake', (json) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  fromJSONSchema(json);
  expect(warn).not.toHaveBeenCalled();
});

test.each([
  [holding({ ...text, maxlength: 3 }), /#\/properties\/a has the unknown keyword "maxlength".*"maxLength"/],
  [{ type: 'object', propertes: { a: text } }, /"propertes".*"properties"/],
  [{ ...person, require: ['name'] }, /"require".*"required"/],
  [holding({ ...text, enum: [1, 2] }), /a has no value in "enum" that is of its "type"/],
  [
    { ...person, required: ['nmae'], additionalProperties: false },
    /requires "nmae", which it does not allow/,
  ],
])('slip %# gets a warning', (json, message) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  fromJSONSchema(json);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(message)]]);
});

test("YAML's unquoted null and dates mean what was written", async () => {
  const day = new Date('2030-01-02');
  const schema = fromJSONSchema({
    properties: {
      note: { type: ['string', null] },
      day: { ...text, format: 'date', default: day, example: day },
      at: { ...text, format: 'date-time', default: day },
      version: { ...text, enum: [day, 'next'], default: day },
    },
    required: ['note', 'day', 'at', 'version'],
  });
  expect(await submitUntouched(schema, undefined)).toEqual({
    data: { note: null, day: '2030-01-02', at: '2030-01-02T00:00:00.000Z', version: '2030-01-02' },
  });
  expect(toFieldTree(schema).fields().get('day').meta.examples).toEqual(['2030-01-02']);
});

test('text that may also be of no length is one control', async () => {
  const schema = fromJSONSchema(
    holding({
      oneOf: [
        { ...text, format: 'uri' },
        { ...text, maxLength: 0 },
      ],
    }),
  );
  expect(outline(toFieldTree(schema)).fields.a).toMatchObject({ kind: 'string', format: 'url' });
  expect(await submitUntouched(schema, { a: '' })).toEqual({ data: { a: '' } });
});

test('a format says more than the pattern beside it', async () => {
  const schema = fromJSONSchema(holding({ ...text, format: 'email', pattern: '@' }));
  expect((await submitUntouched(schema, { a: 'x' })).errors).toEqual([
    'a: Enter an email address, like name@example.com',
  ]);
});
