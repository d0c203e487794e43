import { screen } from '@testing-library/react';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { scope, type } from 'arktype';
import { Schema } from 'effect';
import { toFieldTree } from 'formwright/core';
import { fromStandardSchema } from 'formwright/json-schema';
import { parseSubmission } from 'formwright/server';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { outline, submitUntouched } from '../readers/submit.js';
import { showForm } from '../support/form.js';

const fromValibot = (schema) => fromStandardSchema(toStandardJsonSchema(schema));
const fromEffect = (schema) =>
  fromStandardSchema(Schema.toStandardJSONSchemaV1(Schema.toStandardSchemaV1(schema)));
const isFree = (name) => name !== 'root';

const members = {
  Valibot: fromValibot(
    v.object({
      name: v.pipe(v.string(), v.trim(), v.minLength(3), v.check(isFree, 'That name is taken')),
      born: v.date(),
      height: v.number(),
      seats: v.pipe(v.string(), v.transform(Number)),
      note: v.optional(v.string()),
      photo: v.optional(v.file()),
      points: v.optional(v.bigint()),
      visits: v.array(v.object({ on: v.date() })),
    }),
  ),
  ArkType: fromStandardSchema(
    type({
      name: type('string >= 3').narrow(
        (name, context) => isFree(name) || context.reject({ message: 'That name is taken' }),
      ),
      born: 'Date',
      height: 'number',
      seats: 'string.numeric.parse',
      'note?': 'string',
      'photo?': type.instanceOf(File),
      'points?': 'bigint',
      visits: type({ on: 'Date' }).array(),
    }),
  ),
  Effect: fromEffect(
    Schema.Struct({
      name: Schema.String.check(
        Schema.isMinLength(3),
        Schema.makeFilter((name) => isFree(name) || 'That name is taken'),
      ),
      born: Schema.Date,
      height: Schema.Number,
      seats: Schema.NumberFromString,
      note: Schema.optional(Schema.String),
      photo: Schema.optional(Schema.File),
      points: Schema.optional(Schema.BigInt),
      visits: Schema.Array(Schema.Struct({ on: Schema.Date })),
    }),
  ),
};

const born = new Date('1990-05-17');
const output = { name: 'Ada', born, height: 1.7, seats: 2, visits: [] };

describe.each(Object.entries(members))('%s', (_, schema) => {
  test('gives the controls, the verdict and the output', async () => {
    const form = showForm(schema);
    expect(screen.queryByRole('combobox')).toBeNull();
    await form.fill('Name', 'Al');
    expect((await form.submitInvalid()).sort()).toEqual([
      'Born: This field is required',
      'Height: This field is required',
      'Name: Enter at least 3 characters',
      'Seats: This field is required',
    ]);
    await form.fill('Name', 'root');
    await form.fill('Born', '1990-05-17');
    await form.fill('Height', '1.7');
    await form.fill('Seats', '2');
    expect(await form.submitInvalid()).toEqual(['Name: That name is taken']);

    const photo = new File(['abc'], 'photo.png');
    await form.fill('Name', 'Ada');
    await form.fill('Points', '12');
    await form.user.upload(screen.getByLabelText('Photo'), photo);
    expect(await form.submit()).toEqual({ ...output, points: 12n, photo });
  });

  test('a cleared optional field gives no key', async () => {
    const form = showForm(schema, { defaultValues: { ...output, seats: '2', note: 'a' } });
    await form.fill('Note', '');
    expect(await form.submit()).toStrictEqual(output);
  });

  test('a server agrees, for a post and for JSON', async () => {
    const sent = { name: 'Ada', born: '1990-05-17', height: 1.7, seats: '2' };
    const post = new URLSearchParams({ ...sent, 'visits.0.on': '1990-05-17' });
    const data = { ...output, visits: [{ on: born }] };
    expect((await parseSubmission(schema, post)).data).toEqual(data);
    expect((await parseSubmission(schema, { ...sent, visits: [{ on: born.toJSON() }] })).data).toEqual(data);
    expect((await parseSubmission(schema, { ...sent, name: 'root', visits: [{}] })).errors).toMatchObject([
      { path: ['name'], message: 'That name is taken' },
      { path: ['visits', 0, 'on'], code: 'required' },
    ]);
  });
});

test("Valibot's times, defaults, metadata and async checks work", async () => {
  const schema = v.objectAsync({
    opens: v.pipe(v.string(), v.isoTime(), v.metadata({ form: { label: 'Doors open' } })),
    starts: v.pipe(v.string(), v.isoDateTime()),
    since: v.optional(v.date(), born),
    code: v.pipeAsync(
      v.string(),
      v.checkAsync(async (code) => code === 'ok', 'Unknown code'),
    ),
  });
  const form = showForm(fromValibot(schema));
  await form.fill('Doors open', '18:30');
  await form.fill('Starts', '2030-01-02T19:00');
  await form.fill('Code', 'no');
  expect(await form.submitInvalid()).toEqual(['Code: Unknown code']);
  await form.fill('Code', 'ok');
  expect(await form.submit()).toEqual({
    opens: '18:30',
    starts: '2030-01-02T19:00',
    since: born,
    code: 'ok',
  });
});

test('the library has the last word where its JSON Schema is stricter', async () => {
  const schema = fromValibot(v.object({ email: v.pipe(v.string(), v.trim(), v.email()) }));
  expect(await submitUntouched(schema, { email: ' a@b.co ' })).toEqual({ data: { email: 'a@b.co' } });
});

test.each([
  [
    fromValibot(
      v.object({
        pin: v.pipe(
          v.string(),
          v.check(() => false),
        ),
      }),
    ),
  ],
  [fromStandardSchema(type({ pin: type('string').narrow(() => false) }))],
  [fromEffect(Schema.Struct({ pin: Schema.String.check(Schema.makeFilter(() => false)) }))],
])('a stock message does not quote the value %#', async (schema) => {
  const { errors } = await submitUntouched(schema, { pin: '4711' });
  expect(errors).toEqual([expect.stringMatching(/^pin: \D+$/)]);
});

test("Effect's unions, classes, records and recursion are read as it validates them", async () => {
  class Span extends Schema.Class('Span')({ from: Schema.Date }) {}
  const task = Schema.Struct({
    size: Schema.Literals(['s', 'm']).annotate({ title: 'Effort' }),
    due: Schema.NullOr(Schema.Date),
    span: Schema.optionalKey(Span),
    hours: Schema.Record(Schema.String, Schema.Number.check(Schema.isGreaterThan(0))),
    tags: Schema.NonEmptyArray(Schema.String),
    owner: Schema.Union([Schema.TaggedStruct('team', { id: Schema.Int }), Schema.TaggedStruct('none', {})]),
    parts: Schema.Array(Schema.suspend(() => task)),
  });
  const schema = fromEffect(task);
  expect(outline(toFieldTree(schema)).fields).toMatchObject({
    size: { options: ['s', 'm'], title: 'Effort' },
    due: { kind: 'date', nullable: true },
    span: { optional: true, fields: { from: { kind: 'date' } } },
    hours: { kind: 'record', item: { kind: 'number' } },
    tags: { kind: 'array', min: 1 },
    owner: { variants: [{ fields: { id: { integer: true } } }, {}] },
    parts: { item: { fields: { due: { kind: 'date' } } } },
  });
  const part = { size: 's', due: null, hours: { a: 0 }, tags: ['x'], owner: { _tag: 'none' }, parts: [] };
  expect((await submitUntouched(schema, { ...part, hours: {}, parts: [part] })).errors).toEqual([
    'parts.0.hours.a: Enter more than 0',
  ]);
});

test('a Zod schema is read as itself', async () => {
  expect(await submitUntouched(fromStandardSchema(z.object({ born: z.date() })), { born })).toEqual({
    data: { born },
  });
});

test.each([
  [v.object({}), 'Wrap it in toStandardJsonSchema()'],
  [Schema.Struct({}), 'Schema.toStandardJSONSchemaV1(Schema.toStandardSchemaV1(schema))'],
  [Schema.toStandardSchemaV1(Schema.Struct({})), 'cannot describe itself'],
  [undefined, 'has no "~standard.validate"'],
])('a schema that lacks a half gets the remedy %#', (schema, message) => {
  expect(() => fromStandardSchema(schema)).toThrow(message);
});

test.each([
  [fromValibot(v.object({ rows: v.array(v.object({ a: v.undefinedable(v.string()) })) }))],
  [fromValibot(v.object({ rows: v.array(v.object({ a: v.union([v.string(), v.undefined()]) })) }))],
  [fromStandardSchema(type({ rows: type({ a: 'string | undefined' }).array() }))],
  [
    fromEffect(
      Schema.Struct({ rows: Schema.Array(Schema.Struct({ a: Schema.UndefinedOr(Schema.String) })) }),
    ),
  ],
])('a key that must be there may be left blank if it can hold undefined %#', async (schema) => {
  const form = showForm(schema, { defaultValues: { rows: [{ a: 'x' }] } });
  expect(screen.queryByRole('combobox')).toBeNull();
  await form.fill('A', '');
  expect(await form.submit()).toStrictEqual({ rows: [{ a: undefined }] });
  expect((await parseSubmission(schema, { rows: [{}] })).data).toStrictEqual({ rows: [{ a: undefined }] });
});

test.each([
  [fromValibot(v.object({ a: v.pipe(v.string(), v.nonEmpty('Give a name'), v.email('No email')) }))],
  [fromValibot(v.object({ a: v.pipe(v.string(), v.minLength(1, 'Give a name')) }))],
  [fromValibot(v.object({ a: v.string('Give a name') }))],
  [fromEffect(Schema.Struct({ a: Schema.String.check(Schema.isMinLength(1, { message: 'Give a name' })) }))],
])("a blank gets the author's message %#", async (schema) => {
  expect(await showForm(schema).submitInvalid()).toEqual(['A: Give a name']);
});

const day = new Date('2030-01-02');
const valibotField = (...pipe) => fromValibot(v.object({ a: v.pipe(...pipe) }));
const arkField = (a) => fromStandardSchema(type({ a }));
const effectField = (a) => fromEffect(Schema.Struct({ a }));

test.each([
  [valibotField(v.string(), v.transform(Number), v.minValue(18)), '3', 'Enter 18 or more'],
  [valibotField(v.string(), v.transform(Number), v.ltValue(3)), '3', 'Enter less than 3'],
  [valibotField(v.date(), v.minValue(day)), born, 'on or after January 2, 2030'],
  [valibotField(v.string(), v.startsWith('NO')), 'x', 'NO'],
  [arkField(type('string.numeric.parse').to('number > 3')), '3', 'Enter more than 3'],
  [arkField(type('Date').atOrAfter(day)), born, 'on or after January 2, 2030'],
  [arkField(type('Date').laterThan(day)), day, 'after January 2, 2030'],
  [arkField(type('Date').earlierThan(day)), day, 'before January 2, 2030'],
  [arkField('string.email'), 'x', 'Enter an email address'],
  [effectField(Schema.String.check(Schema.isPattern(/^a+$/))), 'x', 'Enter this in the required format'],
  [effectField(Schema.URLFromString), 'x', 'Enter a web address'],
  [effectField(Schema.NonEmptyArray(Schema.String)), [], 'a: Include at least 1 item'],
])("fault %# is told in the form's words", async (schema, a, message) => {
  expect((await submitUntouched(schema, { a })).errors).toEqual([expect.stringContaining(message)]);
});

test("ArkType's metadata gives config, and with it the order", async () => {
  const labelled = (definition, label) => type(definition).configure({ form: { label } });
  const { task } = scope({
    task: {
      size: labelled("'small' | 'large'", 'Effort'),
      hours: labelled('string.numeric.parse', 'Time'),
      owner: type({ name: labelled('string', 'Person').or('null') }).or('null'),
      links: type({ url: labelled('string', 'Address') }).array(),
      'parts?': 'task[]',
    },
  }).export();
  const ordered = type({ task, comment: 'string' }).configure(
    { form: { layout: ['task', 'comment'] } },
    'self',
  );
  const given = { size: 'small', hours: '2', owner: { name: 'Ada' }, links: [{ url: 'x' }] };
  const form = showForm(fromStandardSchema(ordered), { defaultValues: { task: given } });
  await form.choose(/Effort/, 'Large');
  await form.fill('Time', '3');
  await form.fill('Person', 'Bo');
  await form.fill('Address', 'y');
  await form.fill('Comment', 'z');
  expect(screen.getAllByRole('textbox').at(-1)).toBe(screen.getByLabelText('Comment'));
  expect(await form.submit()).toMatchObject({
    task: { size: 'large', hours: 3, owner: { name: 'Bo' }, links: [{ url: 'y' }] },
  });
});

test("ArkType's default date shows", async () => {
  const form = showForm(arkField(['Date', '=', () => day]));
  expect(screen.getByLabelText('A').value).toBe('2030-01-02');
  expect(await form.submit()).toEqual({ a: day });
});

test("Valibot's metadata after a transform, and the names of a numeric enum, are read", async () => {
  const age = v.optional(v.pipe(v.string(), v.transform(Number), v.title('Years')));
  const form = showForm(
    fromValibot(v.object({ age, level: v.enum({ 0: 'Low', 1: 'High', Low: 0, High: 1 }) })),
  );
  await form.fill('Years', '3');
  await form.choose('Level', 'High');
  expect(await form.submit()).toEqual({ age: 3, level: 1 });
});

test("Effect's date-time from text gets its control", () => {
  showForm(effectField(Schema.DateTimeUtcFromString));
  expect(screen.getByLabelText('A').type).toBe('datetime-local');
});

test.each([
  [fromValibot(v.object({ a: v.pipe(v.string(), v.creditCard()), b: v.string() }))],
  [fromEffect(Schema.Struct({ a: Schema.RedactedFromValue(Schema.String), b: Schema.String }))],
])('a secret stays out of a failure %#', async (schema) => {
  const failure = await parseSubmission(schema, { a: '4111111111111111' });
  expect(failure.success).toBe(false);
  expect(JSON.stringify(failure)).not.toContain('4111');
});
