import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm } from 'formwright';
import type { Functions } from 'formwright';
import { fromJSONSchema, fromUiSchema, storedDataOf } from 'formwright/json-schema';
import { markdown } from 'formwright/markdown';
import { fn } from 'storybook/test';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Gallery/Config as JSON', args: { onSubmit: fn() } } satisfies Meta;

const ROOMS: Record<string, string[]> = {
  Bergen: ['Harbour', 'Attic'],
  Oslo: ['Garden', 'Library', 'Tower'],
};

const functions: Functions = {
  roomsIn: ({ city }: { city?: string }) => ROOMS[city ?? ''] ?? [],
  atMost: ({ limit }: { limit: number }, { value }) =>
    Number(value) > limit && `Call us for more than ${limit}`,
  multiply: (factors: number[]) => factors.reduce((product, factor) => product * factor),
};

const booking = fromJSONSchema({
  type: 'object',
  properties: {
    city: { enum: ['Bergen', 'Oslo'] },
    room: { type: 'string', form: { options: { call: 'roomsIn', with: { city: { field: 'city' } } } } },
    nights: { type: 'integer', minimum: 1, form: { rules: [{ call: 'atMost', with: { limit: 14 } }] } },
    total: {
      type: 'number',
      form: { compute: { call: 'multiply', with: [{ field: 'nights' }, 85] }, prefix: '€' },
    },
  },
  required: ['city', 'room', 'nights'],
});

export const CallingFunctions: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={booking}
      functions={functions}
      defaultValues={{ city: 'Oslo', nights: 2 }}
      onSubmit={onSubmit}
    />
  ),
};

const signUp = fromJSONSchema({
  type: 'object',
  properties: {
    handle: {
      type: 'string',
      description: 'Letters and digits, as in `ada1815`. It **cannot** be changed later.',
    },
    terms: { const: true, title: 'I accept the [terms of use](https://example.com/terms)' },
  },
  required: ['handle', 'terms'],
});

export const WithMarkdown: Story = {
  render: ({ onSubmit }) => <AutoForm schema={signUp} markdown={markdown} onSubmit={onSubmit} />,
};

interface StepperProps {
  id: string;
  value?: number;
  options: { step: number };
  onChange: (value: number) => void;
}

/** A widget as it was written for RJSF. */
function Stepper({ id, value = 0, options, onChange }: StepperProps) {
  return (
    <input
      id={id}
      type="range"
      style={{ display: 'block', width: '100%' }}
      step={options.step}
      value={value}
      onChange={({ target }) => onChange(+target.value)}
    />
  );
}

const claim = fromJSONSchema({
  type: 'object',
  properties: {
    name: { type: 'string', 'ui:placeholder': 'As on your passport' },
    'view:employed': { type: 'boolean' },
    employer: { type: 'string' },
    share: { type: 'integer' },
  },
});

const { unmapped: _, ...claimProps } = fromUiSchema(
  {
    name: { 'ui:required': true },
    'view:employed': {
      'ui:title': 'Are you employed?',
      'ui:widget': 'yesNo',
      'ui:options': { inline: true },
    },
    employer: { 'ui:options': { expandUnder: 'view:employed' } },
    share: {
      'ui:title': 'Share of time',
      'ui:widget': 'stepper',
      'ui:initialValue': 50,
      'ui:options': { step: 10 },
    },
  },
  claim,
  { widgets: { stepper: Stepper } },
);
const { save } = storedDataOf(claim);

export const RjsfDialects: Story = {
  render: ({ onSubmit }) => (
    <AutoForm schema={claim} {...claimProps} onSubmit={(data) => onSubmit(save(data))} />
  ),
};
