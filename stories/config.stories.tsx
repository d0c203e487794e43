import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm } from 'formwright';
import { useState } from 'react';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Guides/Shape the fields', args: { onSubmit: fn() } } satisfies Meta;

const parcel = z.object({
  id: z.string(),
  reference: z.string(),
  contents: z.string(),
  weight: z.number().positive(),
  website: z.string().optional(),
});

export const EveryField: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={parcel}
      defaultValues={{ id: 'p-81', reference: 'PX-20418' }}
      fieldConfig={{
        id: { hidden: true },
        reference: { readOnly: true },
        contents: {
          label: 'What is inside?',
          description: 'Customs officers read this.',
          placeholder: 'Two cotton shirts',
        },
        weight: { suffix: 'kg', help: 'Include the box.' },
        website: { prefix: 'https://', inputProps: { spellCheck: false } },
      }}
      onSubmit={onSubmit}
    />
  ),
};

const profile = z.object({
  name: z.string().meta({ title: 'Display name', examples: ['Sam'] }),
  bio: z
    .string()
    .optional()
    .meta({ description: 'Shown on your page.', form: { inputType: 'textarea', rows: 3 } }),
  newsletter: z.boolean().meta({ form: { inputType: 'switch' } }),
});

export const FromMetadata: Story = {
  render: ({ onSubmit }) => <AutoForm schema={profile} onSubmit={onSubmit} />,
};

const address = z.object({ street: z.string(), city: z.string() });
const delivery = z.object({ billingAddress: address, shippingAddress: address.optional() });

export const OptionalObjectAsToggle: Story = {
  render: ({ onSubmit }) => (
    <AutoForm schema={delivery} fieldConfig={{ shippingAddress: { toggle: true } }} onSubmit={onSubmit} />
  ),
};

export const FormOnlyInput: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={delivery}
      rootConfig={{
        formOnly: {
          same: {
            type: 'boolean',
            label: 'Ship to the billing address',
            default: (loaded) => !loaded?.shippingAddress,
          },
        },
      }}
      fieldConfig={{ shippingAddress: { when: { field: 'same', is: false }, required: true } }}
      onSubmit={onSubmit}
    />
  ),
};

const contact = z.object({
  replyBy: z.enum(['email', 'phone', 'post']),
  phone: z.string().optional(),
  company: z.boolean(),
  taxNumber: z.string().optional(),
});

export const Conditions: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={contact}
      defaultValues={{ replyBy: 'phone' }}
      fieldConfig={{
        replyBy: { inputType: 'radio' },
        phone: { when: { field: 'replyBy', is: 'phone' }, required: true, indent: true },
        company: { label: 'I am writing for a company' },
        taxNumber: {
          conditional: [{ when: { field: 'company', is: true }, label: 'VAT number', required: true }],
        },
      }}
      onSubmit={onSubmit}
    />
  ),
};

const booking = z.object({ nights: z.int().min(1), rate: z.number(), total: z.number() });

export const Computed: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={booking}
      defaultValues={{ nights: 3, rate: 85.1 }}
      fieldConfig={{
        rate: { inputType: 'currency', currency: 'EUR' },
        total: {
          inputType: 'currency',
          currency: 'EUR',
          round: 2,
          compute: ({ parent: { nights = 0, rate = 0 } }) => nights * rate,
        },
      }}
      onSubmit={onSubmit}
    />
  ),
};

const article = z.object({ title: z.string(), slug: z.string() });

const slugify = (text = '') =>
  text
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu)
    ?.join('-');

export const FollowsUntilEdited: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={article}
      fieldConfig={{ slug: { follow: ({ parent }) => slugify(parent.title), prefix: '/blog/' } }}
      onSubmit={onSubmit}
    />
  ),
};

const shipment = z.object({ tariffCode: z.string(), insured: z.boolean() });

export const Hints: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={shipment}
      fieldConfig={{
        tariffCode: { hint: 'Six to ten digits. Your supplier’s invoice usually has it.' },
        insured: { hint: 'Covers loss and damage, up to the value that you declare.' },
      }}
      onSubmit={onSubmit}
    />
  ),
};

const member = z.object({ name: z.string(), town: z.string().optional(), terms: z.literal(true) });

function Completeness({ onSubmit }: { onSubmit: (data: unknown) => void }) {
  const [share, setShare] = useState(0);
  return (
    <>
      <p>
        <progress aria-label="Profile completeness" value={share} />
      </p>
      <AutoForm
        schema={member}
        fieldConfig={{ town: { progress: true }, terms: { label: 'I accept the terms', progress: false } }}
        onProgress={setShare}
        onSubmit={onSubmit}
      />
    </>
  );
}

export const WhatCountsAsProgress: Story = { render: ({ onSubmit }) => <Completeness onSubmit={onSubmit} /> };
