import { startValuesOf } from '../engine/baseline.js';
import type { Sending } from '../engine/submission.js';
import type { SavedPosition } from '../model/arrangement/position.js';
import type { Checkpoint } from '../model/checkpoint.js';
import type { Commit } from '../model/operations.js';
import { takeSnapshot } from '../model/saving/snapshot.js';
import { andThen } from '../schema/checks.js';
import { warnOnce } from '../util/development.js';
import { allOf } from '../util/emitter.js';
import { deepEqual, isOneOf } from '../util/objects.js';
import { applyDraft, applyPosition, keepEdits, missingIn } from './apply-draft.js';
import { drafts } from './cover.js';
import type { Cover } from './cover.js';
import { contentOf, draftKeyOf, readDraft, writeDraft } from './draft-format.js';
import type { DraftContent, StoredDraft } from './draft-format.js';
import type { DraftState } from './draft-state.js';
import { inTurn, storageOf } from './draft-storage.js';
import type { DraftStorage, StorageChoice } from './draft-storage.js';
import type { Persisted } from './host.js';
import { onRedirect, wasAccepted } from './posted.js';
import { isHidden, listen } from './page-events.js';
import { Session } from './session.js';

const WRITE_DELAY_MS = 400;

const stepsIn = (position: SavedPosition) => position.filter(([, slot]) => slot.startsWith('steps:'));

/** Keeps one record's draft in step with the form. */
export class DraftSession extends Session<DraftState> {
  private key: string;
  private recordKey;
  private root;
  /** The stored text as this form last read or wrote it. Any other text is someone else's work. */
  private known: string | null = null;
  private phase: 'new' | 'opening' | 'open' | 'left' = 'new';
  /** There is something to write. */
  private behind = false;
  /** The moment up to which the stored draft holds all of the form's work. */
  private whole?: Checkpoint;
  private writesUnderWay = 0;
  /** The values that the app gave when the session ended. */
  private lastGiven: unknown;
  private timer?: ReturnType<typeof setTimeout>;
  private position: SavedPosition;
  /** A restored draft that was made on values which have not arrived yet. */
  private early?: { draft: StoredDraft; restored: Checkpoint; loaded: unknown };

  constructor(
    form: Persisted,
    name: string,
    private storage: () => StorageChoice | undefined,
  ) {
    super(form, { status: 'none' });
    this.root = form.model.root;
    this.recordKey = form.options.recordKey;
    this.key = draftKeyOf(name, this.recordKey);
    this.position = form.navigation.save();
  }

  start(): () => void {
    const { form } = this;
    const stop = allOf(
      form.onReset(this.onReset),
      form.model.onCommit(this.followCommit),
      form.baseline.onSaved(this.followSave),
      form.submission.onSend(this.followSubmit),
      form.pendingText.onChange(() => this.phase === 'open' && this.schedule()),
      form.navigation.subscribe(this.followPosition),
      listen({
        pagehide: this.flush,
        visibilitychange: () => (isHidden() ? this.flush() : this.look()),
        storage: (event) => (event as StorageEvent).key === this.key && this.look(),
      }),
    );
    drafts.set(form, this);
    if (this.phase === 'new') this.open(true);
    return () => {
      this.flush();
      this.lastGiven = startValuesOf(form.options);
      stop();
    };
  }

  withdraw(): void {
    const { form } = this;
    this.phase = 'left';
    if (deepEqual(this.lastGiven, startValuesOf(form.options))) form.reset();
    else form.restart();
  }

  cover(): Cover | undefined {
    this.flush();
    const { known, whole } = this;
    const isWritten =
      isOneOf(this.state.status, ['saved', 'restored']) && !this.behind && !this.writesUnderWay;
    // Session storage goes with its tab.
    if (!isWritten || !whole?.isCurrent || this.storage() === 'session') return undefined;
    const holds = () => this.known === known;
    return { holds, release: () => holds() && !this.behind && this.write(undefined) };
  }

  /** Reads the stored text, in turn. */
  private withStored(use: (text: string | null, storage: DraftStorage) => unknown, fail = this.fail): void {
    const choice = this.storage();
    const work = () => {
      const storage = storageOf(choice);
      return andThen(storage.getItem(this.key), (text) => use((text as string | null) ?? null, storage));
    };
    inTurn(this.key, work, fail);
  }

  private fail = (error: unknown): void => {
    if (this.state.status !== 'failed') this.form.report(error);
    this.behind = true;
    this.publish({ status: 'failed' });
  };

  /** Restores what is stored. */
  open(keepsEdits: boolean): void {
    const { model, isShared } = this.form;
    const { position } = this;
    // A draft would reach everyone as a new edit, however old it is. One that never opens stores nothing either.
    if (isShared) {
      if (process.env.NODE_ENV !== 'production')
        warnOnce('useDraft() does nothing beside useCollaboration(). Keep offline work with y-indexeddb.');
      return;
    }
    this.phase = 'opening';
    const finish = (text: string | null) => {
      if (this.phase !== 'opening') return;
      const edited = keepsEdits && model.hasUnsavedEdits;
      if (text === null) this.publish({ status: 'none' });
      else this.restore(text, keepsEdits, position === this.position);
      this.phase = 'open';
      this.behind = false;
      if (edited) this.schedule();
    };
    // A store that cannot be read is no news to the user until there is something to keep.
    this.withStored(finish, () => finish(null));
  }

  private restore(text: string, keepsEdits: boolean, moves: boolean): void {
    const { form } = this;
    const draft = readDraft(text);
    if (draft === 'tooNew') return this.publish({ status: draft });
    this.known = text;
    if (draft !== 'unreadable' && wasAccepted(draft, form)) return this.write(undefined);
    const misfits = draft !== 'unreadable' && applyDraft(form, draft, keepsEdits);
    if (!misfits) return this.publish({ status: 'unreadable' });
    this.whole = form.model.checkpoint();
    if (moves) applyPosition(form, draft);
    const { loaded } = draft.snapshot.root;
    const isEarly = loaded !== undefined && !deepEqual(loaded, takeSnapshot(form.model).root.loaded);
    this.early = isEarly ? { draft, restored: form.model.checkpoint(), loaded: this.root.loaded } : undefined;
    const withheld = draft.withheld === true;
    const restored = { savedAt: new Date(draft.savedAt), misfits, withheld, missing: missingIn(form, draft) };
    this.publish({ status: 'restored', restored });
  }

  /** Restores again on top of values that came late, so that the order of arrival makes no difference. */
  private takeLateValues(): boolean {
    const { early, form, root, position } = this;
    if (
      !early?.restored.isCurrent ||
      !form.model.isUnsaved(early.restored.time) ||
      deepEqual(early.loaded, root.loaded)
    )
      return false;
    this.early = undefined;
    this.phase = 'opening';
    // The form is still in the middle of loading them.
    queueMicrotask(() => {
      if (this.phase !== 'opening') return;
      const edited = !early.restored.isCurrent;
      if (!edited) applyDraft(form, early.draft, false);
      form.navigation.restore([...[early.draft.position].flat(), ...position]);
      this.phase = 'open';
      if (edited) this.schedule();
    });
    return true;
  }

  private onReset = (): void => {
    if (this.form.options.recordKey !== this.recordKey) {
      // The fields still hold the record that is being left.
      this.flush();
      this.phase = 'left';
    } else if (this.phase === 'open' && !this.takeLateValues()) {
      this.early = undefined;
      this.publish({ restored: undefined, undoDiscard: undefined });
      this.write(undefined);
    }
  };

  private followCommit = ({ origin, edited }: Commit): void => {
    if (this.phase !== 'open') return;
    if (edited.size && this.state.undoDiscard) this.publish({ undoDiscard: undefined });
    if (edited.size) this.schedule();
    else if (origin === 'load') this.takeLateValues();
  };

  private followSave = (): void => {
    if (this.phase !== 'open') return;
    this.early = undefined;
    this.behind = true;
    this.dropNews();
    this.flush();
  };

  /** A handler often leaves the page or the record before it returns. */
  private followSubmit = ({ sent, done }: Sending): void => {
    const { form } = this;
    if (this.phase !== 'open') return;
    void done.then((succeeded) => {
      if (!succeeded) return;
      if (form.submission.posted === sent) return this.followPost();
      this.publish({ restored: undefined });
      if (sent.covers(this.root)) this.write(undefined);
    });
  };

  /** The draft stays until the post is known to have succeeded. */
  private followPost(): void {
    const content = contentOf(this.form, this.position);
    if (!content) return;
    this.write({ ...content, postedAt: Date.now() });
    onRedirect(this.form.options.action as string, () => this.write(undefined));
  }

  private followPosition = (): void => {
    const position = this.form.navigation.save();
    if (this.phase === 'left' || deepEqual(position, this.position)) return;
    const stepped = !deepEqual(stepsIn(position), stepsIn(this.position));
    this.position = position;
    if (this.phase !== 'open') return;
    if (stepped) this.dropNews();
    if (this.root.editedWithin) this.schedule();
  };

  /** The user has moved on. Answers that did not fit stay on show until they are dismissed. */
  private dropNews(): void {
    if (this.state.restored?.misfits.length === 0) this.publish({ restored: undefined });
  }

  private schedule(): void {
    this.behind = true;
    this.timer ??= setTimeout(this.flush, WRITE_DELAY_MS);
  }

  private flush = (): void => {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.behind && this.phase === 'open') this.write(contentOf(this.form, this.position));
  };

  /** Tells of a draft that this form has not seen. */
  private clashesWith(text: string | null): boolean {
    const other = text === null || text === this.known ? 'unreadable' : readDraft(text);
    if (other !== 'unreadable') this.publish({ status: other === 'tooNew' ? other : 'conflict' });
    return other !== 'unreadable';
  }

  private look(): void {
    const check = (text: string | null) => {
      if (this.clashesWith(text) || !isOneOf(this.state.status, ['conflict', 'tooNew'])) return;
      this.schedule();
      this.flush();
    };
    if (this.phase === 'open') this.withStored(check, () => {});
  }

  private write(content: DraftContent | undefined, overwrites = false): void {
    const { text = null, withheld = false } = content ? writeDraft(content) : {};
    this.whole = withheld ? undefined : this.form.model.checkpoint();
    this.behind = false;
    this.writesUnderWay++;
    this.withStored(
      (stored, storage) => {
        if (!overwrites && this.clashesWith(stored)) return undefined;
        const done = text ? storage.setItem(this.key, text) : stored !== null && storage.removeItem(this.key);
        return andThen(done, () => {
          this.known = text;
          this.publish({ status: text ? 'saved' : 'none', dismissed: undefined });
        });
      },
      text || this.known ? this.fail : () => this.publish({ status: 'none' }),
    );
    inTurn(this.key, () => this.writesUnderWay--, this.fail);
  }

  /** Stores this form's work, even over another draft. */
  overwrite(): void {
    if (this.phase === 'open') this.write(contentOf(this.form, this.position), true);
  }

  /** Goes back to the loaded values. That can be taken back until the next edit. */
  discard(): void {
    const { form, position } = this;
    const { restored } = this.state;
    const [putBack, texts] = [keepEdits(form), new Map(form.pendingText.texts)];
    form.reset();
    const undoDiscard = () => {
      putBack(form);
      for (const [field, text] of texts) form.pendingText.set(field, text);
      form.navigation.restore(position);
      this.publish({ restored, undoDiscard: undefined });
      this.overwrite();
    };
    this.publish({ undoDiscard });
  }

  dismiss(): void {
    this.publish({ restored: undefined, undoDiscard: undefined, dismissed: this.state.status });
  }
}
