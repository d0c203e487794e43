import { screen } from '@testing-library/react';
import { fromJSONSchema } from 'formwright/json-schema';
import { expect, test } from 'vitest';
import { showForm } from '../support/form.js';

const text = { type: 'string' };
const show = (json, props?) => showForm(fromJSONSchema(json), props);
const when = (key, value, then) => ({ if: { properties: { [key]: { const: value } } }, then });

const meals = {
  properties: { diet: { enum: ['vegan', 'any'] } },
  allOf: [
    when('diet', 'vegan', { properties: { meal: { enum: ['tofu', 'beans'] } }, required: ['meal'] }),
    when('diet', 'any', { properties: { meal: { enum: ['fish', 'beef'] } }, required: ['meal'] }),
  ],
};

test.each([
  ['required', { ...meals, required: ['diet'] }],
  ['optional', meals],
])('branches that contradict each other wait for a %s answer', async (_, json) => {
  const form = show(json);
  expect(screen.queryByLabelText('Meal')).toBeNull();
  expect(await form.submitInvalid()).toEqual(['Diet: This field is required']);
  await form.choose('Diet', 'Vegan');
  await form.choose('Meal', 'Tofu');
  expect(await form.submit()).toStrictEqual({ diet: 'vegan', meal: 'tofu' });
});

test('a branch that holds without an optional answer applies', async () => {
  const form = show({
    properties: { country: { enum: ['US', 'NO'] } },
    ...when('country', 'US', { properties: { state: text }, required: ['state'] }),
  });
  await form.fill('State', 'Ohio');
  expect(await form.submit()).toStrictEqual({ state: 'Ohio' });
});

const ports = {
  properties: { engine: { enum: ['postgres', 'mysql', 'sqlite'] } },
  allOf: [
    when('engine', 'postgres', { properties: { port: { type: 'integer', default: 5432 } } }),
    when('engine', 'mysql', { properties: { port: { type: 'integer', default: 3306 } } }),
    when('engine', 'sqlite', { properties: { port: { type: 'integer' } } }),
  ],
};

test('an untouched default follows its condition, and an edited value stays', async () => {
  const form = show(ports);
  await form.choose('Engine', 'Postgres');
  expect(screen.getByLabelText('Port')).toHaveValue('5432');
  await form.choose('Engine', 'Mysql');
  expect(await form.submit()).toStrictEqual({ engine: 'mysql', port: 3306 });
  await form.choose('Engine', 'Sqlite');
  expect(await form.submit()).toStrictEqual({ engine: 'sqlite' });
  await form.fill('Port', '1');
  await form.choose('Engine', 'Postgres');
  expect(await form.submit()).toStrictEqual({ engine: 'postgres', port: 1 });
});

test("a list's default follows its condition too", async () => {
  const hosts = (host) => ({ properties: { hosts: { type: 'array', items: text, default: [host] } } });
  const form = show({
    properties: { stage: { enum: ['test', 'live'] } },
    allOf: [when('stage', 'test', hosts('localhost')), when('stage', 'live', hosts('example.com'))],
  });
  await form.choose('Stage', 'Test');
  await form.choose('Stage', 'Live');
  expect(await form.submit()).toStrictEqual({ stage: 'live', hosts: ['example.com'] });
});

test('a default shows even if it needs more input', async () => {
  const database = {
    properties: { host: text, user: text },
    required: ['host', 'user'],
    default: { host: 'db' },
  };
  const form = show({ properties: { database } });
  expect(screen.getByLabelText('Host')).toHaveValue('db');
  expect(await form.submitInvalid()).toEqual([expect.stringContaining('User: This field is required')]);
  await form.fill('User', 'ada');
  expect(await form.submit()).toStrictEqual({ database: { host: 'db', user: 'ada' } });
});

test.each([
  [{ dependencies: { gift: ['card'] } }],
  [{ dependentSchemas: { gift: { required: ['card'] } } }],
  [{ if: { required: ['gift'] }, then: { required: ['card'] } }],
])('under %j, unticking a box is as before the tick', async (keywords) => {
  const form = show({ properties: { gift: { type: 'boolean' }, card: text }, ...keywords });
  await form.user.click(screen.getByLabelText('Gift'));
  expect(await form.submitInvalid()).toEqual(['Card: This field is required']);
  await form.user.click(screen.getByLabelText('Gift'));
  expect(await form.submit()).toStrictEqual({});
});
