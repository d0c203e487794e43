import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm } from 'formwright';
import { Grid } from 'formwright/grid';
import { de } from 'formwright/locales/de';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default {
  title: 'Guides/A grid',
  args: { onSubmit: fn() },
  parameters: { wide: true },
} satisfies Meta;

const claim = z.object({
  expenses: z.array(
    z.object({
      description: z.string(),
      date: z.iso.date(),
      category: z.enum(['travel', 'meals', 'lodging', 'supplies']),
      billable: z.boolean(),
      amount: z.number().positive(),
    }),
  ),
});

const expenses: z.input<typeof claim>['expenses'] = [
  { description: 'Train to Leeds', date: '2026-03-02', category: 'travel', billable: true, amount: 84.5 },
  { description: 'Hotel, two nights', date: '2026-03-02', category: 'lodging', billable: true, amount: 238 },
  { description: 'Team dinner', date: '2026-03-03', category: 'meals', billable: false, amount: 112.35 },
  {
    description: 'Flip chart paper',
    date: '2026-03-04',
    category: 'supplies',
    billable: false,
    amount: 9.99,
  },
];

/** Type over a cell, paste rows from a spreadsheet, or go below the last row to add one. */
export const Expenses: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={claim}
      defaultValues={{ expenses }}
      fieldConfig={{
        expenses: {
          component: Grid,
          item: { fields: { amount: { inputType: 'currency', currency: 'GBP' } } },
        },
      }}
      onSubmit={onSubmit}
    />
  ),
};

/** An empty grid has its columns. What is pasted is read in the form's locale, such as `02.03.2026` and `1.234,50`. */
export const InAnotherLocale: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={claim}
      locale={de}
      fieldConfig={{
        expenses: {
          component: Grid,
          label: 'Auslagen',
          itemName: 'Auslage',
          item: {
            fields: {
              description: { label: 'Beschreibung' },
              date: { label: 'Datum' },
              category: {
                label: 'Art',
                options: [
                  { value: 'travel', label: 'Reise' },
                  { value: 'meals', label: 'Verpflegung' },
                  { value: 'lodging', label: 'Übernachtung' },
                  { value: 'supplies', label: 'Material' },
                ],
              },
              billable: { label: 'Abrechenbar', width: '7.5rem' },
              amount: { label: 'Betrag', inputType: 'currency', currency: 'EUR' },
            },
          },
        },
      }}
      onSubmit={onSubmit}
    />
  ),
};

const stocktake = z.object({
  items: z.array(
    z.object({
      code: z.string(),
      expected: z.int(),
      counted: z.int().min(0),
      difference: z.int(),
      reason: z.enum(['damaged', 'lost', 'miscounted']).optional(),
    }),
  ),
});

const items = Array.from({ length: 10_000 }, (_, index) => ({
  code: `A-${10_000 + index}`,
  expected: (index * 37) % 200,
  counted: (index * 37) % 200,
}));

/** Only the rows in view are rendered. Change a count, and that row asks for a reason. */
export const TenThousandRows: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={stocktake}
      defaultValues={{ items }}
      fieldConfig={{
        items: {
          component: Grid,
          actions: { add: false, remove: false, move: false },
          item: {
            fields: {
              code: { readOnly: true, width: '8rem' },
              expected: { readOnly: true, total: true },
              counted: { total: true },
              difference: {
                total: true,
                compute: ({ parent: { counted = 0, expected = 0 } }) => counted - expected,
              },
              reason: { when: ({ parent }) => parent.counted !== parent.expected },
            },
          },
        },
      }}
      onSubmit={onSubmit}
    />
  ),
};
