import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm } from 'formwright';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Guides/Start in ten minutes', args: { onSubmit: fn() } } satisfies Meta;

const signUp = z
  .object({
    name: z.string().min(2),
    email: z.email().meta({ description: 'We send the receipt here.' }),
    plan: z.enum(['solo', 'team']).default('solo'),
    seats: z.int().min(2).optional(),
    terms: z.literal(true).meta({ title: 'I accept the terms' }),
  })
  .refine(({ plan, seats }) => plan === 'solo' || !!seats, { path: ['seats'], error: 'Say how many seats' });

export const SignUp: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={signUp}
      fieldConfig={{
        plan: { inputType: 'radio' },
        seats: { when: { field: 'plan', is: 'team' } },
      }}
      rootConfig={{ submitLabel: 'Sign up' }}
      onSubmit={onSubmit}
    />
  ),
};
