import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm, AutoFormSubmit, useAutoForm, useAutoFormState } from 'formwright';
import { Grid } from 'formwright/grid';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Examples', args: { onSubmit: fn() } } satisfies Meta;

const registration = z
  .object({
    fullName: z.string().trim().min(2),
    email: z.email().describe('We send the confirmation link here.'),
    password: z.string().min(8),
    confirmPassword: z.string(),
    dateOfBirth: z.iso.date().optional(),
    interests: z.array(z.enum(['design', 'engineering', 'research'])),
    terms: z.literal(true).meta({ title: 'I accept the terms of service' }),
  })
  .refine(({ password, confirmPassword }) => password === confirmPassword, {
    path: ['confirmPassword'],
    error: 'Enter the same password twice',
  });

export const Registration: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={registration}
      fieldConfig={{
        password: { inputType: 'password', autoComplete: 'new-password', help: 'At least 8 characters.' },
        confirmPassword: { inputType: 'password' },
      }}
      onSubmit={onSubmit}
    >
      <AutoFormSubmit>Create account</AutoFormSubmit>
    </AutoForm>
  ),
};

const address = z.object({
  street: z.string(),
  postcode: z.string(),
  city: z.string(),
  country: z.enum(['France', 'Germany', 'Portugal', 'Spain']),
});

const checkout = z.object({
  email: z.email(),
  billingAddress: address,
  shippingAddress: address.optional().describe('Leave this blank to ship to the billing address.'),
  payment: z.discriminatedUnion('method', [
    z.object({
      method: z.literal('card'),
      cardNumber: z.string().regex(/^(\d ?){16}$/, 'Enter the 16 digits on the card'),
      expiry: z.string().meta({ examples: ['08/29'] }),
    }),
    z.object({ method: z.literal('bankTransfer'), iban: z.string().min(15).meta({ title: 'IBAN' }) }),
    z.object({ method: z.literal('invoice'), purchaseOrder: z.string().optional() }),
  ]),
  giftWrap: z.boolean(),
});

export const Checkout: Story = {
  render: ({ onSubmit }) => (
    <AutoForm schema={checkout} onSubmit={onSubmit}>
      <AutoFormSubmit>Place order</AutoFormSubmit>
    </AutoForm>
  ),
};

const invoice = z.object({
  customer: z.string(),
  issuedOn: z.date(),
  currency: z.enum(['EUR', 'GBP', 'USD']).default('EUR'),
  lines: z
    .array(
      z.object({
        description: z.string(),
        quantity: z.int().min(1).default(1),
        unitPrice: z.number().nonnegative(),
        amount: z.number(),
      }),
    )
    .min(1),
  total: z.number(),
  recipients: z.array(z.email()),
  references: z.record(z.string(), z.string()).optional(),
});

const SIGNS = { EUR: '€', GBP: '£', USD: '$' };

const money = {
  inputType: 'currency',
  prefix: ({ values }: { values: { currency?: keyof typeof SIGNS } }) => SIGNS[values.currency ?? 'EUR'],
} as const;

export const Invoice: Story = {
  render: function Render({ onSubmit }) {
    const form = useAutoForm({ schema: invoice });
    const canUndo = useAutoFormState((state) => state.canUndo, form);
    return (
      <AutoForm
        form={form}
        defaultValues={{
          issuedOn: new Date('2026-03-02'),
          lines: [{ description: 'Design workshop', quantity: 2, unitPrice: 640 }],
          recipients: ['accounts@example.com'],
          references: { order: 'PO-1042' },
        }}
        fieldConfig={{
          lines: {
            component: Grid,
            item: {
              fields: {
                unitPrice: money,
                amount: {
                  ...money,
                  round: 2,
                  total: true,
                  compute: ({ parent: { quantity = 0, unitPrice = 0 } }) => quantity * unitPrice,
                },
              },
            },
          },
          // It adds up the rounded amounts, so that it agrees with the lines above it.
          total: {
            ...money,
            round: 2,
            compute: ({ parent: { lines = [] } }) => lines.reduce((sum, { amount = 0 }) => sum + amount, 0),
          },
        }}
        onSubmit={onSubmit}
      >
        <AutoFormSubmit>Send invoice</AutoFormSubmit>
        <button type="button" className="fw-button" aria-disabled={!canUndo} onClick={() => form.undo()}>
          Undo
        </button>
      </AutoForm>
    );
  },
};

const person = z.object({
  name: z.string(),
  born: z.int().min(1800).optional(),
  get partner() {
    return person.optional();
  },
  get children() {
    return z.array(person);
  },
});

export const FamilyTree: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={person}
      defaultValues={{
        name: 'Marie Curie',
        born: 1867,
        children: [
          { name: 'Irène Joliot-Curie', children: [{ name: 'Hélène Langevin-Joliot', children: [] }] },
        ],
      }}
      onSubmit={onSubmit}
    />
  ),
};
