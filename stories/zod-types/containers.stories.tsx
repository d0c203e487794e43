import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm } from 'formwright';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Gallery/Zod types/Containers', args: { onSubmit: fn() } } satisfies Meta;

const objects = z.object({
  address: z.object({ street: z.string(), city: z.string() }),
  company: z
    .object({ name: z.string(), taxNumber: z.string() })
    .optional()
    .describe('Left blank, an optional object is absent.'),
});

export const Objects: Story = {
  render: ({ onSubmit }) => <AutoForm schema={objects} onSubmit={onSubmit} />,
};

const unknownKeys = z.object({
  kept: z.looseObject({ name: z.string() }),
  edited: z.object({ name: z.string() }).catchall(z.number()),
});

export const UnknownKeys: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={unknownKeys}
      defaultValues={{ kept: { name: 'Desk', id: 7 }, edited: { name: 'Shelf', width: 80 } }}
      onSubmit={onSubmit}
    />
  ),
};

const arrays = z.object({
  emails: z.array(z.email()).min(1),
  days: z.array(z.enum(['monday', 'wednesday', 'friday'])),
  guests: z.array(z.object({ name: z.string(), age: z.int() })),
});

export const Arrays: Story = {
  render: ({ onSubmit }) => (
    <AutoForm schema={arrays} defaultValues={{ guests: [{ name: 'Ada', age: 36 }] }} onSubmit={onSubmit} />
  ),
};

const tuples = z.object({
  position: z.tuple([z.number().meta({ title: 'Latitude' }), z.number().meta({ title: 'Longitude' })]),
  command: z.tuple([z.string().meta({ title: 'Program' })], z.string()),
});

export const Tuples: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={tuples}
      defaultValues={{ position: [38.72, -9.14], command: ['git', 'status'] }}
      onSubmit={onSubmit}
    />
  ),
};

const sets = z.object({
  toppings: z.set(z.enum(['basil', 'olives', 'rocket'])),
  luckyNumbers: z.set(z.int()),
});

export const Sets: Story = {
  render: ({ onSubmit }) => (
    <AutoForm schema={sets} defaultValues={{ luckyNumbers: new Set([3, 7]) }} onSubmit={onSubmit} />
  ),
};

const records = z.object({
  variables: z.record(z.string().regex(/^[A-Z_]+$/, 'Use capitals'), z.string()),
  stock: z.record(z.enum(['small', 'large']), z.int()),
});

export const Records: Story = {
  render: ({ onSubmit }) => (
    <AutoForm schema={records} defaultValues={{ variables: { LOG_LEVEL: 'debug' } }} onSubmit={onSubmit} />
  ),
};

const maps = z.object({
  rooms: z.map(z.int(), z.string()),
});

export const Maps: Story = {
  render: ({ onSubmit }) => (
    <AutoForm schema={maps} defaultValues={{ rooms: new Map([[101, 'Library']]) }} onSubmit={onSubmit} />
  ),
};

const unions = z.object({
  limit: z.union([z.int().positive(), z.literal('unlimited')]),
  contact: z.union([
    z.object({ email: z.email() }).meta({ title: 'By email' }),
    z.object({ phone: z.e164() }).meta({ title: 'By phone' }),
  ]),
});

export const Unions: Story = {
  render: ({ onSubmit }) => <AutoForm schema={unions} onSubmit={onSubmit} />,
};

const discriminatedUnions = z.object({
  shape: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('circle'), radius: z.number() }),
    z.object({ kind: z.literal('rectangle'), width: z.number(), height: z.number() }),
  ]),
});

export const DiscriminatedUnions: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={discriminatedUnions}
      defaultValues={{ shape: { kind: 'circle', radius: 4 } }}
      onSubmit={onSubmit}
    />
  ),
};

const intersections = z.object({
  employee: z.intersection(z.object({ name: z.string() }), z.object({ role: z.string() })),
});

export const Intersections: Story = {
  render: ({ onSubmit }) => <AutoForm schema={intersections} onSubmit={onSubmit} />,
};

const folder = z.object({
  name: z.string(),
  get folders() {
    return z.array(folder);
  },
});

export const Recursion: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={folder}
      defaultValues={{ name: 'Home', folders: [{ name: 'Photos', folders: [] }] }}
      onSubmit={onSubmit}
    />
  ),
};

const readingList = z.array(z.url()).min(1).meta({ title: 'Links' });

export const AnyRoot: Story = {
  name: 'A root that is no object',
  render: ({ onSubmit }) => <AutoForm schema={readingList} onSubmit={onSubmit} />,
};
