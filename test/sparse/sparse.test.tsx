import { act, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { AutoForm, useAutoForm } from 'formwright';
import { fromJSONSchema } from 'formwright/json-schema';
import { useDraft } from 'formwright/remote';
import { parseSubmission } from 'formwright/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { openPage } from '../server/page.js';
import { showForm } from '../support/form.js';

const text = { type: 'string' };
const object = (properties, more?) => ({ type: 'object', properties, ...more });
const health = object({
  path: text,
  retries: { type: 'integer', default: 3, description: 'Tries before giving up' },
});
const json = object(
  {
    name: text,
    region: { ...text, default: 'north', description: 'Where it runs' },
    owner: { type: ['string', 'null'] },
    verbose: { type: 'boolean' },
    replicas: { type: ['integer', 'string'] },
    tags: { type: 'array', items: text, default: ['web'] },
    health,
    build: { oneOf: [text, object({ recipe: text })] },
    jobs: { type: 'array', items: object({ command: text, timeout: { type: 'integer' } }) },
  },
  { required: ['name'] },
);
const schema = fromJSONSchema(json);

function show(values, props?, given = schema) {
  const form = showForm(given, { sparse: true, defaultValues: values, ...props });
  const pick = (name) => form.user.click(screen.getByRole('option', { name }));
  return {
    ...form,
    async add(name, to = 'Add setting') {
      await form.press(to);
      await pick(name);
    },
    async find(typed, name) {
      await form.user.type(screen.getByRole('combobox', { name: 'Search settings' }), typed);
      await pick(name);
    },
  };
}
const options = () => screen.getAllByRole('option').map((option) => option.textContent);
const hasFocus = (label) => waitFor(() => expect(screen.getByLabelText(label)).toHaveFocus());

test('shows what is filled in or required, and sends it back as it was', async () => {
  const values = { name: 'api', verbose: false, owner: null, health: { path: '/up' } };
  const form = show(values);
  for (const label of ['Name', 'Verbose', 'Owner', 'Path'])
    expect(screen.getByLabelText(label)).toBeVisible();
  for (const label of ['Region', 'Retries', 'Replicas']) expect(screen.queryByLabelText(label)).toBeNull();
  expect(screen.queryByRole('button', { name: 'Remove name' })).toBeNull();
  expect(await form.submit()).toEqual(values);
});

test('a new record gains no defaults that nobody saw, in the form or on the server', async () => {
  const form = show(undefined);
  await form.fill('Name', 'api');
  await form.add('Health');
  expect(await form.submit()).toEqual({ name: 'api', health: {} });
  const posted = await parseSubmission(schema, form.onSubmit.mock.lastCall[1].formData, { sparse: true });
  expect(posted.data).toEqual({ name: 'api', health: {} });
});

describe('Add', () => {
  test('searches names and descriptions, and works by keyboard without submitting', async () => {
    const form = show({ name: 'api' });
    await form.press('Add setting');
    expect(options()).toHaveLength(8);
    await form.user.keyboard('where');
    expect(options()).toEqual(['RegionWhere it runs']);
    await form.user.keyboard('{Enter}');
    await hasFocus('Region');
    expect(form.onSubmit).not.toHaveBeenCalled();
    expect(await form.submit()).toEqual({ name: 'api', region: 'north' });
  });

  test('gives focus back on Escape', async () => {
    const form = show({ name: 'api' });
    await form.press('Add setting');
    await form.user.keyboard('{Escape}');
    await waitFor(() => expect(screen.getByRole('button', { name: 'Add setting' })).toHaveFocus());
  });

  test('sends each kind of setting as it shows', async () => {
    const form = show({ name: 'api' });
    for (const name of ['Verbose', 'Tags', 'Jobs', 'Owner']) await form.add(name);
    await form.add('Command', 'Add setting to job 1');
    await form.fill('Command', 'sweep');
    expect(await form.submit()).toEqual({
      name: 'api',
      verbose: false,
      tags: ['web'],
      jobs: [{ command: 'sweep' }],
    });
  });

  test('offers a further entry where the object takes them', async () => {
    const form = show({}, {}, fromJSONSchema(object({ a: text }, { additionalProperties: text })));
    await form.add('Another setting, by name');
    await form.fill('Key', 'b');
    await form.fill('Value', 'c');
    expect(await form.submit()).toEqual({ b: 'c' });
  });
});

test.each([
  ['region', 'south'],
  ['owner', 'Ada'],
  ['owner', null],
  ['verbose', false],
  ['replicas', 2],
  ['tags', ['db']],
  ['health', { path: '/up' }],
  ['build', { recipe: 'r' }],
])('removing %s, which holds %j, takes its key away, and can be undone', async (key, value) => {
  let handle;
  const children = ({ Field, form }) => ((handle = form), (<Field name={[]} />));
  const form = show({ name: 'api', [key]: value }, { children });
  await form.press(`Remove ${key}`);
  expect(screen.queryByRole('button', { name: `Remove ${key}` })).toBeNull();
  expect(handle.getValues()).toStrictEqual({ name: 'api' });
  act(() => handle.undo());
  expect(handle.getValues()).toStrictEqual({ name: 'api', [key]: value });
  expect(screen.getByRole('button', { name: `Remove ${key}` })).toBeVisible();
  act(() => handle.redo());
  expect(handle.getValues()).toStrictEqual({ name: 'api' });
});

test('a setting that is added again starts afresh', async () => {
  const form = show({
    name: 'api',
    region: 'south',
    tags: ['db'],
    health: { path: '/up' },
    build: { recipe: 'r' },
  });
  for (const key of ['region', 'tags', 'health', 'build']) await form.press(`Remove ${key}`);
  for (const name of [/^Region/, 'Tags', 'Health', 'Build']) await form.add(name);
  await form.fill('Build', '.');
  expect(await form.submit()).toStrictEqual({
    name: 'api',
    region: 'north',
    tags: ['web'],
    health: {},
    build: '.',
  });
});

test('a list with a default can be emptied, which is not the same as removed', async () => {
  const form = show({ name: 'api', tags: ['db'] });
  await form.press('Remove Tag 1');
  expect(await form.submit()).toStrictEqual({ name: 'api', tags: [] });
});

test('a removal counts as a change, and leaves the object that held the setting', async () => {
  const form = show({ name: 'api', health: { path: '/up' } });
  await form.press('Remove path');
  expect(await form.submit()).toEqual({ name: 'api', health: {} });
  expect(form.onSubmit.mock.lastCall[1].changed).toEqual({ health: { path: null } });
});

test('a removed setting stays removed in the post', async () => {
  const form = show({
    name: 'api',
    owner: 'Ada',
    region: 'south',
    tags: ['db'],
    health: { path: '/' },
    replicas: 2,
  });
  for (const key of ['owner', 'region', 'tags', 'health']) await form.press(`Remove ${key}`);
  await form.fill('Replicas', '3');
  await form.submit();
  const posted = await parseSubmission(schema, form.onSubmit.mock.lastCall[1].formData, { sparse: true });
  expect(posted.data).toStrictEqual({ name: 'api', replicas: 3 });
});

test('a removed setting stays removed in a draft', async () => {
  const stored = {
    name: 'api',
    owner: 'Ada',
    region: 'south',
    tags: ['db'],
    build: { recipe: 'r' },
    health: { path: '/up' },
  };
  let handle;
  function Editor() {
    handle = useAutoForm({ schema, sparse: true, defaultValues: stored });
    useDraft(handle, { name: 'sparse' });
    return <AutoForm form={handle} />;
  }
  const { unmount } = render(<Editor />);
  for (const key of ['owner', 'region', 'tags', 'build', 'path'])
    await userEvent.click(screen.getByRole('button', { name: `Remove ${key}` }));
  unmount();
  render(<Editor />);
  await screen.findAllByText(/has been restored/);
  expect(handle.getValues()).toStrictEqual({ name: 'api', health: {} });
  localStorage.clear();
});

test('a removed setting stays removed when other data arrives', async () => {
  const form = show({ name: 'api', owner: 'Ada' });
  await form.press('Remove owner');
  form.update({ defaultValues: { name: 'web', owner: 'Ada' } });
  expect(await form.submit()).toStrictEqual({ name: 'web' });
});

test('an emptied box stays, and a value or an error from outside brings its field', async () => {
  const form = show(undefined, { values: { name: 'api', owner: 'Ada' } });
  await form.fill('Owner', '');
  expect(screen.getByLabelText('Owner')).toHaveFocus();
  form.update({ values: { name: 'api', health: { path: '/up' } }, errors: { replicas: 'Needed here' } });
  expect(screen.getByLabelText('Path')).toHaveValue('/up');
  expect(screen.getByLabelText('Replicas')).toHaveAccessibleDescription('Needed here');
});

test('a field that a condition requires appears', async () => {
  const form = show(
    {},
    {},
    fromJSONSchema(object({ a: text, b: text }, { dependentRequired: { a: ['b'] } })),
  );
  await form.add('A');
  await form.fill('A', 'x');
  await form.fill('B', 'y');
  expect(await form.submit()).toEqual({ a: 'x', b: 'y' });
});

describe('search', () => {
  test('finds a setting by its description inside a group that is not there, and adds both', async () => {
    const form = show({ name: 'api' });
    await form.find('giving up', /^Health › Retries/);
    await hasFocus('Retries');
    expect(await form.submit()).toEqual({ name: 'api', health: { retries: 3 } });
  });

  test('reaches into a row, an empty list and a variant', async () => {
    const form = show({ name: 'api' });
    await form.find('timeout', 'Jobs › Timeout');
    await hasFocus('Timeout');
    await form.user.keyboard('5');
    await form.find('command', 'Jobs › Job 1 › Command');
    await hasFocus('Command');
    await form.user.keyboard('c');
    await form.find('recipe', 'Build › Recipe');
    await hasFocus('Recipe');
    await form.user.keyboard('r');
    expect(await form.submit()).toEqual({
      name: 'api',
      jobs: [{ timeout: 5, command: 'c' }],
      build: { recipe: 'r' },
    });
  });

  test('never replaces a value to reach another variant', async () => {
    const form = show({ name: 'api', build: './here' });
    await form.find('recipe', 'Build › Recipe');
    await hasFocus('Write build as');
    expect(await form.submit()).toEqual({ name: 'api', build: './here' });
  });

  test('ends in a recursive schema', async () => {
    const form = show(
      {},
      {},
      fromJSONSchema(object({ size: text, left: { $ref: '#' }, right: { $ref: '#' } })),
    );
    await form.find('size', 'Left › Size');
    await hasFocus('Size');
    await form.user.keyboard('s');
    expect(await form.submit()).toEqual({ left: { size: 's' } });
  });
});

describe('a choice between plain types', () => {
  const any = fromJSONSchema(object({ v: { type: ['number', 'boolean', 'string'] } }));

  test.each([
    [1, '25', 25],
    [1, '${COUNT}', '${COUNT}'],
    ['auto', '2.5', 2.5],
    ['auto', 'false', false],
    [1, '3.10', '3.10'],
    [1, '007', '007'],
    ['8080', '8081', '8081'],
  ])('is one box: %j, typed over with %s, gives %j', async (v, typed, expected) => {
    const form = show({ v }, {}, any);
    expect(screen.queryByLabelText(/type/i)).toBeNull();
    await form.fill('V', typed);
    expect(await form.submit()).toEqual({ v: expected });
  });

  test('is a select where every value is listed', async () => {
    const form = show(
      { v: true },
      {},
      fromJSONSchema(object({ v: { oneOf: [{ type: 'boolean' }, { enum: ['auto'] }] } })),
    );
    await form.choose('V', 'Auto');
    expect(await form.submit()).toEqual({ v: 'auto' });
    await form.choose('V', 'No');
    expect(await form.submit()).toEqual({ v: false });
  });

  test('suggests the listed values, and takes others', async () => {
    const form = show({ v: 'auto' }, {}, z.object({ v: z.union([z.literal('auto'), z.number()]) }));
    await form.fill(screen.getByRole('combobox', { name: 'V' }), '12');
    expect(await form.submit()).toEqual({ v: 12 });
  });

  test('suggests the values that a pattern stands beside', async () => {
    const target = { type: 'string', anyOf: [{ enum: ['ES5', 'ES6'] }, { pattern: '^es\\d$' }] };
    const form = show({ target: 'es5' }, {}, fromJSONSchema(object({ target })));
    await form.user.click(screen.getByRole('combobox', { name: 'Target' }));
    await form.user.click(screen.getByRole('option', { name: 'ES6' }));
    expect(await form.submit()).toEqual({ target: 'ES6' });
  });

  test('reads any spelling of a number where text is not allowed', async () => {
    const form = show({ v: 1 }, {}, z.object({ v: z.union([z.literal('auto'), z.number()]) }));
    await form.fill(screen.getByRole('combobox', { name: 'V' }), '1.50');
    expect(await form.submit()).toEqual({ v: 1.5 });
  });
});

test('a long description folds, and still describes its control', async () => {
  const description = 'Says a great deal. '.repeat(12).trim();
  const form = show({ a: 'x' }, {}, fromJSONSchema(object({ a: { ...text, description } })));
  expect(screen.getByLabelText('A')).toHaveAccessibleDescription(description);
  expect(screen.getByText(description)).not.toBeVisible();
  await form.user.click(screen.getByText(/…$/));
  expect(screen.getByText(description)).toBeVisible();
});

test('keeps to a layout, and finds a setting in another tab', async () => {
  const tabs = [
    { title: 'Main', fields: ['name'] },
    { title: 'Others', fields: ['*'] },
  ];
  const form = show({ name: 'api' }, { layout: [{ tabs }] });
  await form.find('owner', 'Owner');
  await hasFocus('Owner');
  expect(screen.queryByLabelText('Region')).toBeNull();
});

test("hides a Zod schema's defaults, which the output still has", async () => {
  const form = show({}, {}, z.object({ port: z.number().default(80), host: z.string().optional() }));
  expect(screen.queryByLabelText('Port')).toBeNull();
  await form.add('Port');
  expect(screen.getByLabelText('Port')).toHaveValue('80');
  expect(await form.submit()).toEqual({ port: 80 });
});

test('a read-only form adds and removes nothing', async () => {
  const form = show({ name: 'api', owner: 'Ada' }, { readOnly: true });
  expect(screen.queryByRole('button')).toBeNull();
  await form.user.type(screen.getByRole('combobox', { name: 'Search settings' }), 'e');
  expect(options()).toEqual(['Name', 'Owner']);
});

test('rows move by one handle, and a row that is alone goes with its setting', async () => {
  const form = show({ name: 'api', jobs: [{ command: 'a' }, { command: 'b' }] });
  screen.getByRole('button', { name: /^Move Job 1/ }).focus();
  await form.user.keyboard('{ArrowDown}');
  expect((await form.submit()).jobs).toEqual([{ command: 'b' }, { command: 'a' }]);
  await form.press('Remove Job 2');
  expect(screen.queryByRole('button', { name: /Job 1/ })).toBeNull();
  await form.press('Remove jobs');
  expect(await form.submit()).toEqual({ name: 'api' });
});

test('without JavaScript, what shows can be edited and what does not stays out', async () => {
  const defaultValues = { name: 'api', replicas: 2, verbose: false, tags: ['a'], health: { path: '/up' } };
  const page = openPage(schema, { sparse: true, defaultValues }, { sparse: true });
  await page.fill('Replicas', '5');
  expect(await page.press('Submit')).toEqual({ success: true, data: { ...defaultValues, replicas: 5 } });
});

test("an entry's Add button follows its key", async () => {
  const sites = fromJSONSchema(object({ sites: { type: 'object', additionalProperties: health } }));
  const form = show({ sites: { shop: { path: '/up' } } }, {}, sites);
  await form.fill('Key', 'blog');
  expect(screen.getByRole('button', { name: 'Add setting to blog' })).toBeVisible();
});

test('a lone row that the schema demands has no Remove button', async () => {
  const schema = fromJSONSchema(
    object({ hosts: { type: 'array', items: text, minItems: 1 } }, { required: ['hosts'] }),
  );
  const form = showForm(schema, { sparse: true, defaultValues: { hosts: ['a'] } });
  expect(screen.queryByRole('button', { name: /^Remove/ })).toBeNull();
  await form.press('Add host');
  await form.user.keyboard('b');
  await form.press('Remove Host 1');
  expect(await form.submit()).toEqual({ hosts: ['b'] });
});
