import { screen } from '@testing-library/react';
import { fromJSONSchema } from 'formwright/json-schema';
import { parseSubmission } from 'formwright/server';
import { expect, test } from 'vitest';
import { showForm } from '../support/form.js';

const text = { type: 'string' };
const show = (json, props?) => showForm(fromJSONSchema(json), props);

test('an anyOf of optional keys is one object that shows them all', async () => {
  const anyOf = ['only', 'skip', 'extra'].map((key) => ({ properties: { [key]: text } }));
  const form = show({ type: 'object', anyOf }, { defaultValues: { only: 'src', skip: 'dist' } });
  expect(screen.queryByRole('combobox')).toBeNull();
  expect(screen.getByLabelText('Only')).toHaveValue('src');
  await form.fill('Skip', 'out');
  expect(await form.submit()).toStrictEqual({ only: 'src', skip: 'out' });
});

const sizes = {
  oneOf: [
    { title: 'Square', const: { width: 1, height: 1 } },
    { title: 'Steps', const: [1, 2] },
    { title: 'Automatic', const: null },
    { title: 'Off', const: false },
  ],
};

test.each(sizes.oneOf)('the constant "$title" is an option', async ({ title, const: size }) => {
  const form = show({ properties: { size: sizes } }, { defaultValues: { size: { height: 1, width: 1 } } });
  expect(screen.getByLabelText('Size')).toHaveDisplayValue('Square');
  await form.choose('Size', title);
  expect(screen.getByLabelText('Size')).toHaveDisplayValue(title);
  expect(await form.submit()).toStrictEqual({ size });
});

test.each([true, {}])('additionalProperties: %j shows the further entries', async (additionalProperties) => {
  const form = show(
    { properties: { name: text }, additionalProperties },
    { defaultValues: { name: 'a', size: 12 } },
  );
  await form.fill(screen.getByDisplayValue('12'), '13');
  expect(await form.submit()).toStrictEqual({ name: 'a', size: 13 });
});

const photo = new File(['abc'], 'photo.png', { type: 'image/png' });

test('binary text is a file, and a data URL is chosen as one', async () => {
  const form = show({
    properties: { scan: { ...text, format: 'binary' }, logo: { ...text, format: 'data-url' } },
  });
  await form.user.upload(await screen.findByLabelText('Scan'), photo);
  await form.user.upload(screen.getByLabelText('Logo'), photo);
  const { scan, logo } = await form.submit();
  expect(scan).toBe(photo);
  expect(logo).toMatch(/^data:image\/png;.*base64,YWJj$/);
});

test("a server holds a file to the schema's type and size, and takes none elsewhere", async () => {
  const file = { ...text, format: 'binary' };
  const properties = {
    a: { ...file, contentMediaType: 'text/*' },
    b: { ...file, maxLength: 2 },
    c: text,
    d: file,
  };
  const { errors } = await parseSubmission(fromJSONSchema({ properties }), {
    a: photo,
    b: photo,
    c: photo,
    d: photo,
  });
  expect(errors.map(({ path, code }) => `${path} ${code}`)).toEqual([
    'a invalid_value',
    'b too_big',
    'c invalid_type',
  ]);
});

const extending = (parent, properties) => ({
  allOf: [{ $ref: `#/components/schemas/${parent}` }, { properties, required: Object.keys(properties) }],
});
const schemas = {
  Vehicle: {
    properties: { kind: text, plate: text },
    required: ['kind'],
    discriminator: { propertyName: 'kind', mapping: { van: '#/components/schemas/Van' } },
  },
  Van: extending('Vehicle', { load: { type: 'integer' } }),
  Bus: extending('Vehicle', { seats: { type: 'integer' } }),
  Coach: extending('Bus', { route: text }),
};

test("a parent's discriminator offers the schemas that extend it", async () => {
  const form = show({ $ref: '#/components/schemas/Vehicle', components: { schemas } });
  expect(screen.getAllByRole('option').map((option) => option.textContent)).toEqual(['Van', 'Bus', 'Coach']);
  await form.fill('Plate', 'AB 1');
  await form.choose('Kind', 'Coach');
  await form.fill('Seats', '50');
  expect(await form.submitInvalid()).toEqual(['Route: This field is required']);
  await form.fill('Route', '7');
  expect(await form.submit()).toStrictEqual({ kind: 'Coach', plate: 'AB 1', seats: 50, route: '7' });
});

test('a child by itself has no picker', async () => {
  const form = show(
    { $ref: '#/components/schemas/Van', components: { schemas } },
    { defaultValues: { kind: 'van' } },
  );
  expect(screen.queryByRole('combobox')).toBeNull();
  await form.fill('Load', '2');
  expect(await form.submit()).toStrictEqual({ kind: 'van', load: 2 });
});

test('a required key that is read-only does not hold up a new record', async () => {
  const json = {
    allOf: [{ properties: { id: { ...text, readOnly: true }, name: text } }],
    required: ['id', 'name'],
  };
  const form = show(json);
  expect(screen.queryByLabelText('Id')).toBeNull();
  await form.fill('Name', 'Ada');
  expect(await form.submit()).toStrictEqual({ name: 'Ada' });
  form.update({ defaultValues: { id: 'a1', name: 'Ada' } });
  expect(screen.getByLabelText('Id')).toHaveValue('a1');
});

test('a value with the keys of two titled branches shows both, and keeps both', async () => {
  const branch = (title, key) => ({ title, properties: { [key]: text }, required: [key] });
  const defaultValues = { email: 'a@example.com', phone: '1' };
  const form = show({ anyOf: [branch('By email', 'email'), branch('By phone', 'phone')] }, { defaultValues });
  await form.fill('Phone', '2');
  await form.choose('Type', 'By phone');
  expect(await form.submit()).toStrictEqual({ email: 'a@example.com', phone: '2' });
  await form.fill('Phone', '3');
  await form.choose('Type', 'By email');
  expect(await form.submit()).toStrictEqual({ email: 'a@example.com', phone: '3' });
});

test('a member that is only null shows its text', async () => {
  const note = { type: 'null', title: 'Before you start', description: 'Have your passport ready.' };
  const form = show({ properties: { note, name: text } });
  expect(screen.getByRole('group', { name: 'Before you start' })).toHaveAccessibleDescription(
    note.description,
  );
  expect(await form.submit()).toStrictEqual({});
});

test('a server takes null where any value may be', async () => {
  expect((await parseSubmission(fromJSONSchema({ prefixItems: [{}] }), [null])).data).toEqual([null]);
});
