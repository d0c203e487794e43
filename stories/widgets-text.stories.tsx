import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm } from 'formwright';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Gallery/Widgets/Text', args: { onSubmit: fn() } } satisfies Meta;

const textSchema = z.object({ headline: z.string().max(40) });

export const Text: Story = {
  render: ({ onSubmit }) => (
    <AutoForm schema={textSchema} fieldConfig={{ headline: { counter: true } }} onSubmit={onSubmit} />
  ),
};

const passwordSchema = z.object({ password: z.string().min(8) });

export const Password: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={passwordSchema}
      fieldConfig={{ password: { inputType: 'password', autoComplete: 'new-password' } }}
      onSubmit={onSubmit}
    />
  ),
};

const textareaSchema = z.object({ summary: z.string() });

export const Textarea: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={textareaSchema}
      fieldConfig={{
        summary: {
          inputType: 'textarea',
          counter: { unit: 'words', max: 50, text: '{remaining} words left' },
        },
      }}
      onSubmit={onSubmit}
    />
  ),
};

const contactSchema = z.object({ email: z.email(), website: z.url(), phone: z.e164() });

export const Contact: Story = {
  render: ({ onSubmit }) => <AutoForm schema={contactSchema} onSubmit={onSubmit} />,
};

const digitsOf = (text: string) => text.replace(/\D/g, '');

const masksSchema = z.object({ cardNumber: z.string().length(16), phone: z.string().length(10) });

export const Masks: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={masksSchema}
      fieldConfig={{
        cardNumber: { parse: digitsOf, format: (digits) => digits.replace(/(.{4})(?=.)/g, '$1 ') },
        phone: {
          inputType: 'tel',
          parse: digitsOf,
          format: (digits) => digits.replace(/^(\d{3})/, '($1) ').replace(/( \d{3})(?=.)/, '$1-'),
        },
      }}
      onSubmit={onSubmit}
    />
  ),
};

const tagsSchema = z.object({ keywords: z.array(z.string()) });

export const Tags: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={tagsSchema}
      defaultValues={{ keywords: ['react', 'forms'] }}
      fieldConfig={{ keywords: { inputType: 'tags', help: 'Press Enter or a comma after each.' } }}
      onSubmit={onSubmit}
    />
  ),
};

const colorSchema = z.object({ brandColour: z.string() });

export const Color: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={colorSchema}
      defaultValues={{ brandColour: '#2f55d4' }}
      fieldConfig={{
        brandColour: {
          inputType: 'color',
          palette: [
            { value: '#2f55d4', label: 'Blue' },
            { value: '#1a7441', label: 'Green' },
            { value: '#bb2525', label: 'Red' },
          ],
        },
      }}
      onSubmit={onSubmit}
    />
  ),
};

const jsonSchema = z.object({ payload: z.unknown() });

export const Json: Story = {
  render: ({ onSubmit }) => <AutoForm schema={jsonSchema} onSubmit={onSubmit} />,
};

const codeSchema = z.object({ settings: z.record(z.string(), z.unknown()) });

export const Code: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={codeSchema}
      defaultValues={{ settings: { region: 'eu', retries: 3 } }}
      fieldConfig={{ settings: { inputType: 'code' } }}
      onSubmit={onSubmit}
    />
  ),
};

const abstractSchema = z.object({ abstract: z.string().max(600) });

export const WordsAndCharacters: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={abstractSchema}
      fieldConfig={{
        abstract: { inputType: 'textarea', counter: [{ unit: 'words', max: 100 }, 'characters'] },
      }}
      onSubmit={onSubmit}
    />
  ),
};

const querySchema = z.object({ query: z.string() });

export const CodeInALanguage: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={querySchema}
      defaultValues={{ query: "select name\nfrom customers\nwhere city = 'Oslo'" }}
      fieldConfig={{ query: { inputType: 'code', language: 'sql' } }}
      onSubmit={onSubmit}
    />
  ),
};

const channel = z.int().min(0).max(255);
const overlaySchema = z.object({
  overlay: z.object({ r: channel, g: channel, b: channel, a: z.number().min(0).max(1) }),
});

export const ColorAsAnObject: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={overlaySchema}
      defaultValues={{ overlay: { r: 47, g: 85, b: 212, a: 0.5 } }}
      fieldConfig={{ overlay: { inputType: 'color' } }}
      onSubmit={onSubmit}
    />
  ),
};
