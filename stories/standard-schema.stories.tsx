import type { Meta, StoryObj } from '@storybook/react-vite';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import { Schema } from 'effect';
import { AutoForm } from 'formwright';
import { fromStandardSchema } from 'formwright/json-schema';
import { fn } from 'storybook/test';
import * as v from 'valibot';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Gallery/Other schemas/Standard Schema', args: { onSubmit: fn() } } satisfies Meta;

const stay = v.pipe(
  v.object({
    guest: v.pipe(v.string(), v.trim(), v.minLength(2)),
    arrival: v.date(),
    departure: v.date(),
    passport: v.optional(
      v.pipe(v.file(), v.mimeType(['image/png', 'image/jpeg']), v.title('Photo of passport')),
    ),
  }),
  v.forward(
    v.check(({ arrival, departure }) => departure > arrival, 'Enter a day after the arrival'),
    ['departure'],
  ),
);
const staySchema = fromStandardSchema(toStandardJsonSchema(stay));

export const Valibot: Story = {
  render: ({ onSubmit }) => <AutoForm schema={staySchema} onSubmit={onSubmit} />,
};

const member = fromStandardSchema(
  type({ name: 'string >= 2', email: 'string.email', born: 'Date', plan: "'monthly' | 'yearly'" }),
);

// ArkType sorts an object's keys, so a layout gives the order.
export const ArkType: Story = {
  name: 'ArkType',
  render: ({ onSubmit }) => (
    <AutoForm schema={member} layout={['name', 'email', 'born', 'plan']} onSubmit={onSubmit} />
  ),
};

const expense = Schema.Struct({
  purpose: Schema.String.check(Schema.isMinLength(3)),
  paidOn: Schema.Date,
  amount: Schema.Number.check(Schema.isGreaterThan(0)),
  receipt: Schema.optional(Schema.File),
});
const expenseSchema = fromStandardSchema(Schema.toStandardJSONSchemaV1(Schema.toStandardSchemaV1(expense)));

export const Effect: Story = {
  render: ({ onSubmit }) => <AutoForm schema={expenseSchema} onSubmit={onSubmit} />,
};
