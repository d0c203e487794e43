import type { FormStore } from '../engine/engine.js';
import { findErrors } from '../engine/validating.js';
import type { Field } from '../model/field.js';
import { overridesOf } from '../model/inheritance.js';
import { inputOf } from '../model/input.js';
import { deepEqual } from '../util/objects.js';
import { lastSaves, saveLast } from './last-save.js';
import { attempt, backOff, patchFrom } from './saving.js';
import type { Failure, Job, Target } from './saving.js';
import { isHidden, listen, Session } from './use-session.js';

export interface AutosaveTiming {
  /** Saves once the user has paused for this many milliseconds. 800 by default. */
  delay?: number;
  /** Saves this many milliseconds after the first unsaved edit instead, pause or not. */
  interval?: number;
  /** With `false`, input that the schema refuses is saved too. */
  validate?: boolean;
  /** While `false`, nothing is saved. */
  enabled?: boolean;
}

export type AutosaveStatus = 'idle' | 'waiting' | 'saving' | 'saved' | 'retrying' | 'failed' | 'invalid';

type Settings = Target & AutosaveTiming;

const DELAY_MS = 800;
/** Someone who never pauses is still saved this often. */
const LONGEST_WAIT_MS = 10_000;
const BUSY_POLL_MS = 100;

/** Saves one record, one request at a time. */
export class AutosaveSession extends Session<{ status: AutosaveStatus; error?: unknown }> {
  private recordKey;
  private active = false;
  private clock = -1;
  private savedAt;
  /** By the time that the form leaves a record, the app's options already describe the next one. */
  private atLastEdit: { settings: Settings; baseValues: unknown };
  private timer?: ReturnType<typeof setTimeout>;
  private waitingSince?: number;
  private running?: { input: unknown; done: Promise<void> };
  /** Inputs that were sent and not confirmed. The server may hold any of them. */
  private unconfirmed: unknown[] = [];
  private failures = 0;
  private showsErrors = false;

  constructor(
    store: FormStore,
    private settings: () => Settings,
  ) {
    super(store, { status: 'idle' });
    this.recordKey = store.options.recordKey;
    this.savedAt = store.model.savedAt;
    this.atLastEdit = { settings: settings(), baseValues: store.options.baseValues };
  }

  start(): () => void {
    const { store } = this;
    const { observers } = store.model;
    const observer = {
      onReset: () => (store.options.recordKey === this.recordKey ? (this.clock = -1) : this.leave()),
    };
    observers.add(observer);
    const stops = [
      store.subscribe(this.follow),
      listen({
        visibilitychange: () => isHidden() && this.flush(),
        pagehide: () => this.flush(true),
        online: () => this.failures && this.flush(),
      }),
    ];
    Object.assign(this, { active: true, clock: -1 });
    this.follow();
    return () => {
      this.leave();
      observers.delete(observer);
      for (const stop of stops) stop();
    };
  }

  private get place(): unknown {
    return this.atLastEdit.settings.url ?? this.store;
  }

  private get isBehind(): boolean {
    const { loading, model } = this.store;
    return this.unconfirmed.length > 0 || (!!model.root.editedWithin && loading.isDirty);
  }

  private setStatus(status: AutosaveStatus, error?: unknown): void {
    if (status !== this.state.status || error !== this.state.error) this.publish({ status, error });
  }

  private saveIn(time: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.save(), time);
  }

  private follow = (): void => {
    const { model, submission, options } = this.store;
    const { running } = this;
    if (!this.active) return;
    if (running && submission.phase === 'checking' && !submission.tasks.has(running.done)) {
      // A submit must not be overtaken by an older save.
      submission.tasks.add(running.done);
      void running.done.then(() => submission.tasks.delete(running.done));
    }
    if (model.savedAt !== this.savedAt) {
      Object.assign(this, { savedAt: model.savedAt, unconfirmed: [], failures: 0 });
      this.setStatus(model.clock > model.savedAt ? 'waiting' : 'saved');
    }
    if (model.clock === this.clock) return;
    this.clock = model.clock;
    this.atLastEdit = { settings: this.settings(), baseValues: options.baseValues };
    this.resume();
  };

  /** Plans a save, if one may be needed. It runs at each keystroke, so it compares no values. */
  resume(): void {
    const { delay = DELAY_MS, interval, enabled = true } = this.settings();
    const { status } = this.state;
    const isSettled = !this.store.model.root.editedWithin && /idle|saved/.test(status);
    if (!this.active || !enabled || isSettled) return;
    const waited = Date.now() - (this.waitingSince ??= Date.now());
    // A retry takes along whatever has been typed meanwhile.
    if (this.running || status === 'retrying') return;
    this.saveIn(interval ? interval - waited : Math.min(delay, Math.max(delay, LONGEST_WAIT_MS) - waited));
    if (status !== 'invalid') this.setStatus('waiting');
  }

  private jobOf(baseValues: unknown): Job {
    const { model, loading } = this.store;
    const input = inputOf(model.root);
    const changed = patchFrom([loading.baseline(), ...this.unconfirmed], input);
    return { input, changed, overrides: overridesOf(model.root, baseValues), recordKey: this.recordKey };
  }

  private refuses({ validate = true }: Settings): boolean {
    return validate && findErrors(this.store).length > 0;
  }

  /** Saves without waiting for a pause. A page that is closing cannot wait its turn either. */
  private flush(closing = false): void {
    const { running, store } = this;
    if (this.state.status === 'failed' || (running && running.input === inputOf(store.model.root))) return;
    if (store.submission.phase === 'sending' && !store.loading.hasUnsentWork) return;
    void this.save(closing);
  }

  /** Saves now. Resolves to whether all that the form held then has been stored. */
  async saveNow(): Promise<boolean> {
    while (this.active && this.isBlocked) await new Promise((resolve) => setTimeout(resolve, BUSY_POLL_MS));
    const { clock } = this.store.model;
    await this.save();
    return this.savedAt >= clock || !this.isBehind;
  }

  private get isBlocked(): boolean {
    const { submission, checking } = this.store;
    const isChecking = submission.tasks.size > 0 || checking.validator.pending.size > 0;
    return !!this.running || !!submission.phase || lastSaves.has(this.place) || (isChecking && !isHidden());
  }

  private save(closing = false): Promise<void> | void {
    const settings = this.settings();
    if (!this.active) return;
    if (settings.enabled === false) return this.setStatus('idle');
    if (!closing && this.isBlocked) return this.running ? undefined : this.saveIn(BUSY_POLL_MS);
    clearTimeout(this.timer);
    this.waitingSince = undefined;
    if (!this.isBehind) return this.setStatus(this.savedAt ? 'saved' : 'idle');
    if (this.refuses(settings)) return this.setStatus('invalid');
    if (!this.failures) this.setStatus('saving');

    const job = this.jobOf(this.store.options.baseValues);
    if (!this.unconfirmed.includes(job.input)) this.unconfirmed.push(job.input);
    const isLatest = (): boolean => this.running === running;
    const running = { input: job.input, done: this.send(settings, job, isLatest) };
    this.running = running;
    return running.done;
  }

  private async send(settings: Settings, job: Job, isLatest: () => boolean): Promise<void> {
    const { store } = this;
    const { model, loading, checking, epoch } = store;
    const [{ clock }, baseline] = [model, loading.baseline()];
    store.history!.autosavedAt = clock;
    // The answer names rows by where they were when it was asked for.
    const sentRows = new Map<Field, readonly Field[]>();
    const observer = {
      beforeEdit: (field: Field) => sentRows.set(field, sentRows.get(field) ?? field.children),
    };
    model.observers.add(observer);
    const failure = await attempt(settings, job);
    model.observers.delete(observer);
    if (!isLatest()) return;
    this.running = undefined;
    if (!this.active) return;

    if (epoch !== store.epoch) {
      // After a plain reset this save has to be taken back. Values that the app loaded are already the stored ones.
      if (!deepEqual(baseline, loading.baseline())) this.unconfirmed = [];
      return this.saveIn(0);
    }
    if (this.showsErrors || failure?.errors)
      checking.setErrors(failure?.errors || undefined, clock, sentRows);
    this.showsErrors = !!failure?.errors;
    if (failure) this.fail(failure);
    else {
      loading.saved(job.input, clock, job.overrides);
      Object.assign(this, { savedAt: clock, unconfirmed: [], failures: 0 });
      this.setStatus(model.clock === clock ? 'saved' : 'waiting');
    }
    store.refresh();
    if (model.clock === clock || failure?.passing) return;
    if (isHidden()) void this.save();
    else this.resume();
  }

  private fail(failure: Failure): void {
    // One report is enough for a whole outage, and a refusal already shows in the form.
    if (!failure.errors && !this.failures) this.store.report(failure.error);
    this.failures = failure.passing ? this.failures + 1 : 0;
    if (failure.passing) this.saveIn(backOff(this.failures, failure));
    this.setStatus(failure.passing ? 'retrying' : 'failed', failure.error);
  }

  private leave(): void {
    if (!this.active) return;
    this.active = false;
    clearTimeout(this.timer);
    const { store, running } = this;
    const { settings, baseValues } = this.atLastEdit;
    const { submission, model } = store;
    const isSubmitted = submission.phase === 'sending' && submission.sentAt === model.clock;
    const isDue =
      settings.enabled !== false && !isSubmitted && this.state.status !== 'failed' && this.isBehind;
    const job = isDue && !this.refuses(settings) ? this.jobOf(baseValues) : undefined;
    saveLast({ place: this.place, target: settings, job, running: running?.done, report: store.report });
  }
}
