import { act, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { AutoForm, useAutoForm, useAutoFormState } from 'formwright';
import { startTransition, StrictMode, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod/v4';
import { showForm } from '../support/form.js';

const pair = z.object({ a: z.string(), b: z.string() });
const valueOf = (label) => screen.getByLabelText<HTMLInputElement>(label).value;

/** With `later`, the parent's answers wait in that list until the test gives them. */
function Parent({ schema = pair, start, answer, later }: any) {
  const [values, setValues] = useState(start);
  const onChange = (input) => (later ? later.push(() => setValues(answer(input))) : setValues(answer(input)));
  return <AutoForm schema={schema} values={values} onChange={onChange} />;
}

describe('data that arrives late', () => {
  test.for(['defaultValues', 'values'])(
    'through `%s` fills the fields that were not edited',
    async (prop) => {
      const form = showForm(pair, { onChange: () => {} });
      await form.fill('A', 'mine');
      await act(() => new Promise((resolve) => setTimeout(resolve)));
      form.update({ [prop]: { a: 'theirs', b: 'theirs' } });
      expect(await form.submit()).toEqual({ a: 'mine', b: 'theirs' });
    },
  );

  test('a new `recordKey` starts afresh', async () => {
    const form = showForm(pair, { recordKey: 1, values: { a: '1', b: '1' } });
    await form.fill('A', '');
    await form.submitInvalid();
    form.update({ recordKey: 2, values: { a: '2', b: '2' } });
    expect(screen.queryByText(/required/)).toBeNull();
    expect(await form.submit()).toEqual({ a: '2', b: '2' });
  });
});

describe('a controlling parent', () => {
  test('wins when it answers with another value', async () => {
    render(<Parent start={{}} answer={(input) => ({ a: input.a?.toUpperCase().slice(0, 2), b: 'set' })} />);
    await userEvent.type(screen.getByLabelText('A'), 'abc');
    expect([valueOf('A'), valueOf('B')]).toEqual(['AB', 'set']);
  });

  test('loses no typing when it echoes slowly', async () => {
    const later: (() => void)[] = [];
    render(<Parent start={{}} answer={structuredClone} later={later} />);
    for (const letter of 'abcdefgh') {
      await userEvent.type(screen.getByLabelText('A'), letter);
      if (later.length > 2) act(later.shift()!);
    }
    for (const echo of later) act(echo);
    expect(valueOf('A')).toBe('abcdefgh');
  });

  test('leaves half-typed numbers and the chosen variant alone', async () => {
    const schema = z.object({ n: z.number(), v: z.union([z.string(), z.number()]).default('x') });
    render(<Parent schema={schema} start={{}} answer={structuredClone} />);
    await userEvent.selectOptions(screen.getByLabelText('V type'), 'Number');
    await userEvent.type(screen.getByLabelText('N'), '2.0');
    expect(valueOf('N')).toBe('2.0');
    expect(screen.getByLabelText('V type')).toHaveDisplayValue('Number');
  });
});

test('a schema, config and widget written inline keep values and focus', async () => {
  const onSubmit = vi.fn();
  function Inline() {
    const [values, setValues] = useState({});
    return (
      <AutoForm
        schema={z.object({ a: z.string(), rows: z.array(z.object({ b: z.string() })).default([{ b: 'x' }]) })}
        fieldConfig={{
          a: {
            component: ({ inputProps, text, onChange }) => (
              <input {...inputProps} value={text} onChange={(event) => onChange(event.target.value)} />
            ),
          },
        }}
        values={values}
        onChange={setValues}
        onSubmit={onSubmit}
      />
    );
  }
  render(<Inline />, { wrapper: StrictMode });
  await userEvent.type(screen.getByLabelText('B'), 'yz');
  await userEvent.type(screen.getByLabelText('A'), 'abc{Enter}');
  await waitFor(() => expect(onSubmit.mock.lastCall?.[0]).toEqual({ a: 'abc', rows: [{ b: 'xyz' }] }));
});

test('two forms on one page share no ids and no values', async () => {
  render(
    <>
      {[1, 2].map((key) => (
        <AutoForm key={key} schema={pair} />
      ))}
    </>,
  );
  const [first, second] = screen.getAllByLabelText('A');
  await userEvent.type(first!, 'x');
  expect(second).toHaveValue('');
  expect(first!.id).not.toBe(second!.id);
});

test('server markup hydrates without a warning, in the browser’s zone', async () => {
  const errors = vi.spyOn(console, 'error');
  const onSubmit = vi.fn();
  const values = { at: new Date('2024-06-01T12:00Z'), rows: ['x'], kind: 'b' as const };
  const element = (
    <StrictMode>
      <AutoForm
        schema={z.object({ at: z.date(), rows: z.array(z.string()), kind: z.enum(['a', 'b']) })}
        defaultValues={values}
        onSubmit={onSubmit}
      />
    </StrictMode>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(element);
  // React 18 warns of layout effects, which a real server, having no `document`, is not given.
  expect(errors.mock.calls.filter(([text]) => !/useLayoutEffect/.test(text))).toEqual([]);
  errors.mockClear();
  expect(container).toHaveTextContent('Time in UTC');
  const root = await act(async () => hydrateRoot(container, element));
  expect(container).not.toHaveTextContent('UTC');
  await userEvent.click(screen.getByRole('button', { name: 'Submit' }));
  await waitFor(() => expect(onSubmit.mock.lastCall?.[0]).toEqual(values));
  expect(errors.mock.calls).toEqual([]);
  act(() => root.unmount());
  container.remove();
});

describe('the handle', () => {
  function showHandle(options, props = {}) {
    let form;
    function Owner() {
      form = useAutoForm(options);
      const isDirty = useAutoFormState((state) => state.isDirty, form);
      return <AutoForm form={form} aria-label={isDirty ? 'Changed' : 'Saved'} {...props} />;
    }
    render(<Owner />, { wrapper: StrictMode });
    return form;
  }

  test('reads, sets, validates, focuses and resets', async () => {
    const form = showHandle({
      schema: z.object({ 'a.b': z.string(), list: z.array(z.number()) }),
      defaultValues: { list: [1] },
    });
    expect(await act(() => form.validate())).toBe(false);
    act(() => form.setValue('a.b', 'x'));
    act(() => form.setValue(['list', 1], 2));
    expect(form.getValues()).toEqual({ 'a.b': 'x', list: [1, 2] });
    expect(screen.getByRole('form', { name: 'Changed' })).toBeVisible();
    expect(await act(() => form.validate())).toBe(true);
    act(() => form.focus(['list', 1]));
    expect(screen.getByDisplayValue('2')).toHaveFocus();
    act(() => form.reset());
    expect(form.getValues()).toEqual({ list: [1] });
    expect(screen.getByRole('form', { name: 'Saved' })).toBeVisible();
    expect(() => form.setValue('list.0', 1)).toThrow('A string is one key');
  });

  test('takes its schema and callbacks from the component too', async () => {
    const onSubmit = vi.fn();
    const form = showHandle(undefined, { schema: pair, defaultValues: { a: '1', b: '2' }, onSubmit });
    expect(await act(() => form.submit())).toBe(true);
    expect(onSubmit.mock.lastCall![0]).toEqual({ a: '1', b: '2' });
  });

  test('keeps react-hook-form in step, both ways', async () => {
    const form = showHandle({
      schema: z.object({
        address: z.object({ city: z.string() }),
        type: z.string(),
        tags: z.array(z.string()).min(1),
      }),
    });
    await userEvent.type(screen.getByLabelText('City'), 'Rome');
    expect(form.rhf.getValues('address.city')).toBe('Rome');
    act(() => form.rhf.setValue('address.city', 'Oslo'));
    expect(valueOf('City')).toBe('Oslo');
    await act(() => form.submit());
    expect(form.rhf.getFieldState('type').error).toMatchObject({ type: 'required' });
    expect(form.rhf.getFieldState('tags').error.root.message).toBe('Include at least 1 item');
    act(() => form.rhf.reset({ type: 'x', tags: ['y'] }));
    expect(form.getValues()).toEqual({ address: {}, type: 'x', tags: ['y'] });
  });

  test('a reset during a slow save keeps what was typed meanwhile', async () => {
    let finish;
    const onSubmit = async (data) => {
      await new Promise((resolve) => (finish = resolve));
      form.reset(data);
    };
    const form = showHandle({ schema: pair, defaultValues: { a: '1', b: '1' }, onSubmit });
    await userEvent.type(screen.getByLabelText('A'), '2{Enter}');
    await waitFor(() => expect(finish).toBeDefined());
    await userEvent.type(screen.getByLabelText('B'), '3');
    await act(async () => finish());
    expect(form.getValues()).toEqual({ a: '12', b: '13' });
    expect(screen.getByLabelText('B')).toHaveFocus();
    expect(screen.getByRole('form', { name: 'Changed' })).toBeVisible();
  });

  test('a reset drops a submit that is still being checked', async () => {
    const answers: any[] = [];
    const onSubmit = vi.fn();
    const slow = z.string().refine(() => new Promise((resolve) => answers.push(resolve)));
    const form = showHandle({ schema: z.object({ a: slow }), defaultValues: { a: 'x' }, onSubmit });
    await userEvent.click(screen.getByRole('button', { name: 'Submit' }));
    await waitFor(() => expect(answers).toHaveLength(1));
    act(() => form.reset());
    await act(async () => answers[0](true));
    expect(onSubmit).not.toHaveBeenCalled();
    expect(screen.getByRole('button', { name: 'Submit' })).not.toHaveAttribute('aria-busy');
  });
});

test('a value that is set during a slow transition shows at once', async () => {
  const never = new Promise(() => {});
  function Slow() {
    const form = useAutoForm({ schema: pair });
    const [waits, setWaits] = useState(false);
    if (waits) throw never;
    const start = () =>
      startTransition(() => {
        form.setValue('a', 'Ada');
        setWaits(true);
      });
    return (
      <AutoForm form={form}>
        <button type="button" onClick={start}>
          Start
        </button>
      </AutoForm>
    );
  }
  render(<Slow />);
  await userEvent.click(screen.getByRole('button', { name: 'Start' }));
  expect(valueOf('A')).toBe('Ada');
});
