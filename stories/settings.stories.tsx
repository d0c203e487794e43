import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm, AutoFormSubmit, useAutoForm, useAutoFormState } from 'formwright';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (overrides: unknown) => void }>;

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

function ProjectSettings({ onSubmit }: { onSubmit: (overrides: unknown) => void }) {
  const form = useAutoForm({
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
    onSubmit: (_, { overrides }) => onSubmit(overrides),
  });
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
