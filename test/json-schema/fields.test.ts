import { toFieldTree } from 'formwright/core';
import { fromJSONSchema } from 'formwright/json-schema';
import { expect, test } from 'vitest';
import { outline } from '../readers/submit.js';

const read = (json, options?) => outline(toFieldTree(fromJSONSchema(json, options)));
const keysFor = (json, value) => {
  const node = toFieldTree(fromJSONSchema(json)).resolve(value);
  return [...node.fields()].map(([key, { optional }]) => (optional ? key : `${key}*`));
};
const text = { type: 'string' };

test.each([
  ['a type list with null', { type: ['integer', 'null'] }, { kind: 'number', integer: true, nullable: true }],
  ['a type list', { type: ['string', 'array'] }, { variants: [{ kind: 'string' }, { kind: 'array' }] }],
  [
    "Pydantic's optional",
    { anyOf: [{ ...text, maxLength: 3 }, { type: 'null' }], title: 'T' },
    { kind: 'string', max: 3, nullable: true, title: 'T' },
  ],
  [
    "OpenAPI's nullable",
    { allOf: [{ enum: ['a', 'b'] }], nullable: true },
    { kind: 'choice', nullable: true },
  ],
  [
    'titled constants',
    {
      ...text,
      oneOf: [
        { const: 'a', title: 'A' },
        { const: 'b', title: 'B' },
      ],
    },
    { kind: 'choice', options: ['A', 'B'] },
  ],
  ['enumNames', { enum: [1, 2], enumNames: ['One', 'Two'] }, { options: ['One', 'Two'] }],
  [
    'a oneOf that only constrains text',
    { ...text, oneOf: [{ format: 'ipv4' }, { format: 'ipv6' }] },
    { kind: 'string' },
  ],
  [
    'a oneOf that only requires',
    { properties: { a: text, b: text }, oneOf: [{ required: ['a'] }, { required: ['b'] }] },
    { kind: 'object' },
  ],
  [
    'shared properties beside a oneOf',
    { properties: { id: text }, oneOf: [{ properties: { a: text } }, { properties: { b: text } }] },
    { variants: [{ fields: { id: {}, a: {} } }, { fields: { id: {}, b: {} } }] },
  ],
  ['a draft 4 limit', { type: 'integer', minimum: 0, exclusiveMinimum: true }, { min: 1 }],
  [
    'a draft 7 tuple',
    { items: [text], additionalItems: { type: 'number' } },
    { kind: 'tuple', rest: { item: { kind: 'number' } } },
  ],
  [
    'a 2020 tuple',
    { prefixItems: [text, text], minItems: 1 },
    { items: [{ kind: 'string' }, { optional: true }] },
  ],
  [
    'additionalProperties',
    { additionalProperties: { type: 'number' } },
    { kind: 'record', item: { kind: 'number' } },
  ],
  [
    'patternProperties',
    { properties: { a: text }, patternProperties: { '^x-': text } },
    { rest: { item: { kind: 'string' } } },
  ],
  [
    'required without properties',
    { required: ['a'], additionalProperties: text },
    { fields: { a: { kind: 'string' } } },
  ],
  ['formats', { ...text, format: 'date-time' }, { format: 'datetime' }],
  ['a password', { ...text, format: 'password' }, { form: { inputType: 'password' } }],
  [
    'allOf',
    {
      allOf: [
        { type: 'number', maximum: 9 },
        { type: 'integer', maximum: 5 },
      ],
    },
    { integer: true, max: 5 },
  ],
  [
    'siblings of $ref',
    {
      $ref: '#/$defs/a',
      title: 'Own',
      minLength: 2,
      $defs: { a: { ...text, title: 'A', description: 'D' } },
    },
    { title: 'Own', description: 'D', min: 2 },
  ],
  [
    'recursion',
    { properties: { next: { $ref: '#' } } },
    { fields: { next: { fields: { next: { kind: 'object' } } } } },
  ],
  [
    'an anchor',
    { items: { $ref: '#a' }, $defs: { x: { $anchor: 'a', ...text } } },
    { item: { kind: 'string' } },
  ],
  ['an escaped pointer', { $ref: '#/$defs/a~1b%20c', $defs: { 'a/b c': text } }, { kind: 'string' }],
  ['true', true, { kind: 'unknown' }],
])('reads %s', (_, json, expected) => {
  expect(read(json)).toMatchObject(expected);
});

test('follows references into supplied documents, by name or by $id', () => {
  const shared = {
    $id: 'https://example.com/shared.json',
    $defs: { id: { $ref: '#/$defs/n' }, n: { type: 'integer' } },
  };
  const byName = read({ $ref: 'shared.json#/$defs/id' }, { documents: { 'shared.json': shared } });
  const byId = read(
    { $id: 'https://example.com/a.json', $ref: 'shared.json#/$defs/id' },
    { documents: [shared] },
  );
  expect([byName.kind, byId.kind]).toEqual(['number', 'number']);
});

test('siblings that share a definition do not share its title', () => {
  const address = { $ref: '#/$defs/a' };
  const { fields } = read({
    properties: { home: address, work: address },
    $defs: { a: { ...text, title: 'Address' } },
  });
  expect([fields.home.title, fields.work.title]).toEqual([undefined, undefined]);
});

test('if, then and else add, remove and require fields', () => {
  const json = {
    properties: { kind: text, note: text },
    if: { properties: { kind: { const: 'a' } }, required: ['kind'] },
    then: { properties: { a: text }, required: ['a', 'note'] },
    else: { not: { required: ['note'] } },
  };
  expect(keysFor(json, { kind: 'a' })).toEqual(['kind', 'a*', 'note*']);
  expect(keysFor(json, {})).toEqual(['kind']);
});

test.each([
  [{ dependencies: { a: ['b'] } }],
  [{ dependentRequired: { a: ['b'] } }],
  [{ dependentSchemas: { a: { required: ['b'] } } }],
])('%j requires a field', (keywords) => {
  const json = { properties: { a: text, b: text }, ...keywords };
  expect([keysFor(json, {}), keysFor(json, { a: 'x' })]).toEqual([
    ['a', 'b'],
    ['a', 'b*'],
  ]);
});

test('equal conditions give the same node', () => {
  const tree = toFieldTree(fromJSONSchema({ properties: { a: text }, dependencies: { a: ['b'] } }));
  expect(tree.resolve({ a: 'x' })).toBe(tree.resolve({ a: 'y' }));
});

test('leaves a frozen schema as it is', () => {
  const json = Object.freeze({ properties: Object.freeze({ a: Object.freeze({ $ref: '#' }) }) });
  expect(read(json).kind).toBe('object');
});

const nested = (depth) => Array.from({ length: depth }).reduce((items) => ({ items }), text);
const doubling = Object.fromEntries(
  Array.from({ length: 40 }, (_, n) => [
    n,
    n ? { anyOf: [{ $ref: `#/$defs/${n - 1}` }, { $ref: `#/$defs/${n - 1}` }] } : text,
  ]),
);

test.each([
  [
    { properties: { a: { $ref: '#/$defs/b' } } },
    '#/properties/a/$ref refers to "#/$defs/b", which was not found',
  ],
  [{ $ref: 'other.json' }, 'Pass its document in the "documents" option'],
  [{ properties: { a: 'string' } }, '#/properties/a must be an object, true or false'],
  [{ items: { type: 'text' } }, '#/items/type is "text", but must be one of'],
  [{ pattern: '(?i)abc' }, "Write it in JavaScript's syntax"],
  [{ pattern: '(' }, '#/pattern is not a valid regular expression'],
  [{ required: 'a' }, '#/required must be a list of keys'],
  [{ minimum: '1' }, '#/minimum must be a number'],
  [{ allOf: [{ $ref: '#' }] }, '# refers to itself'],
  [nested(300), 'nested more than 256 levels deep'],
  [{ $ref: '#/$defs/39', $defs: doubling }, 'combines more than 100000 schemas'],
  ['{}', 'Parse it with JSON.parse()'],
])('refuses broken schema %#', (json, message) => {
  expect(() => fromJSONSchema(json)).toThrow(message);
});
