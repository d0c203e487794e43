import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm, AutoFormSubmit, useAutoForm } from 'formwright';
import { useDraft } from 'formwright/remote';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Examples/Benefits application', args: { onSubmit: fn() } } satisfies Meta;

const application = z.object({
  firstName: z.string(),
  lastName: z.string(),
  dateOfBirth: z.iso
    .date()
    .refine((day) => new Date(`${day}T00:00`) <= new Date(), 'Enter a date in the past')
    .refine((day) => day >= '1900', 'Enter a year from 1900 on'),
  address: z.object({ street: z.string(), postcode: z.string(), town: z.string() }),
  children: z.array(
    z.object({ name: z.string(), age: z.int().min(0).max(19), school: z.string().optional() }),
  ),
  employed: z.boolean().meta({ title: 'I am in paid work' }),
  job: z.object({ employer: z.string(), monthlyPay: z.number().min(0).multipleOf(0.01) }).optional(),
  accountNumber: z.string().regex(/^\d{8}$/, 'Enter 8 digits'),
  declaration: z.literal(true).meta({ title: 'These answers are true and complete' }),
});

function Application({ onSubmit }: { onSubmit: (data: unknown) => void }) {
  const form = useAutoForm({
    schema: application,
    fieldConfig: {
      children: { item: { fields: { school: { when: ({ parent }) => Number(parent.age) >= 5 } } } },
      job: {
        required: true,
        fields: { monthlyPay: { inputType: 'currency', currency: 'GBP', description: 'Before tax.' } },
      },
      accountNumber: { sensitive: true, help: 'It has 8 digits.' },
    },
    layout: [
      {
        steps: [
          {
            id: 'you',
            title: 'About you',
            fields: [
              { row: ['firstName', 'lastName'] },
              'dateOfBirth',
              ['address', 'street'],
              { row: [['address', 'postcode'], { field: ['address', 'town'], span: 2 }] },
            ],
          },
          {
            title: 'Family',
            steps: [
              {
                id: 'children',
                title: 'Your children',
                description: 'Add each child who lives with you.',
                fields: ['children'],
              },
              {
                id: 'child',
                title: 'Child',
                each: 'children',
                rowTitle: ({ parent }) => `About ${String(parent.name)}`,
                fields: ['age', 'school'],
              },
            ],
          },
          {
            title: 'Income',
            steps: [
              { id: 'work', title: 'Work', fields: ['employed'] },
              {
                id: 'job',
                title: 'Your job',
                when: { field: 'employed', is: true },
                fields: [
                  ['job', 'employer'],
                  ['job', 'monthlyPay'],
                ],
              },
            ],
          },
          { id: 'payment', title: 'Payment', fields: ['accountNumber'] },
          { id: 'review', title: 'Check your answers', review: true, fields: ['declaration'] },
        ],
      },
    ],
    onSubmit,
  });
  useDraft(form, { name: 'benefits-application' });

  return (
    <AutoForm form={form}>
      <AutoFormSubmit>Send application</AutoFormSubmit>
    </AutoForm>
  );
}

/** Reload the page at any point: the answers and the step come back. */
export const BenefitsApplication: Story = {
  name: 'Benefits application',
  render: ({ onSubmit }) => <Application onSubmit={onSubmit} />,
};
