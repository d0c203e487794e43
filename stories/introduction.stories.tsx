import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm } from 'formwright';
import { fn } from 'storybook/test';
import { z } from 'zod';
import { Welcome } from './introduction/welcome.js';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default {
  title: 'Introduction',
  args: { onSubmit: fn() },
  decorators: [
    (Form) => (
      <Welcome>
        <Form />
      </Welcome>
    ),
  ],
} satisfies Meta;

const booking = z.object({
  name: z.string().min(2),
  email: z.email(),
  arrival: z.date(),
  guests: z.int().min(1).max(8).default(2),
  breakfast: z.boolean(),
});

export const Introduction: Story = {
  render: ({ onSubmit }) => <AutoForm schema={booking} onSubmit={onSubmit} />,
};
