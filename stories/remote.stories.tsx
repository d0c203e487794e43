import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm, useAutoForm } from 'formwright';
import { RemoteForm, useAutosave, useDraft } from 'formwright/remote';
import type { DraftStorage } from 'formwright/remote';
import { useState } from 'react';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Args = { onSubmit: (data: unknown) => void };
type Story = StoryObj<Args>;

export default { title: 'Guides/Keep unsaved work', args: { onSubmit: fn() } } satisfies Meta;

const pause = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

const report = z.object({
  title: z.string(),
  severity: z.enum(['low', 'medium', 'high']),
  details: z.string().meta({ form: { inputType: 'textarea' } }),
});

function Report({ onSubmit, storage }: Args & { storage?: DraftStorage }) {
  const form = useAutoForm({ schema: report, onSubmit });
  useDraft(form, { name: 'report', storage });
  return <AutoForm form={form} />;
}

/** Type something and reload the page, or open the story in a second tab and type there too. */
export const Draft: Story = { render: ({ onSubmit }) => <Report onSubmit={onSubmit} /> };

// It was written when the severity was a number, and the form still asked for a browser.
const oldDraft = JSON.stringify({
  version: 1,
  savedAt: '2026-03-04T09:30:00.000Z',
  position: [],
  snapshot: {
    version: 1,
    root: {
      edited: 0,
      members: [
        ['title', { edited: 1, value: 'The export button does nothing' }],
        ['severity', { edited: 2, value: 3 }],
        ['browser', { edited: 3, value: 'Firefox 140' }],
      ],
    },
  },
});

function OldReport({ onSubmit }: Args) {
  const [drafts] = useState(() => new Map([['formwright:report', oldDraft]]));
  const storage: DraftStorage = {
    getItem: (key) => drafts.get(key),
    setItem: (key, text) => drafts.set(key, text),
    removeItem: (key) => drafts.delete(key),
  };
  return <Report onSubmit={onSubmit} storage={storage} />;
}

/** A custom store holds a draft from an earlier schema. */
export const ChangedSchema: Story = { render: ({ onSubmit }) => <OldReport onSubmit={onSubmit} /> };

const profile = z.object({ displayName: z.string(), website: z.url().optional() });

function Profile({ onSubmit }: Args) {
  const form = useAutoForm({ schema: profile, defaultValues: { displayName: 'Ada' } });
  useAutosave(form, {
    async save(input) {
      await pause(600);
      if (input.displayName === 'admin') return { errors: { displayName: 'This name is taken' } };
      return onSubmit(input);
    },
  });
  return <AutoForm form={form} rootConfig={{ hideSubmit: true }} />;
}

/** The name "admin" is refused. */
export const Autosave: Story = { render: ({ onSubmit }) => <Profile onSubmit={onSubmit} /> };

const definition = {
  schema: {
    type: 'object',
    required: ['name', 'email', 'message'],
    properties: {
      name: { type: 'string' },
      email: { type: 'string', format: 'email' },
      message: { type: 'string', maxLength: 500 },
    },
  },
  fieldConfig: { message: { inputType: 'textarea', counter: true } },
  layout: [{ row: ['name', 'email'] }, '*'],
  values: { name: 'Ada Lovelace' },
};

/** In an app, `src` is usually a URL. */
export const LoadedForm: Story = {
  render: ({ onSubmit }) => <RemoteForm src={() => pause(800).then(() => definition)} onSubmit={onSubmit} />,
};

function Unsteady({ onSubmit }: Args) {
  const [isDown, setDown] = useState(true);
  return (
    <RemoteForm
      src={() => (isDown ? new Response('', { status: 503 }) : definition)}
      onError={() => setDown(false)}
      onSubmit={onSubmit}
    />
  );
}

/** The first attempt fails. */
export const LoadingFails: Story = { render: ({ onSubmit }) => <Unsteady onSubmit={onSubmit} /> };
