'use client';
import { instanceOf } from '../react/instance.js';
import type { AutoFormHandle } from '../widgets/handle.js';
import { useCommit } from '../widgets/hooks.js';
import { AutosaveSession } from './autosave-session.js';
import type { AutosaveStatus, AutosaveTiming } from './autosave-session.js';
import { SaveStatus } from './save-status.js';
import type { Target, ToCallback, ToEndpoint } from './saving.js';
import { useSession } from './use-session.js';

/** What `useAutosave` takes. */
export type AutosaveOptions<Input = unknown> = (ToCallback<Input> | ToEndpoint) &
  AutosaveTiming & {
    /** Shows nothing in the form, for an app that draws its own status. */
    quiet?: boolean;
  };

/** What `useAutosave` gives. */
export interface Autosave {
  /** Where saving stands. A component that reads it renders again when it changes. */
  readonly status: AutosaveStatus;
  /** Why the last attempt failed, while the status is `retrying` or `failed`. */
  readonly error: unknown;
  /** Saves without waiting for a pause. Resolves to whether the form's edits are stored. */
  save: () => Promise<boolean>;
}

/**
 * Saves a form's edits as the user works, to an endpoint or a callback.
 *
 * @example
 * const form = useAutoForm({ schema, defaultValues });
 * useAutosave(form, { url: '/api/settings' });
 * return <AutoForm form={form} rootConfig={{ hideSubmit: true }} />;
 */
export function useAutosave<Input>(
  form: AutoFormHandle<Input>,
  options: AutosaveOptions<NoInfer<Input>>,
): Autosave {
  'use no memo';
  const instance = instanceOf(form);
  if (!options?.url === !options?.save)
    throw new TypeError('Formwright: useAutosave() needs either a "url" or a "save" function.');
  const { read, peek } = useSession<AutosaveSession, Target & AutosaveTiming>(instance, {
    scope: options.url ?? '',
    options: options as AutosaveOptions,
    create: (latest) => new AutosaveSession(instance.engine, latest),
    place: 'below',
    note: !options.quiet && ((session) => <SaveStatus session={session} />),
  });
  useCommit(() => peek()?.resume(), [options.enabled]);
  return {
    get status() {
      return read()?.state.status ?? 'idle';
    },
    get error() {
      return read()?.state.error;
    },
    save: async () => (await peek()?.saveNow()) ?? false,
  };
}
