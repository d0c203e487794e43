import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm } from 'formwright';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Gallery/Widgets/Files', args: { onSubmit: fn() } } satisfies Meta;

const filesSchema = z.object({
  receipts: z.array(z.file().mime(['application/pdf', 'image/png']).max(2_000_000)),
});

export const Files: Story = {
  render: ({ onSubmit }) => <AutoForm schema={filesSchema} onSubmit={onSubmit} />,
};

/** Stands in for a request to your server. */
async function upload(file: File, tools: { signal: AbortSignal; onProgress: (share: number) => void }) {
  for (let step = 1; step <= 10; step++) {
    await new Promise((resolve) => setTimeout(resolve, 150));
    tools.signal.throwIfAborted();
    tools.onProgress(step / 10);
  }
  return `uploads/${file.name}`;
}

const uploadSchema = z.object({ report: z.string() });

export const Upload: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={uploadSchema}
      fieldConfig={{ report: { inputType: 'file', upload } }}
      onSubmit={onSubmit}
    />
  ),
};

const hills = `data:image/svg+xml;name=hills.svg,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><path fill="#bde" d="M0 0h9v9H0z"/><path fill="#496" d="M0 9V6l3-3 3 4 3-2v4z"/></svg>',
)}`;

const imageSchema = z.object({ cover: z.string() });

export const Image: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={imageSchema}
      defaultValues={{ cover: hills }}
      fieldConfig={{ cover: { inputType: 'image', maxSize: 500_000 } }}
      onSubmit={onSubmit}
    />
  ),
};

const avatarSchema = z.object({ photo: z.file().mime(['image/png', 'image/jpeg']).optional() });

export const Avatar: Story = {
  render: ({ onSubmit }) => (
    <AutoForm schema={avatarSchema} fieldConfig={{ photo: { inputType: 'avatar' } }} onSubmit={onSubmit} />
  ),
};

const applicationSchema = z.object({ cv: z.file().mime(['application/pdf']) });

export const OwnWording: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={applicationSchema}
      fieldConfig={{ cv: { label: 'CV', placeholder: 'Attach your CV' } }}
      onSubmit={onSubmit}
    />
  ),
};
