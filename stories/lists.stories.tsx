import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm } from 'formwright';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Gallery/Lists', args: { onSubmit: fn() } } satisfies Meta;

const party = z.object({
  guests: z
    .array(
      z.object({
        name: z.string(),
        email: z.email(),
        meal: z.enum(['meat', 'fish', 'vegetarian']).optional(),
      }),
    )
    .min(1),
});
const guests = [
  { name: 'Inês Duarte', email: 'ines@example.com', meal: 'fish' },
  { name: 'Kofi Mensah', email: 'kofi@example.com', meal: 'vegetarian' },
  { name: 'Mei Tanaka', email: 'mei@example.com' },
] as const;

export const Cards: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={party}
      fieldConfig={{
        guests: {
          initialRows: 2,
          addLabel: 'Add another guest',
          confirmRemove: true,
          actions: { insert: false, duplicate: false },
        },
      }}
      onSubmit={onSubmit}
    />
  ),
};

export const Draggable: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={z.object({ steps: z.array(z.string()) })}
      defaultValues={{ steps: ['Warm the pot', 'Add the leaves', 'Pour the water', 'Wait four minutes'] }}
      fieldConfig={{ steps: { draggable: true, actions: { insert: false, duplicate: false } } }}
      onSubmit={onSubmit}
    />
  ),
};

const invoice = z.object({
  lines: z.array(
    z.object({
      product: z.string(),
      quantity: z.int().min(1),
      price: z.number().describe('Before tax'),
      total: z.number().optional(),
      gift: z.boolean(),
    }),
  ),
});

export const Table: Story = {
  parameters: { wide: true },
  render: ({ onSubmit }) => (
    <AutoForm
      schema={invoice}
      defaultValues={{
        lines: [
          { product: 'Teapot', quantity: 1, price: 32 },
          { product: 'Cup', quantity: 6, price: 7.5, gift: true },
        ],
      }}
      fieldConfig={{
        lines: {
          display: 'table',
          actions: { move: false, insert: false },
          item: {
            fields: {
              quantity: { width: '6rem', total: true },
              price: { inputType: 'currency', currency: 'EUR' },
              total: {
                inputType: 'currency',
                currency: 'EUR',
                round: 2,
                compute: ({ parent }) => (parent.quantity ?? 0) * (parent.price ?? 0),
              },
            },
          },
        },
      }}
      onSubmit={onSubmit}
    />
  ),
};

export const Summaries: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={party}
      defaultValues={{ guests }}
      fieldConfig={{
        guests: {
          display: 'summary',
          summary: ['name', 'meal'],
          draggable: true,
          actions: { insert: false, duplicate: false },
        },
      }}
      onSubmit={onSubmit}
    />
  ),
};

export const Dialogs: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={party}
      defaultValues={{ guests }}
      fieldConfig={{
        guests: {
          display: 'dialog',
          confirmRemove: true,
          actions: { move: false, insert: false, duplicate: false },
        },
      }}
      onSubmit={onSubmit}
    />
  ),
};

const stock = z.object({ parts: z.array(z.object({ code: z.string(), count: z.int().min(0) })) });
const parts = Array.from({ length: 1000 }, (_, index) => ({ code: `P-${1000 + index}`, count: index % 40 }));

export const SearchAndPages: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={stock}
      defaultValues={{ parts }}
      fieldConfig={{
        parts: {
          display: 'table',
          searchable: true,
          pageSize: 5,
          actions: { move: false, insert: false, duplicate: false },
        },
      }}
      onSubmit={onSubmit}
    />
  ),
};

const article = z.object({
  blocks: z.array(
    z.discriminatedUnion('type', [
      z.object({ type: z.literal('heading'), text: z.string() }),
      z.object({ type: z.literal('quote'), text: z.string(), source: z.string().optional() }),
      z.object({ type: z.literal('video'), address: z.url() }),
    ]),
  ),
});

export const BlocksOfSeveralTypes: Story = {
  render: ({ onSubmit }) => (
    <AutoForm schema={article} fieldConfig={{ blocks: { addByVariant: true } }} onSubmit={onSubmit} />
  ),
};
