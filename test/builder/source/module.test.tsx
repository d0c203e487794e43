import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { toZodSource } from '../../../src/builder/index.js';
import { AutoForm } from '../../../src/index.js';
import { parseSubmission } from '../../../src/server/index.js';
import { judgeOf, load } from './load.js';
import { booking, FORMAT_SAMPLES } from './samples.js';

const text = { type: 'string' };
const group = (properties, more = {}) => ({ type: 'object', properties, ...more });

const AWKWARD = [
  "it's",
  '"quoted" \\',
  '`${globalThis.ran = true}`',
  '*/ globalThis.ran = true; /*',
  "'); globalThis.ran = true; ('",
  'a\nglobalThis.ran = true; //',
  'a\u2028globalThis.ran = true; //\u2029\r',
  '/; globalThis.ran = true; /',
  '\u202e\0\ud800',
  '__proto__',
  'constructor',
  'class',
  'z',
  '1',
  '',
];

/** The text as a key, a label, an option, a pattern, a message, a definition's name, config and an omission. */
function formOf(word: string) {
  const pattern = `^${word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}$`;
  const name = word.toWellFormed() || 'blank';
  const $ref = `#/$defs/${encodeURIComponent(name.replaceAll('/', '~1'))}`;
  const properties = {
    [word]: { ...text, title: word, pattern, errorMessage: word },
    choice: { $ref },
    nested: group({ [word]: { ...text, format: 'uri-template' } }),
  };
  return {
    schema: group(properties, { required: [word], $defs: { [name]: { enum: [word, 'other'] } } }),
    fieldConfig: { [word]: { help: word, [word]: word } },
  };
}

describe('toZodSource', () => {
  it('writes what a person would', () => {
    const schema = group(
      {
        name: { ...text, title: 'Your name', minLength: 2 },
        age: { type: 'integer', minimum: 0, maximum: 120 },
        size: { enum: ['s', 'm'] },
        tags: { type: 'array', items: text, maxItems: 3 },
      },
      { required: ['name'], additionalProperties: false },
    );
    expect(toZodSource({ schema, fieldConfig: { size: { inputType: 'radio' } } })).toBe(
      `import { z } from 'zod';

export const schema = z.strictObject({
  name: z.string().min(2).meta({ title: 'Your name' }),
  age: z.int().min(0).max(120).optional(),
  size: z.enum(['s', 'm']).optional(),
  tags: z.array(z.string()).max(3).optional(),
});

export const config = { fieldConfig: { size: { inputType: 'radio' } } } as const;
`,
    );
  });

  it('gives a form that is filled in as the definition’s is', async () => {
    const { schema, config } = load(booking);
    const onSubmit = vi.fn();
    render(<AutoForm schema={schema} {...config} onSubmit={onSubmit} />);
    await userEvent.type(screen.getByRole('textbox', { name: /^Your name/ }), 'Ada');
    fireEvent.change(screen.getByLabelText(/^Arrival/), { target: { value: '10:30' } });
    await userEvent.click(screen.getByRole('checkbox', { name: /^Pet/ }));
    await userEvent.click(screen.getByRole('button', { name: 'Submit' }));
    const petName = screen.getByRole('textbox', { name: /^Pet name/ });
    expect(petName).toHaveAccessibleDescription(/This field is required/);

    await userEvent.type(petName, 'Rex');
    await userEvent.click(screen.getByRole('button', { name: 'Submit' }));
    expect(onSubmit.mock.calls[0]![0]).toEqual({
      name: 'Ada',
      email: 'ada@example.com',
      arrival: '10:30:00',
      room: 'double',
      pet: true,
      petName: 'Rex',
      guests: [],
    });
  });

  it('keeps the schema’s messages, each at its question', async () => {
    const { schema } = load(booking);
    expect(await parseSubmission(schema, { name: 'A', room: 'single', petName: 'Rex' })).toMatchObject({
      errors: [
        { path: ['name'], message: 'Give your whole name' },
        { path: ['petName'], message: 'Single rooms take no pets' },
      ],
    });
  });

  it.each(AWKWARD)('keeps %j as data', (word) => {
    const definition = formOf(word);
    const { schema, config, source } = load(definition);
    expect(globalThis).not.toHaveProperty('ran');
    expect(source).not.toMatch(/[\u2028\u2029\u202e\r]/);
    expect(Object.entries(config.fieldConfig)).toEqual([[word, { help: word }]]);
    expect((schema.out ?? schema).shape[word].meta().title).toBe(word);

    const judge = judgeOf(definition.schema);
    const answers = [
      { [word]: word, choice: word },
      { [word]: `${word}!` },
      { [word]: word, choice: 'no' },
      {},
    ];
    expect(answers.map(judge)).toEqual([true, false, false, false]);
    expect(answers.map((answer) => schema.safeParse(answer).success)).toEqual([true, false, false, false]);
  });

  it('names what it could not express', () => {
    const definition = {
      schema: group({
        room: { ...text, format: 'room', form: { inputProps: { onClick: 'x' } } },
        list: { type: 'array', unevaluatedItems: false },
      }),
      fieldConfig: { room: { stars: 5, glow: true, rules: [{ call: 'isFree' }] } },
    };
    const { source, config } = load(definition, {
      allow: ['stars'],
      schemaOptions: { formats: { room: /^A/ } },
    });
    expect(source.slice(0, source.indexOf('\n\n')).split('\n')).toEqual([
      '// Not expressed in this module:',
      "// - '#/properties/room': the format 'room' is not checked.",
      "// - '#/properties/list': unevaluatedItems is not checked.",
      "// - '#/properties/room/form/inputProps/onClick': this config is left out, as RemoteForm leaves it out.",
      "// - 'fieldConfig/room/glow': this config is left out, as RemoteForm leaves it out.",
      "// The config calls 'isFree': pass them to the form in `functions`.",
    ]);
    expect(config.fieldConfig.room).toEqual({ stars: 5, rules: [{ call: 'isFree' }] });
  });

  it('takes a bare schema, an RJSF form, and config alone', () => {
    const schema = group({ bio: text });
    expect(toZodSource(schema)).toBe(toZodSource({ schema }));
    const { config } = load({ schema, uiSchema: { bio: { 'ui:widget': 'textarea' } } });
    expect(config.fieldConfig.bio.inputType).toBe('textarea');
    expect(load({ layout: ['bio'] })).toMatchObject({ schema: undefined, config: { layout: ['bio'] } });
  });

  it('refuses what is no definition, and names the place in a broken one', () => {
    expect(() => toZodSource('{}' as never)).toThrow(/needs a definition/);
    expect(() => toZodSource(group({ a: { $ref: '#/no' } }))).toThrow('#/properties/a/$ref');
  });

  it('grows in step with a schema whose definitions each use the next twice', () => {
    const step = (index) => group({ a: { $ref: `#/$defs/${index}` }, b: { $ref: `#/$defs/${index}` } });
    const $defs = Object.fromEntries(Array.from({ length: 2000 }, (_, index) => [index, step(index + 1)]));
    expect(toZodSource({ ...step(0), $defs: { ...$defs, 2000: text } }).length).toBeLessThan(2000 * 200);
  });

  it('writes modules that pass the strict type check, and suit AutoForm', () => {
    const formats = Object.keys(FORMAT_SAMPLES).map((format) => [format, { ...text, format }]);
    const everyHelper = group(
      {
        ...Object.fromEntries(formats),
        count: { type: 'integer', multipleOf: 3, not: { const: 3 } },
        children: { type: 'array', items: { $ref: '#' }, uniqueItems: true, contains: { required: ['uri'] } },
        pair: { type: 'array', prefixItems: [text, { enum: [[1], { a: 2 }] }], minItems: 1 },
        either: { oneOf: [text, { type: ['number', 'null'] }, { minLength: 2 }] },
      },
      {
        patternProperties: { '^x-': text },
        additionalProperties: false,
        propertyNames: { maxLength: 20 },
        minProperties: 1,
        anyOf: [{ required: ['email'] }, { required: ['url'] }],
      },
    );
    const files = {
      'booking.ts': toZodSource(booking),
      'helpers.ts': toZodSource(everyHelper),
      ...Object.fromEntries(AWKWARD.map((word, index) => [`awkward-${index}.ts`, toZodSource(formOf(word))])),
      'app.tsx': `import { AutoForm } from 'formwright';
        import { config, schema } from './booking.js';
        export const form = <AutoForm schema={schema} {...config} onSubmit={({ room }) => {
          room satisfies 'single' | 'double';
        }} />;`,
      'package.json': '{ "type": "module" }',
      'tsconfig.json': JSON.stringify({
        extends: '../../tsconfig.json',
        include: ['.', '../../src/**/*.d.ts'],
      }),
    };
    mkdirSync('coverage', { recursive: true });
    const folder = mkdtempSync(join('coverage', 'zod-source-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    const tsc = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '--project', folder]);
    expect([String(tsc.stdout), tsc.status]).toEqual(['', 0]);
  }, 120_000);
});
