import type { Doc } from 'yjs';
import type { Instance } from '../react/instance.js';
import { warnOnce } from '../util/development.js';
import { allOf, Emitter } from '../util/emitter.js';
import { deepEqual } from '../util/objects.js';
import { Binding } from './binding.js';
import { statusOf, watchProvider } from './connection.js';
import type { CollaborationProvider, CollaborationStatus } from './connection.js';
import { PageControls } from './controls.js';
import { keepFocusThrough } from './keep-focus.js';
import type { Awareness, Peer } from './presence/peers.js';
import { Presence } from './presence/presence.js';
import type { Visitor } from './presence/presence.js';

export interface SessionState {
  status: CollaborationStatus;
  /** Why the status is `refused`. */
  error: Error | undefined;
  /** The server has turned this user away. */
  denied: boolean;
  /** The form has shown the record. */
  opened: boolean;
  /** The server has sent all that it has, and that is no record. */
  empty: boolean;
  readOnly: boolean;
  /** There is an awareness, so others may come. */
  hasPresence: boolean;
  peers: readonly Peer[];
  visitors: readonly Visitor[];
}

const WARN_AFTER_MS = 5000;
const DENIED = new Error('Formwright: the server has refused access to the shared document.');

/** One form's time with other people: its document, its connection and who else is there. */
export class Session {
  state: SessionState = {
    status: 'loading',
    error: undefined,
    denied: false,
    opened: false,
    empty: false,
    readOnly: false,
    hasPresence: false,
    peers: [],
    visitors: [],
  };
  /** As the app asks for it. */
  readOnly = false;
  private binding?: Binding;
  private presence?: Presence;
  private provider?: CollaborationProvider;
  private denied = false;
  /** The document whose record the form has shown last. */
  private shown?: Doc;
  private endLoading?: () => void;
  private changes = new Emitter();
  readonly subscribe = this.changes.listen;

  constructor(private instance: Instance) {}

  private get isReadOnly(): boolean {
    return this.readOnly || this.provider?.authorizedScope === 'readonly';
  }

  // Each of these three returns what undoes it.

  bind(doc: Doc | undefined): () => void {
    const { engine, page } = this.instance;
    // Nothing of one record, such as a password or an error, may pass to the next.
    if (this.shown && this.shown !== doc) engine.restart();
    this.shown = doc;
    if (!doc) return () => {};
    const controls = new PageControls(page);
    const binding = new Binding(engine, doc, {
      controls,
      isReadOnly: () => this.isReadOnly,
      onState: this.update,
    });
    this.binding = binding;
    return allOf(
      controls.watch(() => binding.endComposition()),
      engine.model.onCommit(keepFocusThrough),
      binding.start(),
      this.warnIfNeverSeeded(binding),
      () => {
        this.binding = undefined;
      },
    );
  }

  /** With no provider, nothing else could tell a developer why the form stays locked. */
  private warnIfNeverSeeded(binding: Binding): () => void {
    if (process.env.NODE_ENV === 'production' || binding.isOpen) return () => {};
    const timer = setTimeout(() => {
      if (binding.isOpen || binding.error || this.provider) return;
      warnOnce('the form is locked until its document holds a record. Write one with seedDocument().');
    }, WARN_AFTER_MS);
    return () => clearTimeout(timer);
  }

  connect(provider: CollaborationProvider): () => void {
    this.provider = provider;
    const stop = watchProvider(provider, (denied) => {
      this.denied = denied;
      this.update();
    });
    return allOf(stop, () => {
      this.provider = undefined;
      this.denied = false;
    });
  }

  meet(awareness: Awareness): () => void {
    if (!this.binding) return () => {};
    this.presence = new Presence(this.instance, awareness, this.binding.addresses, this.update);
    return allOf(this.presence.start(), () => {
      this.presence = undefined;
    });
  }

  private get status(): CollaborationStatus {
    if (this.binding?.error || this.denied) return 'refused';
    return this.binding?.isOpen ? statusOf(this.provider) : 'loading';
  }

  update = (): void => {
    const { status, denied, isReadOnly, state: before } = this;
    const visitors = this.presence?.visitors ?? [];
    const peers = visitors.map(({ id, name, color }) => ({ id, name, color }));
    const state: SessionState = {
      status,
      error: this.binding?.error ?? (denied ? DENIED : undefined),
      denied,
      opened: !!this.binding?.isOpen,
      empty: status === 'loading' && !!this.binding && !!this.provider?.synced,
      readOnly: isReadOnly,
      hasPresence: !!this.presence,
      peers: deepEqual(peers, before.peers) ? before.peers : peers,
      visitors,
    };
    if (status === 'loading' || status === 'refused') this.lock('disabled');
    else this.lock(isReadOnly ? 'readOnly' : undefined);
    if (status === 'loading') this.endLoading ??= this.instance.engine.model.tasks.begin();
    else this.releaseSubmit();
    if (deepEqual(state, before)) return;
    this.state = state;
    if (isReadOnly !== before.readOnly) this.binding?.showLosses();
    this.changes.emit();
  };

  /** Leaves the form to itself. */
  end(): void {
    this.lock(undefined);
    this.releaseSubmit();
  }

  /** A submit waits for the record, and is dropped if none has come. */
  private releaseSubmit(): void {
    if (!this.endLoading) return;
    const { engine } = this.instance;
    if (!this.binding?.isOpen && engine.submission.phase === 'checking') engine.reset();
    this.endLoading();
    this.endLoading = undefined;
  }

  private lock(lock: Instance['lock']): void {
    const { instance } = this;
    if (instance.lock === lock) return;
    instance.lock = lock;
    if (instance.engine.mounted) instance.update();
    instance.engine.notify();
  }
}
