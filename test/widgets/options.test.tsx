import { act, screen, waitFor, within } from '@testing-library/react';
import { AutoForm } from 'formwright';
import { StrictMode } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';
import { deferring, ready } from './support.js';

const CITIES = { fr: ['Paris', 'Lyon'], de: ['Berlin', 'Bonn'] };
const country = z.enum(['fr', 'de']);
const schema = z.object({ country, city: z.string(), note: z.string().optional() });
const withCity = (city, more = {}) => ({ fieldConfig: { city }, ...more });
const stored = { defaultValues: { country: 'fr', city: 'Paris' } };
const offered = () =>
  within(screen.getByLabelText('City'))
    .getAllByRole('option')
    .map((option) => option.textContent);

const SOURCES = {
  function: { options: ({ parent }) => CITIES[parent.country] },
  async: { options: async ({ values }) => CITIES[values.country] },
  JSON: { options: { field: 'country', cases: CITIES } },
  conditional: {
    options: CITIES.fr,
    conditional: [{ when: { field: 'country', is: 'de' }, options: CITIES.de }],
  },
};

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

test('an outdated request is cancelled, and a submit waits for the new one', async () => {
  const load = deferring(({ parent }) => parent.country);
  const form = showForm(schema, withCity({ options: load }, stored));
  expect(screen.getByText('Loading…')).toBeInTheDocument();
  await form.choose('Country', 'de');
  expect(load.calls.map(({ args }) => args[0].signal.aborted)).toEqual([true, false]);
  await form.press('Submit');
  await load.calls[0].resolve(CITIES.fr);
  expect(form.onSubmit).not.toHaveBeenCalled();
  await load.calls[1].resolve(CITIES.de);
  await screen.findByRole('link', { name: /No longer available: Paris/ });
  expect(offered()).toEqual(['Berlin', 'Bonn', 'Paris']);
  expect(form.onSubmit).not.toHaveBeenCalled();
});

test('a slow first load holds up no submit, and is cancelled when the form goes', async () => {
  const load = deferring();
  const form = showForm(schema, withCity({ options: load }, stored));
  expect((await form.submit()).city).toBe('Paris');
  form.unmount();
  await waitFor(() => expect(load.calls[0].args[0].signal.aborted).toBe(true));
});

test('failure, retry, pages and an empty answer', async () => {
  const [load, onError] = [deferring(({ parent }) => parent.country), vi.fn()];
  const form = showForm(schema, withCity({ options: load }, { onError }));
  await load.calls[0].reject(new Error('offline'));
  expect(screen.getByText('The options could not be loaded.')).toBeInTheDocument();
  expect(onError).toHaveBeenCalledWith(new Error('offline'));
  await form.press('Try again');
  await load.calls[1].resolve({ options: ['Paris'], next: 2 });
  await form.press('Show more');
  expect(load.calls[2].args[0].cursor).toBe(2);
  await load.calls[2].resolve({ options: ['Lyon'] });
  expect(offered()).toEqual(['Choose…', 'Paris', 'Lyon']);
  expect(screen.queryByRole('button', { name: 'Show more' })).toBeNull();
  await form.choose('Country', 'de');
  await load.calls[3].resolve([]);
  expect(screen.getByText('No options to choose from')).toBeInTheDocument();
});

test('only a change to what was read asks again, even with inline config in an optional object', async () => {
  const asked = vi.fn();
  const props = (region) => ({
    context: { region, unread: {}, log: () => {} },
    fieldConfig: {
      address: {
        fields: {
          city: {
            options: async ({ values, context }) => {
              asked(values.address?.country, context.region, context.log);
              return CITIES.fr;
            },
          },
        },
      },
    },
    defaultValues: { address: stored.defaultValues },
  });
  const form = showForm(z.object({ address: schema.optional() }), props('eu'));
  await form.fill('Note', 'hello');
  await form.choose('City', 'Lyon');
  form.update(props('eu'));
  expect(asked).toHaveBeenCalledTimes(1);
  await act(async () => form.update(props('us')));
  expect(asked).toHaveBeenCalledTimes(2);
});

test('a search is debounced, and its pick keeps its label', async () => {
  const searches = [];
  const options = async ({ search }) => {
    searches.push(search);
    return search ? [{ value: 7, label: 'Ada Lovelace' }] : [{ value: 1, label: 'Bob' }];
  };
  const form = showForm(z.object({ owner: z.int() }), {
    fieldConfig: { owner: { inputType: 'combobox', options } },
  });
  const box = await ready('Owner');
  await form.user.type(box, 'countess');
  await form.user.click(await screen.findByRole('option', { name: 'Ada Lovelace' }));
  await waitFor(() => expect(searches).toEqual(['', 'countess', '']));
  expect(box).toHaveValue('Ada Lovelace');
  expect(await form.submit()).toEqual({ owner: 7 });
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

test('a server renders sync options, and fetches nothing', async () => {
  const { renderToString } = await import('react-dom/server');
  const fetched = vi.fn();
  const html = (city) => renderToString(<AutoForm schema={schema} {...withCity(city, stored)} />);
  vi.stubGlobal('document', undefined);
  try {
    expect(html(SOURCES.function)).toContain('Lyon');
    expect(html({ options: async () => fetched() })).toContain('Loading…');
  } finally {
    vi.unstubAllGlobals();
  }
  expect(fetched).not.toHaveBeenCalled();
});

test('radios show groups, descriptions, disabled options and content under the chosen one', async () => {
  const options = [
    { value: 1, label: 'Post', group: 'Slow', description: 'Three days', content: 'We need an address.' },
    { value: 2, label: 'Drone', group: 'Fast', disabled: true, payload: { secret: 1 } },
  ];
  const form = showForm(z.object({ way: z.int() }), {
    fieldConfig: { way: { inputType: 'radio', options } },
  });
  const post = within(screen.getByRole('group', { name: 'Slow' })).getByRole('radio', { name: 'Post' });
  expect(post).toHaveAccessibleDescription('Three days');
  expect(screen.getByRole('radio', { name: 'Drone' })).toBeDisabled();
  expect(screen.queryByText('We need an address.')).toBeNull();
  await form.user.click(post);
  expect(screen.getByText('We need an address.')).toBeInTheDocument();
  expect(await form.submit()).toEqual({ way: 1 });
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

test('a union picks its variant with a combobox or a toggle group', async () => {
  const pet = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('cat') }),
    z.object({ kind: z.literal('dog') }),
  ]);
  const fieldConfig = {
    one: { inputType: 'combobox', fields: { kind: { label: 'Pet' } } },
    two: { inputType: 'toggleGroup' },
  };
  const form = showForm(z.object({ one: pet, two: pet }), { fieldConfig });
  await form.user.click(await ready('Pet'));
  await form.user.click(screen.getByRole('option', { name: 'Dog' }));
  await form.user.click(screen.getByRole('radio', { name: 'Dog' }));
  expect(await form.submit()).toEqual({ one: { kind: 'dog' }, two: { kind: 'dog' } });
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
