import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm } from 'formwright';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Guides/Edit a database record', args: { onSubmit: fn() } } satisfies Meta;

const product = z.object({
  name: z.string().min(1),
  note: z.string().nullable(),
  price: z.string().regex(/^\d+\.\d\d$/, 'Enter 0 or more, with two decimal places'),
  publishedAt: z.date().nullable(),
});

// As `response.json()` gives it: the date is still text.
const row: z.input<typeof product> = JSON.parse(
  '{ "name": "Oak desk", "note": null, "price": "1249.50", "publishedAt": "2027-03-01T09:00:00.000Z" }',
);

export const ProductEditor: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={product}
      recordKey="42"
      values={row}
      fieldConfig={{
        price: { inputType: 'decimal', currency: 'EUR' },
        publishedAt: { inputType: 'datetime' },
      }}
      rootConfig={{ submitLabel: 'Save' }}
      onSubmit={onSubmit}
    />
  ),
};
