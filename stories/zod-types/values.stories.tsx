import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm } from 'formwright';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Gallery/Zod types/Values', args: { onSubmit: fn() } } satisfies Meta;

const strings = z.object({
  name: z.string(),
  nickname: z.string().min(2).max(20),
  postcode: z.string().regex(/^\d{5}$/, 'Enter five digits'),
  orderNumber: z.templateLiteral(['PO-', z.int()]).meta({ examples: ['PO-1042'] }),
});

export const Strings: Story = {
  render: ({ onSubmit }) => <AutoForm schema={strings} onSubmit={onSubmit} />,
};

const stringFormats = z.object({
  email: z.email(),
  website: z.url(),
  phone: z.e164().meta({ examples: ['+351912345678'] }),
  reference: z.uuid(),
  server: z.ipv4(),
});

export const StringFormats: Story = {
  render: ({ onSubmit }) => <AutoForm schema={stringFormats} onSubmit={onSubmit} />,
};

const numbers = z.object({
  weight: z.number().positive(),
  quantity: z.int().min(1).max(99),
  price: z.number().multipleOf(0.01),
});

export const Numbers: Story = {
  render: ({ onSubmit }) => <AutoForm schema={numbers} onSubmit={onSubmit} />,
};

const bigInts = z.object({
  population: z.bigint().nonnegative(),
  serialNumber: z.int64(),
});

export const BigInts: Story = {
  render: ({ onSubmit }) => (
    <AutoForm schema={bigInts} defaultValues={{ serialNumber: 9007199254740993n }} onSubmit={onSubmit} />
  ),
};

const booleans = z.object({
  newsletter: z.boolean(),
  smoker: z.boolean().nullable().describe('A nullable boolean may stay unanswered.'),
});

export const Booleans: Story = {
  render: ({ onSubmit }) => <AutoForm schema={booleans} onSubmit={onSubmit} />,
};

const dates = z.object({
  birthday: z.date().max(new Date('2020-12-31')),
  lastSeen: z.date().describe('A value with a time of day keeps it.'),
});

export const Dates: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={dates}
      defaultValues={{ lastSeen: new Date('2026-03-02T09:30:00Z') }}
      onSubmit={onSubmit}
    />
  ),
};

const isoDatesAndTimes = z.object({
  day: z.iso.date(),
  opensAt: z.iso.time(),
  deadline: z.iso.datetime(),
  length: z.iso.duration(),
});

export const IsoDatesAndTimes: Story = {
  name: 'ISO dates and times',
  render: ({ onSubmit }) => (
    <AutoForm schema={isoDatesAndTimes} defaultValues={{ length: 'PT1H30M' }} onSubmit={onSubmit} />
  ),
};

const enums = z.object({
  size: z.enum(['small', 'medium', 'large']),
  priority: z.enum({ Low: 1, Normal: 2, Urgent: 3 }),
});

export const Enums: Story = {
  render: ({ onSubmit }) => <AutoForm schema={enums} onSubmit={onSubmit} />,
};

const literals = z.object({
  version: z.literal(2),
  seats: z.literal([2, 4, 6]),
  terms: z.literal(true).meta({ title: 'I accept the terms' }),
});

export const Literals: Story = {
  render: ({ onSubmit }) => <AutoForm schema={literals} onSubmit={onSubmit} />,
};

const files = z.object({
  portrait: z.file().mime(['image/png', 'image/jpeg']).max(2_000_000),
  attachments: z.array(z.file()).max(3),
});

export const Files: Story = {
  render: ({ onSubmit }) => <AutoForm schema={files} onSubmit={onSubmit} />,
};

const anyAndUnknown = z.object({
  payload: z.unknown(),
  settings: z.json(),
});

export const AnyAndUnknown: Story = {
  name: 'Any, unknown and JSON',
  render: ({ onSubmit }) => (
    <AutoForm
      schema={anyAndUnknown}
      defaultValues={{ payload: [1, 'two'], settings: { retries: 3 } }}
      onSubmit={onSubmit}
    />
  ),
};

const keptValues = z.object({
  name: z.string(),
  token: z.symbol(),
  onDone: z.function(),
});

export const KeptValues: Story = {
  name: 'Values without a control',
  render: ({ onSubmit }) => (
    <AutoForm
      schema={keptValues}
      defaultValues={{ name: 'Backup', token: Symbol('backup'), onDone: () => {} }}
      onSubmit={onSubmit}
    />
  ),
};
