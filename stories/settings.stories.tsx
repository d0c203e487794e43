import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm, AutoFormSubmit, useAutoForm, useAutoFormState } from 'formwright';
import type { AutoFormOptions } from 'formwright';
import { useAutosave } from 'formwright/remote';
import { useState } from 'react';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (overrides: unknown) => void; url?: string }>;

export default { title: 'Examples/Settings', args: { onSubmit: fn() } } satisfies Meta;

const settings = z.object({
  projectName: z.string(),
  visibility: z.enum(['private', 'internal', 'public']),
  defaultBranch: z.string(),
  email: z.object({ sender: z.email(), weeklyDigest: z.boolean() }),
  webhook: z.object({
    url: z.url().optional().meta({ title: 'URL' }),
    retries: z.int().min(0).max(10).default(3),
  }),
  builds: z.object({ timeout: z.int().min(1), parallelJobs: z.int().min(1), keepCache: z.boolean() }),
});

const organisation = {
  projectName: 'New project',
  visibility: 'private',
  defaultBranch: 'main',
  email: { sender: 'builds@example.com', weeklyDigest: true },
  builds: { timeout: 30, parallelJobs: 4, keepCache: true },
} as const;

const project = { projectName: 'Atlas', visibility: 'internal', builds: { timeout: 60 } } as const;

const options: AutoFormOptions<typeof settings> = {
  schema: settings,
  baseValues: organisation,
  defaultValues: project,
  fieldConfig: {
    email: { fields: { weeklyDigest: { inputType: 'switch' } } },
    builds: { fields: { timeout: { suffix: 'minutes' } } },
  },
  layout: [
    'projectName',
    {
      tabs: [
        { title: 'General', fields: ['visibility', 'defaultBranch'] },
        {
          title: 'Notifications',
          fields: [
            {
              tabs: [
                {
                  title: 'Email',
                  fields: [
                    ['email', 'sender'],
                    ['email', 'weeklyDigest'],
                  ],
                },
                {
                  title: 'Webhook',
                  fields: [{ row: [{ field: ['webhook', 'url'], span: 3 }, ['webhook', 'retries']] }],
                },
              ],
            },
          ],
        },
        {
          title: 'Builds',
          fields: [
            {
              row: [
                ['builds', 'timeout'],
                ['builds', 'parallelJobs'],
              ],
            },
            { group: 'Advanced', collapsed: true, fields: [['builds', 'keepCache']] },
          ],
        },
      ],
    },
  ],
};

function ProjectSettings({ onSubmit }: { onSubmit: (overrides: unknown) => void }) {
  const form = useAutoForm({ ...options, onSubmit: (_, { overrides }) => onSubmit(overrides) });
  const { canUndo, canRedo } = useAutoFormState(
    (state) => ({ canUndo: state.canUndo, canRedo: state.canRedo }),
    form,
  );

  return (
    <AutoForm form={form}>
      <AutoFormSubmit>Save</AutoFormSubmit>
      <button
        type="button"
        className="fw-button fw-secondary"
        disabled={!canUndo}
        onClick={() => form.undo()}
      >
        Undo
      </button>
      <button
        type="button"
        className="fw-button fw-secondary"
        disabled={!canRedo}
        onClick={() => form.redo()}
      >
        Redo
      </button>
    </AutoForm>
  );
}

export const Settings: Story = { render: ({ onSubmit }) => <ProjectSettings onSubmit={onSubmit} /> };

/** Stands in for a server that is slow, and fails one request in three. */
async function slowAndFlaky() {
  await new Promise((resolve) => setTimeout(resolve, 700));
  if (Math.random() < 1 / 3) throw new Error('The server is busy.');
}

function AutosavedSettings({ url, onSubmit }: { url?: string; onSubmit: (overrides: unknown) => void }) {
  const form = useAutoForm({ ...options, rootConfig: { hideSubmit: true } });
  useAutosave(
    form,
    url
      ? { url, send: 'overrides' }
      : { save: (_, { overrides }) => slowAndFlaky().then(() => onSubmit(overrides)) },
  );
  return <AutoForm form={form} />;
}

/** It saves to a stand-in that fails now and then, or to your own endpoint if you give it a `url`. */
export const Autosave: Story = {
  args: { url: '' },
  render: ({ url, onSubmit }) => <AutosavedSettings url={url} onSubmit={onSubmit} />,
};

const shared = settings.pick({ projectName: true, visibility: true, defaultBranch: true });
type Shared = z.infer<typeof shared>;

function Editor({ name, stored, onSave }: { name: string; stored: Shared; onSave: (data: Shared) => void }) {
  return (
    <section style={{ flex: '1 1 18rem' }}>
      <h2>{name}</h2>
      <AutoForm aria-label={name} schema={shared} values={stored} conflictMode="block" onSubmit={onSave}>
        <AutoFormSubmit>Save</AutoFormSubmit>
      </AutoForm>
    </section>
  );
}

function SharedSettings({ onSubmit }: { onSubmit: (data: unknown) => void }) {
  // Stands in for the server, and for the refetch that brings each save to the other window.
  const [stored, setStored] = useState<Shared>({
    projectName: 'Atlas',
    visibility: 'internal',
    defaultBranch: 'main',
  });
  const save = (data: Shared) => {
    setStored(data);
    onSubmit(data);
  };
  return (
    <>
      <p>
        Give the project another name in each window, and save one. The other then asks which name to keep.
      </p>
      <div style={{ display: 'flex', flexWrap: 'wrap', gap: '2rem' }}>
        <Editor name="Your window" stored={stored} onSave={save} />
        <Editor name="A colleague’s window" stored={stored} onSave={save} />
      </div>
    </>
  );
}

/** Changes to different settings merge. Where both change the same one, the second to save has to choose. */
export const TwoPeople: Story = { render: ({ onSubmit }) => <SharedSettings onSubmit={onSubmit} /> };
