import { zodResolver } from '@hookform/resolvers/zod';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm, SchemaFields } from 'formwright';
import type { UiComponents, WidgetProps } from 'formwright';
import { createTheme } from 'formwright/shadcn';
import { FormProvider, useForm } from 'react-hook-form';
import { fn } from 'storybook/test';
import { z } from 'zod';
import * as components from './themes/shadcn-components.js';
import { FormControl, FormField, FormItem, FormLabel, FormMessage } from './themes/shadcn-form.js';

type Args = { onSubmit: (data: unknown) => void };
type Story = StoryObj<Args>;

export default { title: 'Guides/Add fields to an existing form', args: { onSubmit: fn() } } satisfies Meta;

const address = z.object({ street: z.string().min(3), city: z.string().min(2) });
const order = z.object({
  reference: z.string().min(1, 'Enter a reference'),
  lines: z.array(z.object({ product: z.string(), quantity: z.int().min(1) })).min(1),
  shipping: address,
});

function OrderForm({ onSubmit }: Args) {
  const form = useForm({
    resolver: zodResolver(order),
    defaultValues: { reference: '', lines: [{ product: 'Green tea', quantity: 2 }] },
  });
  const error = form.formState.errors.reference;
  return (
    <FormProvider {...form}>
      <form noValidate className="fw-form" onSubmit={form.handleSubmit((data) => onSubmit(data))}>
        <div className="fw-stack">
          <div className="fw-field">
            <label className="fw-title" htmlFor="reference">
              Reference, written by hand
            </label>
            <input
              id="reference"
              className="fw-control"
              aria-invalid={!!error}
              aria-describedby="reference-error"
              {...form.register('reference')}
            />
            <div id="reference-error" className="fw-message" data-status={error && 'error'}>
              {error?.message}
            </div>
          </div>
          <SchemaFields schema={order} pick={['lines']} fieldConfig={{ lines: { display: 'table' } }} />
          <SchemaFields schema={address} name="shipping" rootConfig={{ label: 'Shipping' }} />
          <div className="fw-buttons">
            <button className="fw-button fw-primary">Place order</button>
          </div>
        </div>
      </form>
    </FormProvider>
  );
}

/** Your `useForm` has the values, the errors and the submit. The lines and the address are generated. */
export const GeneratedParts: Story = {
  name: 'A hand-written form with generated parts',
  render: ({ onSubmit }) => <OrderForm onSubmit={onSubmit} />,
};

const theme = createTheme(components);
const account = z.object({ username: z.string().min(3), email: z.email() });

const Username = ({ inputProps }: WidgetProps<string>) => (
  <FormField
    name={inputProps.name}
    render={({ field }) => (
      <FormItem>
        <FormLabel>Username</FormLabel>
        <FormControl>
          <components.Input autoComplete="username" {...field} value={field.value ?? ''} />
        </FormControl>
        <FormMessage />
      </FormItem>
    )}
  />
);

/** The field brings its own label and message, so it needs no frame. */
const Unframed: UiComponents['Field'] = ({ children }) => children;

/** An `<AutoForm>` is a react-hook-form form, so a field that you have written for one works in it. */
export const ShadcnFormField: Story = {
  name: 'shadcn’s FormField in a generated form',
  globals: { theme: 'shadcn-own' },
  render: ({ onSubmit }) => (
    <AutoForm
      schema={account}
      theme={theme}
      fieldConfig={{ username: { component: Username, uiComponents: { Field: Unframed } } }}
      onSubmit={onSubmit}
    />
  ),
};
