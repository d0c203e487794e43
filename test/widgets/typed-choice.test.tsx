import { screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';
import { show } from './one-field.js';
import { ready } from './support.js';

const ROLES = ['Guest', { value: 'root', label: 'Admin', disabled: true }, 'Admin assistant'];

const WIDGETS = [
  ['a creatable combobox', z.string(), { inputType: 'combobox', creatable: true }, (value) => value],
  ['tags', z.array(z.string()), { inputType: 'tags' }, (value) => [value]],
] as const;
const SOURCES = [
  ['are listed', (options) => options],
  // The answer comes only after the text is entered.
  ['come later', (options) => async (query) => (query.search ? options : [])],
];

async function enter(schema, config, keys, stored?) {
  const form = showForm(z.object({ pick: schema }), {
    fieldConfig: { pick: config },
    defaultValues: { pick: stored },
  });
  const box = await ready('Pick');
  // Typing over the chosen label keeps the value until another is chosen.
  await form.user.type(box, keys, { initialSelectionStart: 0, initialSelectionEnd: box.value.length });
  return form;
}

describe.each(WIDGETS)('%s', (_, schema, config, holding) => {
  describe.each(SOURCES)('whose options %s', (_, source) => {
    test.each([
      ['MW', ['mW', 'MW'], 'MW'],
      ['mW', ['MW', 'mW'], 'mW'],
      ['côte', ['Cote', 'Côte'], 'Côte'],
      ['cote', ['Côte'], 'Côte'],
    ])('takes "%s" for the closest label of %j', async (text, options, value) => {
      const form = await enter(schema, { ...config, options: source(options) }, `${text}{Enter}`);
      expect(await form.submit()).toEqual({ pick: holding(value) });
    });

    test.each(['Admin{Enter}', 'admin', 'root{Enter}'])('takes no disabled option for "%s"', async (keys) => {
      const form = await enter(schema, { ...config, options: source(ROLES) }, keys, holding('Guest'));
      expect(await form.submitInvalid()).toEqual([expect.stringContaining('No option has this name')]);
      await form.user.type(screen.getByRole('combobox'), '{Escape}');
      expect(await form.submit()).toEqual({ pick: holding('Guest') });
    });
  });

  test('does not offer to create a disabled option', async () => {
    await enter(schema, { ...config, options: ROLES }, 'Admin');
    expect(screen.getAllByRole('option').map((option) => option.textContent)).toEqual([
      'Admin',
      'Admin assistant',
    ]);
  });
});

test.each([
  [['mW', 'MW'], { pick: 'MW' }],
  [['mW', { value: 'MW', disabled: true }], {}],
])('a combobox takes no other option for an exact label (%#)', async (options, data) => {
  const form = await enter(z.string().optional(), { inputType: 'combobox', options }, 'MW{Enter}{Escape}');
  expect(await form.submit()).toEqual(data);
});

test.for([
  ['バス', 'パス', 'バス'],
  ['काम', 'कम', 'काम'],
  ['zurich', 'Zürich', 'Zürich'],
  ['احمد', 'أحمد', 'أحمد'],
])('only an accent may be left out: %s beside the option %s is %s', async ([text, option, expected]) => {
  const form = await show(z.string(), { inputType: 'combobox', creatable: true, options: [option] });
  await form.fill(screen.getByRole('combobox'), text);
  expect(await form.value()).toBe(expected);
});
