// The same form, described three ways: a field list, a Zod schema and a JSON Schema.
import { z } from 'zod';
import { refineFields, refineTotal } from './refinements.mjs';

const KINDS = ['string', 'string', 'number', 'enum', 'boolean'];
const COLOURS = ['red', 'green', 'blue'];
const NESTING_DEPTH = 10;

const zodOf = {
  string: () => z.string().min(2, 'Too short'),
  number: () => z.number().min(0),
  enum: (options) => z.enum(options),
  boolean: () => z.boolean(),
};
const jsonOf = {
  string: () => ({ type: 'string', minLength: 2 }),
  number: () => ({ type: 'number', minimum: 0 }),
  enum: (options) => ({ type: 'string', enum: options }),
  boolean: () => ({ type: 'boolean' }),
};
const valueOf = {
  string: (n) => `text ${n}`,
  number: (n) => n,
  enum: (n, options) => options[n % options.length],
  boolean: (n) => n % 2 === 0,
};

const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const makeFields = (count, kinds = KINDS) =>
  times(count, (i) => ({ key: `f${i}`, kind: kinds[i % kinds.length], options: COLOURS }));
const byKey = (fields, make) => Object.fromEntries(fields.map((field, i) => [field.key, make(field, i)]));
const zodShape = (fields) => byKey(fields, ({ kind, options }) => zodOf[kind](options));
const jsonShape = (fields) => byKey(fields, ({ kind, options }) => jsonOf[kind](options));
const jsonObject = (properties) => ({ type: 'object', properties, required: Object.keys(properties) });
const record = (fields, n) => byKey(fields, ({ kind, options }, i) => valueOf[kind](n * 5 + i, options));

function flat(fields, refined) {
  const object = z.object(zodShape(fields));
  return {
    fields,
    schema: refined ? refineFields(object) : object,
    jsonSchema: jsonObject(jsonShape(fields)),
    defaultValues: record(fields, 0),
  };
}

function rows(count, refined) {
  const row = flat(makeFields(5), refined);
  const object = z.object({ rows: z.array(row.schema) });
  return {
    fields: row.fields,
    schema: refined ? refineTotal(object) : object,
    jsonSchema: jsonObject({ rows: { type: 'array', items: row.jsonSchema } }),
    defaultValues: { rows: times(count, (n) => record(row.fields, n)) },
  };
}

/** One level of `nested`: a union whose `full` variant holds the next level first, so that typing is at the deepest. */
function level(fields, depth) {
  const child = depth > 1 && level(fields, depth - 1);
  const withChild = (part, rest) => (child ? { child: child[part], ...rest } : rest);
  const jsonTag = (kind) => ({ type: 'string', const: kind });
  return {
    schema: z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('full'), ...withChild('schema', zodShape(fields)) }),
      z.object({ kind: z.literal('brief'), note: zodOf.string() }),
    ]),
    jsonSchema: {
      type: 'object',
      oneOf: [
        jsonObject({ kind: jsonTag('full'), ...withChild('jsonSchema', jsonShape(fields)) }),
        jsonObject({ kind: jsonTag('brief'), note: jsonOf.string() }),
      ],
    },
    value: { kind: 'full', ...withChild('value', record(fields, depth)) },
  };
}

function nested(count) {
  const fields = makeFields(5);
  const groups = times(Math.ceil(count / 5 / NESTING_DEPTH), (i) => ({
    key: `g${i}`,
    ...level(fields, NESTING_DEPTH),
  }));
  return {
    fields,
    depth: NESTING_DEPTH,
    schema: z.object(byKey(groups, (group) => group.schema)),
    jsonSchema: jsonObject(byKey(groups, (group) => group.jsonSchema)),
    defaultValues: byKey(groups, (group) => group.value),
  };
}

function select(count) {
  const fields = makeFields(50);
  fields[3].options = times(count, (i) => `option ${i}`);
  return { ...flat(fields), longSelect: fields[3] };
}

function invalid(count) {
  const fields = makeFields(count, ['string']);
  return { ...flat(fields), defaultValues: byKey(fields, () => 'x') };
}

const SHAPES = {
  flat: (count, refined) => flat(makeFields(count), refined),
  remount: (count) => flat(makeFields(count)),
  rows,
  nested,
  select,
  invalid,
};

/** @param name such as `flat-100` or `rows-refined-1000`; README.md lists them */
export function parseWorkload(name) {
  const match = /^(?:(flat|rows)-(refined|controlled|grid)|(\w+))-(\d+)$/.exec(name);
  const [shape, variant, size] = match ? [match[1] ?? match[3], match[2], Number(match[4])] : [];
  if (!Object.hasOwn(SHAPES, shape) || size < 50) {
    throw new Error(`"${name}" is no workload. Use a name from bench/README.md, with a size of 50 or more.`);
  }
  return { shape, variant, size };
}

export function makeWorkload(name) {
  const { shape, variant, size } = parseWorkload(name);
  return { shape, variant, ...SHAPES[shape](size, variant === 'refined') };
}
