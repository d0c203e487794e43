import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm } from 'formwright';
import { Grid } from 'formwright/grid';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Guides/A grid', args: { onSubmit: fn() } } satisfies Meta;

const order = z.object({
  lines: z
    .array(
      z.object({
        item: z.string(),
        quantity: z.int().min(1),
        unitPrice: z.number().nonnegative(),
        due: z.iso.date(),
      }),
    )
    .max(500),
});

const sample = `Order for March

ITEM;QTY;UNIT PRICE;DUE
Espresso beans;12;18,50;02/03/2026
Oat milk;a dozen;1,95;09/03/2026
`;

/** The sample has a title, semicolons, decimal commas, a heading to match by hand, unclear dates and one error. */
export const ImportAFile: Story = {
  render: ({ onSubmit }) => (
    <>
      <p>
        Save{' '}
        <a download="order.csv" href={`data:text/csv;charset=utf-8,${encodeURIComponent(sample)}`}>
          the sample file
        </a>
        , and choose it with Import CSV.
      </p>
      <AutoForm
        schema={order}
        fieldConfig={{
          lines: {
            component: Grid,
            item: { fields: { unitPrice: { inputType: 'currency', currency: 'EUR' } } },
          },
        }}
        onSubmit={onSubmit}
      />
    </>
  ),
};
