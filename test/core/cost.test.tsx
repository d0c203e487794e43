// Counts work, never time: the benchmark does that.
import { fireEvent, render, screen } from '@testing-library/react';
import { AutoForm, DefaultWidget, useAutoForm } from 'formwright';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { z } from 'zod/v4';

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const type = (text, next) => fireEvent.change(screen.getByDisplayValue(text), { target: { value: next } });

/** Text fields that note each time that they are rendered or checked. */
function counting() {
  const [rendered, checked] = [[], []] as string[][];
  function Counted(props) {
    rendered!.push(props.text);
    return <DefaultWidget {...props} />;
  }
  const text = z.string().refine((value) => checked!.push(value) && value !== 'bad');
  const take = () => ({ rendered: [...new Set(rendered!.splice(0))], checked: checked!.splice(0) });
  return { text, take, props: { formComponents: { text: Counted }, mode: 'onChange' as const } };
}

function flat(text, size) {
  const keys = times(size, (index) => `f${index}`);
  return {
    schema: z.object(Object.fromEntries(keys.map((key) => [key, text]))),
    values: Object.fromEntries(keys.map((key) => [key, key])),
  };
}

test.for(['good', 'bad'])('typing %j renders and checks one field of 300', (typed) => {
  const { text, take, props } = counting();
  const { schema, values } = flat(text, 300);
  render(<AutoForm schema={schema} defaultValues={values} {...props} />);
  expect(take().checked).toEqual([]);
  type('f150', typed);
  expect(take()).toEqual({ rendered: [typed], checked: [typed] });
});

test('so does typing under a controlling parent', () => {
  const { text, take, props } = counting();
  const { schema, values: start } = flat(text, 300);
  function Parent() {
    const [values, setValues] = useState(start);
    return (
      <AutoForm
        schema={schema}
        values={values}
        onChange={(input) => setValues({ ...input })}
        fieldConfig={{ f0: { label: 'First' } }}
        {...props}
      />
    );
  }
  render(<Parent />);
  take();
  type('f150', 'new');
  expect(take()).toEqual({ rendered: ['new'], checked: ['new'] });
});

// Chromium indexes all of a form's controls again after such a write.
test("a parent that renders again writes no control's name", () => {
  const { schema } = flat(z.string(), 3);
  const view = render(<AutoForm schema={schema} onSubmit={() => {}} />);
  const writes = new MutationObserver(() => {});
  writes.observe(view.container, { subtree: true, attributeFilter: ['name', 'type'] });
  view.rerender(<AutoForm schema={schema} onSubmit={() => {}} />);
  expect(writes.takeRecords()).toHaveLength(0);
});

test('a field renders once in the second of two forms that share a handle', () => {
  const Counted = vi.fn((props) => <DefaultWidget {...props} />);
  const { schema, values } = flat(z.string(), 2);
  function Parts() {
    const form = useAutoForm({ schema, defaultValues: values, formComponents: { text: Counted } });
    return ['f0', 'f1'].map((key) => <AutoForm key={key} form={form} pick={[key]} />);
  }
  render(<Parts />);
  Counted.mockClear();
  type('f1', 'new');
  expect(Counted).toHaveBeenCalledTimes(1);
});

function showRows() {
  const { text, take, props } = counting();
  const rowCheck = vi.fn(({ a, b }) => a !== b);
  const rows = times(100, (index) => ({ a: `a${index}`, b: `b${index}` }));
  const schema = z.object({ rows: z.array(z.object({ a: text, b: text }).refine(rowCheck)).min(1) });
  render(<AutoForm schema={schema} defaultValues={{ rows }} {...props} />);
  take();
  return { take, rowCheck };
}

test('typing in a cell renders that cell, and checks that row', () => {
  const { take, rowCheck } = showRows();
  type('a50', 'new');
  expect(take().rendered).toEqual(['new']);
  expect(rowCheck).toHaveBeenCalledTimes(1);
});

test.for(['Remove Row 1', 'Move Row 1 down'])('%s renders and checks no other row’s controls', (action) => {
  const { take } = showRows();
  fireEvent.click(screen.getByLabelText(action));
  expect(take()).toEqual({ rendered: [], checked: [] });
  expect(screen.getByDisplayValue('b1')).toHaveAttribute('name', 'rows.0.b');
});
