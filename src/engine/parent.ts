import type { Field } from '../model/field.js';
import { inputOf } from '../model/input.js';
import { deepEqual } from '../util/objects.js';
import { startValuesOf } from './baseline.js';
import { changedPaths } from './changed-paths.js';
import type { Engine } from './engine.js';
import type { Options } from './options.js';

// A parent that echoes slowly may be this many changes behind.
const MAX_UNANSWERED = 100;

/** The component that gives the form its values: what it has been told, and what it answers. */
export class Parent {
  private known: unknown;
  private unanswered: unknown[] = [];
  /** `onChange` was called in this very task. */
  private justTold = false;
  /** The parent has echoed a change, so it owns the values. */
  private controls = false;

  constructor(private form: Pick<Engine, 'model' | 'options' | 'baseline'>) {}

  restart(sameRecord: boolean): void {
    this.controls &&= sameRecord;
    // Echoes of what came before a reset may still be on their way.
    if (!this.controls) this.unanswered = [];
  }

  /** Notes an input that the parent need not be told of, as the one that the next change differs from. */
  note(): void {
    const { options, model } = this.form;
    this.known = options.onChange && inputOf(model.root);
  }

  /** Without the fields that changed, it reports the form as a whole. */
  tell(changed?: Iterable<Field>): void {
    const { options, model } = this.form;
    const before = this.known;
    this.note();
    if (!options.onChange) return;
    const input = inputOf(model.root);
    const paths = changed ? changedPaths(changed, before, input) : [[]];
    if (this.unanswered.push(input) > MAX_UNANSWERED) this.unanswered.shift();
    if (!this.justTold) {
      setTimeout(() => {
        this.justTold = false;
      });
    }
    this.justTold = true;
    options.onChange(input, { paths });
  }

  /** Follows a change of the `values` or `defaultValues` prop. */
  receive(before: Options): void {
    const { model, baseline, options } = this.form;
    const { values, defaultValues } = options;
    if (values === undefined || values === before.values) {
      const isNew =
        values === undefined &&
        defaultValues !== undefined &&
        !deepEqual(defaultValues, before.defaultValues);
      if (isNew) baseline.loadLate(defaultValues, startValuesOf(before) == null);
      return;
    }

    const { unanswered } = this;
    const isAnswer = this.justTold && unanswered.length > 0;
    let echoed = unanswered.indexOf(values);
    if (echoed < 0) echoed = unanswered.findIndex((input) => deepEqual(input, values));
    if (echoed >= 0) {
      this.controls = true;
      unanswered.splice(0, echoed + 1);
      return;
    }
    if (!isAnswer && deepEqual(values, before.values)) return;

    const wins = model.hasUnsavedEdits && (this.controls || isAnswer);
    if (!wins) {
      const input = inputOf(model.root);
      const slowAnswer = unanswered.length > 0 && before.values != null;
      baseline.loadLate(values, before.values == null);
      // The form now holds just these values, so that whatever the parent sends next is news.
      if (!model.root.editedWithin) this.unanswered = [];
      // It differs only in what the user has edited, so it can only be an answer to that.
      if (!slowAnswer || !deepEqual(input, inputOf(model.root))) return;
    }
    this.unanswered = [];
    this.controls ||= isAnswer;
    model.transact({ origin: 'load', amends: this.justTold }, (tx) => tx.fill(model.root, values, 'edit'));
  }
}
