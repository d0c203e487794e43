// Each construct, wide and deep. `make(size)` gives a schema and a valid value that holds TYPED once.
import { fromJSONSchema } from 'formwright/json-schema';
import { z } from 'zod';

/** The text of the control that is typed into. */
export const TYPED = 'typed here';

const range = (length) => Array.from({ length }, (_, index) => index);
const keyed = (size, entry) => Object.fromEntries(range(size).map(entry));
const nest = (depth, innermost, wrap) => range(depth).reduce(wrap, innermost);
const textAt = (index) => (index ? `text ${index}` : TYPED);
const json = (schema, values) => ({ schema: fromJSONSchema(schema), values });

const text = { type: 'string' };
const object = (properties, more) => ({ type: 'object', properties, ...more });
const chain = (depth, more) =>
  nest(depth, { note: TYPED, ...more }, (next) => ({ note: 'a', ...more, next }));

const wide = (size, make) => ({ shape: 'wide', size, make });
const deep = (make) => ({ shape: 'deep', size: 3, make });

const when = (key, properties) => ({
  if: { properties: { [key]: { const: 'on' } }, required: [key] },
  // oxlint-disable-next-line unicorn/no-thenable -- JSON Schema's keyword
  then: { properties },
});
const zodVariant = (key, tag, shape) => z.object({ [key]: z.literal(tag), ...shape });
const operator = (op) =>
  object(
    { of: { type: 'array', items: { $ref: '#' } }, note: text, op: { const: op } },
    { required: ['op'] },
  );
const filter = { oneOf: ['and', 'or', 'not'].map(operator) };

export const CONSTRUCTS = {
  'unions, JSON Schema': [
    wide(100, (size) => {
      const oneOf = range(size).map((n) =>
        object({ kind: { const: `k${n}` }, note: text }, { required: ['kind'] }),
      );
      return json({ oneOf }, { kind: `k${size - 1}`, note: TYPED });
    }),
    deep((size) => {
      const branch = (key) => object({ next: { $ref: '#' }, note: text, [key]: text }, { required: [key] });
      return json({ oneOf: ['a', 'b', 'c'].map(branch) }, chain(size, { c: 'c' }));
    }),
  ],
  'unions, Zod': [
    wide(100, (size) => ({
      schema: z.discriminatedUnion(
        'kind',
        range(size).map((n) => zodVariant('kind', `k${n}`, { note: z.string() })),
      ),
      values: { kind: `k${size - 1}`, note: TYPED },
    })),
    deep((size) => ({
      schema: nest(size, z.object({ note: z.string() }), (next) =>
        z.union([z.number(), z.object({ note: z.string(), next })]),
      ),
      values: chain(size),
    })),
  ],
  recursion: [
    wide(100, (size) =>
      json(filter, { op: 'and', of: range(size).map((n) => ({ op: 'not', note: textAt(n) })) }),
    ),
    deep((size) =>
      json(
        filter,
        nest(size, { op: 'or', note: TYPED }, (inner) => ({ op: 'not', of: [inner] })),
      ),
    ),
  ],
  allOf: [
    wide(100, (size) =>
      json(
        { allOf: range(size).map((n) => object({ [`f${n}`]: text })) },
        keyed(size, (n) => [`f${n}`, textAt(n)]),
      ),
    ),
    deep((size) =>
      json(
        { allOf: [object({ note: text, next: { $ref: '#' } }), object({ next: { $ref: '#' } })] },
        chain(size),
      ),
    ),
  ],
  conditions: [
    wide(50, (size) => {
      const allOf = range(size).map((n) => when(`f${n}`, { [`extra${n}`]: text }));
      const schema = object({ note: text, ...keyed(size, (n) => [`f${n}`, text]) }, { allOf });
      return json(schema, { note: TYPED, ...keyed(size, (n) => [`f${n}`, 'on']) });
    }),
    deep((size) =>
      json(
        object({ note: text, mode: text }, when('mode', { next: { $ref: '#' } })),
        chain(size, { mode: 'on' }),
      ),
    ),
  ],
  uniqueItems: [
    wide(100, (size) =>
      json(
        { type: 'array', uniqueItems: true, items: object({ note: text, count: { type: 'integer' } }) },
        range(size).map((n) => ({ note: textAt(n), count: n })),
      ),
    ),
    deep((size) =>
      json(
        object({ note: text, of: { type: 'array', uniqueItems: true, items: { $ref: '#' } } }),
        nest(size, { note: TYPED }, (inner) => ({ of: [inner, { note: 'a' }] })),
      ),
    ),
  ],
  intersections: [
    wide(16, (size) => {
      const union = (n) =>
        z.discriminatedUnion(
          `k${n}`,
          ['a', 'b'].map((tag) => zodVariant(`k${n}`, tag, { [`${tag}${n}`]: z.string() })),
        );
      return {
        schema: range(size)
          .map(union)
          .reduce((left, right) => left.and(right)),
        values: { ...keyed(size, (n) => [`k${n}`, 'b']), ...keyed(size, (n) => [`b${n}`, textAt(n)]) },
      };
    }),
    deep((size) => ({
      schema: nest(size, z.object({ note: z.string() }), (next) =>
        z.object({ note: z.string() }).and(z.object({ next })),
      ),
      values: chain(size),
    })),
  ],
  records: [
    wide(100, (size) => ({
      schema: z.record(z.string(), z.string()),
      values: keyed(size, (n) => [`k${n}`, textAt(n)]),
    })),
    deep((size) => ({
      schema: nest(size, z.string(), (inner) => z.record(z.string(), inner)),
      values: nest(size, TYPED, (inner) => ({ key: inner })),
    })),
  ],
  sets: [
    wide(100, (size) => ({ schema: z.set(z.string()), values: new Set(range(size).map(textAt)) })),
    deep((size) => ({
      schema: nest(size, z.string(), (inner) => z.set(inner)),
      values: nest(size, TYPED, (inner) => new Set([inner])),
    })),
  ],
};

export const CASES = Object.entries(CONSTRUCTS).flatMap(([construct, shapes]) =>
  shapes.map((one) => ({ ...one, name: `${construct}, ${one.shape}` })),
);
