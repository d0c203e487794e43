import { History } from '../model/history.js';
import { inputOf } from '../model/input.js';
import { Model } from '../model/model.js';
import type { ModelOptions } from '../model/model.js';
import { fieldsIn } from '../model/operations.js';
import type { Commit } from '../model/operations.js';
import { Emitter } from '../util/emitter.js';
import { deepEqual } from '../util/objects.js';
import type { Words } from '../words/labels.js';
import { Baseline, startValuesOf, withBaseValues } from './baseline.js';
import { Conflicts } from './conflicts.js';
import { Feedback } from './feedback.js';
import { Navigation } from './navigation.js';
import { checkZone, modelOptionsOf, wordsOf } from './options.js';
import type { Options } from './options.js';
import { Overrides } from './overrides.js';
import { Parent } from './parent.js';
import { PendingText } from './pending-text.js';
import { Progress } from './progress.js';
import { Results } from './results.js';
import { Submission } from './submission.js';
import type { Stages } from './submission.js';

/** What the engine needs from wherever the form is shown. */
export interface Surface {
  /** Takes in what autofill put into controls without an event. */
  collectInput(): void;
  /** Sends the form to its `action`, if it has one, and resolves to the reply. */
  post(): Promise<unknown>;
  /** Runs a submit's stages. */
  submit(stages: Stages): Promise<void>;
}

export const NO_SURFACE: Surface = {
  collectInput() {},
  post: async () => undefined,
  async submit({ check, send }) {
    if ((await check())?.success) await send();
  },
};

const sameModelOptions = ({ tree, ...a }: ModelOptions, { tree: other, ...b }: ModelOptions) =>
  tree === other && deepEqual(a, b);

/** One form, without React or a DOM. It ties the model to the parts that follow its commits. */
export class Engine {
  words: Words;
  /** Rises at each reset, so that work begun before it can tell. */
  epoch = 0;
  /** Until then, the app hears of nothing. */
  mounted = false;
  surface = NO_SURFACE;

  readonly model: Model;
  readonly history: History;
  readonly feedback: Feedback;
  readonly baseline: Baseline;
  readonly conflicts: Conflicts;
  readonly parent: Parent;
  readonly submission: Submission;
  readonly results: Results;
  readonly navigation: Navigation;
  readonly overrides: Overrides;
  readonly progress: Progress;
  readonly pendingText = new PendingText();
  /** It is edited together, so its record is a shared document and not what the app or a draft gives. */
  isShared = false;

  private readonly changes = new Emitter();
  private readonly resets = new Emitter();
  /** Hears whenever anything about the form may have changed. */
  readonly subscribe = this.changes.listen;
  /** Hears of a reset once its values are in, and of another record while the fields still hold the old one. */
  readonly onReset = this.resets.listen;

  constructor(public options: Options) {
    const own = startValuesOf(options);
    const modelOptions = this.modelOptions;
    const values = withBaseValues(own, options, modelOptions);
    this.words = wordsOf(options);
    this.model = new Model(modelOptions, values);
    this.history = new History(this.model);
    this.feedback = new Feedback(this);
    this.baseline = new Baseline(this, own, values);
    this.conflicts = new Conflicts(this);
    this.parent = new Parent(this);
    this.submission = new Submission(this);
    this.results = new Results(this);
    this.overrides = new Overrides(this);
    this.progress = new Progress(this);
    this.model.onSettled((commits) => this.settle(commits));
    this.navigation = new Navigation(this);
    this.receiveAnswers({});
  }

  private get modelOptions(): ModelOptions {
    return { ...modelOptionsOf(this.options), report: this.report };
  }

  report = (error: unknown): void => (this.options.onError ?? console.error)(error);

  notify(): void {
    this.changes.emit();
  }

  private settle(commits: readonly Commit[]): void {
    const issuesChanged = this.feedback.follow(commits);
    if (!this.mounted) return;
    this.notify();
    if (issuesChanged) this.feedback.tell();
    if (commits.some(({ edited, origin }) => edited.size && origin !== 'load'))
      this.parent.tell(fieldsIn(commits, 'changed'));
    else if (commits.length) this.parent.note();
  }

  setOptions(options: Options): void {
    const { options: before, model } = this;
    this.options = options;
    const words = wordsOf(options);
    if (
      words.locale !== this.words.locale ||
      words.translate !== this.words.translate ||
      words.markdown !== this.words.markdown
    ) {
      this.words = words;
      this.feedback.display.stale = true;
    }

    // Until the first commit nothing has been typed, and an `<AutoForm>` may still bring the schema or the values.
    const starts =
      (!before.schema && !!options.schema) ||
      (!this.mounted && !deepEqual(startValuesOf(options), startValuesOf(before)));
    if (starts || options.recordKey !== before.recordKey) this.restart();
    else {
      const { modelOptions } = this;
      if (!sameModelOptions(modelOptions, model.options)) this.baseline.reconfigure(modelOptions);
      this.parent.receive(before);
      this.overrides.receive(before.baseValues);
    }
    if (this.mounted && options.timeZone !== before.timeZone) checkZone(options.timeZone, this.report);
    if (before.resolver && !options.resolver) void this.feedback.resolver.run();
    if (this.mounted && options.step !== before.step) this.navigation.followProp(options.step);
    this.receiveAnswers(starts ? {} : before);
  }

  private receiveAnswers(before: Options): void {
    this.results.receive(before);
    if (this.feedback.display.stale || this.model.misfits.size) this.model.refresh();
  }

  /** Opens the values in the options as another record. */
  restart(): void {
    this.submission.leaveRecord();
    const { model, modelOptions, options } = this;
    if (model.tasks.areUploading && !this.submission.phase)
      this.report(new Error('Formwright: an upload was cancelled, as the form moved to another record.'));
    const own = startValuesOf(options);
    const values = withBaseValues(own, options, modelOptions);
    model.transact({ origin: 'load' }, () => {
      this.forgetProgress();
      model.restart(modelOptions, values);
    });
    this.parent.restart(false);
    this.baseline.start(own, values);
    this.notify();
  }

  /** Drops errors, pending checks, the history and a pending submit. */
  private forgetProgress(): void {
    this.epoch++;
    this.feedback.clear();
    this.submission.clear();
    this.history.clear();
    this.conflicts.clear();
    this.resets.emit();
    this.pendingText.texts.clear();
  }

  /** Goes back to the values last loaded or saved, or loads others. */
  reset(given?: unknown): void {
    const { submission, baseline, model, options } = this;
    // Values given during a save are what was saved, and must not undo what has been typed since.
    if (submission.phase === 'sending' && given !== undefined && !submission.sent!.isCurrent) {
      return baseline.loadLate(given);
    }
    const input = inputOf(model.root);
    const own = given === undefined ? baseline.own : given;
    const values = given === undefined ? baseline.loaded : withBaseValues(own, options, model.options);
    model.transact({ origin: 'load' }, (tx) => {
      tx.fill(model.root, values, 'load');
      this.forgetProgress();
    });
    this.parent.restart(true);
    baseline.start(own, values);
    this.notify();
    if (!deepEqual(input, inputOf(model.root))) this.parent.tell();
  }

  /** The form is on a page. Returns what stops the checks that wait for a pause. */
  mount(): () => void {
    const first = !this.mounted;
    this.mounted = true;
    if (first) checkZone(this.options.timeZone, this.report);
    // What was typed before hydration is taken in before this point.
    if (first && this.model.root.editedWithin) this.parent.tell();
    else this.parent.note();
    return () => this.feedback.validator.cancelWaiting();
  }
}
