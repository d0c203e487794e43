import { render } from '@testing-library/react';
import { AutoForm, AutoFormProvider, defineWidget, useAutoForm } from 'formwright';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

let warn;
beforeEach(() => void (warn = vi.spyOn(console, 'warn').mockImplementation(() => {})));
afterEach(() => warn.mockRestore());
const warnings = () => warn.mock.calls.map(([text]) => text.replace('Formwright: unknown ', ''));

const tree = z.object({
  name: z.string(),
  get children() {
    return z.array(tree).meta({ form: { item: { fields: { children: { addLabel: 'Add a branch' } } } } });
  },
});
const schema = z.object({
  email: z.email(),
  address: z.object({ zip: z.string(), city: z.string().optional() }),
  lines: z.array(z.object({ quantity: z.int() })),
  pay: z.discriminatedUnion('method', [
    z.object({ method: z.literal('card'), number: z.string() }),
    z.object({ method: z.literal('bank'), iban: z.string() }),
  ]),
  tree,
});
const Own = () => null;

test.for([
  [{ emial: {} }, 'field "emial" in the config of the root. Did you mean "email"?'],
  [{ email: { lable: '' } }, 'option "lable" in the config of "email". Did you mean "label"?'],
  [
    { email: { inputType: 'Textarae' } },
    'widget "Textarae" in the config of "email". Did you mean "textarea"?',
  ],
  [
    { address: { layout: [{ row: ['zpi'] }] } },
    'layout field "zpi" in the config of "address". Did you mean "zip"?',
  ],
  [
    { address: { layout: [{ group: 'A', fields: [], colapsed: true }] } },
    'layout option "colapsed" in the config of "address". Did you mean "collapsed"?',
  ],
  [
    { address: { fields: { city: { when: { field: 'zap' } } } } },
    'condition field "zap" in the config of "address.city". Did you mean "zip"?',
  ],
  [
    { lines: { item: { fields: { quantty: {} } } } },
    'field "quantty" in the config of "lines.*". Did you mean "quantity"?',
  ],
  [{ pay: { variants: { bnak: {} } } }, 'variant "bnak" in the config of "pay". Did you mean "bank"?'],
  [
    { pay: { variants: { bank: { fields: { ibna: {} } } } } },
    'field "ibna" in the config of "pay". Did you mean "iban"?',
  ],
  [
    { tree: { fields: { children: { item: { hlep: '' } } } } },
    'option "hlep" in the config of "tree.children.*". Did you mean "help"?',
  ],
  [
    { pay: { fields: { number: { hidden: { field: 'methd' } } } } },
    'condition field "methd" in the config of "pay.number". Did you mean "method"?',
  ],
  [
    { email: { hidden: { field: ['lines', 0, 'quantty'] } } },
    'condition field "quantty" in the config of "email". Did you mean "quantity"?',
  ],
  [
    { email: { options: { field: ['pay', 'ibna'], cases: {} } } },
    'options field "ibna" in the config of "email". Did you mean "iban"?',
  ],
  [
    { email: { hidden: { all: [{ field: 'pay', contain: 1 }] } } },
    'condition key "contain" in the config of "email". Did you mean "contains"?',
  ],
  [
    { lines: { actions: { remov: false } } },
    'action "remov" in the config of "lines". Did you mean "remove"?',
  ],
  [
    { email: { classNames: { lable: '' } } },
    'class name "lable" in the config of "email". Did you mean "label"?',
  ],
  [
    { lines: { uiComponents: { Tabel: Own } } },
    'template "Tabel" in the config of "lines". Did you mean "Table"?',
  ],
])('%j warns once', async ([fieldConfig, text]) => {
  const form = showForm(schema, { fieldConfig });
  await form.press('Add line');
  await form.press('Add line');
  form.update({ context: { changed: true } });
  expect(warnings()).toEqual([text]);
});

test('metadata is checked too, in rows that come later', async () => {
  const form = showForm(z.array(z.object({ note: z.string().meta({ form: { placeholdr: '' } }) })));
  await form.press('Add item');
  expect(warnings()).toEqual(['option "placeholdr" in the config of "*.note". Did you mean "placeholder"?']);
});

test('a recursive schema warns once, not at each depth', () => {
  const branch = z.object({
    title: z.string().meta({ form: { lable: '' } }),
    get twigs() {
      return z.array(branch);
    },
  });
  showForm(branch, { defaultValues: { twigs: [{ twigs: [{}] }] } });
  expect(warnings()).toEqual(['option "lable" in the config of "title". Did you mean "label"?']);
});

test("a defined widget's options are known", () => {
  const formComponents = defineWidget({
    name: 'dial',
    component: Own,
    options: z.object({ steps: z.int().optional() }),
  });
  showForm(z.object({ a: z.int(), b: z.int() }), {
    formComponents,
    fieldConfig: { a: { inputType: 'dial', steps: 2 }, b: { inputType: 'dial', stpes: 2 } },
  });
  expect(warnings()).toEqual(['option "stpes" in the config of "b". Did you mean "steps"?']);
});

test('right config gives no warning', () => {
  function Page() {
    const form = useAutoForm({
      schema,
      rootConfig: { formOnly: { same: { type: 'boolean', default: true } }, submitLabel: 'Go' },
      layout: [{ formOnly: 'same' }, { field: ['address', 'zip'], span: 2 }, '*'],
      fieldConfig: {
        email: { inputType: 'own', anything: 1 },
        address: { fields: { zip: { component: Own, anything: 1 }, city: { when: { field: ['same'] } } } },
        lines: { hidden: { field: ['lines', 0, 'more'] }, item: { formOnly: { more: { type: 'boolean' } } } },
        pay: {
          layout: ['iban', 'number'],
          fields: { iban: { label: 'IBAN' }, number: { hidden: { field: 'iban', not: { a: 1 } } } },
          variants: { card: { label: 'Card' }, 1: {} },
        },
      },
    });
    return <AutoForm form={form} formComponents={{ own: Own }} />;
  }
  render(
    <AutoFormProvider fieldConfig={{ password: { inputType: 'password' } }}>
      <Page />
    </AutoFormProvider>,
  );
  expect(warnings()).toEqual([]);
});
