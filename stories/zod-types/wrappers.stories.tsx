import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm } from 'formwright';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Gallery/Zod types/Wrappers', args: { onSubmit: fn() } } satisfies Meta;

const optionalAndNullable = z.object({
  required: z.string(),
  optional: z.string().optional().describe('Blank gives no key.'),
  nullable: z.string().nullable().describe('Blank gives null.'),
  nullish: z.string().nullish().describe('Blank gives null if a value was loaded.'),
});

export const OptionalAndNullable: Story = {
  render: ({ onSubmit }) => (
    <AutoForm schema={optionalAndNullable} defaultValues={{ nullish: 'Clear me' }} onSubmit={onSubmit} />
  ),
};

const defaults = z.object({
  copies: z.int().default(1),
  code: z.string().toUpperCase().prefault('abc'),
  retries: z.int().min(0).catch(3),
});

export const Defaults: Story = {
  render: ({ onSubmit }) => <AutoForm schema={defaults} onSubmit={onSubmit} />,
};

const transforms = z.object({
  username: z.string().trim().toLowerCase(),
  keywords: z
    .string()
    .transform((text) => text.split(/, */))
    .describe('Separate them with commas.'),
  age: z.coerce.number().int(),
  verbose: z.stringbool(),
  startsOn: z.codec(z.iso.date(), z.date(), {
    decode: (day) => new Date(day),
    encode: (date) => date.toISOString().slice(0, 10),
  }),
});

export const Transforms: Story = {
  render: ({ onSubmit }) => <AutoForm schema={transforms} onSubmit={onSubmit} />,
};

const refinements = z.object({
  handle: z
    .string()
    .refine(async (name) => name !== 'admin', 'That name is taken')
    .describe('Try “admin”.'),
  range: z
    .object({ from: z.number(), to: z.number() })
    .refine(({ from, to }) => from <= to, { path: ['to'], error: 'End at or after the start' }),
});

export const Refinements: Story = {
  render: ({ onSubmit }) => <AutoForm schema={refinements} onSubmit={onSubmit} />,
};

const brandsAndReadonly = z.object({
  accountId: z.string().brand<'AccountId'>(),
  aliases: z.array(z.string()).readonly(),
});

export const BrandsAndReadonly: Story = {
  render: ({ onSubmit }) => <AutoForm schema={brandsAndReadonly} onSubmit={onSubmit} />,
};
