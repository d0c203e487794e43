import fc from 'fast-check';
import { z } from 'zod/v4';

// Each arbitrary gives `{ schema, value }`, where the schema accepts the value.
const of = (schema, value) => value.map((drawn) => ({ schema, value: drawn }));
const instant = fc.date({ min: new Date('1950-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });

export const key = fc.constantFrom(
  'a',
  'b',
  'name',
  'a.b',
  'x[0]',
  '0',
  '12',
  'root',
  'type',
  '_f',
  'a/b',
  '"',
  'é ü',
  '',
  'length',
);

const leaf = fc.oneof(
  of(z.string(), fc.oneof(fc.string(), fc.constantFrom('', ' x ', 'a\nb', 'a\r\nb'))),
  of(z.string().trim().toUpperCase(), fc.string()),
  of(z.email(), fc.constant('a@example.com')),
  of(z.number(), fc.double({ noNaN: true, noDefaultInfinity: true })),
  of(z.coerce.number(), fc.constantFrom(1, '2', '', null, true)),
  of(z.int(), fc.integer()),
  of(z.bigint(), fc.bigInt()),
  of(z.boolean(), fc.boolean()),
  of(z.date(), instant),
  of(
    z.iso.datetime({ offset: true }),
    instant.map((date) => date.toISOString().replace('Z', '+02:00')),
  ),
  of(
    z.iso.date(),
    instant.map((date) => date.toISOString().slice(0, 10)),
  ),
  of(z.iso.time(), fc.constantFrom('09:30', '09:30:00', '23:59:59.123456')),
  of(z.enum(['x', 'y', '']), fc.constantFrom('x', 'y', '')),
  of(z.literal([1, '1', true, null]), fc.constantFrom(1, '1', true, null)),
  of(z.literal('only'), fc.constant('only')),
  of(z.literal(true), fc.constant(true)),
  of(z.null(), fc.constant(null)),
  of(z.unknown(), fc.oneof(fc.jsonValue({ maxDepth: 2 }), instant)),
  of(
    z.string().transform((text) => `${text}!`),
    fc.string(),
  ),
);

function wrapped(inner) {
  return fc.tuple(inner, fc.nat(9), fc.nat(2)).map(([{ schema, value }, kind, blank]: any) => {
    const or = (...blanks) => (blank ? value : blanks[kind % blanks.length]);
    return [
      () => ({ schema: schema.optional(), value: or(undefined) }),
      () => ({ schema: schema.nullable(), value: or(null) }),
      () => ({ schema: schema.nullish(), value: or(undefined) }),
      () => ({ schema: schema.nullish(), value: or(null) }),
      () => ({ schema: schema.default(schema.parse(value)), value: or(undefined) }),
      () => ({ schema: schema.prefault(value), value: or(undefined) }),
      () => ({ schema: schema.catch('caught'), value: or(undefined) }),
      () => ({ schema: z.lazy(() => schema).refine(() => true), value }),
      () => ({ schema: z.preprocess((input) => input, schema), value }),
      () => ({ schema: schema.transform((output) => ({ output })), value }),
    ][kind]!();
  });
}

function objectOf(inner) {
  const members = fc.uniqueArray(fc.tuple(key, inner), { selector: ([name]) => name, maxLength: 4 });
  return fc.tuple(members, fc.nat(3)).map(([entries, kind]: any) => {
    const shape = Object.fromEntries(entries.map(([name, { schema }]) => [name, schema]));
    const value = Object.fromEntries(
      entries.flatMap(([name, member]) => (member.value === undefined ? [] : [[name, member.value]])),
    );
    const schema = [
      z.strictObject(shape),
      z.object(shape),
      z.looseObject(shape),
      z.object(shape).catchall(z.number()),
    ][kind];
    return { schema, value: kind ? { ...value, unknown: 1 } : value };
  });
}

export const sample: fc.Arbitrary<{ schema: any; value: any }> = fc
  .letrec<any>((tie) => {
    const inner = tie('sample');
    const two = fc.tuple(inner, inner, fc.boolean());
    const tagged = (tag, { schema }) => z.object({ tag: z.literal(tag), body: schema });
    return {
      sample: fc.oneof(
        { maxDepth: 4, depthSize: 'medium' },
        leaf,
        wrapped(inner),
        objectOf(inner),
        fc.tuple(inner, fc.nat(2)).map(([{ schema, value }, count]) => ({
          schema: z.array(schema),
          value: Array(count).fill(value),
        })),
        inner.map(({ schema, value }) => ({ schema: z.set(schema), value: new Set([value]) })),
        fc.tuple(key, inner).map(([name, { schema, value }]) => ({
          schema: z.record(z.string(), schema),
          value: { [name]: value },
        })),
        inner.map(({ schema, value }) => ({
          schema: z.map(z.number(), schema),
          value: new Map([[1, value]]),
        })),
        two.map(([a, b, rest]) => ({
          schema: rest ? z.tuple([a.schema], b.schema) : z.tuple([a.schema, b.schema]),
          value: [a.value, b.value],
        })),
        two.map(([a, b, first]) => ({ schema: z.union([a.schema, b.schema]), value: (first ? a : b).value })),
        two.map(([a, b]) => ({
          schema: z.discriminatedUnion('tag', [tagged('a', a), tagged('b', b)]),
          value: { tag: 'b', body: b.value },
        })),
        two.map(([a, b]) => ({
          schema: z.intersection(z.object({ left: a.schema }), z.object({ right: b.schema })),
          value: { left: a.value, right: b.value },
        })),
      ),
    };
  })
  .sample.filter(({ schema, value }) => schema.safeParse(value).success);
