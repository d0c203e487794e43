'use client';
import { instanceOf } from '../react/instance.js';
import type { Path } from '../schema/checks.js';
import type { AutoFormHandle } from '../widgets/handle.js';
import { DraftNotice } from './draft-notice.js';
import { DraftSession } from './draft-session.js';
import type { DraftStatus } from './draft-state.js';
import type { DraftStorage } from './draft-storage.js';
import { useSession } from './use-session.js';

/** What `useDraft` takes. */
export interface DraftOptions {
  /** Tells this form's drafts from others. The form's `recordKey` is added to it. */
  name: string;
  /** `local` by default. */
  storage?: 'local' | 'session' | DraftStorage;
  /** While `false`, nothing is restored or stored. */
  enabled?: boolean;
  /** Shows nothing in the form, for an app that draws its own notice. */
  quiet?: boolean;
}

/** What `useDraft` gives. */
export interface Draft {
  /** Where the draft stands. A component that reads it renders again when it changes. */
  readonly status: DraftStatus;
  /** The answers in a restored draft that the schema no longer has a place for. */
  readonly misfits: readonly { path: Path; value?: unknown }[];
  /** Stores the form's work now, even over a draft from another tab. */
  save: () => void;
  /** Replaces the form's work with what is stored. */
  restore: () => void;
}

/**
 * Keeps a form's unsaved work across reloads. A submit that succeeds, or a reset, clears it.
 *
 * @example
 * const form = useAutoForm({ schema, onSubmit });
 * useDraft(form, { name: 'application' });
 * return <AutoForm form={form} />;
 */
export function useDraft<Input>(form: AutoFormHandle<Input>, options: DraftOptions): Draft {
  'use no memo';
  const instance = instanceOf(form);
  if (typeof options?.name !== 'string' || !options.name)
    throw new TypeError(
      'Formwright: useDraft() needs a "name", which tells this form\'s drafts from others.',
    );
  const { name, storage, enabled = true, quiet } = options;
  const { read, peek } = useSession<DraftSession, DraftOptions['storage']>(instance, {
    scope: enabled ? name : undefined,
    options: storage,
    create: (latest) => new DraftSession(instance.engine, name, latest),
    place: 'above',
    note: !quiet && ((session) => <DraftNotice session={session} />),
  });
  return {
    get status() {
      return read()?.state.status ?? 'none';
    },
    get misfits() {
      return read()?.state.restored?.misfits ?? [];
    },
    save: () => peek()?.overwrite(),
    restore: () => peek()?.open(false),
  };
}
