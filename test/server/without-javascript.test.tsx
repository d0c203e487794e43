import { act, screen } from '@testing-library/react';
import { hydrateRoot } from 'react-dom/client';
import { expect, test, vi } from 'vitest';
import { z } from 'zod/v4';
import { summary } from '../support/form.js';
import { openPage } from './page.js';

const order = z.object({ email: z.email(), lines: z.array(z.object({ qty: z.int() })) });
const quantities = () => screen.queryAllByLabelText<HTMLInputElement>('Qty').map(({ value }) => value);

test('errors come back with the text as it was typed', async () => {
  const page = openPage(order, { defaultValues: { lines: [{ qty: 1 }] } });
  await page.fill('Email', 'ada');
  await page.fill('Qty', 'two');
  await page.press('Submit');
  expect(summary()).toEqual([expect.stringMatching(/^Email: Enter an email/), 'Line 1, Qty: Enter a number']);
  expect(screen.getByLabelText('Email')).toBeInvalid();
  expect(quantities()).toEqual(['two']);
  await page.fill('Email', 'ada@example.com');
  await page.fill('Qty', '2');
  expect(await page.enter()).toEqual({
    success: true,
    data: { email: 'ada@example.com', lines: [{ qty: 2 }] },
  });
});

test('rows are added, copied, moved and removed, with no errors meanwhile', async () => {
  const page = openPage(order, { defaultValues: { lines: [{ qty: 1 }] } });
  expect((await page.press('Add line')).errors).toEqual([]);
  await page.fill(screen.getAllByLabelText('Qty')[1], '2');
  await page.press('Duplicate Line 2');
  await page.press('Move Line 1 down');
  await page.press('Insert above Line 1');
  expect(quantities()).toEqual(['', '2', '1', '2']);
  await page.press('Remove Line 2');
  expect(quantities()).toEqual(['', '1', '2']);
  expect(summary()).toEqual([]);
});

test('a variant that is left keeps its draft', async () => {
  const pay = z.discriminatedUnion('method', [
    z.object({ method: z.literal('bank'), iban: z.string() }),
    z.object({ method: z.literal('cash'), note: z.string() }),
  ]);
  const page = openPage(z.object({ pay }));
  await page.fill('Iban', 'DE1');
  await page.user.selectOptions(screen.getByLabelText('Method'), 'Cash');
  await page.press('Apply method');
  await page.fill('Note', 'exact');
  await page.user.selectOptions(screen.getByLabelText('Method'), 'Bank');
  await page.press('Apply method');
  expect((await page.press('Submit')).data).toEqual({ pay: { method: 'bank', iban: 'DE1' } });
});

test('boxes can be unticked, keys renamed and groups added', async () => {
  const schema = z.object({
    news: z.boolean().default(true),
    locked: z.boolean(),
    tags: z.array(z.enum(['a', 'b'])),
    level: z.int().min(1).max(5).optional(),
    scores: z.record(z.string(), z.int()),
    gift: z.object({ to: z.string() }).optional(),
  });
  const page = openPage(schema, {
    defaultValues: { locked: true, tags: ['b'], scores: { 'a.b': 1 } },
    fieldConfig: { locked: { disabled: true }, level: { inputType: 'range' }, gift: { toggle: true } },
  });
  await page.user.click(screen.getByLabelText('News'));
  await page.user.click(screen.getByLabelText('B'));
  await page.fill('Key', 'c');
  await page.fill('Value', '2');
  await page.press('Add gift');
  await page.fill('To', 'Ada');
  const data = { news: false, locked: true, tags: [], scores: { c: 2 }, gift: { to: 'Ada' } };
  expect((await page.press('Submit')).data).toEqual(data);
});

test('no sensitive value reaches the markup or a failure, even if the server lacks the config', async () => {
  const schema = z.object({ name: z.string(), apiKey: z.string(), answer: z.string(), more: z.any() });
  const page = openPage(schema, {
    defaultValues: { apiKey: 'hush', answer: 'hush', more: { secret: 'hush', size: 1 }, token: 'hush' },
    fieldConfig: { answer: { inputType: 'password' } },
  });
  expect(page.html).not.toContain('hush');
  await page.fill('Answer', 'hush');
  await page.fill(screen.getByLabelText(/^API key/i), 'hush');
  expect((await page.press('Submit')).values).toEqual({ more: { size: 1 } });
  expect(JSON.stringify(page.result) + page.html).not.toContain('hush');
});

const signUp = z.object({
  email: z.email(),
  password: z.string(),
  business: z.boolean(),
  company: z.string().optional(),
  city: z.string(),
});
const layout = [
  {
    steps: [
      { title: 'Account', fields: ['email', 'password', 'business'] },
      { title: 'Work', fields: ['company'], when: { field: 'business', is: true } },
      { title: 'Address', fields: ['city'] },
    ],
  },
];

test.each([{}, { layout }])(
  'steps check their own fields, and the last asks for secrets again',
  async (options) => {
    const page = openPage(signUp, { layout }, options);
    await page.press('Next');
    expect(summary()).toEqual(['Email: This field is required', 'Password: This field is required']);
    await page.fill('Email', 'ada@example.com');
    await page.fill('Password', 'first');
    await page.user.click(screen.getByLabelText('Business'));
    await page.enter();
    await page.fill('Company', 'Acme');
    await page.press('Next');
    await page.fill('City', 'Oslo');
    await page.press('Back');
    expect(screen.getByLabelText('Company')).toHaveValue('Acme');
    await page.press('Next');
    await page.press('Submit');
    expect(summary()).toEqual(['Password: This field is required']);
    await page.fill('Password', 'again');
    const data = {
      email: 'ada@example.com',
      password: 'again',
      business: true,
      company: 'Acme',
      city: 'Oslo',
    };
    expect((await page.enter()).data).toEqual(data);
  },
);

test('tabs open, and an error opens its own', async () => {
  const tabs = [
    { title: 'One', fields: ['a'] },
    { title: 'Two', fields: ['b'] },
  ];
  const page = openPage(z.object({ a: z.string(), b: z.string() }), { layout: [{ tabs }] });
  await page.press('Two', 'tab');
  await page.fill('B', 'b');
  await page.press('Submit');
  await page.fill('A', 'a');
  expect((await page.press('Submit')).data).toEqual({ a: 'a', b: 'b' });
});

test('a page with errors hydrates without a warning, and its buttons stop posting', async () => {
  const page = openPage(order.extend({ token: z.string(), id: z.string().default('x') }), {
    defaultValues: { lines: [{ qty: 1 }], token: 'loaded' },
  });
  await page.fill('Email', 'ada');
  await page.press('Submit');
  const warn = vi.spyOn(console, 'error');
  const root = await act(async () => hydrateRoot(page.container, page.element(page.result)));
  expect(screen.getByLabelText('Email')).toBeInvalid();
  expect(screen.getByLabelText('Token')).toHaveValue('loaded');
  expect(page.container.querySelectorAll('[type=submit]')).toHaveLength(1);
  expect(warn).not.toHaveBeenCalled();
  act(() => root.unmount());
});
