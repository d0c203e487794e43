import { act, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { AutoForm, useAutoFormState } from 'formwright';
import { useEffect } from 'react';
import { useFieldArray, useFormContext, useFormState } from 'react-hook-form';
import { expect, test } from 'vitest';
import { z } from 'zod/v4';
import { showForm } from '../support/form.js';
import { showOwnedForm } from '../support/handle.js';

function Status() {
  const { touchedFields } = useFormState();
  const isDirty = useAutoFormState((state) => state.isDirty);
  return <p>{`${isDirty ? 'Changed' : 'Saved'}; touched: ${Object.keys(touchedFields).join() || 'none'}`}</p>;
}

async function editA() {
  const schema = z.object({ a: z.string(), b: z.string() });
  const { form } = showOwnedForm({ schema, defaultValues: { a: '1', b: '1' } }, { children: <Status /> });
  await userEvent.type(screen.getByLabelText('A'), '2');
  return form;
}

test('`resetField` goes back to the loaded value of one field', async () => {
  const form = await editA();
  await userEvent.type(screen.getByLabelText('B'), '3');
  act(() => form.rhf.resetField('a'));
  expect(form.getValues()).toEqual({ a: '1', b: '13' });
});

test('a reset with `keepDirtyValues` loads around the edits', async () => {
  const form = await editA();
  act(() => form.rhf.reset({ a: 'x', b: 'x' }, { keepDirtyValues: true }));
  expect(form.getValues()).toEqual({ a: '12', b: 'x' });
});

test('a reset with `keepValues` moves only what counts as unchanged', async () => {
  const form = await editA();
  act(() => form.rhf.reset({ a: '12', b: '1' }, { keepValues: true }));
  expect(form.getValues()).toEqual({ a: '12', b: '1' });
  expect(await screen.findByText(/^Saved/)).toBeVisible();
});

test('`touchedFields` names the fields that were left, until a reset', async () => {
  const form = await editA();
  await userEvent.tab();
  expect(await screen.findByText('Changed; touched: a')).toBeVisible();
  act(() => form.reset());
  expect(await screen.findByText('Saved; touched: none')).toBeVisible();
});

test('`useFieldArray` adds a row to the form', async () => {
  function More() {
    const { append } = useFieldArray({ name: 'rows' });
    return <input type="button" value="More" onClick={() => append({ name: 'new' })} />;
  }
  const schema = z.object({ rows: z.array(z.object({ name: z.string() })) });
  const { form } = showOwnedForm(
    { schema, defaultValues: { rows: [{ name: 'old' }] } },
    { children: <More /> },
  );
  await userEvent.click(screen.getByRole('button', { name: 'More' }));
  expect(form.getValues()).toEqual({ rows: [{ name: 'old' }, { name: 'new' }] });
});

test.for([3, 300])('a watcher’s answer to a keystroke reaches a form of %i fields', async (size) => {
  const keys = Array.from({ length: size }, (_, index) => `f${index}`);
  function Copier() {
    const { watch, setValue } = useFormContext();
    useEffect(
      () => watch(({ f0 }, { name }) => name === 'f0' && setValue('f1', `${f0}!`)).unsubscribe,
      [watch, setValue],
    );
    return null;
  }
  const schema = z.object(Object.fromEntries(keys.map((key) => [key, z.string().optional()])));
  render(
    <AutoForm schema={schema}>
      <Copier />
    </AutoForm>,
  );
  await userEvent.type(document.querySelector('[name=f0]'), 'ab');
  expect(document.querySelector('[name=f1]')).toHaveValue('ab!');
});

function showRows() {
  const page: any = {};
  function Rows() {
    Object.assign(page, { list: useFieldArray({ name: 'rows' }) });
    return null;
  }
  const schema = z.object({ rows: z.array(z.object({ id: z.number().optional(), text: z.string() })) });
  const defaultValues = { rows: [{ id: 1, text: 'Stored' }] };
  return Object.assign(
    page,
    showForm(schema, {
      defaultValues,
      children: (
        <>
          <Rows />
          <button>Submit</button>
        </>
      ),
    }),
  );
}

test('a row in the place of a removed one does not get its id', async () => {
  const page = showRows();
  await act(async () => page.list.remove());
  await act(async () => page.list.append({ text: 'New' }));
  expect(await page.submit()).toEqual({ rows: [{ text: 'New' }] });
});
