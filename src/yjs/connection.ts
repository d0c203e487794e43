import type { Awareness } from './presence/peers.js';

/** What is read of a Yjs provider. Those of Hocuspocus and y-websocket fit as they are. */
export interface CollaborationProvider {
  /** It is connected, and has exchanged what each side lacked. */
  readonly synced: boolean;
  /** The server has yet to confirm an edit. A provider without it is never called `synced`. */
  readonly hasUnsyncedChanges?: boolean;
  /** `readonly` locks the form. */
  readonly authorizedScope?: string | undefined;
  /** Who else is connected. */
  readonly awareness?: Awareness | null;
  on(event: never, listener: () => void): unknown;
  off(event: never, listener: () => void): unknown;
}

/** Where a form's edits are. None of these says that a server has stored them. */
export type CollaborationStatus =
  'loading' | 'refused' | 'local' | 'offline' | 'syncing' | 'synced' | 'connected';

const EVENTS = ['status', 'sync', 'synced', 'unsyncedChanges', 'close', 'disconnect'];

export function statusOf(provider: CollaborationProvider | undefined): CollaborationStatus {
  if (!provider) return 'local';
  if (!provider.synced) return 'offline';
  if (provider.hasUnsyncedChanges === undefined) return 'connected';
  return provider.hasUnsyncedChanges ? 'syncing' : 'synced';
}

/** Hears whenever a provider's state may have changed, and whether its server has turned it away. */
export function watchProvider(
  provider: CollaborationProvider,
  listener: (denied: boolean) => void,
): () => void {
  let denied = false;
  let watching = true;
  // A provider may tell of a change before it has noted it.
  const tell = () => queueMicrotask(() => watching && listener(denied));
  const answer = (refusal: boolean) => () => {
    denied = refusal;
    tell();
  };
  const listeners = [
    ...EVENTS.map((event) => [event, tell] as const),
    ['authenticated', answer(false)] as const,
    ['authenticationFailed', answer(true)] as const,
  ];
  for (const [event, handler] of listeners) provider.on(event as never, handler);
  return () => {
    watching = false;
    for (const [event, handler] of listeners) provider.off(event as never, handler);
  };
}
