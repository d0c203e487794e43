import { screen, waitFor, within } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

const text = z.string().optional();
const schema = z.object({ a: text, b: text, c: text, home: z.object({ city: text, zip: text }) });
const names = (root: Element = document.body) =>
  [...root.querySelectorAll('input:not([type=hidden])')].map((input: any) => input.name).join(' ');

test.for([
  [['c', '*', 'a'], 'c b home.city home.zip a'],
  [['home', { row: ['c', { field: 'b', span: 2 }] }], 'home.city home.zip c b a'],
  [[['home', 'zip'], 'b'], 'home.zip b a c home.city'],
  [[{ group: 'G', fields: ['*'] }, 'a'], 'b c home.city home.zip a'],
  [[], 'a b c home.city home.zip'],
])('every field shows once: %j', ([layout, order]) => {
  showForm(schema, { layout });
  expect(names()).toBe(order);
});

test('an object whose fields all show elsewhere leaves no heading behind', async () => {
  const form = showForm(schema, { layout: [{ row: [['home', 'zip'], 'a'] }, ['home', 'city']] });
  expect(screen.queryByRole('group', { name: 'Home' })).toBeNull();
  await form.fill('Zip', '1');
  expect(await form.submit()).toEqual({ home: { zip: '1' } });
});

test("the link to such an object's own error leads to its first field", async () => {
  const home = schema.shape.home.refine(({ city }) => city, 'Say where');
  const tabs = [
    { title: 'One', fields: ['a'] },
    {
      title: 'Two',
      fields: [
        ['home', 'city'],
        ['home', 'zip'],
      ],
    },
  ];
  const form = showForm(schema.extend({ home }), { layout: [{ tabs }] });
  expect(await form.submitInvalid()).toEqual(['Home: Say where']);
  expect(screen.getByRole('tab', { name: 'Two 1 error' })).toBeVisible();
  await form.user.click(screen.getByRole('link'));
  await waitFor(() => expect(screen.getByLabelText('City')).toHaveFocus());
});

test('content holds no data, and text stays text', async () => {
  const layout = ['a', { content: '<b>Hi</b>' }, { content: <hr /> }, { content: { type: 'b', props: {} } }];
  const form = showForm(schema, { layout });
  expect(screen.getByText('<b>Hi</b>')).toBeVisible();
  expect(screen.getByRole('separator')).toBeVisible();
  expect(await form.submit()).toEqual({ home: {} });
});

test('a closed group renders nothing, counts its errors, and opens from the summary', async () => {
  const layout = [{ group: 'Advanced', collapsed: true, fields: ['port'] }];
  const form = showForm(z.object({ port: z.number() }), { layout });
  expect(names()).toBe('');
  await form.submitInvalid();
  expect(screen.getByRole('button', { name: 'Advanced 1 error', expanded: false })).toBeVisible();
  await form.user.click(screen.getByRole('link'));
  await waitFor(() => expect(screen.getByLabelText('Port')).toHaveFocus());
  await form.user.keyboard('80');
  await form.press('Advanced');
  expect([names(), await form.submit()]).toEqual(['', { port: 80 }]);
});

test('a form-only input drives a group, and is not submitted', async () => {
  const form = showForm(schema, {
    defaultValues: { a: 'x', home: { zip: '1' } },
    rootConfig: { formOnly: { more: { type: 'boolean' } } },
    layout: [
      'b',
      { formOnly: 'more' },
      { group: 'Extras', when: { field: 'more' }, fields: ['a', ['home', 'zip']] },
    ],
  });
  expect([names(), await form.submit()]).toEqual(['b more c home.city', { home: {} }]);
  await form.user.click(screen.getByLabelText('More'));
  expect(names(screen.getByRole('group', { name: 'Extras' }))).toBe('a home.zip');
  expect(await form.submit()).toEqual({ a: 'x', home: { zip: '1' } });
});

test('a nested field stays when the rest of its object is skipped', async () => {
  const layout = [['home', 'zip'], { group: 'G', when: false, fields: ['home'] }];
  const form = showForm(schema, { layout, defaultValues: { home: { city: 'Bath', zip: '1' } } });
  expect(await form.submit()).toEqual({ home: { zip: '1' } });
});

test('an optional object goes when all its fields are skipped', async () => {
  const job = z.object({ employer: z.string() }).optional();
  const form = showForm(z.object({ employed: z.boolean(), job }), {
    defaultValues: { employed: false, job: { employer: 'Mill' } },
    layout: [{ group: 'Job', when: { field: 'employed' }, fields: [['job', 'employer']] }],
  });
  expect(await form.submit()).toEqual({ employed: false });
  await form.user.click(screen.getByLabelText('Employed'));
  expect(await form.submit()).toEqual({ employed: true, job: { employer: 'Mill' } });
});

test('a condition that throws is reported once, and hides nothing', () => {
  const onError = vi.fn();
  showForm(schema, {
    onError,
    layout: [{ group: 'G', when: ({ values }) => values.a.length, fields: ['b'] }],
  });
  expect(names(screen.getByRole('group', { name: 'G' }))).toBe('b');
  expect(onError.mock.calls).toEqual([[expect.objectContaining({ cause: expect.any(TypeError) })]]);
});

const pay = z.discriminatedUnion('by', [
  z.object({ by: z.literal('cash'), a: text, b: text }),
  z.object({ by: z.literal('card'), a: text, holder: text }),
]);

test("one layout serves a union's variants, and a group that a variant leaves empty goes", async () => {
  const form = showForm(pay, { layout: [{ group: 'Card', fields: ['holder'] }, 'b'] });
  expect([names(), screen.queryByRole('group', { name: 'Card' })]).toEqual(['b a', null]);
  await form.choose('By', 'Card');
  expect(names(screen.getByRole('group', { name: 'Card' }))).toBe('holder');
});

test("a path reaches into a union's variant", async () => {
  const form = showForm(z.object({ pay }), { layout: [['pay', 'holder'], 'pay'] });
  expect(names()).toBe('pay.a pay.b');
  await form.choose('By', 'Card');
  expect(names()).toBe('pay.holder pay.a');
});

test("a layout in a schema's metadata applies to each row", () => {
  const row = z.object({ a: text, b: text }).meta({ form: { layout: [{ group: 'G', fields: ['b'] }] } });
  showForm(z.object({ rows: z.array(row) }), { defaultValues: { rows: [{}, {}] } });
  expect(names()).toBe('rows.0.b rows.0.a rows.1.b rows.1.a');
});

test('a new layout keeps what was typed', async () => {
  const form = showForm(schema, { layout: ['b'] });
  await form.fill('A', 'x');
  form.update({ layout: [{ group: 'G', fields: ['a'] }] });
  expect(within(screen.getByRole('group', { name: 'G' })).getByLabelText('A')).toHaveValue('x');
});

test('a long run of fields is rendered in chunks', () => {
  const shape = Object.fromEntries(Array.from({ length: 210 }, (_, at) => [`f${at}`, text]));
  const { container } = showForm(z.object(shape), { layout: [{ group: 'All', fields: ['*'] }] });
  expect(container.querySelectorAll('.fw-chunk')).toHaveLength(7);
});

test('a key that the schema lacks is named in a warning, and a layout that is no list in an error', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  vi.spyOn(console, 'error').mockImplementation(() => {});
  showForm(schema, { layout: ['zpi'] });
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('"zpi"'));
  expect(() => showForm(schema, { layout: [{ row: 'a' }] })).toThrow(
    'a layout must be a list, but it is "a"',
  );
});

test.for([
  [{ layout: 'a' }, 'layout'],
  [{ layout: { row: ['a'] } }, 'layout'],
  [{ layout: [{ tabs: [{ tab: 'A', fields: 'a' }] }] }, 'layout.0.tabs.0.fields'],
  [{ fieldConfig: { inner: { layout: [{ row: 'a' }] } } }, 'inner.layout.0.row'],
])('the error for %j names its path and the remedy', ([props, path]) => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const nested = z.object({ a: text, inner: z.object({ a: text }) });
  expect(() => showForm(nested, props)).toThrow(
    new RegExp(`"${path as string}" .* must be a list.*Put it in`),
  );
});
