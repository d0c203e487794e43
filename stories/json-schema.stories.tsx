import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm } from 'formwright';
import { fromJSONSchema, fromSample, fromUiSchema } from 'formwright/json-schema';
import { fn } from 'storybook/test';
import { z } from 'zod/v3';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Guides/Use another kind of schema', args: { onSubmit: fn() } } satisfies Meta;

const shipping = fromJSONSchema({
  type: 'object',
  properties: {
    recipient: { type: 'string', minLength: 2 },
    country: {
      oneOf: [
        { const: 'NO', title: 'Norway' },
        { const: 'US', title: 'United States' },
      ],
    },
    postcode: { type: 'string' },
    giftMessage: { type: 'string', description: 'Write one, and we ask who it is from.' },
  },
  required: ['recipient', 'country', 'postcode'],
  if: { properties: { country: { const: 'US' } }, required: ['country'] },
  then: {
    properties: {
      postcode: { title: 'ZIP code', pattern: '^\\d{5}$', errorMessage: 'Enter five digits' },
      state: { enum: ['California', 'New York', 'Texas'] },
    },
    required: ['state'],
  },
  dependentSchemas: { giftMessage: { properties: { from: { type: 'string' } }, required: ['from'] } },
});

export const Conditions: Story = {
  render: ({ onSubmit }) => (
    <AutoForm schema={shipping} defaultValues={{ country: 'US' }} onSubmit={onSubmit} />
  ),
};

const storage = (kind: string, properties: object) => ({
  type: 'object',
  properties: { kind: { const: kind, title: 'Kind' }, ...properties },
  required: ['kind', ...Object.keys(properties)],
});

const service = fromJSONSchema({
  $defs: {
    Bucket: storage('bucket', { url: { type: 'string', format: 'uri', title: 'Address' } }),
    Disk: storage('disk', { path: { type: 'string', title: 'Path', examples: ['/var/data'] } }),
  },
  type: 'object',
  properties: {
    name: { type: 'string', title: 'Name' },
    port: { type: 'integer', title: 'Port', default: 8080, minimum: 1, maximum: 65535 },
    owner: { anyOf: [{ type: 'string', format: 'email' }, { type: 'null' }], default: null, title: 'Owner' },
    storage: {
      oneOf: [{ $ref: '#/$defs/Disk' }, { $ref: '#/$defs/Bucket' }],
      discriminator: { propertyName: 'kind', mapping: { disk: '#/$defs/Disk', bucket: '#/$defs/Bucket' } },
      title: 'Storage',
    },
    variables: { type: 'object', additionalProperties: { type: 'string' }, title: 'Variables' },
  },
  required: ['name', 'storage'],
});

export const FromPydantic: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={service}
      defaultValues={{ name: 'billing', variables: { LOG_LEVEL: 'info' } }}
      onSubmit={onSubmit}
    />
  ),
};

const profile = fromJSONSchema({
  type: 'object',
  properties: {
    bio: { type: 'string' },
    name: { type: 'string' },
    size: { enum: ['s', 'm', 'l'] },
    newsletter: { type: 'boolean' },
  },
  required: ['name'],
});

const { unmapped: _, ...profileProps } = fromUiSchema(
  {
    'ui:order': ['name', '*'],
    name: { 'ui:tabID': 'about' },
    bio: {
      'ui:tabID': 'about',
      'ui:widget': 'textarea',
      'ui:title': 'About you',
      'ui:help': 'A line or two.',
    },
    size: {
      'ui:tabID': 'preferences',
      'ui:widget': 'radio',
      'ui:title': 'T-shirt size',
      'ui:enumNames': ['Small', 'Medium', 'Large'],
      'ui:enumDisabled': ['l'],
    },
    newsletter: { 'ui:tabID': 'preferences' },
    'ui:submitButtonOptions': { submitText: 'Save profile' },
  },
  profile,
);

export const WithUiSchema: Story = {
  render: ({ onSubmit }) => <AutoForm schema={profile} {...profileProps} onSubmit={onSubmit} />,
};

const author = {
  name: 'Ada Lovelace',
  born: '1815-12-10',
  summary: 'Mathematician and writer.\nDescribed a program for the Analytical Engine.',
  works: [{ title: 'Notes on the Analytical Engine', year: 1843 }],
};
const authorSchema = fromSample(author);

export const FromASample: Story = {
  render: ({ onSubmit }) => <AutoForm schema={authorSchema} defaultValues={author} onSubmit={onSubmit} />,
};

const booking = z
  .object({
    email: z.string().email(),
    arrival: z.date(),
    departure: z.date(),
    guests: z.number().int().min(1).default(2),
  })
  .refine(({ arrival, departure }) => departure > arrival, {
    path: ['departure'],
    message: 'Enter a day after the arrival',
  });

export const Zod3: Story = {
  name: 'Zod 3',
  render: ({ onSubmit }) => <AutoForm schema={booking} onSubmit={onSubmit} />,
};
