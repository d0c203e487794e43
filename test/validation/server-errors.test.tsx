import { screen, waitFor } from '@testing-library/react';
import { AutoFormSubmit, useAutoFormState } from 'formwright';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { showForm, summary } from '../support/form.js';

const schema = z.object({
  title: z.string(),
  'a/b': z.string(),
  lines: z.array(z.object({ qty: z.number() })),
});
const defaultValues = { title: 'T', 'a/b': 'x', lines: [{ qty: 1 }, { qty: 2 }] };
const path = ['lines', 1, 'qty'];
const zodError = new z.ZodError([{ code: 'custom', path, message: 'No' }]);
const ON_QTY = ['Line 2, Qty: No'];

const SHAPES = [
  ['a ZodError', zodError, ON_QTY],
  ['a ZodError as JSON', JSON.parse(JSON.stringify(zodError)), ON_QTY],
  ['its issues', zodError.issues, ON_QTY],
  ['its tree', z.treeifyError(zodError), ON_QTY],
  [
    'a tree whose items are keyed by position',
    { errors: [], properties: { lines: { errors: [], items: { 1: { qty: 'No' } } } } },
    ON_QTY,
  ],
  ['its formatted form', z.formatError(zodError), ON_QTY],
  ['its flattened form', { formErrors: ['Closed'], fieldErrors: { title: ['No'] } }, ['Closed', 'Title: No']],
  ['Standard Schema issues', { issues: [{ message: 'No', path: path.map((key) => ({ key })) }] }, ON_QTY],
  ['Pydantic', { detail: [{ type: 'value_error', loc: ['body', ...path], msg: 'No', input: 2 }] }, ON_QTY],
  ['a FastAPI exception', { detail: 'Not allowed' }, ['Not allowed']],
  [
    'RFC 9457',
    {
      type: 'about:blank',
      title: 'Invalid',
      status: 422,
      errors: [{ detail: 'No', pointer: '#/lines/1/qty' }],
    },
    ON_QTY,
  ],
  ['an escaped pointer', { errors: [{ detail: 'No', pointer: '/a~1b' }] }, ['A/b: No']],
  [
    'a problem without fields',
    { type: 'about:blank', title: 'Forbidden', status: 403, detail: 'No credit' },
    ['No credit'],
  ],
  [
    'a failure from parseSubmission',
    { success: false, errors: [{ path, message: 'No', code: 'custom' }], values: {} },
    ON_QTY,
  ],
  ['messages by name', { 'lines[1].qty': ['No'], title: 'Taken' }, ['Title: Taken', ...ON_QTY]],
  ['a field called title', { title: 'Taken' }, ['Title: Taken']],
  ['tRPC', Object.assign(new Error(zodError.message), { data: { path: 'order.save' } }), ON_QTY],
  ['tRPC on the wire', { error: { json: { message: zodError.message, code: -32600 } } }, ON_QTY],
  ['ASP.NET', { title: 'Invalid', status: 400, errors: { 'Lines[1].Qty': ['No'] } }, ON_QTY],
  ['ASP.NET, of JSON', { title: 'Invalid', status: 400, errors: { '$.lines[1].qty': ['No'] } }, ON_QTY],
  [
    'Spring',
    { status: 400, path: '/orders', errors: [{ field: 'lines[1].qty', defaultMessage: 'No' }] },
    ON_QTY,
  ],
  ['Spring, without fields', { status: 409, message: 'Closed', path: '/orders' }, ['Closed']],
  [
    'JSON:API',
    { errors: [{ title: 'Invalid', detail: 'No', source: { pointer: '/data/attributes/lines/1/qty' } }] },
    ON_QTY,
  ],
  ['Ajv', [{ instancePath: '/lines/1', params: { missingProperty: 'qty' }, message: 'No' }], ON_QTY],
  ['NestJS', { statusCode: 400, message: ['Closed'], error: 'Bad Request' }, ['Closed']],
  ['a string', 'Try later', ['Try later']],
  ['an Error', new Error('Try later'), ['Try later']],
  ['a field that the form lacks', [{ path: ['coupon'], message: 'Expired' }], ['Coupon: Expired']],
  ['a name that the form lacks', { coupon: 'Expired', title: 'Taken' }, ['Coupon: Expired', 'Title: Taken']],
  ['an unknown shape', { status: 500 }, ['The form could not be submitted. Try again']],
];

describe.each(SHAPES)('%s', (_, errors, expected) => {
  test('lands when `onSubmit` returns it', async () => {
    await showForm(schema, { defaultValues, onSubmit: () => ({ errors }) }).submit();
    await waitFor(() => expect(summary()).toEqual(expected));
  });
});

test.for([undefined, null, [], {}])('a returned `errors` key means failure, even as %j', async (errors) => {
  await showForm(schema, { defaultValues, onSubmit: () => ({ errors }) }).submit();
  await waitFor(() => expect(summary()).toEqual(['The form could not be submitted. Try again']));
});

test('the `errors` prop shows at once, clears when its field is edited, and never blocks', async () => {
  const errors = () => [
    { path, message: 'No' },
    { path: ['title'], message: 'Taken' },
  ];
  const form = showForm(schema, { defaultValues, errors: errors() });
  const qty = screen.getByDisplayValue('2');
  await form.press('Move Line 2 up');
  expect(qty).toHaveAccessibleDescription('No');
  await form.user.type(qty, '0');
  form.update({ errors: errors() });
  expect(qty).toBeValid();
  expect(screen.getByLabelText('Title')).toHaveAccessibleDescription('Taken');
  expect((await form.submit()).title).toBe('T');
});

test('an answer finds its row even if the rows moved while it was on its way', async () => {
  let answer;
  const form = showForm(schema, {
    defaultValues,
    onSubmit: () => new Promise((resolve) => (answer = resolve)),
  });
  await form.submit();
  await form.press('Move Line 2 up');
  answer({ errors: zodError });
  await waitFor(() => expect(screen.getByDisplayValue('2')).toHaveAccessibleDescription('No'));
});

test.for([
  [new Error('Down'), 'Down'],
  [{ message: 'Down' }, 'Down'],
  [{ error: { message: 'Down' } }, 'Down'],
  [{ message: ['Rude'] }, 'Message: Rude'],
  [{ errors: { message: 'Rude' } }, 'Message: Rude'],
])('%j beside a field called `message`', async ([errors, expected]) => {
  const props = { defaultValues: { message: 'Hi' }, onSubmit: () => ({ errors }) };
  await showForm(z.object({ message: z.string() }), props).submit();
  await waitFor(() => expect(summary()).toEqual([expected]));
});

test('a pointer into a root list finds its row', () => {
  const errors = [{ instancePath: '/1/qty', message: 'No' }];
  showForm(schema.shape.lines, { defaultValues: defaultValues.lines, errors });
  expect(screen.getByDisplayValue('2')).toHaveAccessibleDescription('No');
  expect(screen.getByDisplayValue('1')).toBeValid();
});

test('a message stays text', () => {
  const form = showForm(schema, { defaultValues, errors: { title: '<img src=x>' } });
  expect(screen.getByLabelText('Title')).toHaveAccessibleDescription('<img src=x>');
  expect(form.container.querySelector('img')).toBeNull();
});

test.for([
  [['body', 'title'], 'Title: No'],
  [['body', 'body'], 'Body: No'],
  [['body'], 'Body: No'],
] as const)('Pydantic’s location %j finds its field beside one called `body`', async ([loc, expected]) => {
  const errors = { detail: [{ loc, msg: 'No' }] };
  const form = showForm(z.object({ title: z.string(), body: z.string() }), {
    defaultValues: { title: 'T', body: 'B' },
    onSubmit: () => ({ errors }),
  });
  await form.submit();
  await waitFor(() => expect(summary()).toEqual([expected]));
});

describe('a reply without `errors`', () => {
  const GENERAL = [expect.stringMatching(/went wrong|could not/i)];

  test.for([
    [{ success: false, message: 'Closed' }, ['Closed']],
    [{ success: false, error: zodError }, ON_QTY],
    [{ data: null, error: { message: 'Taken', code: '23505' } }, ['Taken']],
    [{ success: false }, GENERAL],
    [new Response('', { status: 500 }), GENERAL],
  ])('is a failure if it says so (%#)', async ([reply, lines]) => {
    const form = showForm(schema, { defaultValues, onSubmit: () => reply, onError() {} });
    await form.submit();
    await waitFor(() => expect(summary()).toEqual(lines));
  });

  test.for([{ data: {}, error: null }, new Response(null, { status: 204 }), { success: false }])(
    'is a success otherwise, also where it is the record (%#)',
    async (reply) => {
      const Saved = () => useAutoFormState((state) => state.isSubmitSuccessful) && <p>Saved</p>;
      const children = [<AutoFormSubmit key="submit" />, <Saved key="saved" />];
      const form = showForm(z.object({ success: z.boolean() }), { onSubmit: () => reply, children });
      await form.submit();
      expect(await screen.findByText('Saved')).toBeVisible();
    },
  );
});
