import { act, fireEvent, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { AutoForm } from 'formwright';
import { useState } from 'react';
import { describe, expect, test } from 'vitest';
import { z } from 'zod/v4';
import { showForm } from '../support/form.js';
import { pause, showOwnedForm } from '../support/handle.js';

const pair = z.object({ a: z.string(), b: z.string() });
const enter = (label, value) => fireEvent.change(screen.getByLabelText(label), { target: { value } });

describe('work that began before the first data arrived', () => {
  const tags = z.object({ tags: z.array(z.string()) });

  test.for([
    [{}, 'values'],
    [{}, 'defaultValues'],
    [{ defaultValues: null }, 'defaultValues'],
    [{ values: null }, 'values'],
    [{ defaultValues: { tags: [] } }, 'values'],
  ] as const)('adds its rows to the stored ones (%#)', async ([props, prop]) => {
    const form = showForm(tags, props);
    await form.press('Add tag');
    await form.fill('Tag 1', 'mine');
    form.update({ [prop]: { tags: ['a', 'b'] } });
    expect(screen.getByLabelText('Tag 3')).toHaveFocus();
    expect(await form.submit()).toEqual({ tags: ['a', 'b', 'mine'] });
  });

  test('in a starting row overwrites no stored row, then or later', async () => {
    const form = showForm(tags, { fieldConfig: { tags: { initialRows: 2 } } });
    await form.fill('Tag 1', 'mine');
    form.update({ values: { tags: ['a'] } });
    form.update({ values: { tags: ['a', 'b'] } });
    expect(await form.submit()).toEqual({ tags: ['a', 'mine'] });
  });

  test('is undone step by step, around the stored rows', async () => {
    const { form, update } = showOwnedForm({ schema: tags });
    await userEvent.click(screen.getByRole('button', { name: 'Add tag' }));
    await userEvent.click(screen.getByRole('button', { name: 'Add tag' }));
    update({ values: { tags: ['a'] } });
    act(() => form.undo());
    expect(form.getValues('tags')).toEqual(['a', undefined]);
    act(() => form.undo());
    expect(form.getValues('tags')).toEqual(['a']);
  });

  test('wins over a stored entry with the same key, and keeps the others', async () => {
    const form = showForm(z.object({ env: z.record(z.string(), z.string()) }));
    await form.press(/^Add/);
    const [key, value] = screen.getAllByRole('textbox');
    await form.fill(key, 'b');
    await form.fill(value, 'mine');
    form.update({ values: { env: { a: '1', b: '2' } } });
    expect(await form.submit()).toEqual({ env: { a: '1', b: 'mine' } });
  });

  const party = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('person'), name: z.string(), age: z.number().optional() }),
    z.object({ kind: z.literal('firm'), name: z.string(), vat: z.string() }),
  ]);

  test('moves into the stored variant', async () => {
    const form = showForm(party);
    await form.fill('Name', 'mine');
    form.update({ values: { kind: 'firm', name: 'theirs', vat: '1' } });
    expect(await form.submit()).toEqual({ kind: 'firm', name: 'mine', vat: '1' });
  });

  test('keeps its variant if the stored one has no place for it', async () => {
    const form = showForm(party);
    await form.fill('Age', '3');
    form.update({ values: { kind: 'firm', name: 'theirs', vat: '1' } });
    expect(screen.getByLabelText('Age')).toHaveValue('3');
  });

  test('survives in a second record, though the parent answered changes to the first', async () => {
    let told;
    const form = showForm(pair, { recordKey: 1, values: {}, onChange: (input) => (told = input) });
    enter('A', 'first');
    form.update({ values: told });
    form.update({ recordKey: 2, values: undefined });
    enter('A', 'mine');
    await pause();
    form.update({ recordKey: 2, values: { a: 'theirs', b: 'theirs' } });
    expect(await form.submit()).toEqual({ a: 'mine', b: 'theirs' });
  });
});

describe('a controlling parent', () => {
  function Parent({ schema, start, answer }: any) {
    const [values, setValues] = useState(start);
    return (
      <AutoForm schema={schema} values={values} onChange={(input) => setValues(answer(input, values))} />
    );
  }

  test('refuses a change by answering with a copy of what it had', async () => {
    const answer = (input, before) => (input.a.length > 2 ? { ...before } : input);
    render(<Parent schema={pair} start={{}} answer={answer} />);
    await userEvent.type(screen.getByLabelText('A'), 'abcd');
    expect(screen.getByLabelText('A')).toHaveValue('ab');
  });

  test('may rewrite a key while it is typed', async () => {
    const answer = (input) =>
      Object.fromEntries(Object.entries(input).map(([key, value]) => [key.toUpperCase(), value]));
    render(<Parent schema={z.record(z.string(), z.string())} start={{ A: '1' }} answer={answer} />);
    await userEvent.type(screen.getByDisplayValue('A'), 'bc');
    expect(screen.getByDisplayValue('ABC')).toHaveFocus();
  });

  test.for([0, 1])('that echoes slowly does not undo a reset, after %d earlier echoes', async (echoes) => {
    const told: unknown[] = [];
    const onChange = (input) => told.push(input);
    const { form, update } = showOwnedForm({ schema: pair, values: { a: 'stored' }, onChange });
    if (echoes) {
      enter('A', 'earlier');
      update({ values: told.pop() });
    }
    enter('A', 'typed');
    act(() => form.reset());
    await pause();
    for (const values of told.splice(0)) update({ values });
    expect(screen.getByLabelText('A')).toHaveValue('stored');
  });
});
