import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm } from 'formwright';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Guides/Check the answers', args: { onSubmit: fn() } } satisfies Meta;

const trip = z
  .object({ arrival: z.iso.date(), departure: z.iso.date(), guests: z.int().min(1) })
  .refine(({ arrival, departure }) => arrival < departure, {
    path: ['departure'],
    error: 'Leave after you arrive',
  });

/** The error shows as soon as both dates are there, while the number of guests is still blank. */
export const AcrossFields: Story = {
  render: ({ onSubmit }) => <AutoForm schema={trip} onSubmit={onSubmit} />,
};

async function isFree(username: string) {
  await new Promise((resolve) => setTimeout(resolve, 800));
  if (username === 'offline') throw new Error('The server did not answer');
  return username !== 'admin';
}

const account = z.object({
  username: z
    .string()
    .min(3)
    .refine(isFree, 'This name is taken')
    .describe('Try “admin”, or “offline” for a check that fails.'),
  displayName: z.string(),
});

export const ChecksThatWait: Story = {
  render: ({ onSubmit }) => (
    <AutoForm schema={account} fieldConfig={{ username: { showSuccess: true } }} onSubmit={onSubmit} />
  ),
};

const transfer = z.object({
  amount: z.number().positive().describe('Your balance is 500. Try 200, then 900.'),
});

export const RulesAndWarnings: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={transfer}
      mode="onChange"
      context={{ balance: 500 }}
      fieldConfig={{
        amount: {
          prefix: '€',
          showSuccess: true,
          rules: [
            (amount, { context }) => amount > Number(context.balance) && 'This is more than your balance',
            (amount) => amount > 100 && { warning: 'Large transfers take a day longer' },
          ],
        },
      }}
      onSubmit={onSubmit}
    />
  ),
};

const order = z.object({
  email: z.email(),
  lines: z.array(z.object({ product: z.string(), quantity: z.int() })),
});

/** Submit to get an answer in Pydantic's shape. Each error clears when its field is edited. */
export const ErrorsFromAServer: Story = {
  render: () => (
    <AutoForm
      schema={order}
      defaultValues={{ email: 'ada@example.com', lines: [{ product: 'Notebook', quantity: 40 }] }}
      onSubmit={() => ({
        errors: {
          detail: [
            { loc: ['body', 'email'], msg: 'This address is blocked' },
            { loc: ['body', 'lines', 0, 'quantity'], msg: 'Only 12 are in stock' },
          ],
        },
      })}
    />
  ),
};

export const Modes: StoryObj<{
  mode: 'onTouched' | 'onChange' | 'onBlur' | 'onSubmit';
  showErrors: 'both' | 'inline' | 'summary' | 'none';
  onSubmit: (data: unknown) => void;
}> = {
  args: { mode: 'onTouched', showErrors: 'both' },
  argTypes: {
    mode: { control: 'radio', options: ['onTouched', 'onChange', 'onBlur', 'onSubmit'] },
    showErrors: { control: 'radio', options: ['both', 'inline', 'summary', 'none'] },
  },
  render: ({ mode, showErrors, onSubmit }) => (
    <AutoForm
      schema={z.object({ email: z.email(), age: z.int().min(18) })}
      mode={mode}
      showErrors={showErrors}
      onSubmit={onSubmit}
    />
  ),
};
