import { act, screen, waitFor } from '@testing-library/react';
import { AutoForm } from 'formwright';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';
import { CITIES, offered, schema, SOURCES, stored, withCity } from './cities.js';
import { deferring, ready } from './support.js';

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
