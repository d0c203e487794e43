import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { sweeping } from '../../support/sweeping.js';
import { judgeOf, load } from './load.js';
import { booking, FORMAT_SAMPLES } from './samples.js';

// Few keys and values, so that a random value often fits a random schema.
const key = fc.constantFrom('a', 'b', 'c.d', '', '0', 'constructor');
const scalar = fc.constantFrom(
  null,
  true,
  false,
  0,
  1,
  2,
  -1,
  0.3,
  1.5,
  2 ** 60,
  '',
  'a',
  'ab',
  '1',
  '😀',
  'a😀b',
);
const objectOf = (item, maxKeys = 3) => fc.dictionary(key, item, { maxKeys, noNullPrototype: true });
const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 });
const flat = fc.oneof(scalar, few(scalar), objectOf(scalar));
const value = fc.oneof(scalar, few(flat), objectOf(flat), objectOf(fc.oneof(scalar, objectOf(flat))));
const count = fc.integer({ min: 0, max: 3 });
const limit = fc.constantFrom(-1, 0, 0.3, 1, 2);
const typeName = fc.constantFrom('string', 'number', 'integer', 'boolean', 'null', 'array', 'object');

/** An object with up to `max` of some keywords. */
const some = (keywords, max) =>
  fc
    .subarray(Object.keys(keywords), { maxLength: max })
    .chain((names) => fc.record(Object.fromEntries(names.map((name) => [name, keywords[name]]))));
const joined = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));

function schemas(depth: number): fc.Arbitrary<object> {
  const inner = depth ? schemas(depth - 1) : fc.record({ type: typeName });
  const same = fc.oneof({ weight: 8, arbitrary: inner }, fc.boolean());
  const child = fc.oneof(
    { weight: 6, arbitrary: same },
    fc.constantFrom({ $ref: '#' }, { $ref: '#/$defs/it' }),
  );
  const numbers = { minimum: limit, maximum: limit, exclusiveMinimum: limit, exclusiveMaximum: limit };
  const byType = {
    string: { minLength: count, maxLength: count, pattern: fc.constantFrom('^a', 'b$', '^.$', '\\d') },
    number: { ...numbers, multipleOf: fc.constantFrom(0.1, 0.5, 2, 3) },
    integer: numbers,
    array: {
      items: child,
      prefixItems: few(child, 1),
      contains: child,
      minContains: count,
      maxContains: count,
      minItems: count,
      maxItems: count,
      uniqueItems: fc.constant(true),
    },
    object: {
      properties: objectOf(child),
      required: fc.uniqueArray(key, { maxLength: 2 }),
      additionalProperties: fc.oneof(fc.boolean(), child),
      unevaluatedProperties: fc.constant(false),
      patternProperties: fc.record({ '^[ac]': child }),
      propertyNames: same,
      minProperties: count,
      maxProperties: count,
      dependentRequired: objectOf(fc.uniqueArray(key, { maxLength: 2 }), 1),
      dependentSchemas: objectOf(same, 1),
    },
  };
  const typed = Object.entries(byType).map(([type, keywords]) =>
    joined(fc.constantFrom({ type }, { type }, { type }, { type: [type, 'null'] }, {}), some(keywords, 3)),
  );
  const listed = some(
    { enum: few(flat, 1), const: scalar, type: fc.uniqueArray(typeName, { minLength: 1 }) },
    2,
  );
  const logic = fc.oneof(
    fc.constant({}),
    some({ allOf: few(same, 1), anyOf: few(same, 1), oneOf: few(same, 1), not: same, default: flat }, 2),
    fc.record({ if: same, then: same, else: same }, { requiredKeys: ['if'] }),
  );
  return joined(fc.oneof(...typed, typed.at(-1)!, listed), logic);
}

/** What the header names without a change to any verdict below. */
const HARMLESS = /have no field|not offered|edited as JSON/;

describe('the verdicts of generated source', () => {
  it('are those of the JSON Schema, unless its header says why not', () => {
    // Random schemas often contradict themselves.
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const seen = { true: 0, false: 0 };
    const property = fc.property(
      schemas(2),
      schemas(1),
      fc.array(value, { minLength: 40, maxLength: 40 }),
      (root, shared, values) => {
        const json = JSON.parse(JSON.stringify({ ...root, $defs: { it: shared } }));
        const { schema, source, omissions } = load({ schema: json });
        fc.pre(omissions.every((line) => HARMLESS.test(line)));
        const judge = judgeOf(json);
        for (const one of values) {
          const verdict = judge(one);
          seen[`${verdict}`]++;
          if (schema.safeParse(one).success !== verdict) {
            throw new Error(
              `${JSON.stringify(one)} should be ${verdict ? 'accepted' : 'refused'} by\n${source}`,
            );
          }
        }
      },
    );
    fc.assert(property, { seed: 23, numRuns: sweeping ? 5000 : 400 });
    expect(Math.min(seen.true, seen.false)).toBeGreaterThan(1000);
  }, 120_000);

  it.each(Object.entries(FORMAT_SAMPLES))('are the same for the format %s', (format, samples) => {
    const json = { type: 'string', format };
    const { schema, omissions } = load({ schema: json });
    const judge = judgeOf(json);
    const edit = fc.tuple(
      fc.nat(45),
      fc.nat(2),
      fc.constantFrom('', ...Array.from('06af.:/@#?%[]" -+_\\TZé\n')),
    );
    const text = fc
      .tuple(fc.constantFrom(...samples), fc.array(edit, { maxLength: 2 }))
      .map(([sample, edits]) =>
        edits.reduce((typed, [place, cut, put]) => {
          const at = place % (typed.length + 1);
          return typed.slice(0, at) + put + typed.slice(at + cut);
        }, sample),
      );
    expect(omissions).toEqual([]);
    fc.assert(
      fc.property(text, (one) => schema.safeParse(one).success === judge(one)),
      { seed: 23, numRuns: sweeping ? 20_000 : 1000 },
    );
  });

  it.each([
    [{ type: 'array', prefixItems: [true, true], minItems: 1 }, [], false],
    [{ type: 'object', properties: { on: { properties: { a: false } } } }, { on: null }, true],
    [{ type: 'object', properties: { a: { default: 1 } }, required: ['a'] }, {}, false],
    [{ type: 'object', properties: { a: { default: 1 } }, dependentRequired: { a: ['b'] } }, {}, true],
    [{ type: 'string', format: 'url' }, 'https://café.fr', true],
    [{ type: 'number', multipleOf: 0.01 }, 19.99, true],
    [{ oneOf: [{ enum: ['a', 1] }, { type: 'string' }], minLength: 1 }, 'a', false],
  ])('are the same for %j and %j', (json, one, verdict) => {
    expect([load({ schema: json }).schema.safeParse(one).success, judgeOf(json)(one)]).toEqual([
      verdict,
      verdict,
    ]);
  });

  it.each([0.01, 0.07, 0.25, 1, 3, 1e-8])('are the same for multiples of %d', (multipleOf) => {
    const json = { type: 'number', multipleOf };
    const { schema } = load(json);
    const judge = judgeOf(json);
    const multiple = fc.integer().map((times) => Number((times * multipleOf).toFixed(8)));
    const number = fc.oneof(multiple, fc.double({ noNaN: true, min: -1e290, max: 1e290 }));
    fc.assert(
      fc.property(number, (one) => schema.safeParse(one).success === judge(one)),
      { seed: 23, numRuns: sweeping ? 20_000 : 1000 },
    );
  });

  it('are the same for a form with the builder’s logic', () => {
    const { schema, omissions } = load(booking);
    const judge = judgeOf(booking.schema);
    const answer = fc.record(
      {
        name: fc.constantFrom('Ada', 'Bo', '😀'),
        room: fc.constantFrom('single', 'double'),
        pet: fc.boolean(),
        petName: fc.constant('Rex'),
        guests: fc.constantFrom([], [{ age: 7 }], [{ age: 7.5 }], [{ other: 1 }]),
        payment: fc.constantFrom({ kind: 'cash' }, { kind: 'voucher', code: 'ABCD' }, { kind: 'voucher' }),
      },
      { requiredKeys: ['name'] },
    );
    expect(omissions).toEqual([]);
    fc.assert(
      fc.property(answer, (one) => schema.safeParse(one).success === judge(one)),
      { seed: 23, numRuns: 500 },
    );
  });
});
