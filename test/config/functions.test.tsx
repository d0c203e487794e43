import { render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { AutoForm, AutoFormProvider } from 'formwright';
import { fromJSONSchema } from 'formwright/json-schema';
import { RemoteForm } from 'formwright/remote';
import { parseSubmission } from 'formwright/server';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

afterEach(() => void vi.restoreAllMocks());

const line = z.object({ price: z.number(), count: z.number(), total: z.number().optional() });
const total = { compute: { call: 'multiply', with: [{ field: 'price' }, { field: 'count' }, 2] } };
const multiply = (factors) => factors.reduce((product, factor) => product * factor);
const atMost = ({ limit }, { value }) => value > limit && `At most ${limit}`;
const count = { rules: [{ call: 'atMost', with: { limit: { field: ['stock'] } } }] };

test("computes from constants and from the same row's fields", async () => {
  const form = showForm(z.object({ lines: z.array(line) }), {
    functions: { multiply },
    fieldConfig: { lines: { item: { fields: { total } } } },
    defaultValues: { lines: [{ price: 3, count: 1 }] },
  });
  await form.fill('Count', '5');
  expect(await form.submit()).toEqual({ lines: [{ price: 3, count: 5, total: 30 }] });
});

test('a rule gets the value, follows the field that it names, and holds on the server too', async () => {
  const schema = z.object({ stock: z.number(), count: z.number() });
  const options = { functions: { atMost }, fieldConfig: { count } };
  const form = showForm(schema, { ...options, defaultValues: { stock: 2, count: 3 } });
  expect(await form.submitInvalid()).toEqual([expect.stringContaining('At most 2')]);
  await form.fill('Stock', '3');
  expect(await form.submit()).toEqual({ stock: 3, count: 3 });
  const { errors } = await parseSubmission(schema, { stock: 2, count: 3 }, options);
  expect(errors).toMatchObject([{ path: ['count'], message: 'At most 2' }]);
});

test('options load again when a field or a constant in the call changes, and only then', async () => {
  const cities = vi.fn(async ({ country, first }) => [first, `${country}-city`]);
  const fieldConfig = (first) => ({
    city: { options: { call: 'cities', with: { country: { field: 'country' }, first } } },
  });
  const schema = z.object({ country: z.enum(['no', 'se']), city: z.string(), note: z.string() });
  const form = showForm(schema, {
    functions: { cities },
    fieldConfig: fieldConfig('a'),
    defaultValues: { country: 'no' },
  });
  await screen.findByRole('option', { name: 'No city' });
  await form.fill('Note', 'x');
  form.update({ fieldConfig: fieldConfig('a') });
  expect(cities).toHaveBeenCalledTimes(1);
  await form.choose('Country', 'Se');
  await screen.findByRole('option', { name: 'Se city' });
  form.update({ fieldConfig: fieldConfig('b') });
  await screen.findByRole('option', { name: 'B' });
  await form.choose('City', 'Se city');
  expect(await form.submit()).toEqual({ country: 'se', city: 'se-city', note: 'x' });
});

test('options get the search text', async () => {
  const find = (_, { search }) => [`${search}1`];
  const form = showForm(z.object({ code: z.string() }), {
    functions: { find },
    fieldConfig: { code: { inputType: 'combobox', options: { call: 'find' } } },
  });
  await form.user.type(screen.getByRole('combobox'), 'X');
  await form.user.click(await screen.findByRole('option', { name: 'X1' }));
  expect(await form.submit()).toEqual({ code: 'X1' });
});

test('an upload gets the file and the values of that moment', async () => {
  const store = async ({ folder }, { file, signal }) => `${folder}/${file.name}/${signal.aborted}`;
  const form = showForm(z.object({ folder: z.string(), scan: z.string() }), {
    functions: { store },
    fieldConfig: {
      scan: { inputType: 'file', upload: { call: 'store', with: { folder: { field: 'folder' } } } },
    },
  });
  await form.fill('Folder', 'tax');
  await form.user.upload(screen.getByLabelText('Scan'), new File(['x'], 'a.pdf'));
  expect(await form.submit()).toEqual({ folder: 'tax', scan: 'tax/a.pdf/false' });
});

test("conditions and labels call too, and a form adds to its provider's functions", async () => {
  const wrapper = ({ children }) => (
    <AutoFormProvider functions={{ isAdult: (age) => age >= 18 }}>{children}</AutoFormProvider>
  );
  const job = {
    when: { all: [{ call: 'isAdult', with: { field: 'age' } }] },
    label: { call: 'jobAt', with: { field: 'age' } },
  };
  const schema = z.object({ age: z.number(), job: z.string().optional() });
  const form = showForm(
    schema,
    { functions: { jobAt: (age) => `Job at ${age}` }, fieldConfig: { job } },
    { wrapper },
  );
  expect(screen.queryByLabelText(/Job/)).toBeNull();
  await form.fill('Age', '30');
  await form.fill('Job at 30', 'Cook');
  expect(await form.submit()).toEqual({ age: 30, job: 'Cook' });
});

test.each([
  ['an async function', async (args, details) => atMost(args, details)],
  ['a function that gives a promise', (args, details) => Promise.resolve(atMost(args, details))],
])('a rule that calls %s is awaited, on the server too', async (_, slow) => {
  const schema = z.object({ stock: z.number(), count: z.number() });
  const options = { functions: { atMost: slow }, fieldConfig: { count } };
  const form = showForm(schema, { ...options, defaultValues: { stock: 2, count: 3 } });
  expect(await form.submitInvalid()).toEqual(['Count: At most 2']);
  await form.fill('Stock', '3');
  expect(await form.submit()).toEqual({ stock: 3, count: 3 });
  const { errors } = await parseSubmission(schema, { stock: 2, count: 3 }, options);
  expect(errors).toMatchObject([{ path: ['count'], message: 'At most 2' }]);
});

test('an async rule waits for a pause from the start', () => {
  let calls = 0;
  const functions = { slow: async () => void calls++ };
  showForm(z.object({ a: z.string() }), { functions, fieldConfig: { a: { rules: [{ call: 'slow' }] } } });
  expect(calls).toBe(0);
});

test('an async condition is reported, not taken for true', () => {
  const onError = vi.fn();
  const fieldConfig = { a: { disabled: { call: 'slow' } } };
  showForm(z.object({ a: z.string() }), { functions: { slow: async () => false }, fieldConfig, onError });
  expect(onError.mock.lastCall[0].message).toMatch(/"a".*"slow" is async/);
});

test.each([
  [{ data: ['a'] }, /"a.options" gave no list/],
  [[{ id: 1, name: 'One' }], /"a.options" has options without a "value"/],
])('options that come as %j are reported with the remedy', async (answer, message) => {
  const onError = vi.fn();
  const fieldConfig = { a: { options: { call: 'list' } } };
  showForm(z.object({ a: z.string() }), { functions: { list: async () => answer }, fieldConfig, onError });
  await waitFor(() => expect(onError.mock.lastCall[0].message).toMatch(message));
});

describe('broken config', () => {
  test('a name that holds no function is refused', async () => {
    const options = { functions: { check: {} }, fieldConfig: { a: { rules: [{ call: 'check' }] } } };
    await expect(parseSubmission(z.object({ a: z.string() }), { a: 'x' }, options)).rejects.toThrow(
      '"a.rules.0" calls "check", which is no function',
    );
  });

  const schema = z.object({ lines: z.array(line) });
  const inRow = (config) => ({ fieldConfig: { lines: { item: { fields: { total: config } } } } });

  test.each([
    [
      { compute: { call: 'multipy' } },
      /"lines.item.fields.total.compute" calls the unknown function "multipy".*multiply/,
    ],
    [{ rules: [{ call: 'constructor' }] }, /total.rules.0" calls the unknown function "constructor"/],
    [{ when: { not: { call: 'gone' } } }, /total.when.not" calls the unknown function/],
    [{ compute: { call: 'multiply', args: [] } }, /has "args" beside "call". Put arguments in "with"/],
    [{ rules: { call: 'multiply' } }, /total.rules" must be a list/],
    [{ compute: 'multiply' }, /total.compute" must be a function.*"call": "multiply"/],
    [{ options: 'multiply' }, /total.options" must be/],
    [{ compute: { function: 'multiply' } }, /total.compute" must be a function, or a call/],
    [{ upload: { url: '/files' } }, /total.upload" must be a function, or a call/],
    [{ options: [{ id: 1, name: 'One' }] }, /total.options" has options without a "value"/],
  ])('%j is refused before any row exists, in the form and on the server', async (config, message) => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const options = { ...inRow(config), functions: { multiply } };
    expect(() => render(<AutoForm schema={schema} {...options} />)).toThrow(message);
    await expect(parseSubmission(schema, { lines: [] }, options)).rejects.toThrow(message);
  });

  test("an app's own widget may take options of its own shape", () => {
    const Names = ({ config }) => <p>{config.options.map(({ name }) => name)}</p>;
    const fieldConfig = { a: { inputType: 'names', options: [{ id: 1, name: 'One' }] } };
    render(
      <AutoForm
        schema={z.object({ a: z.number() })}
        formComponents={{ names: Names }}
        {...{ fieldConfig }}
      />,
    );
    expect(screen.getByText('One')).toBeVisible();
  });

  test("a call in the schema's own config is named by its field", async () => {
    const json = { properties: { sum: { type: 'number', form: { compute: { call: 'add' } } } } };
    await expect(parseSubmission(fromJSONSchema(json), {})).rejects.toThrow(
      /"sum.compute" calls the unknown/,
    );
  });

  test.each([
    ['textarea', /"a" must be an object, as in { inputType: "textarea" }/],
    [{ compute: 5 }, /"a.compute" must be a function/],
    [{ options: { x: 1 } }, /"a.options" must be a list/],
    [{ when: { all: {} } }, /"a".*take a list of conditions/],
    [{ when: 'b' }, /"a" has text as its "when".*{ "field": "b" }/],
    [{ rules: [{ error: 'No' }] }, /"a" has a rule that never applies/],
    [{ conditional: [{ label: 'B' }] }, /"a" has a "conditional" entry.*Give it a "when"/],
  ])('%j is named with its path and the remedy', (a, message) => {
    const heard: string[] = [];
    vi.spyOn(console, 'error').mockImplementation(() => {});
    vi.spyOn(console, 'warn').mockImplementation((text) => heard.push(text));
    const onError = (error) => heard.push(error.message);
    try {
      showForm(z.object({ a: z.string().optional() }), { fieldConfig: { a }, onError });
    } catch (error) {
      onError(error);
    }
    expect(heard).toContainEqual(expect.stringMatching(message));
  });

  test('data that looks like a call is none', async () => {
    const options = [{ value: 'a', payload: { call: '555' } }];
    const form = showForm(z.object({ call: z.string() }), { fieldConfig: { call: { options } } });
    await form.choose('Call', 'A');
    expect(await form.submit()).toEqual({ call: 'a' });
  });
});

describe('loaded config', () => {
  const number = { type: 'number' };
  const schema = { properties: { price: number, count: number, total: { ...number, form: total } } };
  const src = () => JSON.stringify({ schema, values: { price: 2, count: 3 } });

  test('calls what the app registered', async () => {
    const onSubmit = vi.fn();
    render(<RemoteForm src={src} functions={{ multiply }} onSubmit={onSubmit} />);
    await userEvent.click(await screen.findByRole('button', { name: 'Submit' }));
    await waitFor(() => expect(onSubmit.mock.lastCall[0]).toEqual({ price: 2, count: 3, total: 12 }));
  });

  test('is refused for an unknown call in a row that does not exist yet', async () => {
    const onError = vi.fn();
    render(<RemoteForm src={() => ({ schema: { type: 'array', items: schema } })} onError={onError} />);
    expect(await screen.findByRole('alert')).toHaveTextContent(
      '"#/items/properties/total/form.compute" calls the unknown',
    );
  });

  test('cannot bring functions of its own, and its error names the call', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    render(<RemoteForm src={() => ({ schema, functions: { multiply } })} />);
    expect(await screen.findByRole('alert')).toHaveTextContent('calls the unknown function "multiply"');
  });
});

test('a field follows a call until it is edited', async () => {
  const form = showForm(z.object({ title: z.string(), slug: z.string() }), {
    functions: { lower: (text) => text?.toLowerCase() },
    fieldConfig: { slug: { follow: { call: 'lower', with: { field: 'title' } } } },
  });
  await form.fill('Title', 'News');
  expect(await form.submit()).toEqual({ title: 'News', slug: 'news' });
});
