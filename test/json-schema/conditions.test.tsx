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
