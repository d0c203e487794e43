'use client';
import { useInsertionEffect, useMemo, useReducer, useRef } from 'react';
import type { Doc } from 'yjs';
import { instanceOf } from '../react/instance.js';
import type { AutoFormHandle } from '../widgets/handle.js';
import { useCommit, useHydrated } from '../widgets/hooks.js';
import type { CollaborationProvider, CollaborationStatus } from './connection.js';
import { checkDocument, MAPS } from './document/entries.js';
import type { Awareness, Peer } from './presence/peers.js';
import { Session } from './session.js';
import type { SessionState } from './session.js';
import { StatusBar } from './status-bar.js';

/** The options of `useCollaboration`. */
export interface CollaborationOptions {
  /** The record, as `seedDocument` writes it. The form is locked until there is one. */
  doc: Doc | null | undefined;
  /** Shows who else is here, and where. The provider's by default. */
  awareness?: Awareness | null | undefined;
  /** How others see this user. `color` is a hex colour. */
  user?: { name: string; color?: string | undefined } | undefined;
  /** What connects the document to a server, for the status. */
  provider?: CollaborationProvider | null | undefined;
  /** Locks the form, which goes on following the others. */
  readOnly?: boolean | undefined;
}

/** Reading a property has the component render again when it changes. */
export interface Collaboration {
  /** Where the form's edits are: only here, on their way, or with the server. */
  readonly status: CollaborationStatus;
  /** The other people who have the record open. */
  readonly peers: readonly Peer[];
  /** Why the status is `refused`. */
  readonly error: Error | undefined;
}

/**
 * Lets several people edit one form at once, through a Yjs document.
 *
 * @example
 * const form = useAutoForm({ schema, onSubmit });
 * useCollaboration(form, { doc, provider, user: { name: 'Ada' } });
 * return <AutoForm form={form} />;
 */
export function useCollaboration<Input>(
  form: AutoFormHandle<Input>,
  options: CollaborationOptions,
): Collaboration {
  'use no memo';
  const instance = instanceOf(form);
  if (!options || !('doc' in options)) checkDocument(undefined);
  const { doc, provider, awareness = provider?.awareness, user, readOnly = false } = options;
  if (doc) checkDocument(doc);
  const hydrated = useHydrated();
  const session = useMemo(() => new Session(instance), [instance]);
  // The first render, and the server's only one, must already be locked.
  if (!instance.engine.mounted) {
    const opensAtOnce = hydrated && doc?.getMap(MAPS.about).has('version');
    const lock = readOnly ? 'readOnly' : undefined;
    instance.lock = opensAtOnce ? lock : 'disabled';
  }

  // This runs before the effects of `useDraft`, whichever hook is called first.
  useInsertionEffect(() => {
    instance.engine.isShared = true;
    return () => {
      instance.engine.isShared = false;
    };
  }, [instance]);
  useCommit(() => {
    instance.notes.top = <StatusBar session={session} />;
    instance.engine.notify();
    return () => {
      instance.notes.top = undefined;
      session.end();
      instance.engine.notify();
    };
  }, [instance, session]);
  useCommit(() => {
    session.readOnly = readOnly;
  });
  useCommit(() => (provider ? session.connect(provider) : undefined), [session, provider]);
  useCommit(() => session.bind((hydrated && doc) || undefined), [session, doc, hydrated]);
  useCommit(() => (awareness ? session.meet(awareness) : undefined), [session, awareness, doc, hydrated]);
  const { name, color } = user ?? {};
  useCommit(() => {
    if (name === undefined) return undefined;
    awareness?.setLocalStateField('user', { name, color });
    return () => awareness?.setLocalStateField('user', null);
  }, [awareness, name, color]);

  const [, render] = useReducer((count: number) => count + 1, 0);
  const seen = useRef(new Map<keyof SessionState, unknown>()).current;
  useCommit(() => {
    const renderIfStale = () => [...seen].some(([key, value]) => session.state[key] !== value) && render();
    session.update();
    renderIfStale();
    return session.subscribe(renderIfStale);
  });
  seen.forEach((_, key) => seen.set(key, session.state[key]));
  const read = <Key extends keyof Collaboration>(key: Key) => {
    seen.set(key, session.state[key]);
    return session.state[key];
  };
  return {
    get status() {
      return read('status');
    },
    get peers() {
      return read('peers');
    },
    get error() {
      return read('error');
    },
  };
}
