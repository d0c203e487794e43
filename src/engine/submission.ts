import type { Checkpoint } from '../model/checkpoint.js';
import { overridesOf } from '../model/inheritance.js';
import { inputOf } from '../model/input.js';
import { toJson } from '../model/json.js';
import { mergePatch } from '../model/merge-patch.js';
import { Model } from '../model/model.js';
import { toFormData } from '../model/saving/post.js';
import { Emitter } from '../util/emitter.js';
import { deepEqual, once } from '../util/objects.js';
import type { Decision } from '../validation/decide.js';
import type { Engine } from './engine.js';
import type { Options, SubmitDetails } from './options.js';
import { refusalIn } from './refusal.js';

type Form = Pick<
  Engine,
  | 'model'
  | 'options'
  | 'epoch'
  | 'report'
  | 'surface'
  | 'feedback'
  | 'baseline'
  | 'conflicts'
  | 'history'
  | 'results'
  | 'pendingText'
>;

/** A submit whose input has been handed to the app. */
export interface Sending {
  sent: Checkpoint;
  /** The schema's output. */
  data: unknown;
  /** Resolves to whether the app took it. */
  done: Promise<boolean>;
}

/** The two halves of a submit, for a surface that has something to do around them. */
export interface Stages {
  /** Gives nothing if the form was reset meanwhile. */
  check: () => Promise<Decision | undefined>;
  /** Only after a check that succeeded. Resolves to whether the app took the data. */
  send: () => Promise<boolean>;
}

/** Takes a form from the press of its button to the app's answer. */
export class Submission {
  phase: 'checking' | 'sending' | undefined;
  count = 0;
  /** How the last submit ended. */
  outcome: 'succeeded' | 'failed' | undefined;
  /** Rises when the errors of a submit should take focus. */
  failures = 0;
  /** The form as it was last sent, and as it was when a submit last failed. */
  sent?: Checkpoint;
  failed?: Checkpoint;
  /** Takes a submit that has no handler and no action to go to. */
  standIn?: Options['onSubmit'];
  /** The form as the browser posted it to a URL. The answer goes to the next page. */
  posted?: Checkpoint;
  private queued?: Promise<boolean>;
  private running?: Promise<boolean>;

  private readonly starts = new Emitter();
  private readonly sendings = new Emitter<[sending: Sending]>();
  readonly onStart = this.starts.listen;
  readonly onSend = this.sendings.listen;

  constructor(private form: Form) {}

  /** All that the form holds is on its way. */
  get isSendingAll(): boolean {
    return this.phase === 'sending' ? this.sent!.isCurrent : !!this.posted?.isCurrent;
  }

  /** Resolves to whether the app took the data. A call during a submit joins that one, or follows it with other input. */
  submit(): Promise<boolean> {
    this.form.pendingText.emit();
    this.running ??= this.run();
    if (this.phase !== 'sending' || deepEqual(this.sent!.input, inputOf(this.form.model.root)))
      return this.running;
    this.queued ??= this.follow(this.running);
    return this.queued;
  }

  private async follow(first: Promise<boolean>): Promise<boolean> {
    const { sent } = this;
    await first.catch(() => {});
    if (this.sent !== sent) return false;
    this.queued = undefined;
    return this.submit();
  }

  /** The form is about to show another record. */
  leaveRecord(): void {
    if (this.phase === 'checking') this.reportDropped('moved to another record');
  }

  private reportDropped(cause: string): void {
    this.form.report(new Error(`Formwright: a submit was not sent, as the form ${cause} while it waited.`));
  }

  fail(): void {
    this.failQuietly();
    this.failures++;
  }

  /** As `fail`, but focus stays where it is. */
  failQuietly(): void {
    this.outcome = 'failed';
    this.failed = this.form.model.checkpoint();
  }

  /** Drops a submit that is still being checked. One that was sent runs to its end, and its answer no longer shows. */
  clear(): void {
    if (this.queued) this.reportDropped('was reset, replaced or moved to another record');
    this.queued = undefined;
    this.posted = undefined;
    this.running = undefined;
    this.phase = undefined;
    this.outcome = undefined;
    this.sent = undefined;
    this.failed = undefined;
    this.count = 0;
  }

  private async run(): Promise<boolean> {
    let decision: Decision | undefined;
    let succeeded = false;
    await this.form.surface.submit({
      check: async () => {
        decision = await this.decide();
        return decision;
      },
      send: async () => {
        succeeded = !!decision?.success && (await this.send(decision.data, decision.checked));
        return succeeded;
      },
    });
    return succeeded;
  }

  /** The first half of a submit alone, for a handler that the app calls itself. Nothing counts as saved by it. */
  async check(): Promise<Decision | undefined> {
    this.form.pendingText.emit();
    if (this.running) return this.form.feedback.decide();
    const decision = await this.decide();
    if (!decision?.success) return decision;
    this.end();
    this.outcome = undefined;
    this.form.feedback.showVerdict();
    return decision;
  }

  private async decide(): Promise<Decision | undefined> {
    const { form } = this;
    const { feedback, model, epoch } = form;
    form.surface.collectInput();
    this.phase = 'checking';
    this.count++;
    this.starts.emit();
    feedback.setErrors(undefined);
    model.refresh();

    while (!model.tasks.isIdle) await model.tasks.ended();
    const decision = epoch === form.epoch ? await feedback.decide() : undefined;
    if (!decision || (decision.success && !form.conflicts.holdsSubmit())) return decision;
    this.end();
    this.fail();
    feedback.showVerdict();
    return decision.success ? undefined : decision;
  }

  private async send(data: unknown, checked: Checkpoint): Promise<boolean> {
    const { form } = this;
    const { feedback, model, epoch } = form;
    const sent = checked.withRows();
    const overrides = overridesOf(model.root, form.options.baseValues);
    this.phase = 'sending';
    this.sent = sent;
    form.history.markStored();
    const endFlight = form.conflicts.sending(sent);
    this.sendings.emit({ sent, data, done: this.running! });
    feedback.showVerdict();

    let failure: { errors: unknown } | undefined;
    try {
      const { action, onSubmit = action ? undefined : this.standIn } = form.options;
      const answer = await onSubmit?.(data, this.detailsOf(sent.input, overrides));
      const arrived = form.results.takeArrived();
      failure = refusalIn(answer, sent.input) ?? arrived;
      if (!failure && epoch === form.epoch) failure = refusalIn(await form.surface.post(), sent.input);
    } catch (error) {
      form.report(error);
      failure = { errors: null };
    }
    if (epoch !== form.epoch) {
      if (failure && failure.errors !== null)
        form.report(
          new Error('Formwright: a submit was refused after the form had moved on.', {
            cause: failure.errors,
          }),
        );
      return !failure;
    }
    form.results.takeArrived();
    this.end();
    if (failure) {
      feedback.setErrors(failure.errors ?? null, sent);
      this.fail();
    } else {
      this.outcome = 'succeeded';
      if (typeof form.options.action === 'string') this.posted = sent;
      else form.baseline.saved(sent, overrides);
    }
    endFlight();
    model.refresh();
    return !failure;
  }

  private end(): void {
    this.running = undefined;
    this.phase = undefined;
  }

  private detailsOf(input: unknown, overrides: unknown): SubmitDetails {
    const { model, baseline } = this.form;
    const unchanged = baseline.input;
    const json = once(() => toJson(input));
    const changed = once(() => mergePatch(unchanged(), input));
    const formData = once(() => {
      const { tree, language, timeZone } = model.options;
      // The form may have moved on since.
      return toFormData(
        inputOf(model.root) === input ? model : new Model({ tree, language, timeZone }, input),
      );
    });
    // Each costs a pass over the whole input, so it is worked out only if the handler reads it.
    return {
      input,
      overrides,
      get baseline() {
        return unchanged() as SubmitDetails['baseline'];
      },
      get json() {
        return json();
      },
      get formData() {
        return formData();
      },
      get changed() {
        return changed();
      },
    };
  }
}
