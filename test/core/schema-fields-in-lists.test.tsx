import { zodResolver } from '@hookform/resolvers/zod';
import { act, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { SchemaFields } from 'formwright';
import { StrictMode } from 'react';
import { createFormControl, FormProvider, useFieldArray, useForm } from 'react-hook-form';
import { expect, test, vi } from 'vitest';
import { z } from 'zod/v4';
import { enter } from '../remote/support.js';
import { pause } from '../support/handle.js';

const isOld = !('resetDefaultValues' in createFormControl());

const stop = z.object({ street: z.string().min(2), floor: z.number().optional() });
const payer = z.object({ name: z.string().min(2), note: z.string().optional() });
const resolver = zodResolver(z.object({ stops: z.array(stop), payer: payer.optional() }));
const stops = [{ street: 'High St', floor: 1 }, { street: 'Low Rd' }];
const loaded = { stops, payer: { name: 'Ada' } };

async function show(options: any = {}) {
  const page: any = {};
  function App({ hasPayer = true, pick }: any) {
    const form = useForm<any>({ defaultValues: loaded, ...options });
    const list = useFieldArray({ control: form.control, name: 'stops' });
    Object.assign(page, { form, list });
    return (
      <FormProvider {...form}>
        {list.fields.map(({ id }, index) => (
          <SchemaFields key={id} schema={stop} name={`stops.${index}`} />
        ))}
        {hasPayer && <SchemaFields schema={payer} name="payer" pick={pick} />}
        <p>{form.formState.isDirty ? 'Changed' : 'Unchanged'}</p>
      </FormProvider>
    );
  }
  // There, an older version's field array unregisters itself as it mounts.
  const wrapper = isOld && options.shouldUnregister ? undefined : StrictMode;
  const view = render(<App />, { wrapper });
  await act(() => pause());
  return Object.assign(page, {
    update: (props) => view.rerender(<App {...props} />),
    async submit() {
      const save = vi.fn();
      await act(() => page.form.handleSubmit(save)());
      return save.mock.lastCall?.[0];
    },
  });
}

test.skipIf(isOld)('a blank field that has no default does not make the form dirty', async () => {
  await show({ resolver });
  expect(screen.getByText('Unchanged')).toBeVisible();
  await userEvent.type(screen.getByLabelText('Name'), 'm');
  expect(screen.getByText('Changed')).toBeVisible();
  await userEvent.keyboard('{Backspace}');
  expect(screen.getByText('Unchanged')).toBeVisible();
});

test.for([{ resolver }, {}])('a reset to fewer rows leaves none behind (%#)', async (options) => {
  const page = await show(options);
  act(() => page.list.append({ street: 'New Way' }));
  await act(async () => page.form.reset());
  expect(await page.submit()).toEqual(loaded);
  await act(async () => page.form.reset({ ...loaded, stops: [] }));
  expect(await page.submit()).toEqual({ ...loaded, stops: [] });
});

test('`shouldUnregister` drops fields that have gone, and no row that has moved', async () => {
  const page = await show({ resolver, shouldUnregister: true });
  enter('Name', 'A');
  page.update({ hasPayer: false });
  expect(await page.submit()).toEqual({ stops });
  await act(async () => page.list.swap(0, 1));
  expect(await page.submit()).toEqual({ stops: stops.toReversed() });
  await act(async () => page.list.remove(0));
  page.update({});
  expect(await page.submit()).toEqual({ ...loaded, stops: [stops[0]] });
});

test.for([{ hasPayer: false }, { pick: ['note'] }])(
  'without a resolver, a field is checked only while it is drawn (%j)',
  async (props) => {
    const page = await show();
    enter('Name', 'A');
    page.update(props);
    expect(await page.submit()).toEqual({ stops, payer: { name: 'A' } });
    page.update({});
    expect(await page.submit()).toBeUndefined();
  },
);

test.skipIf(isOld)('a reset to what was saved leaves the form clean', async () => {
  const page = await show({ resolver });
  enter('Name', 'Adam');
  const saved = JSON.parse(JSON.stringify(await page.submit()));
  await act(async () => page.form.reset(saved));
  expect(screen.getByText('Unchanged')).toBeVisible();
});

test.for([{ keepValues: true }, { keepDirtyValues: true }])(
  'a reset with %j keeps text that is no value',
  async (keeps) => {
    const schema = z.object({ floor: z.number().optional(), isPaid: z.boolean() });
    const page: any = {};
    function App() {
      const form = useForm();
      Object.assign(page, { form, dirtyFields: form.formState.dirtyFields });
      return (
        <FormProvider {...form}>
          <SchemaFields schema={schema} />
          <p>{form.formState.isDirty ? 'Changed' : 'Unchanged'}</p>
        </FormProvider>
      );
    }
    render(<App />);
    expect(isOld || screen.getByText('Unchanged')).toBeTruthy();
    enter(/^Floor/, '12x');
    await act(async () => page.form.reset({ floor: 4 }, keeps));
    expect(screen.getByLabelText(/^Floor/)).toHaveValue('12x');
  },
);

test.skipIf(isOld)('text that is no value moves with its row', async () => {
  const page = await show({ resolver });
  await userEvent.type(screen.getAllByLabelText(/^Floor/)[1]!, '12x');
  await act(async () => page.list.swap(0, 1));
  expect(screen.getAllByLabelText(/^Floor/)[0]).toHaveValue('12x');
  await act(async () => page.list.prepend({ street: 'New Way' }));
  expect(screen.getAllByLabelText(/^Floor/)[1]).toHaveValue('12x');
  expect(await page.submit()).toBeUndefined();
});
