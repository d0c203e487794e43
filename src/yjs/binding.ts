import type { Doc } from 'yjs';
import type { Engine } from '../engine/engine.js';
import type { Field } from '../model/field.js';
import { inputOf } from '../model/input.js';
import { isLocalEdit } from '../model/operations.js';
import type { Commit, Origin } from '../model/operations.js';
import { locate, pathOf } from '../model/paths.js';
import { isContainer } from '../schema/nodes.js';
import { allOf } from '../util/emitter.js';
import { deepEqual } from '../util/objects.js';
import { isSeeded } from './document/entries.js';
import type { Entry } from './document/entries.js';
import type { Place } from './document/place.js';
import { Changes, Store } from './document/store.js';
import { valueAt } from './document/values.js';
import { conflictOf, shapeFor } from './lost-edits.js';
import { Addresses } from './sync/addresses.js';
import { Losses } from './sync/losses.js';
import type { Loss } from './sync/losses.js';
import { Pull } from './sync/pull.js';
import type { PullOptions } from './sync/pull.js';
import { Push } from './sync/push.js';
import { isLocal, isProse, isUnfinished, isWhole } from './sync/sharing.js';
import { Typing } from './sync/typing.js';
import type { Controls } from './sync/typing.js';

/** What a binding needs from whoever runs it. */
export interface BindingHost {
  controls?: Controls;
  isReadOnly(): boolean;
  /** The document has opened, or has been refused. */
  onState(): void;
}

/** The values that the app gave to fields which the document will never fill, by their path. Rows are the document's. */
function localValuesIn(field: Field): [ReturnType<typeof pathOf>, unknown][] {
  if (field.role === 'row' || field.config.compute) return [];
  if (!isLocal(field)) return field.children.flatMap(localValuesIn);
  return field.loaded === undefined && !field.editedWithin ? [] : [[pathOf(field), inputOf(field)]];
}

/** Keeps one form and one document equal. */
export class Binding {
  /** The form shows the document's record. */
  isOpen = false;
  /** Why the document cannot be used. */
  error?: Error;
  readonly addresses = new Addresses();

  private store: Store;
  private typing: Typing;
  private losses: Losses;
  /** Fields from this id on have been made since the last commit. */
  private firstId = 0;

  constructor(
    private form: Engine,
    private doc: Doc,
    private host: BindingHost,
  ) {
    this.store = new Store(doc);
    this.typing = new Typing(this.store, host.controls);
    this.losses = new Losses(this.store, (place) => this.shapeAt(place));
  }

  /** Returns what stops it. */
  start(): () => void {
    const { model, history, conflicts } = this.form;
    const stop = allOf(
      this.store.follow((changes) => this.guard(() => this.receive(changes))),
      model.onCommit((commit) => this.isOpen && this.guard(() => this.follow(commit))),
      model.onSettled(() => {
        this.firstId = model.nextId;
      }),
    );
    history.merged = this.typing.merged;
    this.guard(() => this.receive(new Changes()));
    return () => {
      this.endComposition();
      stop();
      this.typing.stop();
      history.merged = undefined;
      conflicts.showLost([]);
    };
  }

  /** A throw must not reach the provider, and a form that has stopped following must not be edited. */
  private guard(work: () => void): void {
    if (this.error) return;
    try {
      work();
    } catch (error) {
      this.error = error instanceof Error ? error : new Error(String(error));
      this.form.report(error);
      this.host.onState();
    }
  }

  private receive(changes: Changes): void {
    if (!isSeeded(this.doc)) return;
    if (!this.isOpen) return this.open();
    if (!changes.places.length) return;
    this.pull([[this.form.model.root, this.store.root]], 'remote', { changes });
    // A row or a variant that has come back may hold losses that could not be shown.
    if (this.losses.update(changes) || (this.losses.found.size && changes.moved.size)) this.showLosses();
  }

  private open(): void {
    const { form, store } = this;
    const { model } = form;
    const before = inputOf(model.root);
    const local = localValuesIn(model.root);
    const values = valueAt(store.root);
    model.transact({ origin: 'load' }, (tx) => {
      tx.fill(model.root, values, 'load');
      new Pull(this.addresses).into(model.root, store.root);
      for (const [path, value] of local) {
        const { field, rest } = locate(model.root, path);
        if (!rest.length && isLocal(field)) tx.fill(field, value, 'load');
      }
      form.history.clear();
    });
    form.baseline.start(values, values);
    form.conflicts.found([]);
    this.isOpen = true;
    store.claimAll();
    this.losses.open();
    this.showLosses();
    this.host.onState();
    form.notify();
    if (!deepEqual(before, inputOf(model.root))) form.parent.tell();
  }

  private placeOf(field: Field): Place {
    return this.addresses.stepsOf(field).reduce((place, step) => place.at(step), this.store.root);
  }

  private fieldOf(place: Place): Field | undefined {
    return this.addresses.fieldAt(this.form.model.root, place.steps);
  }

  private shapeAt(place: Place): Entry | undefined {
    return shapeFor(this.fieldOf(place), place, this.store);
  }

  /** With the origin `history` it completes a commit of this form's, and so is neither a step nor another's edit. */
  private pull(targets: readonly [Field, Place][], origin: Origin, options: PullOptions = {}): void {
    if (!targets.length) return;
    const spares = (field: Field, place: Place) => this.spares(field, place, options.changes);
    const pull = new Pull(this.addresses, { ...options, spares });
    this.form.model.transact({ origin, token: this }, () => {
      for (const [field, place] of targets) pull.into(field, place);
    });
  }

  /** Whether a field has to stay as it is. What it misses meanwhile counts as written at the same time as its own. */
  private spares(field: Field, place: Place, changes: Changes | undefined): boolean {
    const { own, unseen } = this.store;
    const { winner } = place;
    if (!winner) return false;
    if (isUnfinished(field)) {
      if (changes?.rewritten.has(place) && !own.has(winner)) unseen.add(winner);
      return true;
    }
    unseen.delete(winner);
    return this.typing.holds(field, place, changes);
  }

  private hasMissedAnEdit(field: Field): boolean {
    const { winner } = this.placeOf(field);
    return !!winner && this.store.unseen.has(winner);
  }

  /** Those fields that no other of them holds, each with its place. */
  private outermost(fields: Iterable<Field>): [Field, Place][] {
    const all = new Set(fields);
    return [...all]
      .filter(
        (field) =>
          field.isInForm && !field.parent?.closest((at) => all.has(at) || isLocal(at) || isWhole(at)),
      )
      .map((field) => [field, this.placeOf(field)]);
  }

  private follow(commit: Commit): void {
    const { origin, changed, edited, amends, token } = commit;
    const { root } = this.form.model;
    if (token === this) return;
    if (origin === 'derived') {
      // A condition may have called for members that others have filled in already.
      const reshaped = [...changed].filter(({ declared, node }) => declared.resolve && isContainer(node));
      this.pull(this.outermost(reshaped), 'history');
    } else if ((isLocalEdit(commit) || (amends && edited.size)) && !this.host.isReadOnly()) this.push(commit);
    else if (changed.size) {
      // The document is the record, whatever the app loads or resets.
      const whole = changed.has(root) || !!edited.size;
      this.pull(whole ? [[root, this.store.root]] : this.outermost(changed), 'history', { overrules: true });
      if (this.losses.found.size) this.showLosses();
    }
  }

  private push(commit: Commit): void {
    const { store, typing, losses, firstId } = this;
    const { model, history } = this.form;
    // An undo has put back a text as it once was, and the document knows what others have typed in it since.
    const undone = typing.takeBack(model.root, history.carriedOutBy(commit), commit.inverse);
    this.pull(this.outermost(undone), 'history');
    if (commit.origin === 'history') {
      const behind = [...commit.changed].filter((field) => field.isInForm && this.hasMissedAnEdit(field));
      this.pull(this.outermost(behind), 'remote');
    }

    const push = new Push(store, this.addresses, { commit, firstId, type: typing.type });
    store.transact(() => push.from(model.root, store.root));
    typing.remember(model.root, commit.inverse);
    this.pull(push.behind, 'history');
    if (losses.update() || (losses.found.size && push.behind.length)) this.showLosses();
  }

  /** Call when an IME has finished, to bring in what waited for that. */
  endComposition(): void {
    this.guard(() => {
      const waiting = this.typing.release();
      if (waiting) this.pull([waiting], 'remote');
    });
  }

  /** Call too when the form is locked or unlocked: a reader could settle nothing, and so is shown nothing. */
  showLosses(): void {
    const { model, conflicts } = this.form;
    const found = this.host.isReadOnly() ? [] : [...this.losses.found.values()];
    const shown = found.flatMap((loss) => {
      const field = this.fieldOf(loss.entry ? loss.place : loss.place.parent!);
      return field && !isLocal(field) ? [{ loss, field }] : [];
    });
    model.transact({ origin: 'derived' }, (tx) =>
      conflicts.showLost(
        shown.map(({ loss, field }) =>
          conflictOf(loss, field, tx, (choice) => this.settle(loss, field, choice)),
        ),
      ),
    );
  }

  private settle(loss: Loss, field: Field, choice: 'mine' | 'theirs'): void {
    if (this.error || this.host.isReadOnly()) return;
    const { store, losses } = this;
    store.transact(() => (choice === 'mine' ? losses.restore(loss, isProse(field)) : losses.accept(loss)));
    this.pull([[this.form.model.root, store.root]], 'remote');
    losses.update();
    this.showLosses();
  }
}
