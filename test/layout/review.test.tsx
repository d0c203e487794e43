import { render, screen, waitFor } from '@testing-library/react';
import { AutoDisplay } from 'formwright';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { showForm } from '../support/form.js';

const answers = () =>
  [...document.querySelectorAll('dt')].map((term) => `${term.textContent}: ${term.nextSibling!.textContent}`);
const heading = (name) => screen.findByRole('heading', { name });

const schema = z.object({
  name: z.string(),
  password: z.string(),
  plan: z.enum(['free', 'pro']),
  seats: z.number().optional(),
  code: z.string().optional(),
  price: z.number(),
});
const props = {
  defaultValues: { name: 'Ada', password: 'hunter2', plan: 'free', code: 'x', price: 5 },
  fieldConfig: { code: { review: false }, price: { review: (price) => `£${price.toFixed(2)}` } },
  layout: [
    {
      steps: [
        { title: 'Account', fields: ['name', 'password', 'plan'] },
        { title: 'Team', fields: ['seats'], when: { field: 'plan', is: 'pro' } },
        { title: 'Billing', fields: ['code'] },
        { title: 'Check', review: true },
      ],
    },
  ],
};

async function showReview() {
  const form = showForm(schema, props);
  for (const title of ['Billing', 'Check']) {
    await form.press('Next');
    await heading(title);
  }
  await screen.findByRole('button', { name: 'Change name' });
  return form;
}

test('the review reads as text, masks secrets, and follows config', async () => {
  const form = await showReview();
  expect(answers()).toEqual(['Name: Ada', 'Password: ••••••••', 'Plan: Free', 'Price: £5.00']);
  expect(await form.submit()).toEqual(props.defaultValues);
});

test('after a change, Next returns to the review by way of any new step', async () => {
  const form = await showReview();
  await form.press('Change plan');
  await waitFor(() => expect(screen.getByLabelText('Plan')).toHaveFocus());
  await form.choose('Plan', 'Pro');
  await form.press('Next');
  await heading('Team');
  await form.press('Next');
  await heading('Check');
  expect(answers().slice(2, 4)).toEqual(['Plan: Pro', 'Seats: Not provided']);
});

test('an answer that a deep link passed over shows its error in the review', async () => {
  const form = showForm(schema, {
    ...props,
    step: 'Check',
    defaultValues: { ...props.defaultValues, name: undefined },
  });
  await form.submitInvalid();
  await waitFor(() => expect(answers()[0]).toBe('Name: Not providedThis field is required'));
});

test('a display shows any value', () => {
  const order = z.object({
    day: z.iso.date(),
    at: z.iso.datetime(),
    paid: z.boolean(),
    count: z.bigint(),
    sizes: z.array(z.enum(['small', 'large'])),
    lines: z.array(z.object({ item: z.string() })),
    notes: z.array(z.string()),
    pay: z.discriminatedUnion('by', [
      z.object({ by: z.literal('cash') }),
      z.object({ by: z.literal('card'), cvc: z.string() }),
    ]),
    env: z.record(z.string(), z.string()),
    ship: z.object({ city: z.string() }).optional(),
    scan: z.file(),
    raw: z.unknown(),
  });
  const value = {
    day: '2024-02-29',
    at: '2024-03-01T23:30:00Z',
    paid: false,
    count: 12n,
    sizes: ['small', 'large'] as const,
    lines: [{ item: '<b>Tea</b>' }],
    pay: { by: 'card', cvc: '123' } as const,
    env: { MODE: 'dev', API_KEY: 'abc' },
    scan: new File([''], 'scan.pdf'),
    raw: [1],
  };
  render(<AutoDisplay schema={order} value={value} timeZone="Asia/Tokyo" />);
  expect(answers().map((line) => line.replace(/\s+/g, ' '))).toEqual([
    'Day: February 29, 2024',
    'At: March 2, 2024 at 8:30 AM',
    'Paid: No',
    'Count: 12',
    'Sizes: Small, Large',
    'Item: <b>Tea</b>',
    'Notes: Not provided',
    'Pay: Card',
    'Cvc: ••••••••',
    'MODE: dev',
    'API_KEY: ••••••••',
    'Ship: Not provided',
    'Scan: scan.pdf',
    'Raw: [ 1 ]',
  ]);
  expect(screen.getByRole('group', { name: 'Line 1' })).toHaveTextContent('Tea');
  expect(screen.queryByRole('button')).toBeNull();
});

test('a display renders on the server, with every step and no secret', () => {
  const html = renderToString(
    <AutoDisplay schema={schema} value={props.defaultValues as any} layout={props.layout as any} />,
  );
  expect(html).toMatch(/Account.*Ada.*Billing.*Price/);
  expect(html).not.toMatch(/hunter2|Team/);
});
