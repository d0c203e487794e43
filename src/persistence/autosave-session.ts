import { startValuesOf } from '../engine/baseline.js';
import { isAlike } from '../model/alike.js';
import type { Checkpoint } from '../model/checkpoint.js';
import { overridesOf } from '../model/inheritance.js';
import { inputOf } from '../model/input.js';
import { allOf } from '../util/emitter.js';
import { deepEqual } from '../util/objects.js';
import { keepEdits } from './apply-draft.js';
import { drafts } from './cover.js';
import type { Persisted } from './host.js';
import type { Stored } from './newer-record.js';
import { Place, saveLast } from './last-save.js';
import { attempt, backOff, patchFrom } from './saving.js';
import type { Failure, Job, Target } from './saving.js';
import { isHidden, listen } from './page-events.js';
import { Session } from './session.js';
import { keepCopy, reopenCopy } from './stored-copies.js';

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

export type AutosaveStatus =
  'idle' | 'waiting' | 'saving' | 'saved' | 'retrying' | 'failed' | 'invalid' | 'conflict';

type Settings = Target & AutosaveTiming;

const DELAY_MS = 800;
/** Someone who never pauses is still saved this often. */
const LONGEST_WAIT_MS = 10_000;
const BUSY_POLL_MS = 100;
/** How often in a row a save is merged with a newer record and sent again. */
const MAX_MERGES = 5;

type State = { status: AutosaveStatus } & Partial<Pick<Failure, 'error' | 'describe'>>;

/** Saves one record, one request at a time. */
export class AutosaveSession extends Session<State> {
  private recordKey;
  private root;
  private place: Place;
  /** The `values` prop when the session ended. Only one that has been enabled has any work of its own. */
  private ended?: { values: unknown };
  /** The values that the app last gave for this record. */
  private given: unknown;
  private wasEnabled = false;
  private active = false;
  private hasSaved = false;
  /** By the time that the form leaves a record, the app's options already describe the next one. */
  private atLastEdit: { settings: Settings; baseValues: unknown };
  private timer?: ReturnType<typeof setTimeout>;
  private waitingSince?: number;
  private running?: { input: unknown; done: Promise<void> };
  /** Inputs that were sent and not confirmed. The server may hold any of them. */
  private unconfirmed: unknown[] = [];
  private failures = 0;
  private merges = 0;
  /** The server's `ETag` for the values that the baseline had then. Others that the app loads come with their own. */
  private version?: Job['version'] & { own: unknown };
  /** What the form shows because a save failed. */
  private shownErrors: unknown;

  constructor(
    form: Persisted,
    private settings: () => Settings,
  ) {
    super(form, { status: 'idle' });
    this.recordKey = form.options.recordKey;
    this.root = form.model.root;
    this.place = new Place(form, settings().url);
    this.atLastEdit = { settings: settings(), baseValues: form.options.baseValues };
  }

  start(): () => void {
    const { form } = this;
    this.given = startValuesOf(form.options);
    if (!this.ended) reopenCopy(form, this.place.key);
    const stop = allOf(
      form.baseline.onMove(() => {
        if (this.active) this.given = startValuesOf(form.options);
      }),
      form.model.tasks.onUploadChange(() => this.resume()),
      form.onReset(() => (form.options.recordKey === this.recordKey ? this.followEdit() : this.leave())),
      form.model.onCommit(({ edited }) => edited.size && this.followEdit()),
      form.baseline.onSaved(this.followSave),
      form.baseline.onMove(() => this.state.status === 'conflict' && !this.isHeld && this.resume()),
      // A submit must not be overtaken by an older save.
      form.submission.onStart(() => void this.running?.done.then(form.model.tasks.begin())),
      listen({
        beforeunload: this.askBeforeLeaving,
        visibilitychange: () => isHidden() && this.flush(),
        pagehide: () => this.flush(true),
        online: () => this.failures && this.flush(),
      }),
    );
    const leftover = this.place.take();
    this.unconfirmed = [...new Set([...this.unconfirmed, ...(leftover?.inputs ?? [])])];
    leftover?.putBack?.(form);
    form.submission.standIn = this.saveForSubmit;
    this.active = true;
    this.followEdit();
    return () => {
      this.leave();
      form.submission.standIn = undefined;
      stop();
    };
  }

  withdraw(): void {
    if (!this.wasEnabled) return;
    const { recordKey, values } = this.form.options;
    // A parent that still gives the same `values` has the edits in them.
    if (recordKey !== undefined || (values !== undefined && values === this.ended?.values)) this.form.reset();
    else this.form.restart();
  }

  /** A request from a closing page may never arrive, and no one would learn of it. */
  private askBeforeLeaving = (event: Event): void => {
    const { form } = this;
    if (!this.active || this.settings().enabled === false || form.submission.isSendingAll) return;
    form.pendingText.emit();
    if (form.model.tasks.areUploading) event.preventDefault();
    if (!this.isBehind) return;
    if (!drafts.get(form)?.cover()) event.preventDefault();
    this.flush();
  };

  /** A submit that has nowhere else to go, such as Enter in a form without a button, is a save. */
  private saveForSubmit = async (): Promise<{ errors: unknown } | undefined> => {
    const { model } = this.form;
    const asked = model.checkpoint();
    await this.place.leftover?.sending;
    await this.save(true);
    if (this.active && (!model.isUnsaved(asked.time) || !this.isBehind)) return undefined;
    const errors = this.shownErrors ?? null;
    this.shownErrors = errors;
    return { errors };
  };

  private get isBehind(): boolean {
    const { baseline, model } = this.form;
    return this.unconfirmed.length > 0 || (!!model.root.editedWithin && baseline.isDirty);
  }

  /** A server that checks versions would take the save by now, so that the conflict would pass unseen. */
  private get isHeld(): boolean {
    const { conflicts, options } = this.form;
    const checksVersion = this.merges > 0 || !!this.ifMatch;
    return conflicts.areUnsettled && (checksVersion || options.conflictMode === 'block');
  }

  private get ifMatch(): string | undefined {
    const { settings } = this.atLastEdit;
    return settings.save ? undefined : (settings.ifMatch ?? undefined);
  }

  private setStatus(status: AutosaveStatus, { error, describe }: Partial<Failure> = {}): void {
    if (status !== this.state.status || error !== this.state.error) this.publish({ status, error, describe });
  }

  private saveIn(time: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.save(), time);
  }

  private followEdit(): void {
    if (!this.active) return;
    this.atLastEdit = { settings: this.settings(), baseValues: this.form.options.baseValues };
    this.resume();
  }

  private followSave = ({ isCurrent }: Checkpoint): void => {
    if (!this.active) return;
    this.hasSaved = true;
    this.unconfirmed = [];
    this.failures = 0;
    this.merges = 0;
    this.setStatus(isCurrent && !this.form.model.tasks.areUploading ? 'saved' : 'waiting');
  };

  /** Plans a save, if one may be needed. It runs at each keystroke, so it compares no values. */
  resume(): void {
    const { delay = DELAY_MS, interval, enabled = true } = this.settings();
    const { status } = this.state;
    const { root, tasks } = this.form.model;
    const isSettled = !root.editedWithin && !tasks.areUploading && (status === 'idle' || status === 'saved');
    this.wasEnabled ||= this.active && enabled;
    if (!this.active || !enabled || isSettled) return;
    const waited = Date.now() - (this.waitingSince ??= Date.now());
    // A retry takes along whatever has been typed meanwhile.
    if (this.running || status === 'retrying') return;
    this.saveIn(interval ? interval - waited : Math.min(delay, Math.max(delay, LONGEST_WAIT_MS) - waited));
    if (status !== 'invalid' && !(status === 'conflict' && this.isHeld)) this.setStatus('waiting');
  }

  private jobOf(baseValues: unknown): Job {
    const { model, baseline } = this.form;
    const input = inputOf(model.root);
    const changed = patchFrom([baseline.input(), ...this.unconfirmed], input);
    const { own } = baseline;
    if (!this.version || this.version.own !== own) this.version = { own, tag: this.ifMatch };
    const { recordKey, version } = this;
    return {
      input,
      changed,
      overrides: overridesOf(model.root, baseValues),
      recordKey,
      stored: own,
      version,
    };
  }

  private refuses({ validate = true }: Settings): boolean {
    return validate && this.form.feedback.findErrors().length > 0;
  }

  /** Saves without waiting for a pause. A page that is closing cannot wait its turn either. */
  private flush(closing = false): void {
    const { running, form } = this;
    if (this.state.status === 'failed' || (running && running.input === inputOf(form.model.root))) return;
    if (form.submission.phase === 'sending' && !form.baseline.hasUnsentWork) return;
    void this.save(closing);
  }

  /** Saves now. Resolves to whether all that the form held then has been stored. */
  async saveNow(): Promise<boolean> {
    while (this.active && this.isBlocked) await new Promise((resolve) => setTimeout(resolve, BUSY_POLL_MS));
    const { model } = this.form;
    const asked = model.checkpoint();
    await this.save();
    return !model.isUnsaved(asked.time) || !this.isBehind;
  }

  private get isBlocked(): boolean {
    const { submission, feedback, model } = this.form;
    const isChecking = !model.tasks.isIdle || feedback.validator.pending.size > 0;
    return (
      !!this.running || !!submission.phase || !!this.place.leftover?.sending || (isChecking && !isHidden())
    );
  }

  private save(outOfTurn = false): Promise<void> | void {
    const settings = this.settings();
    if (!this.active || this.form.submission.posted?.isCurrent) return;
    if (settings.enabled === false) return this.setStatus('idle');
    if (!outOfTurn && this.isBlocked) return this.running ? undefined : this.saveIn(BUSY_POLL_MS);
    clearTimeout(this.timer);
    this.waitingSince = undefined;
    if (!this.isBehind) {
      if (this.form.model.tasks.areUploading) return this.setStatus('waiting');
      return this.setStatus(this.hasSaved ? 'saved' : 'idle');
    }
    this.atLastEdit.settings = settings;
    if (this.isHeld) return this.setStatus('conflict');
    if (this.refuses(settings)) return this.setStatus('invalid');
    if (!this.failures) this.setStatus('saving');

    const job = this.jobOf(this.form.options.baseValues);
    if (!this.unconfirmed.includes(job.input)) this.unconfirmed.push(job.input);
    const isLatest = (): boolean => this.running === running;
    const running = { input: job.input, done: this.send(settings, job, isLatest) };
    this.running = running;
    return running.done;
  }

  private async send(settings: Settings, job: Job, isLatest: () => boolean): Promise<void> {
    const { form } = this;
    const { model, baseline, feedback, epoch } = form;
    const sent = model.checkpoint().withRows();
    const unchanged = baseline.input();
    form.history.markStored();
    const endFlight = form.conflicts.sending(sent);
    const failure = await attempt(settings, job);
    if (failure || !isLatest() || !this.active) endFlight();
    if (!isLatest()) return;
    this.running = undefined;
    if (!this.active) return;

    if (epoch !== form.epoch) {
      // After a plain reset this save has to be taken back. Values that the app loaded are already the stored ones.
      if (!deepEqual(unchanged, baseline.input())) this.unconfirmed = [];
      return this.saveIn(0);
    }
    if (failure?.newer && this.isNews(failure.newer, job)) return this.merge(failure.newer);
    if (this.shownErrors !== undefined || failure?.errors)
      feedback.setErrors(failure?.errors || undefined, sent);
    this.shownErrors = failure?.errors || undefined;
    if (failure) this.fail(failure);
    else {
      baseline.saved(sent, job.overrides);
      this.version = Object.assign(job.version, { own: baseline.own });
      endFlight();
    }
    model.refresh();
    if (sent.isCurrent || failure?.passing) return;
    if (isHidden()) void this.save();
    else this.resume();
  }

  private isNews({ record, tag }: Stored, { stored, version }: Job): boolean {
    const differs =
      !isAlike(record, stored) || (version.tag !== undefined && tag !== undefined && tag !== version.tag);
    return differs && this.merges < MAX_MERGES;
  }

  /** Takes in the record that a save was refused for, and saves again unless that leaves conflicts. */
  private merge({ record, tag }: Stored): Promise<void> | void {
    const { baseline, model } = this.form;
    this.merges++;
    this.failures = 0;
    this.unconfirmed = [];
    baseline.takeIn(record);
    if (!baseline.isDirty) baseline.saved(model.checkpoint(), record);
    this.version = { own: baseline.own, tag: this.ifMatch && (tag ?? this.ifMatch) };
    // The user's choice takes time, in which the record may well change again.
    if (this.isHeld) this.merges = 1;
    return this.save(true);
  }

  private fail(failure: Failure): void {
    // One report is enough for a whole outage, and a refusal already shows in the form.
    if (!failure.errors && !this.failures) this.form.report(failure.error);
    if (!failure.passing) this.merges = 0;
    this.failures = failure.passing ? this.failures + 1 : 0;
    if (failure.passing) this.saveIn(backOff(this.failures, failure));
    this.setStatus(failure.passing ? 'retrying' : 'failed', failure);
  }

  private leave(): void {
    if (!this.active) return;
    this.active = false;
    clearTimeout(this.timer);
    const { form, running, place } = this;
    const { settings, baseValues } = this.atLastEdit;
    const { epoch, model, options, submission, report } = form;
    this.ended = { values: options.values };
    const hasWork =
      settings.enabled !== false && model.root === this.root && !submission.isSendingAll && this.isBehind;
    const copy = { given: this.given, stored: form.baseline.own };
    if (this.wasEnabled && model.root === this.root) keepCopy(form, place.key, copy, settings);
    if (!hasWork && !running) return;

    const isDue = hasWork && this.state.status !== 'failed' && !this.isHeld && !this.refuses(settings);
    const job = isDue ? this.jobOf(baseValues) : undefined;
    const cover = hasWork ? drafts.get(form)?.cover() : undefined;
    const restore = hasWork ? keepEdits(form) : undefined;
    const putBack = (next: Persisted) => {
      const stillHasThem = next === form && next.epoch === epoch;
      if (!stillHasThem && !cover?.holds()) restore?.(next);
    };
    const earlier = [running?.done, place.leftover?.sending].filter((one) => !!one);
    const stored =
      job || earlier.length ? saveLast({ target: settings, job, earlier, cover, report }) : undefined;
    void stored?.then((isStored) => {
      if (isStored && job) copy.stored = baseValues == null ? job.input : job.overrides;
    });
    place.keep({ inputs: job ? [...this.unconfirmed, job.input] : this.unconfirmed, putBack }, stored);
  }
}
