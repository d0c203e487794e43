import Ajv2020 from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { toFieldTree } from 'formwright/core';
import { fromJSONSchema } from 'formwright/json-schema';
import { RE2JS } from 're2js';
import { expect, test, vi } from 'vitest';
import { submitUntouched } from '../readers/submit.js';

const text = { type: 'string' };

function judgeOf(json, options?) {
  const { parse } = toFieldTree(fromJSONSchema(json, options));
  return (value) => {
    const issues = [];
    parse.run(value, issues, true);
    return !issues.length;
  };
}

const folder = {
  $id: 'https://example.com/folder',
  $dynamicAnchor: 'entry',
  properties: { inside: { items: { $dynamicRef: '#entry' } } },
};
const pageOf = (name, row) => ({
  $id: name,
  $ref: 'page',
  $defs: { row: { $dynamicAnchor: 'row', ...row } },
});
const pages = {
  $id: 'https://example.com/pages',
  properties: { names: { $ref: 'names' }, counts: { $ref: 'counts' } },
  $defs: {
    page: { $id: 'page', items: { $dynamicRef: '#row' }, $defs: { row: { $dynamicAnchor: 'row' } } },
    names: pageOf('names', text),
    counts: pageOf('counts', { type: 'integer' }),
  },
};

test.each([
  [
    'a dynamic reference follows the schema that extends it',
    { $dynamicAnchor: 'entry', $ref: folder.$id, required: ['name'], $defs: { folder } },
    { name: 'a', inside: [{ name: 'b' }] },
    { name: 'a', inside: [{}] },
  ],
  ['one dynamic reference means two schemas', pages, { names: ['a'], counts: [1] }, { names: [1] }],
  [
    'a recursive reference means the outermost anchor on its way, not the root',
    {
      $id: 'https://example.com/root',
      properties: { menu: { $ref: 'named' } },
      $defs: {
        named: { $id: 'named', $recursiveAnchor: true, $ref: 'item', required: ['name'] },
        item: { $id: 'item', $recursiveAnchor: true, properties: { next: { $recursiveRef: '#' } } },
      },
    },
    { menu: { name: 'a', next: { name: 'b' } } },
    { menu: { name: 'a', next: {} } },
  ],
  [
    'a meta-schema checks keywords',
    { $ref: 'https://json-schema.org/draft/2020-12/schema' },
    { properties: { a: { maxItems: 2 } } },
    { properties: { a: { maxItems: 'two' } } },
  ],
  [
    'only branches that hold evaluate keys',
    { anyOf: [{ properties: { a: text } }, { properties: { b: text } }], unevaluatedProperties: false },
    { a: 'x', b: 'y' },
    { a: 'x', b: 1 },
  ],
  ['contains evaluates items', { contains: text, unevaluatedItems: false }, ['a'], ['a', 1]],
  [
    'key order makes no difference',
    { uniqueItems: true },
    [{ a: 1 }, { a: '1' }],
    [
      { a: 1, b: 2 },
      { b: 2, a: 1 },
    ],
  ],
  ['length counts characters', { maxLength: 1 }, '🙂', 'ab'],
  ['a multiple of a decimal', { multipleOf: 0.01 }, 19.99, 19.991],
  ['inherited names are no keys', { required: ['toString'] }, { toString: 1 }, {}],
])('%s', (_, json, valid, invalid) => {
  expect([valid, invalid].map(judgeOf(json))).toEqual([true, false]);
});

test('a field that a dynamic reference leads to gets its control', () => {
  const fields = toFieldTree(fromJSONSchema(pages)).fields();
  expect([fields.get('names').item().kind, fields.get('counts').item().kind]).toEqual(['string', 'number']);
});

const key = fc.constantFrom('a', 'b', 'x');
const scalar = fc.constantFrom(null, true, 0, 1, 1.5, '', 'a', 'xy');
const { value, schema } = fc.letrec((tie) => {
  const inner = tie('schema');
  const count = fc.nat(2);
  const arbitraries = {
    type: fc.constantFrom('string', 'number', 'integer', 'boolean', 'object', 'array', 'null'),
    const: tie('value'),
    required: fc.uniqueArray(key, { maxLength: 2 }),
    properties: fc.dictionary(key, inner, { noNullPrototype: true }),
    patternProperties: fc.record({ '^x': inner }),
    dependentSchemas: fc.record({ a: inner }),
    uniqueItems: fc.boolean(),
  };
  for (const name of ['minimum', 'exclusiveMaximum', 'minLength', 'maxItems', 'minProperties'])
    arbitraries[name] = count;
  for (const name of ['not', 'items', 'additionalProperties', 'propertyNames']) arbitraries[name] = inner;
  for (const name of ['allOf', 'anyOf', 'oneOf'])
    arbitraries[name] = fc.array(inner, { minLength: 1, maxLength: 3 });
  const keyword = fc.oneof(
    ...Object.entries(arbitraries).map(([name, arbitrary]) => fc.record({ [name]: arbitrary })),
    fc.record({ if: inner, then: inner, else: inner }),
  );
  const merged = fc.array(keyword, { minLength: 1, maxLength: 3 }).map((all) => Object.assign({}, ...all));
  const object = fc.dictionary(key, tie('value'), { noNullPrototype: true });
  return {
    value: fc.oneof({ maxDepth: 2 }, scalar, object, fc.array(tie('value'), { maxLength: 3 })),
    schema: fc.oneof({ maxDepth: 3 }, fc.boolean(), { arbitrary: merged, weight: 9 }),
  };
});

test('gives the verdicts that Ajv gives', () => {
  // Random schemas often contradict themselves.
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const ajv = new Ajv2020({ strict: false, meta: false, validateSchema: false });
  const property = fc.property(schema, fc.array(value, { minLength: 10 }), (json, values) => {
    const isValid = ajv.compile(json);
    expect(values.map(judgeOf(json))).toEqual(values.map((one) => isValid(one)));
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

test('a value that the app has written into is judged anew', async () => {
  const unique = fromJSONSchema({ items: { properties: { a: text } }, uniqueItems: true });
  const rows = [{ a: 'x' }, { a: 'x' }];
  expect((await submitUntouched(unique, rows)).errors).toEqual(['1: This is already in the list']);
  rows[1].a = 'y';
  expect(await submitUntouched(unique, rows)).toEqual({ data: rows });
});

const regExp = (pattern) => RE2JS.compile(RE2JS.translateRegExp(pattern));

test("the app's engine runs every pattern, so that none can backtrack", async () => {
  const pattern = '^([a-zA-Z]+ ?)*$';
  const long = `${'a'.repeat(200)}!`;
  const json = {
    properties: { name: { ...text, pattern }, part: { ...text, pattern: 'b' } },
    patternProperties: { [pattern]: text },
    propertyNames: { pattern },
  };
  const form = fromJSONSchema(json, { regExp });
  const data = { name: 'Ada Lovelace', part: 'abc' };
  expect(await submitUntouched(form, data)).toEqual({ data });
  expect((await submitUntouched(form, { name: long, [long]: '' })).errors).toEqual([
    'name: Enter this in the required format',
    `${long}: Enter this in the required format`,
  ]);
});

test('a pattern that the engine cannot run is refused with its place', () => {
  expect(() => fromJSONSchema({ items: { pattern: '(?=a)' } }, { regExp })).toThrow(
    '#/items/pattern is refused by the "regExp" engine',
  );
});
