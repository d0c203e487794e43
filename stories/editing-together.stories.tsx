import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm, useAutoForm } from 'formwright';
import { useCollaboration } from 'formwright/yjs';
import { seedDocument } from 'formwright/yjs/server';
import { useEffect, useState } from 'react';
import { fn } from 'storybook/test';
import {
  applyAwarenessUpdate,
  Awareness,
  encodeAwarenessUpdate,
  removeAwarenessStates,
} from 'y-protocols/awareness';
import * as Y from 'yjs';
import { z } from 'zod';

type Args = { onSubmit: (data: unknown) => void };
type Story = StoryObj<Args>;

export default {
  title: 'Guides/Editing together',
  args: { onSubmit: fn() },
  parameters: { wide: true },
} satisfies Meta;

const event = z.object({
  title: z.string(),
  seats: z.int().min(1),
  notes: z
    .string()
    .optional()
    .meta({ form: { inputType: 'textarea', rows: 3 } }),
  tasks: z.array(z.string()),
});

/** Stands in for a provider and its server, so that this page needs neither. */
class PageProvider {
  readonly doc = new Y.Doc();
  readonly awareness = new Awareness(this.doc);
  synced = false;
  private events = new EventTarget();

  on(name: string, listener: () => void) {
    this.events.addEventListener(name, listener);
  }

  off(name: string, listener: () => void) {
    this.events.removeEventListener(name, listener);
  }

  private setSynced(synced: boolean) {
    this.synced = synced;
    this.events.dispatchEvent(new Event('sync'));
  }

  /** Sends all that happens here to the other, until the result is called. */
  sendTo(other: PageProvider) {
    const { doc, awareness } = this;
    const sendEdits = (update: Uint8Array) => Y.applyUpdate(other.doc, update);
    const sendPresence = (_: unknown, origin: unknown) =>
      origin === 'local' &&
      applyAwarenessUpdate(other.awareness, encodeAwarenessUpdate(awareness, [doc.clientID]), this);
    doc.on('update', sendEdits);
    awareness.on('update', sendPresence);
    sendEdits(Y.encodeStateAsUpdate(doc));
    awareness.setLocalState(awareness.getLocalState());
    this.setSynced(true);
    return () => {
      doc.off('update', sendEdits);
      awareness.off('update', sendPresence);
      removeAwarenessStates(other.awareness, [doc.clientID], this);
      this.setSynced(false);
    };
  }
}

function Editor({ name, provider, onSubmit }: Args & { name: string; provider?: PageProvider }) {
  const form = useAutoForm({ schema: event, onSubmit });
  useCollaboration(form, { doc: provider?.doc, provider, user: { name } });
  return (
    <div style={{ flex: '1 1 17rem', minWidth: 0 }}>
      <h2>{name}</h2>
      <AutoForm form={form} aria-label={`${name}’s form`} />
    </div>
  );
}

function TwoEditors({ onSubmit }: Args) {
  const [providers, setProviders] = useState<PageProvider[]>([]);
  const [offline, setOffline] = useState(false);
  const [left, right] = providers;

  useEffect(() => {
    const made = [new PageProvider(), new PageProvider()] as const;
    // In an app, the server does this, once.
    seedDocument(made[0].doc, event, {
      title: 'Launch party',
      seats: 40,
      tasks: ['Book a room', 'Order cake'],
    });
    // oxlint-disable-next-line react/set-state-in-effect -- A provider lives as long as this effect.
    setProviders([...made]);
    return () => made.forEach(({ doc }) => doc.destroy());
  }, []);

  useEffect(() => {
    if (!left || !right || offline) return undefined;
    const stops = [left.sendTo(right), right.sendTo(left)];
    return () => stops.forEach((stop) => stop());
  }, [left, right, offline]);

  return (
    <>
      <label>
        <input type="checkbox" checked={offline} onChange={({ target }) => setOffline(target.checked)} />{' '}
        Offline
      </label>
      <div style={{ display: 'flex', flexWrap: 'wrap', gap: '0 2rem' }}>
        <Editor name="Ada" provider={left} onSubmit={onSubmit} />
        <Editor name="Ben" provider={right} onSubmit={onSubmit} />
      </div>
    </>
  );
}

/** Type in either form. Then go offline, change the title and the seats in both, and come back. */
export const SideBySide: Story = { render: ({ onSubmit }) => <TwoEditors onSubmit={onSubmit} /> };
