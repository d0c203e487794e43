import { screen } from '@testing-library/react';
import { DefaultWidget } from 'formwright';
import { memo } from 'react';
import { useController, useFormContext, useWatch } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

const Shout = ({ value = '', onChange, inputProps }) => (
  <input {...inputProps} value={value} onChange={({ target }) => onChange(target.value.toUpperCase())} />
);
const nested = (code) => z.object({ rows: z.array(z.object({ code })) });
const at = (code) => ({ rows: { item: { fields: { code } } } });

test.for([
  ['component', z.string(), { fieldConfig: at({ component: Shout }) }],
  ['a memoised component', z.string(), { fieldConfig: at({ component: memo(Shout) }) }],
  ['component in metadata', z.string().meta({ form: { component: Shout } }), {}],
  ['a name', z.string().meta({ form: { inputType: 'shout' } }), { formComponents: { shout: Shout } }],
  ["a built-in widget's name", z.string(), { formComponents: { text: Shout } }],
  [
    'a rule on the format',
    z.hex(),
    { matchers: [{ match: (node) => node.format === 'hex', config: { component: Shout } }] },
  ],
  [
    'a rule on the id',
    z.string().meta({ id: 'Code' }).optional(),
    {
      matchers: [{ match: ({ meta }) => meta.id === 'Code', config: { inputType: 'shout' } }],
      formComponents: { shout: Shout },
    },
  ],
])('a widget given by %s is labelled, checked and submitted', async ([, code, props]) => {
  const form = showForm(nested(code), { defaultValues: { rows: [{}] }, ...(props as object) });
  await form.fill('Code', 'ab');
  expect(await form.submit()).toEqual({ rows: [{ code: 'AB' }] });
});

test("a field's own inputType outranks a rule's component", async () => {
  const matchers = [{ match: ({ kind }) => kind === 'string', config: { component: Shout } }];
  const form = showForm(z.object({ bio: z.string() }), {
    matchers,
    fieldConfig: { bio: { inputType: 'textarea' } },
  });
  await form.fill('Bio', 'ab');
  expect(await form.submit()).toEqual({ bio: 'ab' });
});

test('a widget written inline keeps the focus across renders', async () => {
  const props = () => ({ fieldConfig: { name: { component: (given) => <Shout {...given} /> } } });
  const form = showForm(z.object({ name: z.string() }), props());
  await form.fill('Name', 'a');
  form.update(props());
  expect(screen.getByLabelText('Name')).toHaveFocus();
});

test('a widget can edit a whole object, and shows the errors inside it', async () => {
  const Point = ({ value, onChange, inputProps }) => (
    <button type="button" id={inputProps.id} onClick={() => onChange({ x: (value?.x ?? 0) + 1, y: 0 })}>
      Nudge
    </button>
  );
  const form = showForm(z.object({ point: z.object({ x: z.int().min(2), y: z.int() }) }), {
    fieldConfig: { point: { component: Point } },
  });
  await form.press('Point');
  expect(await form.submitInvalid()).toEqual([expect.stringMatching(/^Point: .*2 or more/)]);
  await form.press('Point');
  expect(await form.submit()).toEqual({ point: { x: 2, y: 0 } });
});

test('a widget that throws leaves the form and its value standing', async () => {
  const silence = vi.spyOn(console, 'error').mockImplementation(() => {});
  const onError = vi.fn();
  const component = () => JSON.parse('{');
  const form = showForm(z.object({ a: z.string() }), {
    defaultValues: { a: 'kept' },
    fieldConfig: { a: { component } },
    onError,
  });
  expect(await form.submit()).toEqual({ a: 'kept' });
  expect(onError).toHaveBeenCalledWith(expect.any(SyntaxError));
  silence.mockRestore();
});

describe('inside a widget', () => {
  const schema = z.object({ rows: z.array(z.object({ title: z.string(), slug: z.string() })) });
  const show = (component, props) =>
    showForm(schema, {
      defaultValues: { rows: [{}] },
      fieldConfig: { rows: { item: { fields: { slug: { component } } } } },
      ...props,
    });

  test('the handle reads and sets other fields, beside the default widget', async () => {
    const Slug = (props) => {
      const { form, context, onChange } = props;
      const swap = () => {
        const title = [...props.getPath().slice(0, -1), 'title'];
        onChange(context.prefix + form.getValues(title));
        form.setValue(title, 'done');
      };
      return (
        <>
          <DefaultWidget {...props} />
          <button type="button" onClick={swap}>
            Derive
          </button>
        </>
      );
    };
    const form = show(Slug, {
      context: { prefix: '/' },
      defaultValues: { rows: [{ title: 'a' }, { title: 'b' }] },
    });
    await form.press('Remove Row 1');
    await form.press('Derive');
    expect(screen.getByLabelText('Slug')).toHaveValue('/b');
    expect(await form.submit()).toEqual({ rows: [{ title: 'done', slug: '/b' }] });
  });

  test("the default widget calls the wrapper's onChange", async () => {
    const form = show((props) => (
      <DefaultWidget {...props} onChange={(value) => props.onChange(value?.toUpperCase())} />
    ));
    await form.fill('Title', 'T');
    await form.fill('Slug', 'ab');
    expect(screen.getByLabelText('Slug')).toHaveValue('AB');
    expect(await form.submit()).toEqual({ rows: [{ title: 'T', slug: 'AB' }] });
  });

  test("a wrapper's onChange that passes the value on leaves typed text alone", async () => {
    const seen = [];
    const component = (props) => (
      <DefaultWidget {...props} onChange={(value) => (seen.push(value), props.onChange(value))} />
    );
    const form = showForm(z.object({ n: z.number() }), { fieldConfig: { n: { component } } });
    await form.fill('N', '1.50');
    expect(screen.getByLabelText('N')).toHaveValue('1.50');
    expect(seen.at(-1)).toBe(1.5);
  });

  test('the default widget of an object is its fields', async () => {
    const component = (props) => (
      <section aria-label="Card">
        <DefaultWidget {...props} />
      </section>
    );
    const form = showForm(z.object({ place: z.object({ city: z.string() }) }), {
      fieldConfig: { place: { component } },
    });
    expect(await form.submitInvalid()).toEqual(['Place, City: This field is required']);
    expect(screen.getByLabelText('City')).toBeInvalid();
    await form.fill('City', 'Faro');
    expect(await form.submit()).toEqual({ place: { city: 'Faro' } });
  });

  test('useWatch and useFormContext read and write', async () => {
    function Slug({ inputProps }) {
      const title = useWatch({ name: 'rows.0.title' });
      const { setValue } = useFormContext();
      return (
        <button type="button" onClick={() => setValue(inputProps.name, title)}>
          Use {title}
        </button>
      );
    }
    const form = show(Slug);
    await form.fill('Title', 'Hi');
    await form.press('Use Hi');
    expect(await form.submit()).toEqual({ rows: [{ title: 'Hi', slug: 'Hi' }] });
  });

  function Controlled({ inputProps }) {
    const { field, fieldState } = useController({ name: inputProps.name });
    return (
      <input id={inputProps.id} {...field} value={field.value ?? ''} title={fieldState.error?.message} />
    );
  }

  test('useController has the value and the error', async () => {
    const form = show(Controlled);
    await form.submitInvalid();
    expect(screen.getByLabelText('Slug')).toHaveAttribute('title', 'This field is required');
    await form.fill('Title', 'T');
    await form.fill('Slug', 'ab');
    expect(screen.getByLabelText('Slug')).not.toHaveAttribute('title');
    expect(await form.submit()).toEqual({ rows: [{ title: 'T', slug: 'ab' }] });
  });

  test('a widget that uses its path follows a row that moves', async () => {
    const Echo = ({ getPath }) => (
      <p>Of {useWatch({ name: [...getPath().slice(0, -1), 'title'].join('.') })}</p>
    );
    const form = show(Echo, { defaultValues: { rows: [{ title: 'a' }, { title: 'b' }] } });
    await form.press('Move Row 1 down');
    expect(screen.getAllByText(/^Of/).map(({ textContent }) => textContent)).toEqual(['Of b', 'Of a']);
  });

  test('useController follows a row that moves', async () => {
    const rows = ['a', 'b', 'c'].map((slug) => ({ title: 'T', slug }));
    const form = show(Controlled, { defaultValues: { rows } });
    await form.press('Remove Row 1');
    await form.press('Move Row 1 down');
    expect(screen.getAllByLabelText('Slug').map(({ value }) => value)).toEqual(['c', 'b']);
    await form.user.type(screen.getAllByLabelText('Slug')[0], '!');
    expect((await form.submit()).rows.map(({ slug }) => slug)).toEqual(['c!', 'b']);
  });
});
