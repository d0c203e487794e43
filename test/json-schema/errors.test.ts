import { Type } from '@sinclair/typebox';
import Ajv from 'ajv';
import { fromJSONSchema } from 'formwright/json-schema';
import { expect, test, vi } from 'vitest';
import { submitUntouched } from '../readers/submit.js';

const text = { type: 'string' };
const errorsOf = async (json, value, options?) =>
  (await submitUntouched(fromJSONSchema(json, options), value)).errors;

test.each([
  [{ ...text, minLength: 3 }, 'x', 'a: Enter at least 3 characters'],
  [{ ...text, format: 'email' }, 'x', 'a: Enter an email address, like name@example.com'],
  [{ ...text, pattern: '^y' }, 'x', 'a: Enter this in the required format'],
  [{ type: 'integer' }, 1.5, 'a: Enter a whole number'],
  [{ type: 'number', exclusiveMinimum: 0 }, 0, 'a: Enter more than 0'],
  [{ type: 'number', multipleOf: 0.1 }, 0.25, 'a: Enter a multiple of 0.1'],
  [{ anyOf: [{ ...text, maxLength: 1 }, { type: 'null' }] }, 'xy', 'a: Enter at most 1 character'],
  [{ oneOf: [{ const: 1 }, { const: 2 }] }, 3, 'a: Choose one of the options'],
  [{ type: 'array', minItems: 1 }, [], 'a: Include at least 1 item'],
  [{ items: text, uniqueItems: true }, ['x', 'y', 'x'], 'a.2: This is already in the list'],
  [
    { items: { properties: { 'b/~ %': text }, required: ['b/~ %'] } },
    [{}],
    'a.0.b/~ %: This field is required',
  ],
  [
    { properties: {}, additionalProperties: false },
    { b: 1, c: 1 },
    'a: These stored values are not allowed: b, c',
  ],
  [
    { allOf: [{ properties: { b: text } }], unevaluatedProperties: false },
    { b: '', c: 1 },
    'a: These stored values are not allowed: c',
  ],
  [{ propertyNames: { maxLength: 1 } }, { bb: 1 }, 'a.bb: Enter at most 1 character'],
  [
    { properties: { b: text, c: text }, anyOf: [{ required: ['b'] }, { required: ['c'] }] },
    {},
    'a: Fill in one of these: B, C',
  ],
  [
    { oneOf: [{ type: 'number' }, { type: 'integer' }] },
    1,
    'a: This fits more than one option. Make it fit just one',
  ],
  [
    { if: { required: ['b'] }, then: { properties: { c: { maximum: 1 } } } },
    { b: 1, c: 2 },
    'a.c: Enter 1 or less',
  ],
  [{}, NaN, 'a: The stored value has the wrong type. Enter it again'],
])('%j refuses %j', async (a, value, error) => {
  expect(await errorsOf({ properties: { a } }, { a: value })).toEqual([error]);
});

test('errorMessage words errors, for TypeBox and as ajv-errors has it', async () => {
  const typeBox = Type.Object({
    name: Type.String({ minLength: 2, errorMessage: 'Give a name' }),
    size: Type.Union([Type.Literal('s'), Type.Literal('m')], { errorMessage: 'Pick a size' }),
  });
  expect(await errorsOf(typeBox, { name: 'x' })).toEqual(['name: Give a name', 'size: Pick a size']);

  const json = {
    properties: { a: { minimum: 1, errorMessage: { minimum: 'Too low' } }, b: text, c: { maxLength: 1 } },
    required: ['b'],
    errorMessage: { required: { b: 'B is needed' }, properties: { c: 'C is wrong' } },
  };
  expect(await errorsOf(json, { a: 0, c: 'xy' })).toEqual(['a: Too low', 'b: B is needed', 'c: C is wrong']);
});

test("OpenAPI's discriminator picks the branch, also where children extend their parent", async () => {
  const extending = (properties) => ({ allOf: [{ $ref: '#/components/schemas/Pet' }, { properties }] });
  const Pet = {
    properties: { kind: text },
    required: ['kind'],
    oneOf: [{ $ref: '#/components/schemas/Cat' }, { $ref: '#/components/schemas/Dog' }],
    discriminator: { propertyName: 'kind', mapping: { dog: '#/components/schemas/Dog' } },
  };
  const schemas = { Pet, Cat: extending({ lives: { maximum: 9 } }), Dog: extending({ breed: text }) };
  const json = { $ref: '#/components/schemas/Pet', components: { schemas } };
  expect(await errorsOf(json, { kind: 'dog', lives: 10 })).toBeUndefined();
  expect(await errorsOf(json, { kind: 'Cat', lives: 10 })).toEqual(['lives: Enter 9 or less']);
});

test('each schema keeps its own custom formats', async () => {
  const json = { ...text, format: 'code' };
  const digits = fromJSONSchema(json, { formats: { code: /^\d+$/g } });
  const letters = fromJSONSchema(json, { formats: { code: (value) => value === 'abc' } });
  expect(await submitUntouched(digits, '12')).toEqual({ data: '12' });
  expect((await submitUntouched(letters, '12')).errors).toEqual([': Enter this in the required format']);
  expect(await errorsOf(json, 'anything')).toBeUndefined();
});

test('refinements run across fields, and may wait', async () => {
  const schema = fromJSONSchema({ properties: { a: text, b: text, c: text }, required: ['c'] })
    .refine(({ a, b }) => a === b, { message: 'They differ', path: ['b'] })
    .superRefine(
      async ({ a }, context) => a === 'taken' && context.addIssue({ message: 'Taken', path: ['a'] }),
    );
  expect((await submitUntouched(schema, { a: 'x', b: 'y' })).errors).toEqual([
    'c: This field is required',
    'b: They differ',
  ]);
  expect((await submitUntouched(schema, { a: 'taken', b: 'taken', c: '' })).errors).toEqual(['a: Taken']);
});

test("Ajv can have the last word, in the form's wording", async () => {
  const json = { properties: { a: { ...text, minLength: 2 }, b: text, n: { even: true } }, required: ['b'] };
  const ajv = new Ajv({ allErrors: true, strict: false });
  ajv.addKeyword({ keyword: 'even', validate: (_, n) => n % 2 === 0, error: { message: 'Must be even' } });
  const options = { validator: ajv.compile(json) };
  expect(await errorsOf(json, { a: 'x', n: 1 }, options)).toEqual([
    'b: This field is required',
    'a: Enter at least 2 characters',
    'n: Must be even',
  ]);
  expect(await errorsOf(json, { b: '', n: 2 }, options)).toBeUndefined();
});

test('validates without generating code', async () => {
  const generate = vi.spyOn(globalThis, 'Function');
  expect(await errorsOf({ minimum: 1 }, 0)).toEqual([': Enter 1 or more']);
  expect(generate).not.toHaveBeenCalled();
});
