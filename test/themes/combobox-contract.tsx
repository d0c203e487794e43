import { screen, waitFor } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { z } from 'zod';
import type { Setup } from '../../.storybook/themes/setups.js';
import { paste } from '../text/keyboard.js';
import { expectAccessible, showThemed } from './support.js';

const CITIES = ['Berne', 'Bern', 'Zürich'];
const search = async ({ search: text }) =>
  CITIES.filter((city) => city.toLowerCase().includes(text.toLowerCase()));
const pick = async (name) => userEvent.click(await screen.findByRole('option', { name }));

async function type(keys) {
  screen.getByRole('combobox').focus();
  await userEvent.keyboard(keys);
}

/** What a combobox has to do, whether the kit draws it or the form does. */
export function comboboxContract(setupOf: () => Setup): void {
  const show = (field, config, city?) =>
    showThemed(setupOf(), {
      schema: z.object({ city: field }),
      fieldConfig: { city: { inputType: 'combobox', options: CITIES, ...config } },
      defaultValues: { city },
    });

  test('options load for the typed text, and the chosen one posts', async () => {
    const options = vi.fn(search);
    const { form, submit } = show(z.string(), { options });
    await type('rich');
    await waitFor(() =>
      expect(options).toHaveBeenLastCalledWith(expect.objectContaining({ search: 'rich' })),
    );
    await pick('Zürich');
    expect(await submit()).toEqual({ city: 'Zürich' });
    expect(new FormData(form).getAll('city')).toEqual(['Zürich']);
  });

  test('a pasted column of names chooses each', async () => {
    const { submit } = show(z.array(z.string()), { inputType: 'multiSelect' });
    screen.getByRole('combobox').focus();
    await paste('bern\r\nZurich\r\n');
    await type('{Enter}');
    expect(await submit()).toEqual({ city: ['Bern', 'Zürich'] });
  });

  test('Ctrl+Z brings back the option that was chosen before', async () => {
    const { submit } = show(z.string(), {}, 'Berne');
    await type('{Control>}a{/Control}Zürich{Enter}');
    expect(await submit()).toEqual({ city: 'Zürich' });
    await type('{Control>}z{/Control}');
    expect(await submit()).toEqual({ city: 'Berne' });
  });

  test('a further page comes into the open list, whose groups and descriptions are accessible', async () => {
    const first = {
      options: [{ value: 1, label: 'Bern', group: 'Swiss', description: 'Capital' }],
      next: 'b',
    };
    const options = async ({ cursor }) => (cursor ? [{ value: 2, label: 'Basel', group: 'Swiss' }] : first);
    const { submit } = show(z.int(), { options });
    await userEvent.click(screen.getByRole('combobox'));
    await screen.findByText('Capital');
    await expectAccessible(setupOf());
    await pick('Show more');
    await pick('Basel');
    expect(await submit()).toEqual({ city: 2 });
  });

  test.for(['{Enter}', '{Tab}', ''])(
    'text that names an option wins over the chosen one: bern%s',
    async (key) => {
      const { submit } = show(z.string(), {}, 'Berne');
      await type(`{Control>}a{/Control}bern${key}`);
      expect(await submit()).toEqual({ city: 'Bern' });
    },
  );

  test('the arrow keys choose, and Escape drops what was typed', async () => {
    const { submit } = show(z.string(), {});
    await type('zur{ArrowDown}{Enter}');
    await type('{Control>}a{/Control}bern{Escape}');
    expect(await submit()).toEqual({ city: 'Zürich' });
  });

  test('the keyboard clears an optional choice', async () => {
    const { submit } = show(z.string().optional(), {}, 'Bern');
    await type('{Control>}a{/Control}{Backspace}');
    expect(await submit()).toEqual({});
  });

  test('a list takes new values, also the one left in the box, and Backspace removes the last', async () => {
    const { form, submit } = show(z.array(z.string()), { inputType: 'tags' }, ['Bern', 'Oslo']);
    await type('{Backspace}Rome{Enter}bern{Enter}Pisa');
    const city = ['Bern', 'Rome', 'Pisa'];
    expect(await submit()).toEqual({ city });
    await waitFor(() => expect(new FormData(form).getAll('city')).toEqual(city));
  });

  test('a held Backspace removes one choice, which can be brought back', async () => {
    const { submit } = show(z.array(z.string()), {}, ['Bern', 'Zürich']);
    await type('{Backspace>3/}');
    await userEvent.click(await screen.findByRole('button', { name: 'Undo removal' }));
    expect(await submit()).toEqual({ city: ['Bern', 'Zürich'] });
  });
}
