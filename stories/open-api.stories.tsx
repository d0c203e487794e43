import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm } from 'formwright';
import { fromOpenAPI } from 'formwright/json-schema';
import { fn } from 'storybook/test';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Gallery/Other schemas/OpenAPI', args: { onSubmit: fn() } } satisfies Meta;

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

const fleet = {
  openapi: '3.1.0',
  info: { title: 'Fleet', version: '1' },
  paths: {
    '/vehicles': {
      post: {
        operationId: 'createVehicle',
        requestBody: { content: { 'application/json': { schema: ref('Vehicle') } } },
      },
    },
    '/damage-reports': {
      post: {
        operationId: 'reportDamage',
        requestBody: {
          content: {
            'multipart/form-data': {
              schema: ref('DamageReport'),
              encoding: { photos: { contentType: 'image/png, image/jpeg' } },
            },
          },
        },
      },
    },
  },
  components: {
    schemas: {
      Vehicle: {
        type: 'object',
        properties: {
          id: { type: 'integer', readOnly: true },
          kind: { type: 'string' },
          plate: { type: 'string', title: 'Number plate', maxLength: 10 },
        },
        required: ['id', 'kind', 'plate'],
        discriminator: { propertyName: 'kind' },
      },
      Van: {
        allOf: [ref('Vehicle')],
        properties: { payload: { type: 'integer', minimum: 1, form: { suffix: 'kg' } } },
        required: ['payload'],
      },
      Bus: {
        allOf: [ref('Vehicle')],
        properties: {
          seats: { type: 'integer', minimum: 9 },
          stepFree: { type: 'boolean', title: 'Step-free' },
        },
        required: ['seats'],
      },
      DamageReport: {
        type: 'object',
        properties: {
          happenedOn: { type: 'string', format: 'date', title: 'When did it happen?' },
          account: { type: 'string', format: 'textarea', title: 'What happened?' },
          photos: { type: 'array', items: { type: 'string', contentMediaType: 'image/*' }, maxItems: 5 },
        },
        required: ['happenedOn', 'account'],
      },
    },
  },
};

const newVehicle = fromOpenAPI(fleet, 'createVehicle');

export const CreateForm: Story = {
  render: ({ onSubmit }) => <AutoForm schema={newVehicle} onSubmit={onSubmit} />,
};

const damageReport = fromOpenAPI(fleet, 'reportDamage');

export const Multipart: Story = {
  render: ({ onSubmit }) => <AutoForm schema={damageReport} onSubmit={onSubmit} />,
};
