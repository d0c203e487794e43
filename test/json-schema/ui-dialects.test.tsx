import { screen } from '@testing-library/react';
import { fromJSONSchema, fromUiSchema, storedDataOf } from 'formwright/json-schema';
import { memo } from 'react';
import { describe, expect, test } from 'vitest';
import { showForm } from '../support/form.js';

const text = { type: 'string' };
const size = { enum: ['s', 'm'] };
const object = (properties, more?) => ({ type: 'object', properties, ...more });

function mapped(ui, json, options?) {
  const { unmapped, ...props } = fromUiSchema(ui, json, options);
  expect(unmapped).toEqual([]);
  return props;
}
const show = (json, ui, props?, options?) =>
  showForm(fromJSONSchema(json), { ...mapped(ui, json, options), ...props });

test.each([
  [size, { 'ui:widget': 'radio', 'ui:options': { inline: true } }, { inputType: 'radio', columns: 2 }],
  [text, { 'ui:widget': 'file', 'ui:accept': '.pdf, .txt' }, { inputType: 'file', accept: ['.pdf', '.txt'] }],
  [
    { ...text, format: 'date' },
    { 'ui:options': { yearsRange: [2030, 1980], hideNowButton: true } },
    { inputProps: { min: '1980-01-01', max: '2030-12-31' } },
  ],
  [{ items: [text, text] }, { items: { 'ui:rows': 2 } }, { items: { 0: { rows: 2 }, 1: { rows: 2 } } }],
  [text, { 'ui:enableMarkdownInDescription': true }, { markdown: true }],
  [{ ...text, deprecated: true }, { 'ui:deprecatedHandling': 'hide' }, { hidden: true }],
  [object({ b: text }), { 'ui:enableOptionalDataFieldForType': ['object'] }, { toggle: true }],
  [
    text,
    { 'ui:widget': 'stars', 'ui:options': { max: 7, tint: 'red' } },
    { inputType: 'stars', max: 7, tint: 'red' },
  ],
  [text, { 'ui:components': { textWidget: 'textareaWidget' } }, { inputType: 'textarea' }],
  [
    size,
    { 'ui:options': { disabledEnumValues: ['s'], hideTitle: true } },
    { hideLabel: true, options: [{ value: 's', disabled: true }, { value: 'm' }] },
  ],
  [
    { additionalProperties: text },
    { additionalPropertyKeyInput: { 'ui:title': 'K' } },
    { key: { label: 'K' } },
  ],
  [
    { items: text },
    { 'ui:options': { itemName: 'car', confirmRemove: true, confirmRemoveDescription: 'Sure?' } },
    { itemName: 'car', confirmRemove: 'Sure?' },
  ],
  [text, { 'ui:backstage': { review: { show: false } } }, { review: false }],
  [
    { oneOf: [{ const: 1 }, { const: 2 }] },
    { oneOf: [{}, { 'ui:title': 'Two' }] },
    { options: [{ value: 1 }, { value: 2, label: 'Two' }] },
  ],
])('maps %j with %j', (a, ui, config) => {
  expect(mapped({ a: ui }, object({ a })).fieldConfig.a).toEqual(config);
});

test('ui:required demands a field, and ui:initialValue outranks a default but not loaded data', async () => {
  const json = object({ name: text, country: { ...text, default: 'NO' }, city: text });
  const ui = {
    name: { 'ui:required': true },
    country: { 'ui:initialValue': 'US' },
    city: { 'ui:initialValue': 'Boston' },
  };
  const form = show(json, ui, { defaultValues: { city: 'Austin' } });
  expect(await form.submitInvalid()).toEqual([expect.stringContaining('Name')]);
  await form.fill('Name', 'Ada');
  expect(await form.submit()).toEqual({ name: 'Ada', country: 'US', city: 'Austin' });
});

test('maps the root id and the class of the submit button', () => {
  show(object({ a: text }), {
    'ui:rootFieldId': 'mine',
    'ui:submitButtonOptions': { props: { className: 'wide', disabled: false } },
  });
  expect(screen.getByLabelText('A').id).toMatch(/^mine-/);
  expect(screen.getByRole('button', { name: 'Submit' })).toHaveClass('wide');
});

test('maps a layout grid, and reports a cell that has no equal', () => {
  const children = [
    {
      'ui:row': {
        children: [{ 'ui:col': { xs: 8, children: ['a'] } }, { 'ui:col': { xs: 4, children: ['b.c'] } }],
      },
    },
    { render: 'Banner' },
  ];
  const ui = { 'ui:field': 'LayoutGridField', 'ui:layoutGrid': { 'ui:col': children } };
  const { layout, unmapped } = fromUiSchema(ui, object({ a: text, b: object({ c: text }) }));
  expect(layout).toEqual([
    {
      row: [
        { field: 'a', span: 8 },
        { field: ['b', 'c'], span: 4 },
      ],
    },
  ]);
  expect(unmapped).toEqual(['/ui:layoutGrid/ui:col/1']);
});

test("a grid cell's own options are mapped, or else reported", () => {
  const cell = { name: 'b.c', rows: 6, fullWidth: true, placeholder: '$lookup=Hint' };
  const { layout, unmapped } = fromUiSchema(
    { 'ui:layoutGrid': { 'ui:col': [cell] } },
    object({ b: object({ c: text }) }),
  );
  expect(layout).toEqual([{ field: ['b', 'c'], config: { rows: 6 } }]);
  expect(unmapped).toEqual(['/ui:layoutGrid/ui:col/0/fullWidth', '/ui:layoutGrid/ui:col/0/placeholder']);
});

describe("a grid's conditions", () => {
  const shownFor = (field, value, ...children) => ({
    'ui:condition': { field, value, operator: 'all', children },
  });
  const grid = (...children) => ({ 'ui:layoutGrid': { 'ui:col': children } });

  test('show a nested field', async () => {
    const form = show(object({ a: text, b: object({ c: text }) }), grid('a', shownFor('a', 'x', 'b.c')));
    expect(screen.queryByLabelText('C')).toBeNull();
    await form.fill('A', 'x');
    await form.fill('C', 'y');
    expect(await form.submit()).toEqual({ a: 'x', b: { c: 'y' } });
  });

  test("lay out a union's variants, under a header", async () => {
    const variant = (kind, own) =>
      object({ kind: { const: kind }, seats: text, [own]: text }, { required: ['kind'] });
    const json = object({
      who: object({ name: text }, { title: 'Traveller' }),
      trip: { oneOf: [variant('bus', 'line'), variant('car', 'plate')] },
    });
    const ui = {
      ...grid(
        'who',
        'who.name',
        'trip',
        shownFor('trip.kind', 'bus', 'trip.line', 'trip.seats'),
        shownFor('trip.kind', 'car', 'trip.plate', 'trip.seats'),
      ),
      who: { 'ui:field': 'LayoutHeaderField' },
      trip: { 'ui:field': 'LayoutMultiSchemaField', 'ui:inline': true },
    };
    expect(fromUiSchema(ui, json).unmapped).toEqual([]);
    const form = show(json, ui);
    expect(screen.getByText('Traveller')).toBeVisible();
    await form.user.click(screen.getByRole('radio', { name: 'Bus' }));
    await form.fill('Seats', '1');
    await form.user.click(screen.getByRole('radio', { name: 'Car' }));
    await form.fill('Seats', '2');
    await form.fill('Plate', 'AB');
    expect(await form.submit()).toEqual({ trip: { kind: 'car', seats: '2', plate: 'AB' } });
  });

  test('are reported, and hide nothing, where they would need a path inside a row', () => {
    const items = object({ a: text, b: object({ c: text }) });
    const ui = { rows: { items: grid('a', shownFor('a', 'x', 'b.c')) } };
    const { fieldConfig, unmapped } = fromUiSchema(ui, object({ rows: { type: 'array', items } }));
    expect(fieldConfig.rows.item.layout).toEqual(['a', ['b', 'c']]);
    expect(unmapped).toEqual(['/rows/items/ui:layoutGrid/ui:col/1']);
  });
});

describe('custom widgets and fields', () => {
  const Picker = memo(({ id, value = '', onChange, options }) => (
    <select id={id} value={value} data-tint={options.tint} onChange={(event) => onChange(event.target.value)}>
      <option value="">None</option>
      {options.enumOptions.map((option) => (
        <option key={option.value}>{option.value}</option>
      ))}
    </select>
  ));

  test.each([Picker, 'picker'])('an RJSF widget gets its props and options', async (widget) => {
    const ui = { size: { 'ui:widget': widget, 'ui:options': { tint: 'pink' } } };
    const form = show(object({ size }), ui, {}, { widgets: { picker: Picker } });
    expect(screen.getByLabelText('Size')).toHaveAttribute('data-tint', 'pink');
    await form.choose('Size', 'm');
    expect(await form.submit()).toEqual({ size: 'm' });
  });

  test('an RJSF field edits an object, whole or by path, and hears of errors', async () => {
    const Geo = ({ formData, onChange, fieldPathId, uiSchema, rawErrors }) => (
      <>
        <button type="button" onClick={() => onChange({ ...formData, lat: uiSchema['ui:options'].lat })}>
          North
        </button>
        <button type="button" onClick={() => onChange(10, [...fieldPathId.path, 'lon'])}>
          East
        </button>
        <output>{rawErrors.length} errors</output>
      </>
    );
    const json = object({
      at: object({ lat: { type: 'number' }, lon: { type: 'number' } }, { required: ['lon'] }),
    });
    const form = show(
      json,
      { at: { 'ui:field': 'geo', 'ui:options': { lat: 60 } } },
      {},
      { fields: { geo: Geo } },
    );
    await form.press('North');
    await form.submitInvalid();
    expect(screen.getByText('1 errors')).toBeVisible();
    await form.press('East');
    expect(await form.submit()).toEqual({ at: { lat: 60, lon: 10 } });
  });

  test("a named widget's option cannot pass for config that the form acts on", () => {
    const ui = { a: { 'ui:widget': 'mine', 'ui:options': { format: 'YMD' } } };
    const { fieldConfig, unmapped } = fromUiSchema(ui, object({ a: text }));
    expect([fieldConfig, unmapped]).toEqual([{ a: { inputType: 'mine' } }, ['/a/ui:options/format']]);
  });
});

describe('branches and definitions', () => {
  const node = object({ name: text, children: { type: 'array', items: { $ref: '#/$defs/node' } } });
  const tree = object({ top: { $ref: '#/$defs/node' } }, { $defs: { node } });

  test('ui:definitions apply at each turn of a recursion, under what is written in place', () => {
    const ui = {
      'ui:definitions': { '#/$defs/node': { name: { 'ui:title': 'Folder' } } },
      top: { name: { 'ui:title': 'Drive' } },
    };
    const nested = (depth) => ({ name: `${depth}`, children: depth ? [nested(depth - 1)] : [] });
    show(tree, ui, { defaultValues: { top: nested(6) } });
    expect(screen.getByLabelText('Drive')).toHaveValue('6');
    expect(screen.getAllByLabelText('Folder')).toHaveLength(6);
  });

  test('reports what is unused in ui:definitions', () => {
    const definitions = { '#/$defs/node': { typo: {} }, '#/$defs/gone': { 'ui:title': 'X' } };
    expect(fromUiSchema({ 'ui:definitions': definitions }, tree).unmapped.toSorted()).toEqual([
      '/ui:definitions/#~1$defs~1gone',
      '/ui:definitions/#~1$defs~1node/typo',
    ]);
  });

  test('a recursion with many branches is followed as far as is affordable', () => {
    const self = { $ref: '#' };
    const json = object({ name: { ...text, 'ui:title': 'N' }, a: self, b: self, c: self, d: self, e: self });
    expect(mapped({}, json).fieldConfig.a.fields.e.fields.name).toEqual({ label: 'N' });
  });

  test('reaches a key that holds something else in each variant', () => {
    const json = { oneOf: [object({ v: text }), object({ v: object({ w: size }) })] };
    expect(mapped({ v: { w: { 'ui:widget': 'radio' } } }, json).rootConfig).toEqual({
      variants: { 1: { fields: { v: { fields: { w: { inputType: 'radio' } } } } } },
    });
  });

  test('reaches a nested field that only a condition adds', () => {
    const json = object(
      { abroad: { type: 'boolean' }, address: object({ city: text }) },
      { if: { required: ['abroad'] }, then: { properties: { address: object({ country: text }) } } },
    );
    show(json, { address: { country: { 'ui:title': 'Land' } } }, { defaultValues: { abroad: true } });
    expect(screen.getByLabelText('Land')).toBeVisible();
  });
});

describe('keys inside the schema', () => {
  const json = object(
    {
      bio: { ...text, 'ui:widget': 'textarea', 'ui:options': { rows: 7 } },
      code: {
        ...text,
        minLength: 3,
        'x-hint': 'On the card',
        'x-error-messages': { minLength: 'Too brief' },
      },
      paid: { type: 'boolean' },
    },
    {
      'ui:order': ['code', '*'],
      dependencies: {
        paid: {
          oneOf: [
            { properties: { paid: { const: false } } },
            { properties: { paid: { const: true }, plan: { ...size, 'ui:widget': 'radio' } } },
          ],
        },
      },
    },
  );

  test('apply without a uiSchema', async () => {
    const form = showForm(fromJSONSchema(json), { defaultValues: { code: 'x', paid: true } });
    const [code, bio] = screen.getAllByRole('textbox');
    expect(code).toHaveAccessibleDescription('On the card');
    expect(bio).toHaveAttribute('rows', '7');
    expect(screen.getAllByRole('radio')).toHaveLength(2);
    expect(await form.submitInvalid()).toEqual([expect.stringContaining('Too brief')]);
  });

  test('give way to the uiSchema, and are reported by their place in the schema', () => {
    expect(mapped({ bio: { 'ui:rows': 2 } }, json).fieldConfig.bio).toEqual({
      inputType: 'textarea',
      rows: 2,
    });
    expect(fromUiSchema({}, object({ a: { ...text, 'ui:odd': 1 } })).unmapped).toEqual([
      '#/properties/a/ui:odd',
    ]);
  });
});

describe('VA.gov', () => {
  test('labels, expandUnder, hideIf, a required function and validations', async () => {
    const json = object({
      place: { enum: ['home', 'other'] },
      other: text,
      from: text,
      to: text,
      note: text,
    });
    const inOrder = (errors, { from, to }) => to < from && errors.to.addError('Must follow the start');
    const form = show(json, {
      'ui:validations': [inOrder],
      place: { 'ui:widget': 'radio', 'ui:options': { labels: { other: 'Elsewhere' } } },
      other: {
        'ui:required': (data) => data.place === 'other',
        'ui:errorMessages': { required: 'Say where' },
        'ui:options': { expandUnder: 'place', expandUnderCondition: 'other' },
      },
      note: { 'ui:options': { hideIf: (data) => !data.from } },
    });
    expect(screen.queryByLabelText(/^(Other|Note)$/)).toBeNull();
    await form.user.click(screen.getByLabelText('Elsewhere'));
    await form.fill('From', 'b');
    await form.fill('To', 'a');
    expect(await form.submitInvalid()).toEqual([
      expect.stringContaining('Say where'),
      expect.stringMatching(/To.*Must follow the start/),
    ]);
    await form.fill('Other', 'At sea');
    await form.fill('To', 'c');
    await form.fill('Note', 'n');
    expect(await form.submit()).toEqual({ place: 'other', other: 'At sea', from: 'b', to: 'c', note: 'n' });
  });

  test('view: fields are asked but not stored', async () => {
    const json = object({ 'view:hasJob': { type: 'boolean' }, 'view:job': object({ employer: text }) });
    const { load, save } = storedDataOf(fromJSONSchema(json));
    const form = show(json, {}, { defaultValues: load({ employer: 'Acme', id: 1 }) });
    await form.user.click(screen.getByLabelText('Has job'));
    await form.user.type(screen.getByLabelText('Employer'), ' Ltd');
    expect(save(await form.submit())).toEqual({ employer: 'Acme Ltd', id: 1 });
  });
});

test('JupyterLab: keys that are paths, a custom renderer and an unwritten default', async () => {
  const json = object({
    '/slides/kind': text,
    '/slides/on': { type: 'boolean' },
    '/zoom': { type: 'integer', default: 1 },
  });
  const Tick = ({ id, value, onChange }) => (
    <button id={id} type="button" onClick={() => onChange(!value)}>
      Tick
    </button>
  );
  const metadataOptions = { '/zoom': { writeDefault: false }, '/slides/on': { customRenderer: 'tick' } };
  const { load, save } = storedDataOf(fromJSONSchema(json));
  const defaultValues = load({ slides: { kind: 'title', kept: 1 }, zoom: 2 });
  const form = show(json, {}, { defaultValues }, { metadataOptions, widgets: { tick: Tick } });
  await form.user.type(screen.getByLabelText('Kind'), 's');
  await form.press('On');
  await form.fill('Zoom', '1');
  expect(screen.getByLabelText('Zoom')).toHaveValue('1');
  expect(save(await form.submit())).toEqual({ slides: { kind: 'titles', kept: 1, on: true } });
  expect(fromUiSchema({}, json, { metadataOptions: { '/zoom': { cellTypes: ['raw'] } } }).unmapped).toEqual([
    'metadataOptions/~1zoom/cellTypes',
  ]);
});

test("view: fields are not stored from a record's entries or a tuple's items either", () => {
  const job = object({ 'view:hasJob': { type: 'boolean' }, 'view:job': object({ employer: text }) });
  const { load, save } = storedDataOf(
    fromJSONSchema(
      object({ byName: { additionalProperties: job }, pair: { prefixItems: [job], items: job } }),
    ),
  );
  const around = (one) => ({ byName: { ada: one }, pair: [one, one] });
  const values = { 'view:job': { employer: 'Acme' } };
  expect(save(around({ ...values, 'view:hasJob': true }))).toEqual(around({ employer: 'Acme' }));
  expect(load(around({ employer: 'Acme' }))).toEqual(around(values));
});
