import { screen } from '@testing-library/react';
import { fromJSONSchema, fromSample, fromUiSchema } from 'formwright/json-schema';
import { parseSubmission } from 'formwright/server';
import { expect, test } from 'vitest';
import { showForm } from '../support/form.js';

const text = { type: 'string' };
const show = (json, props?) => showForm(fromJSONSchema(json), props);

test('if and then add a field as the user chooses, and drop it again', async () => {
  const form = show({
    properties: { country: { enum: ['US', 'NO'] }, zip: text },
    if: { properties: { country: { const: 'US' } }, required: ['country'] },
    then: {
      properties: { state: text, zip: { title: 'ZIP code', pattern: '^\\d{5}$' } },
      required: ['state'],
    },
  });
  await form.fill('Zip', '0150');
  expect(screen.queryByLabelText('State')).toBeNull();
  await form.choose('Country', 'US');
  expect(await form.submitInvalid()).toEqual([
    'State: This field is required',
    'ZIP code: Enter this in the required format',
  ]);
  await form.fill('State', 'Ohio');
  await form.choose('Country', 'NO');
  expect(screen.queryByRole('group', { name: 'There is a problem' })).toBeNull();
  expect(await form.submit()).toStrictEqual({ country: 'NO', zip: '0150' });
  await form.choose('Country', 'US');
  expect(screen.getByLabelText('State')).toHaveValue('Ohio');
});

test('a dependency adds a field as the user types, and the typing goes on', async () => {
  const form = show({
    properties: { card: text },
    dependentSchemas: { card: { properties: { holder: text }, required: ['holder'] } },
  });
  await form.fill('Card', '4242');
  expect(screen.getByLabelText('Card')).toHaveFocus();
  await form.fill('Holder', 'Ada');
  expect(await form.submit()).toStrictEqual({ card: '4242', holder: 'Ada' });
  await form.fill('Card', '');
  expect(await form.submit()).toStrictEqual({});
});

test("RJSF's oneOf in a dependency follows its select, with no picker", async () => {
  const branch = (pet, key) => ({ properties: { pet: { enum: [pet] }, [key]: text }, required: [key] });
  const form = show({
    properties: { pet: { enum: ['cat', 'dog'] } },
    dependencies: { pet: { oneOf: [branch('cat', 'toy'), branch('dog', 'breed')] } },
  });
  await form.choose('Pet', 'Cat');
  await form.fill('Toy', 'Ball');
  await form.choose('Pet', 'Dog');
  expect(screen.getAllByRole('combobox')).toHaveLength(1);
  await form.fill('Breed', 'Pug');
  expect(await form.submit()).toStrictEqual({ pet: 'dog', breed: 'Pug' });
});

test('a oneOf that only requires names its fields, and clears from either', async () => {
  const form = show({
    properties: { email: text, phone: text },
    oneOf: [{ required: ['email'] }, { required: ['phone'] }],
  });
  expect(await form.submitInvalid()).toEqual(['Fill in one of these: Email, Phone']);
  expect(screen.queryByRole('button', { name: /^Remove/ })).toBeNull();
  await form.fill('Phone', '1');
  expect(await form.submit()).toStrictEqual({ phone: '1' });
});

test('variants are named by their titles or their definitions', async () => {
  const form = show({
    oneOf: [
      { title: 'By post', properties: { street: text }, required: ['street'] },
      { $ref: '#/$defs/PickUp' },
    ],
    $defs: { PickUp: { properties: { shop: text }, required: ['shop'] } },
  });
  await form.choose('Type', 'Pick up');
  expect(await form.submitInvalid()).toEqual(['Shop: This field is required']);
  await form.choose('Type', 'By post');
  await form.fill('Street', 'Main');
  expect(await form.submit()).toStrictEqual({ street: 'Main' });
});

test("a title that Pydantic gives every variant's tag names the picker", async () => {
  const pet = (tag) => ({ properties: { t: { const: tag, title: 'Pet type' } }, required: ['t'] });
  const form = show({ oneOf: [pet('cat'), pet('dog')] });
  await form.choose('Pet type', 'Dog');
  expect(await form.submit()).toStrictEqual({ t: 'dog' });
});

test('a default that loaded data leaves out is shown, and sent only once it is edited', async () => {
  const properties = {
    port: { type: 'integer', default: 80 },
    secure: { type: 'boolean', default: true },
    hosts: { type: 'array', items: text, default: ['a'] },
  };
  const form = show({ properties }, { defaultValues: {} });
  expect(screen.getByLabelText('Port')).toHaveValue('80');
  expect(await form.submit()).toStrictEqual({});
  await form.user.click(screen.getByRole('checkbox', { name: 'Secure', checked: true }));
  await form.user.type(screen.getByDisplayValue('a'), 'b');
  expect(await form.submit()).toStrictEqual({ secure: false, hosts: ['ab'] });
});

test('annotations shape the controls', () => {
  show({
    properties: {
      id: { ...text, readOnly: true },
      city: { ...text, title: 'Town', examples: ['Oslo'] },
      fax: { ...text, deprecated: true },
    },
  });
  expect(screen.getByLabelText('Id')).toHaveAttribute('readonly');
  expect(screen.getByLabelText('Town')).toHaveAttribute('placeholder', 'Oslo');
  expect(screen.getByLabelText('Fax')).toHaveAccessibleDescription('This field is being phased out.');
});

test('form metadata in a schema sets only harmless attributes', () => {
  const inputProps = {
    inputMode: 'numeric',
    formAction: 'javascript:0',
    dangerouslySetInnerHTML: { __html: '<b>' },
  };
  show({ properties: { code: text }, form: { fields: { code: { inputProps } } } });
  expect(screen.getByLabelText('Code')).toHaveAttribute('inputmode', 'numeric');
  expect(screen.getByLabelText('Code')).not.toHaveAttribute('formaction');
});

test('times are stored as RFC 3339 has them', async () => {
  const properties = { at: { ...text, format: 'date-time' }, opens: { ...text, format: 'time' } };
  const form = show({ properties }, { timeZone: 'Europe/Oslo' });
  await form.fill('At', '2024-06-01T09:00');
  await form.fill('Opens', '08:30');
  expect(await form.submit()).toStrictEqual({ at: '2024-06-01T07:00:00Z', opens: '08:30:00' });
});

test('a uiSchema shapes the form', async () => {
  const schema = fromJSONSchema({ properties: { bio: text, size: { enum: ['s', 'm'] } } });
  const { unmapped: _, ...props } = fromUiSchema(
    {
      bio: {
        'ui:widget': 'textarea',
        'ui:title': 'About you',
        'ui:options': { rows: 7 },
        'ui:emptyValue': '',
      },
      size: { 'ui:widget': 'radio', 'ui:enumNames': ['Small', 'Medium'], 'ui:enumDisabled': ['m'] },
      'ui:submitButtonOptions': { submitText: 'Submit profile' },
    },
    schema,
  );
  const form = showForm(schema, props);
  expect(screen.getByLabelText('About you')).toHaveAttribute('rows', '7');
  expect(screen.getByRole('radio', { name: 'Medium' })).toBeDisabled();
  expect(screen.getByRole('button', { name: 'Submit profile' })).toBeVisible();
  await form.user.click(screen.getByRole('radio', { name: 'Small' }));
  expect(await form.submit()).toStrictEqual({ bio: '', size: 's' });
});

test("a uiSchema's tabs hold conditional fields, and one field twice", async () => {
  const schema = fromJSONSchema({
    properties: { name: text, card: text },
    dependencies: { card: { properties: { holder: text } } },
  });
  const { unmapped: _, ...props } = fromUiSchema(
    {
      name: { 'ui:tabID': 'about' },
      card: { 'ui:tabID': 'payment' },
      holder: { 'ui:tabID': 'payment' },
      payer: { 'ui:tabID': 'payment', 'ui:title': 'Payer' },
      'ui:tabAlias': { name: 'payer' },
    },
    schema,
  );
  const form = showForm(schema, props);
  await form.fill(await screen.findByRole('textbox', { name: 'Name' }), 'Ada');
  await form.user.click(screen.getByRole('tab', { name: 'Payment' }));
  expect(screen.getByRole('textbox', { name: 'Payer' })).toHaveValue('Ada');
  await form.fill('Card', '4242');
  await form.fill('Holder', 'A L');
  expect(await form.submit()).toStrictEqual({ name: 'Ada', card: '4242', holder: 'A L' });
});

test('a sample becomes a form that edits it', async () => {
  const sample = { joined: new Date(0), works: [{ title: 'Notes', year: 1843 }] };
  const form = showForm(fromSample(sample), { defaultValues: sample });
  await form.fill('Joined', '2020-02-03');
  await form.fill('Year', '1844');
  expect(await form.submit()).toStrictEqual({
    joined: new Date('2020-02-03'),
    works: [{ title: 'Notes', year: 1844 }],
  });
});

test('a write-only value is never echoed in a failure', async () => {
  const schema = fromJSONSchema({
    type: 'object',
    properties: { answer: { type: 'string', writeOnly: true }, age: { type: 'integer' } },
  });
  const failure = await parseSubmission(schema, { answer: 'my first pet', age: 'x' });
  expect(failure.success).toBe(false);
  expect(JSON.stringify(failure)).not.toContain('my first pet');
});
