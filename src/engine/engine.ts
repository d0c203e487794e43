import { Leaving } from '../dom/leaving.js';
import { Page } from '../dom/page.js';
import { Posting } from '../dom/posting.js';
import { english } from '../i18n/messages.js';
import type { Field } from '../model/field.js';
import { History } from '../model/history.js';
import { inputOf } from '../model/input.js';
import { Model } from '../model/model.js';
import type { ModelObserver, ModelOptions } from '../model/model.js';
import type { Mirror } from '../react/bridge/mirror.js';
import { hasRows } from '../schema/nodes.js';
import { deepEqual, isObject } from '../util/objects.js';
import type { Words } from '../words/labels.js';
import { Checking } from './checking.js';
import { Inheriting } from './inheriting.js';
import { Loading, startValuesOf } from './loading.js';
import { Navigation } from './navigation.js';
import { mergeOptions, modelOptionsOf } from './options.js';
import type { Options } from './options.js';
import { Progress } from './progress.js';
import { runResolver } from './resolver.js';
import { Submission } from './submission.js';

/** An `errors` prop such as `[]` or `{}` says that there are none. */
export const errorsIn = (errors: unknown): unknown =>
  errors && (!isObject(errors) || errors instanceof Error || Object.keys(errors).length) ? errors : undefined;

const sameModelOptions = ({ tree, ...a }: ModelOptions, { tree: other, ...b }: ModelOptions) =>
  tree === other && deepEqual(a, b);

/** One form's whole state. Components subscribe to single fields, or to the store for what concerns the form. */
export class FormStore {
  model!: Model;
  options: Options = {};
  words: Words = { locale: english };
  /** Rises at each reset, so that work begun before it can tell. */
  epoch = 0;
  mounted = false;
  /** The `useAutoForm` call's own options, which each `<AutoForm>` of the handle starts from. */
  ownOptions: Options = {};

  readonly checking: Checking;
  readonly loading = new Loading(this);
  readonly submission = new Submission(this);
  readonly leaving = new Leaving(this);
  readonly page: Page;
  /** The components of fields that have changed, until the next commit. */
  readonly painter = { stamp: 0, due: new Set<{ catchUp(): void }>() };
  /** The options of the hook, and of each `<AutoForm>` that shows the form. */
  sources = new Map<unknown, Options>();
  /** Set where code of the app's could reach for react-hook-form. */
  mirror?: Mirror;

  readonly history = new History({
    storedAt: () => Math.max(this.model.savedAt, this.submission.phase ? this.submission.sentAt : 0),
    isAnswer: () => this.loading.isAnswering,
  });
  readonly posting = new Posting(this);
  readonly inheriting = new Inheriting(this);
  readonly progress = new Progress(this);
  readonly navigation = new Navigation(this);
  private observers: ModelObserver[];
  private listeners = new Set<() => void>();
  private errorsAppliedAt = 0;

  constructor(
    options: Options,
    private defaultPrefix: string,
    private hydrated: boolean,
    private inspect?: ModelOptions['inspect'],
  ) {
    this.checking = new Checking(this);
    this.page = new Page(this, defaultPrefix);
    this.observers = [
      {
        beforeEdit: (field) => this.history?.beforeEdit(field),
        onReset: () => this.history?.onReset(),
        afterBatch: this.afterBatch,
      },
      this.navigation,
      this.inheriting,
      this.progress,
    ];
    this.setOptions(this, options);
  }

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  notify(): void {
    this.mirror?.writeState();
    for (const listener of this.listeners) listener();
  }

  report = (error: unknown): void => (this.options.onError ?? console.error)(error);

  /** Runs edits, and then everything that follows from them. */
  change<T>(work: () => T): T {
    return this.model.batch(work);
  }

  /** Shows what has changed without an edit. After a full validation, `onValidate` hears of it in any case. */
  refresh = (validated?: unknown): void => {
    const { issues } = this.checking;
    this.change(() => {});
    if (validated === true && issues === this.checking.issues) this.tellIssues();
  };

  /** A listener that throws must not leave a submit half done. */
  private tellIssues(): void {
    try {
      this.options.onValidate?.(this.checking.issues);
    } catch (error) {
      this.report(error);
    }
  }

  private afterBatch = (changed: ReadonlySet<Field>, edited: ReadonlySet<Field>): void => {
    this.history?.afterBatch(changed);
    const issuesChanged = this.checking.follow(changed, edited);
    if (!this.mounted) return;
    this.page.clearHalfFilled();
    this.mirror?.writeValues(changed);
    if (issuesChanged) this.mirror?.writeErrors();
    for (const field of changed) {
      const list = field.role === 'key' ? field.parent! : field;
      if (hasRows(list.node)) this.page.rename(list);
    }
    this.notify();
    if (issuesChanged) this.tellIssues();
    if (edited.size) this.loading.tell();
  };

  /** Takes the options of the hook, or of one `<AutoForm>` that shows the form. */
  setOptions(source: unknown, given: Options, hydrated = this.hydrated): void {
    const before = this.options;
    const options = mergeOptions(...this.sources.set(source, given).values());
    const modelOptions = { ...modelOptionsOf(options, hydrated), inspect: this.inspect, report: this.report };
    Object.assign(this, { options, hydrated });
    const { locale = english, translate } = options;
    const reworded = locale !== this.words.locale || translate !== this.words.translate;
    if (reworded) this.words = { locale, translate };
    this.checking.display.stale ||= reworded;
    if (!this.mounted) this.page.prefix = options.idPrefix ?? this.defaultPrefix;

    const { model } = this;
    const values = startValuesOf(options);
    // Until the first commit nothing has been typed, and an `<AutoForm>` may still bring the schema or the values.
    const starts = !model || !before.schema || (!this.mounted && !deepEqual(values, startValuesOf(before)));
    if (starts || options.recordKey !== before.recordKey) {
      this.restart(modelOptions, this.loading.resolve(values, modelOptions));
    } else {
      if (!sameModelOptions(modelOptions, model.options)) this.reconfigure(modelOptions);
      this.loading.receive(options, before);
      this.inheriting?.receive(before.baseValues);
    }
    if (before.resolver && !options.resolver) void runResolver(this);
    if (this.mounted && options.step !== before.step) this.navigation.followProp(options.step);
    this.receiveErrors(options.errors, starts ? undefined : before.errors);
    this.posting?.receive(options.result, starts ? undefined : before.result);
    if (this.checking.display.stale || this.model.misfits.size) this.refresh();
  }

  private reconfigure(options: ModelOptions): void {
    const { model, loading } = this;
    const pristine = !model.root.editedWithin && !loading.isDirty;
    model.reconfigure(options);
    const input = inputOf(model.root);
    if (pristine) loading.baseline = () => input;
  }

  private restart(options: ModelOptions, values: unknown): void {
    if (this.model && this.mounted) {
      this.model.options = options;
      this.change(() => {
        this.forgetProgress();
        this.model.restart(values);
        this.model.touch(this.model.root);
        this.loading.start(values);
      });
    } else {
      this.model = new Model(options, values);
      this.history?.onReset();
      for (const observer of this.observers) this.model.observers.add(observer);
      this.checking.clear();
    }
    this.loading.start(values);
    this.mirror?.rebase();
    this.notify();
  }

  private receiveErrors(errors: unknown, before: unknown): void {
    const { submission, model } = this;
    // The same errors again are news only if there has been a submit since.
    if (errors === before || (deepEqual(errors, before) && this.errorsAppliedAt === submission.count)) return;
    this.errorsAppliedAt = submission.count;
    this.checking.setErrors(errorsIn(errors));
    if (errorsIn(errors) && submission.sentAt === model.clock && !submission.phase) submission.fail();
  }

  /** Drops errors, pending checks and a pending submit. */
  forgetProgress(): void {
    this.epoch++;
    this.checking.clear();
    this.submission.clear();
    this.mirror?.writeTouched();
    for (const observer of this.model.observers) observer.onReset?.();
  }

  reset(values?: unknown): void {
    const { submission, loading, model } = this;
    // Values given during a save are what was saved, and must not undo what has been typed since.
    if (submission.phase === 'sending' && values !== undefined && model.clock > submission.sentAt) {
      return loading.loadLate(values);
    }
    const input = inputOf(model.root);
    loading.reset(values);
    this.mirror?.rebase();
    this.notify();
    if (!deepEqual(input, inputOf(model.root))) loading.tell();
  }

  /** Starts what needs the page. Returns what stops it. */
  mount(): () => void {
    const first = !this.mounted;
    this.mounted = true;
    this.mirror?.catchUp();
    // What was typed before hydration is taken in before this point.
    if (first && this.model.root.editedWithin) this.loading.tell();
    return () => this.checking.validator.cancelWaiting();
  }
}
