import { screen, waitFor } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';
import { CITIES, country, offered, schema, SOURCES, stored, withCity } from './cities.js';
import { ready } from './support.js';

describe.each(Object.entries(SOURCES))('options from %s', (_, source) => {
  test.each(['select', 'radio', 'toggleGroup', 'checkboxGroup', 'multiSelect', 'combobox'])(
    '%s flags a choice that its parent made obsolete',
    async (inputType) => {
      const many = inputType === 'checkboxGroup' || inputType === 'multiSelect';
      const form = showForm(
        many ? schema.extend({ city: z.array(z.string()) }) : schema,
        withCity({ inputType, ...source }, { defaultValues: { country: 'fr' } }),
        { wrapper: StrictMode },
      );
      const inList = inputType === 'multiSelect' || inputType === 'combobox';
      if (inList) await form.user.click(await ready('City'));
      const role = inList || inputType === 'select' ? 'option' : many ? 'checkbox' : 'radio';
      const lyon = await screen.findByRole(role, { name: 'Lyon' });
      await (inputType === 'select' ? form.choose('City', 'Lyon') : form.user.click(lyon));

      await form.choose('Country', 'de');
      await screen.findByText('No longer available: Lyon. Choose again');
      expect(await form.submitInvalid()).toEqual(['City: No longer available: Lyon. Choose again']);
      await form.choose('Country', 'fr');
      expect((await form.submit()).city).toEqual(many ? ['Lyon'] : 'Lyon');
    },
  );

  test('a stored value that is not on offer is shown and kept', async () => {
    const form = showForm(schema, withCity(source, { defaultValues: { country: 'fr', city: 'Nice' } }));
    await waitFor(() => expect(offered()).toEqual(['Paris', 'Lyon', 'Nice']));
    expect((await form.submit()).city).toBe('Nice');
    await form.choose('Country', 'de');
    expect(await form.submitInvalid()).toEqual(['City: No longer available: Nice. Choose again']);
    await form.choose('City', 'Bonn');
    expect(offered()).toEqual(['Berlin', 'Bonn']);
    expect((await form.submit()).city).toBe('Bonn');
  });
});

test('each row follows its own parent, from metadata', async () => {
  const city = z.string().meta({ form: SOURCES.JSON });
  const stops = [stored.defaultValues, { country: 'de', city: 'Bonn' }];
  const form = showForm(z.object({ stops: z.array(z.object({ country, city })) }), {
    defaultValues: { stops },
  });
  await form.user.selectOptions(screen.getAllByLabelText('Country')[1], 'fr');
  expect(await form.submitInvalid()).toEqual(['Stop 2, City: No longer available: Bonn. Choose again']);
});

test('a field that is not on the page still blocks a submit', async () => {
  const form = showForm(schema, withCity({ ...SOURCES.async, hidden: true }, stored));
  await form.choose('Country', 'de');
  expect((await form.submitInvalid()).join()).toMatch('No longer available: Paris');
});

test('a list of parents offers the options of each, and flags what goes with one', async () => {
  const form = showForm(
    schema.extend({ country: z.array(country) }),
    withCity(SOURCES.JSON, { defaultValues: { country: ['fr', 'de'], city: 'Bonn' } }),
  );
  expect(offered()).toEqual(['Paris', 'Lyon', 'Berlin', 'Bonn']);
  await form.user.click(screen.getByRole('checkbox', { name: 'De' }));
  expect(await form.submitInvalid()).toEqual(['City: No longer available: Bonn. Choose again']);
});

test.each([
  { inputType: 'combobox', creatable: true, ...SOURCES.JSON },
  { conditional: [{ when: { field: 'country', is: 'fr' }, options: CITIES.fr }] },
])('where any text will do, no choice is obsolete (%#)', async (config) => {
  const form = showForm(schema, withCity(config, stored));
  await form.choose('Country', 'de');
  expect((await form.submit()).city).toBe('Paris');
  expect(screen.queryByText(/No options/)).toBeNull();
});

describe('a choice is obsolete', () => {
  const gone = (label = 'City') => [`${label}: No longer available: Paris. Choose again`];
  const abroad = schema.extend({ abroad: z.boolean(), country: country.optional() });
  const city = { options: { ...SOURCES.JSON.options, otherwise: ['Bonn'] } };

  test.each([
    ['is computed anew', { country: { compute: ({ parent }) => (parent.abroad ? 'de' : 'fr') }, city }],
    ['is hidden', { country: { when: { field: 'abroad', is: false } }, city }],
    [
      'disables it',
      { city: { options: ({ parent }) => [{ value: 'Paris', disabled: parent.abroad }, 'Bonn'] } },
    ],
  ])('when its parent %s', async (_, fieldConfig) => {
    const form = showForm(abroad, { ...stored, fieldConfig });
    expect((await form.submit()).city).toBe('Paris');
    await form.user.click(screen.getByRole('checkbox', { name: 'Abroad' }));
    expect(await form.submitInvalid()).toEqual(gone());
    await form.choose('City', 'Bonn');
    expect((await form.submit()).city).toBe('Bonn');
  });

  test('when the object that holds its parent is emptied', async () => {
    const form = showForm(
      z.object({ home: z.object({ country: z.string() }).optional(), city: z.string() }),
      {
        defaultValues: { home: { country: 'fr' }, city: 'Paris' },
        fieldConfig: { city: { options: { ...city.options, field: ['home', 'country'] } } },
      },
    );
    await form.fill('Country', '');
    expect(await form.submitInvalid()).toEqual(gone());
  });

  test('in the variant that it is carried to', async () => {
    const variants = ['fr', 'de'].map((tag) => schema.extend({ country: z.literal(tag) }));
    const form = showForm(z.discriminatedUnion('country', variants), withCity(city));
    await form.choose('City', 'Paris');
    await form.choose('Country', 'De');
    expect(await form.submitInvalid()).toEqual(gone());
    await form.choose('Country', 'Fr');
    expect(await form.submit()).toEqual(stored.defaultValues);
  });

  test('in a duplicate, where a stored value is not', async () => {
    const nice = { country: 'fr', city: 'Nice' };
    const form = showForm(z.object({ stops: z.array(schema) }), {
      defaultValues: { stops: [stored.defaultValues, nice] },
      fieldConfig: { stops: { item: { fields: { city } } } },
    });
    await form.user.selectOptions(screen.getAllByLabelText('Country')[0], 'de');
    await form.press('Duplicate Stop 2');
    await form.press('Duplicate Stop 1');
    await form.press('Remove Stop 1');
    expect(await form.submitInvalid()).toEqual(gone('Stop 1, City'));
    await form.press('Remove Stop 1');
    expect(await form.submit()).toEqual({ stops: [nice, nice] });
  });

  test.each(['disabled', 'readOnly'])('but not while it is %s', async (lock) => {
    const form = showForm(abroad, withCity({ ...city, [lock]: { field: 'abroad' } }, stored));
    await form.choose('Country', 'de');
    expect(await form.submitInvalid()).toEqual(gone());
    await form.user.click(screen.getByRole('checkbox', { name: 'Abroad' }));
    expect((await form.submit()).city).toBe('Paris');
    await form.user.click(screen.getByRole('checkbox', { name: 'Abroad' }));
    expect(await form.submitInvalid()).toEqual(gone());
  });

  test('but not for a computed parent that differs from the stored one', async () => {
    const fieldConfig = { country: { compute: ({ parent }) => (parent.abroad ? 'fr' : 'de') }, city };
    const form = showForm(abroad, { ...stored, fieldConfig });
    await form.fill('Note', 'hello');
    expect((await form.submit()).city).toBe('Paris');
  });
});
