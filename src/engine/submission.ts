import type { Field } from '../model/field.js';
import { overridesOf } from '../model/inheritance.js';
import { inputOf } from '../model/input.js';
import { toJson } from '../model/json.js';
import { mergePatch } from '../model/merge-patch.js';
import { isObject, once } from '../util/objects.js';
import { settleText } from '../widgets/pending-text.js';
import type { FormStore } from './engine.js';
import type { Options, SubmitDetails } from './options.js';

/** Takes a form from the press of its button to the app's answer. */
export class Submission {
  phase: 'checking' | 'sending' | undefined;
  count = 0;
  /** How the last submit ended. */
  outcome: 'succeeded' | 'failed' | undefined;
  /** Rises when the errors of a submit should take focus. */
  failures = 0;
  /** The model's clock when the last submit was sent. */
  sentAt = -1;
  /** The model's clock when a submit last failed. */
  failedAt = -1;
  private running?: Promise<boolean>;

  constructor(private store: FormStore) {}

  /** Work that a submit waits for, such as uploads. */
  get tasks(): Set<Promise<unknown>> {
    return this.store.model.tasks;
  }

  /** Resolves to whether the app took the data. A call during a submit joins that one. */
  submit(handler?: Options['onSubmit']): Promise<boolean> {
    settleText(this.store);
    return (this.running ??= this.run(handler));
  }

  fail(): void {
    this.outcome = 'failed';
    this.failures++;
    this.failedAt = this.store.model.clock;
  }

  /** Drops a submit that is still being checked. One that was sent runs to its end, and its answer is ignored. */
  clear(): void {
    this.running = this.phase = this.outcome = undefined;
    this.count = 0;
    this.sentAt = this.failedAt = -1;
  }

  private async run(handler: Options['onSubmit']): Promise<boolean> {
    const { store } = this;
    const { checking, model, epoch } = store;
    store.page.takeUnreportedInput();
    this.phase = 'checking';
    this.count++;
    checking.setErrors(undefined);
    store.refresh();

    while (this.tasks.size) await Promise.allSettled(this.tasks);
    const decision = epoch === store.epoch ? await checking.decide() : undefined;
    if (!decision) return false;
    const input = inputOf(model.root);
    const { clock } = model;
    const overrides = decision.success && overridesOf(model.root, store.options.baseValues);
    let failure: { errors: unknown } | undefined;
    // The answer names rows by where they were when it was asked for.
    const sentRows = new Map<Field, readonly Field[]>();
    const observer = {
      beforeEdit: (field: Field) => void (sentRows.has(field) || sentRows.set(field, field.children)),
    };
    model.observers.add(observer);
    if (decision.success) {
      this.phase = 'sending';
      this.sentAt = clock;
      store.options.spy?.sent(store, decision.data);
      store.refresh(true);
      try {
        const answer: unknown = await (handler ?? store.options.onSubmit)?.(
          decision.data,
          this.detailsOf(input, overrides),
        );
        const reply = await store.posting.send(answer, !handler && epoch === store.epoch);
        if (isObject(reply) && 'errors' in reply) failure = { errors: reply.errors ?? null };
      } catch (error) {
        store.report(error);
        failure = { errors: null };
      }
    }

    model.observers.delete(observer);
    const succeeded = decision.success && !failure;
    if (epoch !== store.epoch) return succeeded;
    this.running = this.phase = undefined;
    if (failure) checking.setErrors(failure.errors, clock, sentRows);
    if (succeeded) {
      this.outcome = 'succeeded';
      store.loading.saved(input, clock, overrides);
    } else {
      this.fail();
    }
    store.refresh(!decision.success);
    return succeeded;
  }

  private detailsOf(input: unknown, overrides: unknown): SubmitDetails {
    const { loading, posting } = this.store;
    const { baseline } = loading;
    const json = once(() => toJson(input));
    const formData = once(() => posting.formDataOf(input));
    const changed = once(() => mergePatch(baseline(), input));
    // Each costs a pass over the whole input, so it is worked out only if the handler reads it.
    return {
      input,
      overrides,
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
