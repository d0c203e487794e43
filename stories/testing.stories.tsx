import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm } from 'formwright';
import { expect, fn, waitFor } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Guides/Test a form', args: { onSubmit: fn() } } satisfies Meta;

const booking = z.object({ name: z.string(), guests: z.int() });

export const FilledIn: Story = {
  render: ({ onSubmit }) => <AutoForm schema={booking} onSubmit={onSubmit} />,
  play: async ({ args, canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole('textbox', { name: 'Name' }), 'Window table');
    await userEvent.type(canvas.getByRole('textbox', { name: 'Guests' }), '4');
    await userEvent.click(canvas.getByRole('button', { name: 'Submit' }));

    await waitFor(() =>
      expect(args.onSubmit).toHaveBeenCalledWith({ name: 'Window table', guests: 4 }, expect.anything()),
    );
  },
};
