import type { Checkpoint } from '../model/checkpoint.js';
import type { Field } from '../model/field.js';
import { withBase } from '../model/inheritance.js';
import { inputOf } from '../model/input.js';
import { mergeLoaded, noteBases } from '../model/merge.js';
import { Model } from '../model/model.js';
import type { ModelOptions } from '../model/model.js';
import { Emitter } from '../util/emitter.js';
import { deepEqual, once } from '../util/objects.js';
import type { Engine } from './engine.js';
import type { Options } from './options.js';
import { dateFrom, holdChange } from './versions.js';
import type { Change } from './versions.js';

/** An answer to a request that was made before a save may arrive this long after it. */
const OVERTAKING_MS = 30_000;

export const startValuesOf = ({ values, defaultValues }: Options): unknown =>
  values === undefined ? defaultValues : values;

/** The values to load for a record's own. */
export const withBaseValues = (own: unknown, { baseValues }: Options, { tree }: ModelOptions): unknown =>
  baseValues == null ? own : withBase(tree, own ?? undefined, baseValues);

/** What the form counts as unchanged, and goes back to. */
export class Baseline {
  /** The input that counts as unchanged. */
  input!: () => unknown;
  /** The record's own values, as last loaded or saved. They differ from `loaded` by what it inherits. */
  own: unknown;
  /** What a reset loads. */
  loaded: unknown;
  private arrivedWhileSending?: { own: unknown };
  /** The recent saves that the app's values have yet to show, and when the next one replaced each. */
  private unseenSaves: (Change & { replacedAt?: number })[] = [];

  private readonly moves = new Emitter();
  private readonly saves = new Emitter<[saved: Checkpoint]>();
  /** Hears when other values count as unchanged. */
  readonly onMove = this.moves.listen;
  readonly onSaved = this.saves.listen;

  constructor(
    private form: Pick<Engine, 'model' | 'options' | 'submission' | 'conflicts' | 'pendingText' | 'notify'>,
    own: unknown,
    values: unknown,
  ) {
    this.start(own, values);
  }

  get isDirty(): boolean {
    return !deepEqual(this.input(), inputOf(this.form.model.root));
  }

  /** Leaving the page would lose something. What a submit is sending does not count, as its handler may redirect. */
  get hasUnsentWork(): boolean {
    const { model, pendingText, submission } = this.form;
    return (
      model.tasks.areUploading || pendingText.texts.size > 0 || (this.isDirty && !submission.isSendingAll)
    );
  }

  /** Whether values are the record as an earlier save left it, from a request that a later save has overtaken. */
  isOutdated(own: unknown): boolean {
    this.forgetOldSaves();
    return this.unseenSaves.some((save) => dateFrom(own, save, this.input()));
  }

  private forgetOldSaves(): void {
    const now = Date.now();
    this.unseenSaves = this.unseenSaves.filter(({ replacedAt = now }) => now - replacedAt < OVERTAKING_MS);
  }

  private noteSave(input: unknown): void {
    const save = { from: this.input(), to: input };
    for (const earlier of this.unseenSaves) earlier.replacedAt ??= Date.now();
    this.forgetOldSaves();
    if (!holdChange(startValuesOf(this.form.options), save)) this.unseenSaves.push(save);
  }

  /** Notes that the form now holds these values and no edits. */
  start(own: unknown, values: unknown): void {
    const input = inputOf(this.form.model.root);
    this.arrivedWhileSending = undefined;
    this.unseenSaves = [];
    this.moveTo(own, values, () => input);
  }

  private moveTo(own: unknown, loaded: unknown, input: () => unknown): void {
    this.own = own;
    this.loaded = loaded;
    this.input = input;
    this.moves.emit();
  }

  /** Another schema or config may make another input of the same values, which is no change. */
  reconfigure(options: ModelOptions): void {
    const { model } = this.form;
    const pristine = !model.root.editedWithin && !this.isDirty;
    model.reconfigure(options);
    const input = inputOf(model.root);
    if (pristine) this.moveTo(this.own, this.loaded, () => input);
  }

  /**
   * Loads newer values around the user's edits. `isFirst` says that the form has had none before, and `isOwn` which
   * fields only get back what the form itself gave out.
   */
  loadLate(own: unknown, isFirst = false, isOwn?: (field: Field) => boolean): void {
    const { submission, model } = this.form;
    if (submission.phase === 'sending') this.arrivedWhileSending = { own };
    this.unseenSaves = [];
    const first = isFirst && !submission.sent;
    // The first data is nobody's change, except to a draft, which knows what it was typed over.
    if (!first) noteBases(model);
    this.load(own, first ? 'first' : 'late', () => {
      if (!first || model.known.size) this.merge(isOwn);
    });
  }

  /** Loads values that a save was refused for, and that are therefore no answer to one. */
  takeIn(own: unknown): void {
    this.loadLate(own);
    this.arrivedWhileSending = undefined;
  }

  /** Loads the same values again, over a base that has changed. */
  reload(): void {
    this.load(this.own, 'late');
  }

  /** Brings edits that were made over other values, as a draft's were, together with those that are loaded. */
  merge(isOwn?: (field: Field) => boolean): void {
    const { model, conflicts } = this.form;
    if (model.root.loaded == null) return;
    noteBases(model);
    conflicts.found(model.transact({ origin: 'load' }, () => mergeLoaded(model, isOwn)));
  }

  private load(own: unknown, mode: 'first' | 'late', merge?: () => void): void {
    const { model, options } = this.form;
    const values = withBaseValues(own, options, model.options);
    model.transact({ origin: 'load' }, (tx) => {
      tx.fill(model.root, values, mode);
      merge?.();
    });
    const input = inputOf(model.root);
    const { options: modelOptions } = model;
    const unedited = once(() => inputOf(new Model(modelOptions, values).root));
    this.moveTo(own, values, model.root.editedWithin ? unedited : () => input);
    this.form.notify();
  }

  /** The app has stored what the form held at a checkpoint, or the `overrides` that it had then. */
  saved(checkpoint: Checkpoint, overrides = checkpoint.input, input = checkpoint.input): void {
    const { model, options } = this.form;
    const arrived = this.arrivedWhileSending;
    this.arrivedWhileSending = undefined;
    this.noteSave(input);
    model.markSaved(checkpoint);
    this.form.conflicts.saved(checkpoint);
    if (arrived) this.loadLate(arrived.own);
    else this.moveTo(options.baseValues == null ? input : overrides, input, () => input);
    this.saves.emit(checkpoint);
  }
}
