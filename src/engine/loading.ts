import type { Field } from '../model/field.js';
import { fill } from '../model/fill.js';
import { withBase } from '../model/inheritance.js';
import { inputOf } from '../model/input.js';
import { Model } from '../model/model.js';
import { deepEqual, once } from '../util/objects.js';
import type { FormStore } from './engine.js';
import type { Options } from './options.js';

// A parent that echoes slowly may be this many changes behind.
const MAX_UNANSWERED = 100;

export const startValuesOf = ({ values, defaultValues }: Options): unknown =>
  values === undefined ? defaultValues : values;

/** Takes values from the app, tells it of changes, and knows what the form would go back to. */
export class Loading {
  /** The input that counts as unchanged. */
  baseline!: () => unknown;
  /** The record's own values, as last loaded or saved. They differ from `loaded` by what it inherits. */
  own: unknown;
  /** What a reset loads. */
  private loaded: unknown;
  private unanswered: unknown[] = [];
  /** `onChange` was called in this very task. */
  private justTold = false;
  /** The parent has echoed a change, so it owns the values. */
  private controlled = false;
  private silent = false;
  private arrivedWhileSending?: [unknown];

  constructor(private store: FormStore) {}

  /** The values to load for a record's own. */
  resolve(own: unknown, { tree } = this.store.model.options): unknown {
    const base = this.store.options.baseValues;
    this.own = own;
    return base == null ? own : withBase(tree, own ?? undefined, base);
  }

  /** Notes that the form now holds these values and no edits. */
  start(values: unknown, sameRecord = false): void {
    const input = inputOf(this.store.model.root);
    this.loaded = values;
    this.baseline = () => input;
    this.controlled &&= sameRecord;
    // Echoes of what came before a reset may still be on their way.
    if (!this.controlled) this.unanswered = [];
    this.arrivedWhileSending = undefined;
  }

  get isDirty(): boolean {
    return !deepEqual(this.baseline(), inputOf(this.store.model.root));
  }

  /** Leaving the page would lose something. What a submit is sending does not count, as its handler may redirect. */
  get hasUnsentWork(): boolean {
    const { submission, model } = this.store;
    return this.isDirty && !(submission.phase === 'sending' && submission.sentAt === model.clock);
  }

  /** The parent's answer to a change is being put in. */
  get isAnswering(): boolean {
    return this.silent && this.justTold;
  }

  tell(): void {
    const { options, model } = this.store;
    if (this.silent || !options.onChange) return;
    const input = inputOf(model.root);
    if (this.unanswered.push(input) > MAX_UNANSWERED) this.unanswered.shift();
    if (!this.justTold) setTimeout(() => (this.justTold = false));
    this.justTold = true;
    options.onChange(input);
  }

  /** Loads values around the user's edits. */
  loadLate(own: unknown, isNew = true, isFirst = false): void {
    const { model, submission, mirror } = this.store;
    if (isNew && submission.phase === 'sending') this.arrivedWhileSending = [own];
    const values = this.resolve(own);
    model.loadsFirstData = isFirst && submission.sentAt < 0;
    model.batch(() => fill(model.root, values, 'late'));
    model.loadsFirstData = false;
    const [input, { options }] = [inputOf(model.root), model];
    this.loaded = values;
    this.baseline = model.root.editedWithin
      ? once(() => inputOf(new Model(options, values).root))
      : () => input;
    mirror?.rebase();
    this.store.notify();
  }

  reset(own?: unknown): void {
    const { model } = this.store;
    const values = own === undefined ? this.loaded : this.resolve(own);
    model.batch(() => {
      fill(model.root, values, 'load');
      this.store.forgetProgress();
    });
    this.start(values, true);
  }

  /** The app has stored this input, which the form held at `clock`, or the `overrides` that it had then. */
  saved(input: unknown, clock: number, overrides = input): void {
    const { model, mirror, options } = this.store;
    model.savedAt = clock;
    const markStored = (field: Field) => {
      if (!field.editedWithin) return;
      if (field.editedWithin <= clock) field.loaded ??= inputOf(field);
      field.eachChild(markStored);
    };
    markStored(model.root);
    const arrived = this.arrivedWhileSending;
    this.arrivedWhileSending = undefined;
    if (arrived) return this.loadLate(arrived[0]);
    this.loaded = input;
    this.own = options.baseValues == null ? input : overrides;
    this.baseline = () => input;
    mirror?.rebase();
  }

  /** Follows a change of the `values` or `defaultValues` prop. */
  receive(options: Options, before: Options): void {
    const { values } = options;
    const { model } = this.store;
    if (values === undefined || values === before.values) {
      const isNew = values === undefined && options.defaultValues !== undefined;
      if (isNew && !deepEqual(options.defaultValues, before.defaultValues))
        this.loadLate(options.defaultValues, true, startValuesOf(before) == null);
      return;
    }

    const { unanswered } = this;
    const isAnswer = this.justTold && unanswered.length > 0;
    let echoed = unanswered.indexOf(values);
    if (echoed < 0) echoed = unanswered.findIndex((input) => deepEqual(input, values));
    if (echoed >= 0) {
      this.controlled = true;
      unanswered.splice(0, echoed + 1);
      return;
    }
    if (!isAnswer && deepEqual(values, before.values)) return;

    const wins = model.isEdited(model.root.editedWithin) && (this.controlled || isAnswer);
    if (!wins) {
      const input = inputOf(model.root);
      const slowAnswer = unanswered.length > 0 && before.values != null;
      this.loadLate(values, true, before.values == null);
      // The form now holds just these values, so that whatever the parent sends next is news.
      if (!model.root.editedWithin) this.unanswered = [];
      // It differs only in what the user has edited, so it can only be an answer to that.
      if (!slowAnswer || !deepEqual(input, inputOf(model.root))) return;
    }
    this.unanswered = [];
    this.controlled ||= isAnswer;
    this.silent = true;
    try {
      model.batch(() => fill(model.root, values, 'edit'));
    } finally {
      this.silent = false;
    }
  }
}
