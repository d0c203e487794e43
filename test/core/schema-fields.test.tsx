import { zodResolver } from '@hookform/resolvers/zod';
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { DefaultWidget, SchemaFields } from 'formwright';
import { StrictMode } from 'react';
import { FormProvider, useForm } from 'react-hook-form';
import { expect, test, vi } from 'vitest';
import { z } from 'zod/v4';

const address = z.object({ street: z.string().min(3, 'Too short'), floor: z.number().optional() });
const order = z.object({
  note: z.string(),
  lines: z.array(z.object({ item: z.string(), qty: z.number() })),
  shipping: address,
});
const loaded = () => ({ note: 'n', lines: [{ item: 'Tea', qty: 1 }], shipping: { street: 'High St' } });
const parts = (
  <>
    <SchemaFields schema={order} pick={['lines']} />
    <SchemaFields schema={address} name="shipping" />
  </>
);

function show(children = parts, options = { resolver: zodResolver(order), defaultValues: loaded() }) {
  const save = vi.fn();
  const user = userEvent.setup({ delay: null });
  const page = { user, save };
  function App(more) {
    const form = useForm({ ...options, ...more });
    page.form = form;
    return (
      <FormProvider {...form}>
        <form onSubmit={form.handleSubmit((data) => save(data))}>
          {options.defaultValues?.note && <input aria-label="Note" {...form.register('note')} />}
          {children}
          <button>Save</button>
        </form>
      </FormProvider>
    );
  }
  const view = render(<App />, { wrapper: StrictMode });
  const press = (name) => user.click(screen.getByRole('button', { name }));
  return Object.assign(page, {
    press,
    update: (more) => view.rerender(<App {...more} />),
    async submit() {
      save.mockClear();
      await press('Save');
      await waitFor(() => expect(save).toHaveBeenCalled());
      return save.mock.lastCall[0];
    },
  });
}

const box = (label) => screen.getByLabelText(label);

test('several share the app’s form with its own fields, and add no <form>', async () => {
  const { user, press, submit } = show();
  await user.type(box('Note'), 'ote');
  await press(/^Add/);
  await user.type(screen.getAllByLabelText('Item')[1], 'Jam');
  await user.type(screen.getAllByLabelText('Qty')[1], '1,200');
  await press('Remove Line 1');
  await user.type(box(/^Floor/), '3');
  expect(document.forms).toHaveLength(1);
  expect(await submit()).toEqual({
    note: 'note',
    lines: [{ item: 'Jam', qty: 1200 }],
    shipping: { street: 'High St', floor: 3 },
  });
});

test('a removal can be undone after an edit elsewhere, which stays', async () => {
  const { user, press, submit } = show();
  await press('Remove Line 1');
  await user.type(box('Note'), 'ote');
  await press(/^Undo/);
  expect(await submit()).toEqual({ ...loaded(), note: 'note' });
});

test('the resolver’s error shows at the field, takes focus, and goes with a fix', async () => {
  const { user, press, submit } = show();
  await user.clear(box('Street'));
  await user.type(box('Street'), 'A');
  await press('Save');
  await waitFor(() => expect(box('Street')).toHaveFocus());
  expect(box('Street')).toHaveAccessibleDescription(/Too short/);
  await user.type(box('Street'), 've');
  await waitFor(() => expect(box('Street')).toBeValid());
  expect((await submit()).shipping).toEqual({ street: 'Ave' });
});

test('an emptied field is required, and does not go back to its default', async () => {
  const { user, press, save } = show();
  await user.clear(box('Qty'));
  await press('Save');
  await waitFor(() => expect(box('Qty')).toBeInvalid());
  expect(box('Qty')).toHaveValue('');
  expect(save).not.toHaveBeenCalled();
});

test('`setValue`, `setError`, `setFocus` and `reset` reach the fields', async () => {
  const page = show();
  act(() => page.form.setValue('lines', [...loaded().lines, { item: 'Jam', qty: 2 }]));
  expect(screen.getAllByLabelText('Item')[1]).toHaveValue('Jam');
  act(() => page.form.setError('lines.1.qty', { type: 'server', message: 'Sold out' }));
  expect(screen.getAllByLabelText('Qty')[1]).toHaveAccessibleDescription(/Sold out/);
  act(() => page.form.setFocus('shipping.street'));
  await waitFor(() => expect(box('Street')).toHaveFocus());
  await page.user.type(box(/^Floor/), 'abc');
  act(() => page.form.reset());
  expect(box(/^Floor/)).toHaveValue('');
  expect(await page.submit()).toEqual(loaded());
});

test('the form’s `values` and `disabled` reach the fields', async () => {
  const page = show();
  page.update({ values: { ...loaded(), shipping: { street: 'Low Rd' } } });
  await waitFor(() => expect(box('Street')).toHaveValue('Low Rd'));
  page.update({ disabled: true });
  await waitFor(() => expect(box('Street')).toBeDisabled());
  page.update({ disabled: false });
  await waitFor(() => expect(box('Street')).toBeEnabled());
  expect((await page.submit()).shipping).toEqual({ street: 'Low Rd' });
});

test.for([
  ['with a resolver', { resolver: zodResolver(order), defaultValues: loaded() }],
  ['without one', { defaultValues: loaded() }],
])('text that is no value blocks the submit of an optional field, %s', async ([, options]) => {
  const page = show(parts, options);
  await page.user.type(box(/^Floor/), 'abc');
  await page.press('Save');
  await waitFor(() => expect(box(/^Floor/)).toBeInvalid());
  await act(() => page.form.handleSubmit(page.save)());
  expect(page.save).not.toHaveBeenCalled();
  expect(box(/^Floor/)).toHaveValue('abc');
  await page.user.clear(box(/^Floor/));
  expect(await page.submit()).toEqual(loaded());
});

test('a union sends only the chosen variant', async () => {
  const pay = z.discriminatedUnion('by', [
    z.object({ by: z.literal('card'), holder: z.string() }),
    z.object({ by: z.literal('bank'), iban: z.string() }),
  ]);
  const { user, submit } = show(
    <SchemaFields schema={pay} name="pay" fieldConfig={{ by: { inputType: 'select' } }} />,
    {
      defaultValues: { pay: { by: 'card', holder: 'Me' } },
    },
  );
  await user.selectOptions(screen.getByRole('combobox'), 'Bank');
  await user.type(box('Iban'), 'DE1');
  expect(await submit()).toEqual({ pay: { by: 'bank', iban: 'DE1' } });
});

test('config, conditions and layout apply, and an error opens its tab', async () => {
  const schema = z.object({ gift: z.boolean(), card: z.string().optional(), street: z.string().min(3) });
  const fields = (
    <SchemaFields
      schema={schema}
      fieldConfig={{ card: { label: 'Greeting', when: { field: 'gift' } } }}
      layout={[
        {
          tabs: [
            { title: 'Gift', fields: ['gift', 'card'] },
            { title: 'Where', fields: ['street'] },
          ],
        },
      ]}
    />
  );
  const defaultValues = { gift: true, card: 'Hi', street: 'A' };
  const { user, press, submit } = show(fields, { resolver: zodResolver(schema), defaultValues });
  await user.click(screen.getByRole('checkbox'));
  expect(screen.queryByLabelText(/^Greeting/)).toBeNull();
  await press('Save');
  await waitFor(() => expect(box('Street')).toHaveFocus());
  await user.type(box('Street'), 've');
  expect(await submit()).toEqual({ gift: false, street: 'Ave' });
});

test('the schema’s defaults enter the app’s values', async () => {
  const schema = z.object({ size: z.number().default(4) });
  const { submit } = show(<SchemaFields schema={schema} name="box" />, {});
  expect(await submit()).toEqual({ box: { size: 4 } });
});

test('a keystroke renders one field', () => {
  const Counted = vi.fn((props) => <DefaultWidget {...props} />);
  const schema = z.object({ a: z.string(), b: z.string() });
  show(<SchemaFields schema={schema} formComponents={{ text: Counted }} />, {
    defaultValues: { a: '1', b: '2' },
  });
  Counted.mockClear();
  fireEvent.change(box('A'), { target: { value: '12' } });
  expect([...new Set(Counted.mock.calls.map(([{ text }]) => text))]).toEqual(['12']);
});

test('outside a FormProvider it says what it needs', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(() => render(<SchemaFields schema={address} />)).toThrow(/FormProvider/);
});
