import type { Meta, StoryObj } from '@storybook/react-vite';
import { FormBuilder, toZodSource } from 'formwright/builder';
import type { FormDefinition } from 'formwright/builder';
import { useState } from 'react';

export default {
  title: 'Gallery/From the builder to Zod',
  parameters: { layout: 'fullscreen', inspector: false },
} satisfies Meta;

const feedback: FormDefinition = {
  schema: {
    type: 'object',
    properties: {
      name: { title: 'Your name', type: 'string', minLength: 2 },
      visit: { title: 'Day of your visit', type: 'string', format: 'date' },
      stars: { title: 'How was it?', type: 'integer', minimum: 1, maximum: 5 },
    },
    required: ['name', 'stars'],
  },
  fieldConfig: { stars: { inputType: 'rating' } },
};

function BuilderWithSource() {
  const [definition, setDefinition] = useState(feedback);
  return (
    <>
      <FormBuilder value={definition} onChange={setDefinition} />
      <figure style={{ margin: '1rem' }}>
        <figcaption>feedback.ts</figcaption>
        <pre dir="ltr" style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
          {toZodSource(definition)}
        </pre>
      </figure>
    </>
  );
}

/** Change the form, and the module below it follows. */
export const TakeItToCode: StoryObj = { name: 'Take it to code', render: () => <BuilderWithSource /> };
