import type { FormStore } from '../engine/engine.js';
import { openWayTo } from '../engine/opening.js';
import type { Field } from '../model/field.js';
import { fill } from '../model/fill.js';
import { inputOf } from '../model/input.js';
import { Model } from '../model/model.js';
import { completeFormData, postedStateOf, toFormData } from '../model/saving/post.js';
import type { PostedState } from '../model/saving/post.js';
import { restoreSnapshot } from '../model/saving/restore.js';
import { isSnapshot, takeSnapshot } from '../model/saving/snapshot.js';
import { deepEqual, isObject } from '../util/objects.js';
import { hostOf } from '../validation/display.js';
import type { SubmissionFailure } from '../validation/failure.js';
import { isError } from '../validation/issues.js';

const failureIn = (result: unknown) =>
  isObject(result) && result.success !== true && 'errors' in result
    ? (result as unknown as SubmissionFailure)
    : undefined;

function stateIn({ state }: SubmissionFailure): PostedState | undefined {
  try {
    const parsed: unknown = JSON.parse(state!);
    return isSnapshot(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

/** Sends the form to its `action`, and takes back the `result`. */
export class Posting {
  /** Runs work as a React action, and resolves once its result has rendered. */
  transition?: (work: () => Promise<void>) => Promise<void>;
  /** Called when the action has been started. */
  onSent?: () => void;
  /** The button that was pressed, whose name and value a native post would carry. */
  submitter?: HTMLButtonElement | null;
  private appliedAt = 0;
  private arrived?: SubmissionFailure;
  private sending = false;

  constructor(private store: FormStore) {}

  private get position(): unknown[] | undefined {
    return this.store.navigation.save();
  }

  /** The hidden field's text. Markup from a server never holds sensitive values. */
  stateText(sensitive: boolean): string {
    const { model } = this.store;
    return JSON.stringify(
      postedStateOf(model, takeSnapshot(model, { sensitive, dataUrls: true }), this.position),
    );
  }

  complete(data: FormData): FormData {
    const { model } = this.store;
    const { name, value = '' } = (this.sending && this.submitter) || {};
    if (name) data.set(name, value);
    if (!this.sending) this.store.page.takeUnreportedInput();
    return completeFormData(data, model, this.position);
  }

  /** A submitted input as a post, even if the form has moved on since. */
  formDataOf(input: unknown): FormData {
    const { model } = this.store;
    const { tree, language, timeZone } = model.options;
    return toFormData(inputOf(model.root) === input ? model : new Model({ tree, language, timeZone }, input));
  }

  /** Goes on from what `onSubmit` replied. Resolves to the reply that counts. */
  async send(reply: unknown, toAction: boolean): Promise<unknown> {
    const { store, arrived } = this;
    const { action } = store.options;
    const { submitted, forms } = store.page;
    const form = submitted && forms.has(submitted) ? submitted : [...forms][0];
    this.arrived = undefined;
    if (isObject(reply) && 'errors' in reply) return reply;
    if (arrived || !action || !toAction || !form) return arrived;

    this.sending = true;
    try {
      if (typeof action !== 'string') return this.run(action, this.complete(new FormData(form)));
      // A control named "submit" would hide the form's own method.
      return HTMLFormElement.prototype.submit.call(form);
    } finally {
      this.sending = false;
      this.submitter = null;
    }
  }

  private async run(action: (data: FormData) => unknown, data: FormData): Promise<unknown> {
    let [returned, thrown]: [unknown?, [unknown]?] = [];
    const finished = this.transition?.(async () => {
      try {
        returned = await action(data);
      } catch (error) {
        // Next.js redirects by throwing, and has to catch that itself.
        if (isObject(error) && String(error.digest).startsWith('NEXT_')) throw error;
        thrown = [error];
      }
    });
    this.onSent?.();
    await finished;
    this.arrived = undefined;
    if (thrown) throw thrown[0];
    return returned ?? failureIn(this.store.options.result);
  }

  /** Follows a change of the `result` prop. */
  receive(result: unknown, before: unknown): void {
    const { submission, checking, model } = this.store;
    // The same failure again is news only if there has been a submit since.
    if (result === before || (deepEqual(result, before) && this.appliedAt === submission.count)) return;
    this.appliedAt = submission.count;
    const failure = failureIn(result);
    if (submission.phase) return void (this.arrived = submission.phase === 'sending' ? failure : undefined);
    if (failureIn(before)) checking.setErrors(undefined);
    if (!failure) return;

    // A form that sent the values itself still has them, and whatever has been typed since.
    const sentHere = submission.sentAt >= 0;
    if (!sentHere) this.restore(failure);
    const hasErrors = !Array.isArray(failure.errors) || failure.errors.length > 0;
    if (!hasErrors) return;
    checking.setErrors(failure.errors ?? null, sentHere ? submission.sentAt : Infinity);
    if (this.store.mounted) {
      if (!sentHere || submission.sentAt === model.clock) submission.fail();
      return;
    }
    // Hydration must not take focus from a user who has already begun to put things right.
    Object.assign(submission, { outcome: 'failed', failedAt: model.clock });
    this.store.refresh();
    const hosts = checking.display.issues.filter(isError).map(({ field }): Field => hostOf(field));
    openWayTo(hosts, this.store.navigation);
  }

  private restore(failure: SubmissionFailure): void {
    const { model } = this.store;
    const state = stateIn(failure);
    if (!state && failure.values == null) return;
    model.batch(() => {
      if (!state) return fill(model.root, failure.values, 'edit');
      if (model.root.editedWithin) fill(model.root, model.root.loaded, 'load');
      restoreSnapshot(model, state);
    });
    if (state) this.store.navigation.restore(state.position);
  }
}
