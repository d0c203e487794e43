import { fireEvent, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { z } from 'zod/v4';
import * as mini from 'zod/v4-mini';
import { showForm } from '../support/form.js';

const showField = (schema, value?) => showForm(z.object({ a: schema }), { defaultValues: { a: value } });
const optionsOf = (name) =>
  [...screen.getByRole<HTMLSelectElement>('combobox', { name }).options].map(({ text }) => text);

describe('typed text', () => {
  test.for([
    ['string', z.string(), 'text', 'hi', 'hi'],
    ['email', z.email(), 'email', 'a@example.com', 'a@example.com'],
    ['url', z.url(), 'url', 'https://example.com', 'https://example.com'],
    ['phone', z.e164(), 'tel', '+12025550123', '+12025550123'],
    ['number', z.number(), 'text', '-1.5', -1.5],
    ['int', z.int(), 'text', '7', 7],
    ['bigint', z.bigint(), 'text', '9007199254740993', 9007199254740993n],
    ['date', z.date(), 'date', '2024-02-29', new Date('2024-02-29')],
    ['ISO date', z.iso.date(), 'date', '2024-02-29', '2024-02-29'],
    ['ISO time', z.iso.time(), 'time', '09:30', '09:30'],
    [
      'local date-time',
      z.iso.datetime({ local: true }),
      'datetime-local',
      '2024-02-29T09:30',
      '2024-02-29T09:30:00',
    ],
    ['template literal', z.templateLiteral([z.number(), 'px']), 'text', '3px', '3px'],
    ['transform', z.string().transform((text) => text.length), 'text', 'four', 4],
    ['pipe', z.string().pipe(z.coerce.number()), 'text', '12', 12],
    ['preprocess', z.preprocess((value) => Number(value) * 2, z.number()), 'text', '4', 8],
    ['coerced number', z.coerce.number(), 'text', '4', 4],
    ['coerced date', z.coerce.date(), 'date', '2020-01-02', new Date('2020-01-02')],
    ['brand', z.string().brand('Id'), 'text', 'x', 'x'],
    ['readonly', z.string().readonly(), 'text', 'x', 'x'],
    ['catch', z.number().max(5).catch(0), 'text', '3', 3],
    ['lazy', z.lazy(() => z.number()), 'text', '3', 3],
    ['unknown', z.unknown(), 'textarea', '{"b":[1]}', { b: [1] }],
    ['mini', mini.optional(mini.number().check(mini.gte(2))), 'text', '2', 2],
  ])('%s', async ([, schema, type, text, expected]) => {
    const form = showField(schema);
    const control = screen.getByLabelText<HTMLInputElement>('A');
    expect(control.type).toBe(type);
    fireEvent.change(control, { target: { value: text } });
    expect(await form.submit()).toEqual({ a: expected });
  });
});

describe('choices', () => {
  test.for([
    ['enum', z.enum(['red', 'darkBlue']), 'Dark blue', 'darkBlue'],
    ['numeric enum', z.enum({ Low: 0, High: 1, 0: 'Low', 1: 'High' } as never), 'Low', 0],
    ['literals', z.union([z.literal(1), z.literal('1x'), z.literal(true)]), '1', 1],
    ['the same text twice', z.literal([1, '1', '']), '(empty)', ''],
    ['nullable boolean', z.boolean().nullable(), 'No', false],
  ])('%s keeps its type', async ([, schema, option, expected]) => {
    const form = showField(schema);
    await form.choose('A', screen.getByRole('option', { name: option as string }));
    expect(await form.submit()).toStrictEqual({ a: expected });
  });

  test('a nullable boolean has three states', async () => {
    const form = showField(z.boolean().nullable(), true);
    await form.choose('A', '');
    expect(await form.submit()).toEqual({ a: null });
  });

  test.for([
    [z.array(z.enum(['x', 'y'])), ['y']],
    [z.set(z.enum(['x', 'y'])), new Set(['y'])],
  ])('a list of options is a checkbox group', async ([schema, expected]) => {
    const form = showField(schema);
    await form.user.click(screen.getByRole('checkbox', { name: 'Y' }));
    expect(screen.getByRole('group', { name: 'A' })).toBeVisible();
    expect(await form.submit()).toEqual({ a: expected });
  });
});

test('a file is handed on as it was chosen', async () => {
  const form = showField(z.file().mime('text/plain'));
  const file = new File(['hi'], 'note.txt', { type: 'text/plain' });
  await form.user.upload(await screen.findByLabelText('A'), file);
  expect((await form.submit()).a).toBe(file);
});

describe.each([
  ['instanceof with metadata', (type) => z.instanceof(type).meta({ form: { help: 'Help' } })],
  ['instanceof with a description', (type) => z.instanceof(type).describe('About').optional()],
  [
    'instanceof with a refinement',
    (type) => z.instanceof(type).refine(Boolean).describe('About').refine(Boolean),
  ],
  ['instanceof in mini, with a check', (type) => mini.instanceof(type).check(mini.refine(Boolean))],
  ['a custom test of the class', (type) => z.custom((value) => value instanceof type)],
])('%s', (_, of) => {
  test.for([File, Blob])('takes a file: %#', async (type) => {
    const form = showField(of(type));
    const file = new File(['hi'], 'note.txt');
    await form.user.upload(await screen.findByLabelText('A'), file);
    expect((await form.submit()).a).toBe(file);
  });

  test('takes a date', async () => {
    const form = showField(of(Date));
    fireEvent.change(screen.getByLabelText('A'), { target: { value: '2024-02-29' } });
    expect(await form.submit()).toEqual({ a: new Date('2024-02-29') });
  });
});

test('a refined instanceof is required while it is blank', async () => {
  const form = showField(z.instanceof(Date).refine((date) => date.getTime() > 0));
  expect(await form.submitInvalid()).toEqual(['A: This field is required']);
});

test('an instance of another class is kept, with metadata too', () => {
  showField(z.instanceof(URL).describe('About'));
  expect(screen.getByRole('note', { name: 'A' })).toBeVisible();
});

test.for([Object, Array])('a custom test that JSON can pass keeps the editor: %#', async (type) => {
  const form = showField(z.custom((value) => value instanceof type));
  await form.fill('A', '[1]');
  expect(await form.submit()).toEqual({ a: [1] });
});

describe('containers', () => {
  test('a tuple has its fixed items, and rows for its rest', async () => {
    const form = showField(z.tuple([z.string(), z.number()], z.number()), ['x', 1]);
    await form.press(/^Add/);
    await form.user.keyboard('5');
    expect(await form.submit()).toEqual({ a: ['x', 1, 5] });
  });

  test('a catchall has rows for further keys', async () => {
    const form = showForm(z.object({ id: z.string() }).catchall(z.number()), {
      defaultValues: { id: 'x', b: 1 },
    });
    await form.fill('Value', '2');
    expect(await form.submit()).toEqual({ id: 'x', b: 2 });
  });

  test('a map keeps the type of its keys', async () => {
    const form = showField(z.map(z.number(), z.string()), new Map([[1, 'x']]));
    await form.fill('Key', '2');
    expect(await form.submit()).toEqual({ a: new Map([[2, 'x']]) });
  });

  test('an intersection shows the fields of both sides', async () => {
    const form = showForm(z.intersection(z.object({ a: z.string() }), z.object({ b: z.number() })));
    await form.fill('A', 'x');
    await form.fill('B', '1');
    expect(await form.submit()).toEqual({ a: 'x', b: 1 });
  });

  test('a strict object names the stored keys that it refuses, and offers to drop them', async () => {
    const form = showForm(z.strictObject({ a: z.string() }), { defaultValues: { a: 'x', old: 1 } });
    expect(await form.submitInvalid()).toEqual(['These stored values are not allowed: old']);
    await form.press('Remove these values');
    expect(await form.submit()).toEqual({ a: 'x' });
  });

  test.for([
    [z.string(), 'x'],
    [z.array(z.number()), [1, 2]],
    [z.record(z.string(), z.boolean()), { on: true }],
    [z.union([z.number(), z.array(z.string())]), ['x']],
  ])('any schema can be the root', async ([schema, value]) => {
    expect(await showForm(schema, { defaultValues: value }).submit()).toEqual(value);
  });
});

describe('metadata', () => {
  const labelling = (key, label) => ({ form: { fields: { [key]: { label } } } });
  const pair = z.object({ x: z.string(), y: z.string() }).meta(labelling('x', 'First'));
  const [x, y] = [z.object({ x: z.string() }), z.object({ y: z.string() })];

  test.for([
    ['a wrapper', pair.optional().meta(labelling('y', 'Second'))],
    ['a second call', pair.meta(labelling('y', 'Second'))],
    ['an intersection', x.meta(labelling('x', 'First')).and(y.meta(labelling('y', 'Second')))],
    ['a pipe', pair.pipe(x.extend(y.shape).meta(labelling('y', 'Second')))],
    ['a pipe from anything', z.unknown().meta(labelling('y', 'Second')).pipe(pair)],
  ])('merges level by level across %s', async ([, schema]) => {
    const form = showField(schema);
    await form.fill('First', '1');
    await form.fill('Second', '2');
    expect(await form.submit()).toEqual({ a: { x: '1', y: '2' } });
  });

  const named = (label) => z.string().meta({ form: { label } });
  test.for([
    [
      'the wrapper',
      named('Loses')
        .optional()
        .meta({ form: { label: 'Wins' } }),
    ],
    ['the left side', named('Wins').and(named('Loses'))],
    ['the input side', named('Wins').pipe(named('Loses'))],
  ])('of %s wins', ([, schema]) => {
    showField(schema);
    expect(screen.getByRole('textbox', { name: 'Wins' })).toBeVisible();
  });

  test('of an output side picks the widget where the value is the same', async () => {
    const form = showField(
      z.string().pipe(z.string().meta({ form: { label: 'Bio', inputType: 'textarea' } })),
    );
    await form.fill('Bio', 'a\nb');
    expect(await form.submit()).toEqual({ a: 'a\nb' });
  });

  test('of an output side only words the field where the value is converted', async () => {
    const cents = z
      .number()
      .meta({ examples: [150], form: { label: 'Price', help: 'Net', inputType: 'range' } });
    const form = showField(
      z
        .string()
        .transform((text) => +text * 100)
        .pipe(cents.optional()),
    );
    const box = screen.getByRole('textbox', { name: 'Price', description: 'Net' });
    expect(box).not.toHaveAttribute('placeholder');
    await form.fill(box, '1.5');
    expect(await form.submit()).toEqual({ a: 150 });
  });

  test('is not sought in an output side that leads back to its pipe', async () => {
    const schema = z.union([
      z.number(),
      z
        .string()
        .transform(Number)
        .pipe(z.lazy(() => schema)),
    ]);
    expect(await showField(schema, 1).submit()).toEqual({ a: 1 });
  });

  test("names a literal's option", async () => {
    const form = showField(
      z.union([
        z.literal('a').meta({ title: 'Loses', form: { label: 'Alpha' } }),
        z.literal('b').meta({ title: 'Beta' }),
      ]),
    );
    expect(optionsOf('A').slice(-2)).toEqual(['Alpha', 'Beta']);
    await form.choose('A', 'Alpha');
    expect(await form.submit()).toEqual({ a: 'a' });
  });

  test('still names the variants of a union in an intersection', async () => {
    const union = z.union([x.meta({ title: 'One' }), z.object({ n: z.number() }).meta({ title: 'Two' })]);
    const form = showField(union.and(y.meta(labelling('y', 'Second'))));
    expect(optionsOf('A type')).toEqual(['One', 'Two']);
    await form.fill('X', '1');
    await form.fill('Second', '2');
    expect(await form.submit()).toEqual({ a: { x: '1', y: '2' } });
  });
});

describe('unions', () => {
  test('variants are named by title, tag or type', () => {
    showField(
      z.union([
        z.string(),
        z.int(),
        z.date(),
        z.object({ x: z.string() }).meta({ title: 'Point' }),
        z.object({ lat: z.number(), lng: z.number() }),
      ]),
    );
    expect(optionsOf('A type')).toEqual(['Text', 'Whole number', 'Date', 'Point', 'Lat, Lng']);
  });

  test("variants are named by their own label or their tag's, unless the tags share it", () => {
    const pet = (kind, meta) => z.object({ kind: z.literal(kind).meta(meta) });
    const pets = (first, second) => z.discriminatedUnion('kind', [pet('cat', first), pet('dog', second)]);
    const form = { label: 'Species' };
    showForm(
      z.object({
        a: z.union([
          z.literal('auto').meta({ form: { label: 'Fit' } }),
          z.number().meta({ form: { label: 'Pixels' } }),
        ]),
        b: pets({ form: { label: 'Feline' } }, { form: { label: 'Canine' } }),
        c: pets({ title: 'Kitten', form }, { title: 'Puppy', form }),
      }),
    );
    expect(optionsOf('A type')).toEqual(['Fit', 'Pixels']);
    expect(optionsOf('Kind')).toEqual(['Feline', 'Canine']);
    expect(optionsOf('Species')).toEqual(['Kitten', 'Puppy']);
  });

  test('loaded data picks its variant, and shared keys carry over', async () => {
    const pet = (kind, more) => z.object({ kind: z.literal(kind), name: z.string(), ...more });
    const schema = z.discriminatedUnion('kind', [
      pet('cat', { lives: z.int().default(9) }),
      pet('dog', { breed: z.string() }),
    ]);
    const form = showForm(schema, { defaultValues: { kind: 'dog', name: 'Rex', breed: 'Pug' } });
    expect(screen.getByLabelText('Breed')).toHaveValue('Pug');
    await form.choose('Kind', 'Cat');
    expect(await form.submit()).toEqual({ kind: 'cat', name: 'Rex', lives: 9 });
  });

  test('only the chosen variant is checked, even if another would accept the value', async () => {
    const form = showField(z.union([z.email(), z.string()]));
    await form.fill('A', 'plain');
    expect(await form.submitInvalid()).toEqual(['A: Enter an email address, like name@example.com']);
  });

  test('strict variants give only their own errors after a switch', async () => {
    const form = showForm(
      z.union([z.strictObject({ a: z.string() }), z.strictObject({ b: z.string().min(2) })]),
    );
    await form.fill('A', 'x');
    await form.choose('Type', 'B');
    await form.fill('B', 'y');
    expect(await form.submitInvalid()).toEqual(['B: Enter at least 2 characters']);
  });

  test('a stored tag that no variant has is an error, and the rest carries into the variant chosen', async () => {
    const variant = (kind) => z.object({ kind: z.literal(kind), name: z.string() });
    const form = showForm(z.discriminatedUnion('kind', [variant('a'), variant('b')]), {
      defaultValues: { kind: 'gone', name: 'N' },
    });
    expect(screen.getByLabelText('Kind')).toHaveAccessibleDescription('Choose one of the options');
    await form.choose('Kind', 'B');
    expect(await form.submit()).toEqual({ kind: 'b', name: 'N' });
  });
});

describe('recursion', () => {
  const byLazy = z.object({ name: z.string(), next: z.lazy(() => byLazy).optional() });
  const build = () =>
    z.object({
      name: z.string(),
      get next() {
        return build().optional();
      },
    });

  test.for([byLazy, build()])('opens one level at a time', async (schema) => {
    const form = showForm(schema);
    await form.fill('Name', 'one');
    await form.press('Add next');
    await form.fill(screen.getAllByLabelText('Name')[1], 'two');
    expect(screen.getAllByLabelText('Name')).toHaveLength(2);
    expect(await form.submit()).toEqual({ name: 'one', next: { name: 'two' } });
  });
});

test.for([
  'a.b',
  'a[0]',
  `"q'`,
  'a/b',
  '0',
  'root',
  'type',
  '_f',
  'constructor',
  'toString',
  '',
  '~',
  'submit',
  'nodeName',
])('the key %j is one field', async (key) => {
  const form = showForm(z.object({ [key]: z.string(), inner: z.object({ [key]: z.string() }) }));
  expect(await form.submitInvalid()).toHaveLength(2);
  for (const control of screen.getAllByRole('textbox')) await form.fill(control, 'x');
  expect(await form.submit()).toEqual({ [key]: 'x', inner: { [key]: 'x' } });
});

test('a value that no control can edit is kept, and its path is named', async () => {
  const run = () => {};
  const form = showForm(z.object({ job: z.object({ run: z.custom(), id: z.symbol() }) }), {
    defaultValues: { job: { run, id: Symbol.iterator } },
  });
  expect(screen.getByRole('note', { name: 'Run' })).toHaveTextContent('job.run');
  expect(await form.submit()).toEqual({ job: { run, id: Symbol.iterator } });
});
