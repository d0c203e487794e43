import { composeStories } from '@storybook/react-vite';
import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { de } from 'formwright/locales/de';
import { fr } from 'formwright/locales/fr';
import { ja } from 'formwright/locales/ja';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import * as stories from '../../stories/languages.stories.js';
import { showForm } from '../support/form.js';

const from = (dictionary) => (text) => dictionary[text];
const button = (name) => screen.getByRole('button', { name });
const box = (name) => screen.getByRole('textbox', { name });

test('a form with an error changes language, and keeps its values', async () => {
  const form = showForm(
    z.object({
      city: z.string().min(3),
      weight: z.number(),
      size: z.enum(['small', 'large']),
      notes: z.array(z.string()),
    }),
  );
  await form.fill('City', 'Ul');
  await form.fill('Weight', '1,500.25');
  await form.choose('Size', 'Large');
  await form.press('Add note');
  await form.fill(box('Note 1'), 'Glas');
  expect(await form.submitInvalid()).toEqual(['City: Enter at least 3 characters']);

  const translate = from({
    City: 'Stadt',
    Weight: 'Gewicht',
    Large: 'Groß',
    Notes: 'Notizen',
    Note: 'Notiz',
  });
  form.update({ locale: de, translate });
  expect(box('Stadt')).toHaveValue('Ul');
  expect(box('Stadt')).toHaveAccessibleDescription('Geben Sie mindestens 3 Zeichen ein');
  expect(screen.getByRole('group', { name: 'Es gibt ein Problem' })).toHaveTextContent('Stadt: Geben Sie');
  expect(box('Gewicht')).toHaveValue('1500,25');
  expect(screen.getByRole('combobox')).toHaveDisplayValue('Groß');
  expect(button('Notiz hinzufügen')).toBeVisible();
  expect(button('Notiz 1 entfernen')).toBeVisible();

  await form.user.type(box('Stadt'), 'm');
  await form.press('Absenden');
  await expect
    .poll(() => form.onSubmit.mock.lastCall?.[0])
    .toEqual({ city: 'Ulm', weight: 1500.25, size: 'large', notes: ['Glas'] });
});

test('a number that is still being typed keeps its value when the language changes', async () => {
  const form = showForm(z.object({ weight: z.number() }));
  await form.fill('Weight', '1,500');
  form.update({ locale: de });
  expect(box('Weight')).toHaveValue('1500');
  await form.press('Absenden');
  await expect.poll(() => form.onSubmit.mock.lastCall?.[0]).toEqual({ weight: 1500 });
});

test('translate serves labels, descriptions, options, row names and schema messages', async () => {
  const translate = vi.fn((text, { kind }) => `${kind}(${text})`);
  const form = showForm(
    z.object({
      name: z.string().min(2, 'errors.short').describe('As in your passport'),
      room: z.enum(['single']).optional(),
      people: z.array(z.string()),
    }),
    {
      translate,
      defaultValues: { name: 'A', people: ['Ada'] },
      fieldConfig: { people: { itemName: 'guest' } },
    },
  );
  expect(await form.submitInvalid()).toEqual(['label(Name): message(errors.short)']);
  expect(box('label(Name)')).toHaveAccessibleDescription(/description\(As in your passport\)/);
  expect(screen.getByRole('option', { name: 'option(Single)' })).toBeInTheDocument();
  expect(box('Label(guest) 1')).toHaveValue('Ada');
  expect(translate).toHaveBeenCalledWith('errors.short', { kind: 'message', path: ['name'] });
});

test.each([
  ['an English plural', 'Add guest', 'Guests', {}],
  ['a name with a capital inside', 'Add GitHub account', 'GitHub accounts', {}],
  ['a word with an accent', 'Add países', 'Países', {}],
  ['a German noun', 'Adressen hinzufügen', 'Adressen', { locale: de }],
  ['a French word in -s', 'Ajouter «\u00a0Pays\u00a0»', 'Pays', { locale: fr }],
  [
    'a translated label',
    'Ajouter «\u00a0Pays\u00a0»',
    'Countries',
    { locale: fr, translate: from({ Countries: 'Pays' }) },
  ],
  [
    'a translated singular',
    'Land hinzufügen',
    'Countries',
    { locale: de, translate: from({ Countries: 'Länder', Country: 'Land' }) },
  ],
  [
    'a key for an English label',
    'Add country',
    'form.list',
    { translate: from({ 'form.list': 'Countries' }) },
  ],
])('rows are named after %s', (_, name, title, props) => {
  showForm(z.object({ list: z.array(z.string()).meta({ title }) }), props);
  expect(button(name)).toBeVisible();
});

test('a key in another language keeps its ending', () => {
  showForm(z.object({ pays: z.array(z.string()) }), { locale: fr, defaultValues: { pays: ['Mali'] } });
  expect(box('Pays 1')).toHaveValue('Mali');
});

test('the summary is punctuated as the language does it', async () => {
  const form = showForm(z.object({ 住所: z.object({ 都市: z.string() }) }), { locale: ja });
  await form.press('送信');
  expect(await screen.findByRole('link', { name: '住所、都市：この項目は必須です' })).toBeVisible();
});

test('a file size has the unit of the language', async () => {
  showForm(z.object({ photo: z.file().max(1_500_000) }), { locale: fr });
  expect(await screen.findByText(/Jusqu’à 1,5\sMo/)).toBeVisible();
});

test('i18next changes the language of a form', async () => {
  const { WithI18next } = composeStories(stories);
  const user = userEvent.setup({ delay: null });
  render(<WithI18next />);
  await user.type(box('Prénom'), 'A');
  await user.click(button('Envoyer'));
  await screen.findByRole('link', { name: /Saisissez votre prénom en entier/ });
  expect(button('Ajouter «\u00a0Invité\u00a0»')).toBeVisible();

  await user.selectOptions(screen.getByLabelText('Language'), 'en');
  expect(box('First name')).toHaveValue('A');
  expect(box('First name')).toHaveAccessibleDescription('Enter your whole first name');
  expect(button('Add guest')).toBeVisible();
});
