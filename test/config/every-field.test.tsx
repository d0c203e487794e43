import { render, screen } from '@testing-library/react';
import { AutoForm, AutoFormProvider } from 'formwright';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

const holder = (note) => z.object({ kind: z.literal('a'), note });
const deep = (note) =>
  z.object({
    rows: z.array(
      z.object({
        pair: z.tuple([z.discriminatedUnion('kind', [holder(note), z.object({ kind: z.literal('b') })])]),
      }),
    ),
  });
const deepValue = (note) => ({ rows: [{ pair: [{ kind: 'a', ...(note !== undefined && { note }) }] }] });
const deepConfig = (note) => ({
  rows: { item: { fields: { pair: { items: [{ variants: { a: { fields: { note } } } }] } } } },
});

const text = z.string().optional();
const SOURCES = {
  fieldConfig: (config, note) =>
    showForm(deep(text), { defaultValues: deepValue(note), fieldConfig: deepConfig(config) }),
  'its own metadata': (config, note) =>
    showForm(deep(text.meta({ form: config })), { defaultValues: deepValue(note) }),
  "the root's metadata": (config, note) =>
    showForm(deep(text).meta({ form: { fields: deepConfig(config) } }), { defaultValues: deepValue(note) }),
};
const box = () => screen.getByRole('textbox');

describe.for(Object.keys(SOURCES))('deep in a form, from %s', (source) => {
  const show = SOURCES[source];

  test('text around the control', () => {
    show({
      label: 'Remark',
      description: 'Above',
      help: 'Below',
      placeholder: 'Inside',
      prefix: 'Before',
      suffix: 'After',
    });
    expect(box()).toHaveAccessibleName('Remark');
    expect(box()).toHaveAccessibleDescription(/Above Below/);
    expect(box()).toHaveAttribute('placeholder', 'Inside');
    expect(box().parentElement).toHaveTextContent('BeforeAfter');
  });

  test('a hidden label still names the control', () => {
    show({ hideLabel: true });
    expect(box()).toHaveAccessibleName('Note');
    expect(screen.getByText('Note')).toHaveClass('fw-unseen');
  });

  test('attributes and class names', () => {
    const classNames = { label: 'l', control: 'c', help: 'h' };
    const inputProps = { spellCheck: false, className: 'own', name: 'other', defaultValue: 'start' };
    show({ autoComplete: 'off', autoFocus: true, className: 'whole', classNames, help: 'Below', inputProps });
    expect(box()).toHaveFocus();
    expect(box()).toHaveValue('start');
    expect(box()).toHaveAttribute('autocomplete', 'off');
    expect(box()).toHaveAttribute('spellcheck', 'false');
    expect(box()).toHaveAttribute('name', 'rows.0.pair.0.note');
    expect(box()).toHaveClass('c', 'own');
    expect(box().closest('.whole')).toContainElement(screen.getByText('Note', { selector: '.l' }));
    expect(screen.getByText('Below')).toHaveClass('h');
  });

  test.for(['hidden', 'disabled', 'readOnly'])('%s keeps the value', async (option) => {
    const form = show({ [option]: true }, 'kept');
    if (option === 'hidden') expect(screen.queryByRole('textbox')).toBeNull();
    else await form.user.type(box(), 'x');
    expect(await form.submit()).toEqual(deepValue('kept'));
  });

  test('emptyValue is what a cleared control gives', async () => {
    const form = show({ emptyValue: 'none' }, 'old');
    await form.fill('Note', '');
    expect(box()).toHaveValue('');
    expect(await form.submit()).toEqual(deepValue('none'));
  });

  test('required refuses a blank that the schema allows', async () => {
    expect(await show({ required: true }).submitInvalid()).toEqual([
      expect.stringMatching(/Note: This field is required/),
    ]);
  });
});

test.for(['disabled', 'readOnly'])('%s is inherited by every kind of child', async (option) => {
  const inner = z.object({
    text: z.string(),
    flag: z.boolean(),
    size: z.enum(['s', 'm']),
    tags: z.array(z.string()),
    extra: z
      .object({ a: z.string() })
      .optional()
      .meta({ form: { toggle: true } }),
  });
  const defaultValues = { inner: { text: 'a', flag: false, size: 's', tags: ['x'] } };
  const form = showForm(z.object({ inner }), { defaultValues, fieldConfig: { inner: { [option]: true } } });
  await form.user.type(screen.getByLabelText('Text'), 'b');
  await form.user.type(screen.getByLabelText('Tag 1'), 'b');
  await form.user.click(screen.getByLabelText('Flag'));
  await form.choose('Size', 'm');
  expect(screen.getAllByRole('button').filter(({ disabled }) => !disabled)).toHaveLength(1);
  expect(await form.submit()).toEqual(defaultValues);
});

test("a control's own handlers run beside the form's", async () => {
  const seen = [];
  const inputProps = { onChange: () => seen.push('change'), onBlur: () => seen.push('blur') };
  const form = showForm(z.object({ name: z.string() }), { fieldConfig: { name: { inputProps } } });
  await form.fill('Name', 'A');
  expect(await form.submit()).toEqual({ name: 'A' });
  expect(seen).toEqual(['change', 'blur']);
});

test('a prefix and a suffix describe the control', () => {
  showForm(z.object({ weight: z.number() }), { fieldConfig: { weight: { prefix: 'About', suffix: 'kg' } } });
  expect(screen.getByLabelText('Weight')).toHaveAccessibleDescription('About kg');
});

test('the text of a union of objects shows once, and its class name holds all of it', () => {
  const pay = z.discriminatedUnion('kind', [holder(text), z.object({ kind: z.literal('b') })]);
  showForm(z.object({ pay }), {
    fieldConfig: { pay: { label: 'Payment', help: 'Below', className: 'whole', indent: true } },
  });
  expect(screen.getByRole('group', { name: 'Payment' })).toHaveClass('whole', 'fw-indent');
  expect(document.querySelectorAll('.whole, .fw-indent')).toHaveLength(1);
  expect(screen.getByText('Below')).toBeVisible();
});

test('a label may be a React node, and text is never markup', () => {
  showForm(z.object({ a: z.string(), b: z.string() }), {
    fieldConfig: {
      a: { label: <em>Stressed</em> },
      b: { label: '<b>Plain</b>', help: { type: 'b', props: {} } },
    },
  });
  expect(screen.getByLabelText('Stressed')).toBeVisible();
  expect(screen.getByLabelText('<b>Plain</b>')).not.toHaveAccessibleDescription();
});

test('the provider ranks below metadata, and metadata below fieldConfig', () => {
  const name = z.string().meta({ form: { label: 'Meta', help: 'Meta help' } });
  render(
    <AutoFormProvider fieldConfig={{ name: { label: 'App', help: 'App help', placeholder: 'App' } }}>
      <AutoForm schema={z.object({ name })} fieldConfig={{ name: { label: 'Form' } }} />
    </AutoFormProvider>,
  );
  expect(screen.getByPlaceholderText('App')).toHaveAccessibleName('Form');
  expect(box()).toHaveAccessibleDescription('Meta help');
});

describe('an optional object as a toggle', () => {
  const address = z.object({ city: z.string(), country: z.string().default('PT') });
  const fieldConfig = { address: { toggle: true } };
  const schema = z.object({ address: address.optional() });

  test('counts once added, and brings its values back when added again', async () => {
    const form = showForm(schema, { fieldConfig });
    expect(await form.submit()).toEqual({});
    await form.press('Add address');
    await expect.poll(() => document.activeElement).toBe(screen.getByLabelText('City'));
    expect(await form.submitInvalid()).toEqual(['Address, City: This field is required']);
    await form.fill('City', 'Porto');
    await form.press('Remove address');
    expect(await form.submit()).toEqual({});
    await form.press('Add address');
    expect(await form.submit()).toEqual({ address: { city: 'Porto', country: 'PT' } });
  });

  test('starts open on a loaded value, and gives null where that clears it', async () => {
    const form = showForm(
      z.object({ address: address.nullish().meta({ form: { toggle: true, removeLabel: 'Forget it' } }) }),
      {
        defaultValues: { address: { city: 'Faro' } },
      },
    );
    await form.press('Forget it');
    expect(await form.submit()).toEqual({ address: null });
  });

  test('opens for data that arrives late', async () => {
    const form = showForm(schema, { fieldConfig });
    form.update({ defaultValues: { address: { city: 'Faro' } } });
    expect(screen.getByLabelText('City')).toHaveValue('Faro');
  });

  test('follows config that arrives late, or goes', async () => {
    const form = showForm(schema);
    form.update({ fieldConfig });
    expect(screen.queryByLabelText('City')).toBeNull();
    form.update({});
    expect(screen.getByLabelText('City')).toBeVisible();
    expect(screen.queryByRole('button', { name: /address/ })).toBeNull();
    await form.fill('City', 'Faro');
    form.update({ fieldConfig });
    expect(screen.getByRole('button', { name: 'Remove address' })).toBeVisible();
    expect(await form.submit()).toEqual({ address: { city: 'Faro', country: 'PT' } });
  });
});

describe('a form-only input', () => {
  const schema = z.strictObject({ billing: z.string(), shipping: z.string().optional() });
  const rootConfig = { formOnly: { same: { type: 'boolean', label: 'Same as billing', default: true } } };
  const fieldConfig = { shipping: { when: { field: 'same', is: false }, required: true } };

  test('drives conditions and is never submitted', async () => {
    const changes = [];
    const form = showForm(schema, { rootConfig, fieldConfig, onChange: (input) => changes.push(input) });
    await form.fill('Billing', 'A');
    expect(await form.submit()).toEqual({ billing: 'A' });
    await form.user.click(screen.getByLabelText('Same as billing'));
    await form.fill('Shipping', 'B');
    expect(await form.submit()).toEqual({ billing: 'A', shipping: 'B' });
    expect(JSON.stringify([changes, form.onSubmit.mock.lastCall[1].changed])).not.toContain('same');
  });

  test('stands just before the first field that names it', () => {
    const { container } = showForm(schema, { rootConfig, fieldConfig });
    expect([...container.querySelectorAll('label')].map(({ textContent }) => textContent)).toEqual([
      'Billing',
      'Same as billing',
    ]);
  });

  test('can start from the loaded values, so that it hides none of them', async () => {
    const same = { type: 'boolean', default: (loaded) => !loaded?.shipping };
    const defaultValues = { billing: 'A', shipping: 'B' };
    const form = showForm(schema, { rootConfig: { formOnly: { same } }, fieldConfig });
    expect(screen.getByLabelText('Same')).toBeChecked();
    form.update({ defaultValues });
    expect(screen.getByLabelText('Same')).not.toBeChecked();
    expect(await form.submit()).toEqual(defaultValues);
  });

  test('belongs to its own row, and can offer options', async () => {
    const row = z
      .object({
        note: z
          .string()
          .optional()
          .meta({ form: { when: { field: 'mode', is: 'long' } } }),
      })
      .meta({
        form: { formOnly: { mode: { type: 'string', options: ['short', 'long'] } } },
      });
    const form = showForm(z.array(row), { defaultValues: [{}, {}] });
    await form.user.selectOptions(screen.getAllByLabelText('Mode')[1], 'long');
    await form.fill('Note', 'n');
    expect(await form.submit()).toEqual([{}, { note: 'n' }]);
  });

  test('survives a parent that holds the values', async () => {
    const form = showForm(schema, { rootConfig, fieldConfig, values: { billing: 'A' } });
    await form.user.click(screen.getByLabelText('Same as billing'));
    form.update({ values: { billing: 'B' } });
    expect(screen.getByLabelText('Same as billing')).not.toBeChecked();
  });
});
