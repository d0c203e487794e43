import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm } from 'formwright';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Guides/A form in steps', args: { onSubmit: fn() } } satisfies Meta;

const application = z.object({
  name: z.string(),
  email: z.email(),
  employed: z.boolean().meta({ title: 'I am in paid work' }),
  employer: z.string().optional(),
});

export const Application: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={application}
      layout={[
        {
          steps: [
            { title: 'About you', fields: ['name', 'email', 'employed'] },
            { title: 'Your job', when: { field: 'employed', is: true }, fields: ['employer'] },
            { title: 'Check your answers', review: true },
          ],
        },
      ]}
      onSubmit={onSubmit}
    />
  ),
};
