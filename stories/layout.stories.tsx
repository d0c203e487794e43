import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoDisplay, AutoForm, useAutoForm } from 'formwright';
import { useState } from 'react';
import { fn } from 'storybook/test';
import { z } from 'zod';

interface Args {
  onSubmit: (data: unknown) => void;
}
type Story = StoryObj<Args>;

export default { title: 'Gallery/Layouts', args: { onSubmit: fn() } } satisfies Meta;

const customer = z.object({
  firstName: z.string(),
  lastName: z.string(),
  email: z.email(),
  address: z.object({ street: z.string(), postcode: z.string(), city: z.string() }),
  paymentDays: z.int().min(0).default(30),
  notes: z.string().optional(),
});

export const ColumnsAndGroups: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={customer}
      fieldConfig={{ address: { layout: ['street', { row: ['postcode', { field: 'city', span: 2 }] }] } }}
      layout={[
        { content: <p>Invoices go to this person.</p> },
        { row: ['firstName', 'lastName'] },
        '*',
        { group: 'Advanced', collapsed: true, fields: ['paymentDays', 'notes'] },
      ]}
      onSubmit={onSubmit}
    />
  ),
};

export const Tabs: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={customer}
      layout={[
        { row: ['firstName', 'lastName'] },
        {
          tabs: [
            { title: 'Contact', fields: ['email', 'address'] },
            {
              title: 'Billing',
              fields: [{ field: 'email', config: { label: 'Send invoices to' } }, 'paymentDays'],
            },
            { title: 'Other', fields: ['*'] },
          ],
        },
      ]}
      onSubmit={onSubmit}
    />
  ),
};

function OwnedSteps({ onSubmit }: Args) {
  const [step, setStep] = useState('name');
  const [share, setShare] = useState(0);
  return (
    <>
      <p>
        <code>/customers/new/{step}</code> <progress aria-label="Required fields done" value={share} />
      </p>
      <AutoForm
        schema={customer}
        layout={[
          {
            steps: [
              { id: 'name', title: 'Name', fields: [{ row: ['firstName', 'lastName'] }, 'email'] },
              { id: 'details', title: 'Details', fields: ['*'] },
              { id: 'review', title: 'Review', review: true },
            ],
          },
        ]}
        step={step}
        onStepChange={setStep}
        onProgress={setShare}
        onSubmit={onSubmit}
      />
    </>
  );
}

export const StepsOwnedByARouter: Story = { render: (args) => <OwnedSteps {...args} /> };

function Parts({ onSubmit }: Args) {
  const form = useAutoForm({ schema: customer, onSubmit });
  return (
    <>
      <h2>Person</h2>
      <AutoForm
        form={form}
        pick={['firstName', 'lastName', 'email']}
        layout={[{ row: ['firstName', 'lastName'] }]}
      >
        {false}
      </AutoForm>
      <h2>Delivery</h2>
      <AutoForm form={form} pick={['address', 'notes']} />
    </>
  );
}

export const OneSchemaInParts: Story = { render: (args) => <Parts {...args} /> };

export const ReadOnlyDisplay: Story = {
  render: () => (
    <AutoDisplay
      schema={customer}
      fieldConfig={{ paymentDays: { label: 'Pays within', review: (days) => `${days} days` } }}
      layout={['*', 'address']}
      value={{
        firstName: 'Inês',
        lastName: 'Costa',
        email: 'ines@example.com',
        address: { street: 'Rua Nova 12', postcode: '4000-322', city: 'Porto' },
      }}
    />
  ),
};

const buildSettings = z.object({ branch: z.string(), timeout: z.int(), parallelJobs: z.int() });

export const ResetATab: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={buildSettings}
      baseValues={{ branch: 'main', timeout: 30, parallelJobs: 4 }}
      defaultValues={{ timeout: 60, parallelJobs: 8 }}
      layout={[
        {
          tabs: [
            { title: 'Limits', resettable: true, fields: ['timeout', 'parallelJobs'] },
            { title: 'Source', resettable: true, fields: ['branch'] },
          ],
        },
      ]}
      onSubmit={onSubmit}
    />
  ),
};

const visitor = z.object({
  name: z.string(),
  company: z.string().optional(),
  dietaryNeeds: z.string().optional(),
});

export const ReviewWithoutBlanks: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={visitor}
      layout={[
        {
          steps: [
            { title: 'About you', fields: ['*'] },
            { title: 'Check your answers', review: true, hideBlanks: true },
          ],
        },
      ]}
      onSubmit={onSubmit}
    />
  ),
};
