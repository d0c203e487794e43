import { resembles } from '../model/alike.js';
import type { Field } from '../model/field.js';
import { inputOf } from '../model/input.js';
import { toJson } from '../model/json.js';
import { pathOf } from '../model/paths.js';
import { deepEqual, once, readKey } from '../util/objects.js';
import { startValuesOf } from './baseline.js';
import { changedPaths } from './changed-paths.js';
import type { Engine } from './engine.js';
import type { Options } from './options.js';
import { dateFrom } from './versions.js';

// A parent that echoes slowly may be this many changes behind.
const MAX_UNANSWERED = 1000;

/** An input that the parent has been told of, and may yet send back. */
interface Told {
  input: unknown;
  /** The input that it followed. */
  before: unknown;
  json: () => unknown;
  recordKey: Options['recordKey'];
}

/** The component that gives the form its values: what it has been told, and what it answers. */
export class Parent {
  private known: unknown;
  private unanswered: Told[] = [];
  private latest?: Told;
  /** What `onChange` was called with in this very task. */
  private justTold = new Set<Told>();
  /** The parent has echoed a change, so it owns the values. */
  private controls = false;

  constructor(private form: Pick<Engine, 'model' | 'options' | 'baseline' | 'submission'>) {}

  restart(sameRecord: boolean): void {
    this.controls &&= sameRecord;
    // Echoes of what came before a reset may still be on their way.
    if (!this.controls) this.forgetOwn();
  }

  /** Those of other records stay, so that their echoes never enter this one. */
  private forgetOwn(): void {
    this.unanswered = this.unanswered.filter((told) => !this.isOwn(told));
    this.latest = undefined;
  }

  private isOwn(told: Told): boolean {
    return told.recordKey === this.form.options.recordKey;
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
    this.latest = { input, before, json: once(() => toJson(input)), recordKey: options.recordKey };
    if (this.unanswered.push(this.latest) > MAX_UNANSWERED) this.unanswered.shift();
    if (!this.justTold.size) setTimeout(() => this.justTold.clear());
    this.justTold.add(this.latest);
    options.onChange(input, { paths });
  }

  /** The change that these values send back. Echoes come in any order, so each answers only its own. */
  private echoedBy(values: unknown): Told | undefined {
    const { unanswered, latest, justTold } = this;
    return (
      unanswered.find(({ input }) => input === values) ??
      unanswered.find(({ input }) => deepEqual(input, values)) ??
      // An answer at once that lacks a file means to.
      unanswered.find((told) => !(told === latest && justTold.has(told)) && deepEqual(told.json(), values))
    );
  }

  /** Follows a change of the `values` or `defaultValues` prop. */
  receive(before: Options): void {
    const { model, baseline, submission, options } = this.form;
    const { values, defaultValues } = options;
    if (values === undefined || values === before.values) {
      const isNew =
        values === undefined &&
        defaultValues !== undefined &&
        !deepEqual(defaultValues, before.defaultValues);
      if (isNew && !baseline.isOutdated(defaultValues))
        baseline.loadLate(defaultValues, startValuesOf(before) == null);
      return;
    }

    const { latest, justTold } = this;
    const waits = !!latest && this.unanswered.at(-1) === latest;
    const isAnswer = waits && justTold.has(latest);
    const tidies = ({ input }: Told) => resembles(input, values);
    const tidiesLatest = once(() => waits && tidies(latest));
    const echoed =
      this.echoedBy(values) ??
      (waits && !isAnswer && !tidiesLatest() ? this.unanswered.find(tidies) : undefined);
    if (echoed) {
      // One render answers all the changes of a task.
      const isPrompt = isAnswer && echoed === latest;
      this.unanswered = this.unanswered.filter(
        (told) => told !== echoed && !(isPrompt && justTold.has(told)),
      );
      // A parent that only listens also comes back with what has been saved.
      const isStored = () => [submission.sent?.input, baseline.input()].includes(echoed.input);
      this.controls ||= this.isOwn(echoed) && (isPrompt || !isStored());
      return;
    }
    if (!isAnswer && deepEqual(values, before.values)) return;

    const wins = model.hasUnsavedEdits && (this.controls || isAnswer || tidiesLatest());
    if (!wins) {
      if (baseline.isOutdated(values)) return;
      baseline.loadLate(values, before.values == null, (field) => this.hasTold(field));
      // The form now holds just these values, so that whatever the parent sends next is news.
      if (!model.root.editedWithin) this.forgetOwn();
      return;
    }
    const overtaken = isAnswer ? undefined : this.overtakenIn(values);
    if (overtaken) {
      this.unanswered = this.unanswered.filter((told) => told !== overtaken);
      return;
    }
    this.unanswered = this.unanswered.filter((told) => told !== latest && !justTold.has(told));
    this.controls ||= isAnswer;
    model.transact({ origin: 'load', amends: justTold.size > 0 }, (tx) =>
      tx.fill(model.root, values, 'edit'),
    );
  }

  /** An earlier change that these values answer, with rewrites that the answer to the latest will bring again. */
  private overtakenIn(values: unknown): Told | undefined {
    const { latest } = this;
    const isAnswered = (told: Told) =>
      this.isOwn(told) && dateFrom(values, { from: told.before, to: told.input }, latest!.input);
    return latest && this.unanswered.find(isAnswered);
  }

  /** Whether what has been loaded into a field is something that the user had typed there. */
  private hasTold(field: Field): boolean {
    const path = pathOf(field, true);
    return this.unanswered.some(
      (told) => this.isOwn(told) && resembles(path.reduce<unknown>(readKey, told.input), field.loaded),
    );
  }
}
