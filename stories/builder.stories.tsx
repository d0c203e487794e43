import type { Meta, StoryObj } from '@storybook/react-vite';
import { defineWidget } from 'formwright';
import type { Functions } from 'formwright';
import { FormBuilder } from 'formwright/builder';
import type { FormBuilderProps, FormDefinition } from 'formwright/builder';
import { useState } from 'react';
import { z } from 'zod';

export default {
  title: 'Guides/A form builder',
  parameters: { layout: 'fullscreen', inspector: false },
} satisfies Meta;

function Builder({ start, ...props }: FormBuilderProps & { start?: FormDefinition }) {
  const [definition, setDefinition] = useState(start);
  return <FormBuilder {...props} value={definition} onChange={setDefinition} />;
}

const registration: FormDefinition = {
  schema: {
    title: 'Workshop registration',
    type: 'object',
    properties: {
      name: { title: 'Full name', type: 'string' },
      email: { title: 'Email', type: 'string', format: 'email' },
      ticket: { title: 'Ticket', type: 'string', enum: ['Standard', 'Student', 'Online'] },
      school: { title: 'School or university', type: 'string' },
      guests: {
        title: 'Guests',
        type: 'array',
        maxItems: 3,
        items: {
          type: 'object',
          properties: { name: { title: 'Name', type: 'string' } },
          required: ['name'],
        },
      },
    },
    required: ['name', 'email', 'ticket'],
    allOf: [
      {
        if: { required: ['ticket'], properties: { ticket: { const: 'Student' } } },
        then: { required: ['school'], properties: { school: { minLength: 1 } } },
      },
    ],
  },
  fieldConfig: {
    ticket: { inputType: 'radio' },
    school: { when: { field: 'ticket', is: 'Student' }, required: true },
  },
  layout: [{ row: ['name', 'email'] }],
};

/** Select a question to see its settings. Drag it by its handle, or press the arrow keys there. */
export const EditAForm: StoryObj = { render: () => <Builder start={registration} /> };

export const StartBlank: StoryObj = { render: () => <Builder /> };

const packs = defineWidget({
  name: 'packs',
  options: z.object({ size: z.int().positive().default(6).meta({ title: 'Items in a pack' }) }),
  component: ({ ui, inputProps, text, onTextChange, config }) => (
    <ui.Input
      {...inputProps}
      value={text}
      suffix={`packs of ${config.size}`}
      onChange={(event) => onTextChange(event.target.value)}
    />
  ),
});

const functions: Functions = {
  offices: () => ['Berlin', 'Lisbon', 'Nairobi'],
  laterThan: ({ other }: { other?: string }, { value }) =>
    !!other && typeof value === 'string' && value <= other && 'Enter a later day',
};

/** The widget is at the top of the palette. The functions are under Logic, for options and for checks. */
export const YourWidgetsAndFunctions: StoryObj = {
  render: () => (
    <Builder
      start={registration}
      formComponents={packs}
      palette={{ packs: { label: 'Packs', schema: { type: 'integer', minimum: 1 } } }}
      functions={functions}
    />
  ),
};

const order = z.object({
  customer: z.string(),
  delivery: z.enum(['standard', 'express']),
  address: z.object({ street: z.string(), postcode: z.string(), city: z.string() }),
  note: z.string().optional(),
});

/** Only wording, widgets and layout can change. The JSON view shows the config that comes back. */
export const ALockedSchema: StoryObj = { render: () => <Builder schema={order} /> };

/** A stand-in for a call to your own server or model: it adds a question for each phrase between commas. */
const standIn: FormBuilderProps['generate'] = (request, { definition }) => {
  const schema = definition.schema as { properties: object };
  const count = Object.keys(schema.properties).length;
  const added = request
    .split(',')
    .map((phrase, index) => [`question${count + index + 1}`, { title: phrase.trim(), type: 'string' }]);
  return {
    ...definition,
    schema: { ...schema, properties: { ...schema.properties, ...Object.fromEntries(added) } },
  };
};

/** Formwright calls no model. This story's function is a stand-in for yours. */
export const FromADescription: StoryObj = {
  render: () => (
    <>
      <p>
        The function here is a stand-in, and calls no model. Under Describe, enter “Company, Job title” to add
        a question for each.
      </p>
      <Builder start={registration} generate={standIn} />
    </>
  ),
};

const answers = [
  { name: 'A. Sample', email: 'a@example.com', ticket: 'Online' },
  { name: 'B. Sample', email: 'b@example.com', ticket: 'Student', school: 'Open University' },
];

/** Remove the option “Online” from Ticket, then open “Before publishing”. */
export const BeforePublishing: StoryObj = {
  render: () => <Builder start={registration} previous={registration} answers={answers} />,
};
