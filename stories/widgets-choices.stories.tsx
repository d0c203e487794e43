import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm, defineWidget } from 'formwright';
import type { WidgetsOf } from 'formwright';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Gallery/Widgets/Choices', args: { onSubmit: fn() } } satisfies Meta;

const checkboxAndSwitchSchema = z.object({ newsletter: z.boolean(), darkMode: z.boolean() });

export const CheckboxAndSwitch: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={checkboxAndSwitchSchema}
      fieldConfig={{ darkMode: { inputType: 'switch' } }}
      onSubmit={onSubmit}
    />
  ),
};

const checkboxGroupSchema = z.object({
  toppings: z.set(z.enum(['basil', 'olives', 'onions', 'peppers', 'rocket', 'capers'])),
});

export const CheckboxGroup: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={checkboxGroupSchema}
      fieldConfig={{ toppings: { inputType: 'checkboxGroup', columns: 3 } }}
      onSubmit={onSubmit}
    />
  ),
};

const radioSchema = z.object({ delivery: z.string() });

export const Radio: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={radioSchema}
      defaultValues={{ delivery: 'shop' }}
      fieldConfig={{
        delivery: {
          inputType: 'radio',
          options: [
            { value: 'post', label: 'Post', description: 'Three to five days', group: 'To your door' },
            {
              value: 'courier',
              label: 'Courier',
              description: 'Not available today',
              group: 'To your door',
              disabled: true,
            },
            {
              value: 'shop',
              label: 'Our shop',
              group: 'Collect',
              content: 'Bring your order number. We close at six.',
            },
          ],
        },
      }}
      onSubmit={onSubmit}
    />
  ),
};

const toggleGroupSchema = z.object({
  billing: z.enum(['monthly', 'yearly']),
  days: z.array(z.enum(['Mon', 'Tue', 'Wed', 'Thu', 'Fri'])),
});

export const ToggleGroup: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={toggleGroupSchema}
      defaultValues={{ billing: 'monthly' }}
      fieldConfig={{ billing: { inputType: 'toggleGroup' }, days: { inputType: 'toggleGroup' } }}
      onSubmit={onSubmit}
    />
  ),
};

const selectSchema = z.object({ priority: z.enum(['low', 'normal', 'urgent']) });

export const Select: Story = {
  render: ({ onSubmit }) => <AutoForm schema={selectSchema} onSubmit={onSubmit} />,
};

const multiSelectSchema = z.object({ languages: z.array(z.enum(['Dutch', 'English', 'French', 'German'])) });

export const MultiSelect: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={multiSelectSchema}
      defaultValues={{ languages: ['English'] }}
      fieldConfig={{ languages: { inputType: 'multiSelect' } }}
      onSubmit={onSubmit}
    />
  ),
};

const comboboxSchema = z.object({ airport: z.string() });

export const Combobox: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={comboboxSchema}
      fieldConfig={{
        airport: {
          inputType: 'combobox',
          placeholder: 'Search by city or airport',
          searchDescriptions: true,
          options: [
            { value: 'AMS', label: 'Amsterdam', description: 'Schiphol', group: 'Europe' },
            { value: 'ZRH', label: 'Zürich', description: 'Kloten', group: 'Europe' },
            { value: 'HND', label: 'Tokyo', description: 'Haneda', group: 'Asia' },
          ],
        },
      }}
      onSubmit={onSubmit}
    />
  ),
};

const creatableSchema = z.object({ labels: z.array(z.string()) });

export const Creatable: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={creatableSchema}
      fieldConfig={{
        labels: { inputType: 'combobox', creatable: true, options: ['Bug', 'Design', 'Question'] },
      }}
      onSubmit={onSubmit}
    />
  ),
};

const dependentOptionsSchema = z.object({ country: z.enum(['France', 'Germany']), city: z.string() });

export const DependentOptions: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={dependentOptionsSchema}
      defaultValues={{ country: 'France', city: 'Lyon' }}
      fieldConfig={{
        city: {
          options: { field: 'country', cases: { France: ['Paris', 'Lyon'], Germany: ['Berlin', 'Bonn'] } },
        },
      }}
      onSubmit={onSubmit}
    />
  ),
};

const invoices = Array.from({ length: 500 }, (_, index) => ({
  value: index + 1,
  label: `Invoice ${index + 1}`,
}));

/** Stands in for a request to your server. */
async function findInvoices(search: string, start: number) {
  await new Promise((resolve) => setTimeout(resolve, 300));
  const found = invoices.filter(({ label }) => label.toLowerCase().includes(search.toLowerCase()));
  const end = start + 20;
  return { options: found.slice(start, end), next: end < found.length ? end : undefined };
}

const loadedOptionsSchema = z.object({ invoice: z.int() });

export const LoadedOptions: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={loadedOptionsSchema}
      fieldConfig={{
        invoice: {
          inputType: 'combobox',
          options: ({ search, cursor }) => findInvoices(search, Number(cursor ?? 0)),
        },
      }}
      onSubmit={onSubmit}
    />
  ),
};

const seatPicker = defineWidget({
  name: 'seatPicker',
  options: z.object({ perRow: z.int().positive().default(6) }),
  validate: (seats: number, { options }) =>
    seats > options.perRow && { warning: 'You will not all sit in one row' },
  component: ({ ui, inputProps, text, onTextChange, config }) => (
    <ui.Input
      {...inputProps}
      value={text}
      suffix={`${config.perRow} to a row`}
      onChange={(event) => onTextChange(event.target.value)}
    />
  ),
});

declare module 'formwright' {
  interface WidgetRegistry extends WidgetsOf<typeof seatPicker> {}
}

const definedSchema = z.object({ seats: z.int() });

export const Defined: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={definedSchema}
      formComponents={seatPicker}
      fieldConfig={{ seats: { inputType: 'seatPicker', perRow: 4 } }}
      onSubmit={onSubmit}
    />
  ),
};
