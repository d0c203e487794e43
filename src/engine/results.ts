import type { PostedState } from '../model/saving/post.js';
import { restoreSnapshot } from '../model/saving/restore.js';
import { isSnapshot } from '../model/saving/snapshot.js';
import { deepEqual, isObject } from '../util/objects.js';
import type { SubmissionFailure } from '../validation/failure.js';
import { hostOf } from '../validation/hosts.js';
import type { Engine } from './engine.js';
import { openWayTo } from './opening.js';
import type { Options } from './options.js';

/** An `errors` prop such as `[]` or `{}` says that there are none. */
export const errorsIn = (errors: unknown): unknown =>
  errors && (!isObject(errors) || errors instanceof Error || Object.keys(errors).length) ? errors : undefined;

export const failureIn = (result: unknown): SubmissionFailure | undefined =>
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

/** Takes in a server's answers that come as props: `errors` and `result`. */
export class Results {
  /** The count of submits at which each prop last applied. */
  private appliedAt = { errors: 0, result: 0 };
  private arrived?: SubmissionFailure;

  constructor(
    private form: Pick<Engine, 'model' | 'options' | 'mounted' | 'feedback' | 'submission' | 'navigation'>,
  ) {}

  /** The failure that came as `result` while a submit was being sent. */
  takeArrived(): SubmissionFailure | undefined {
    const { arrived } = this;
    this.arrived = undefined;
    return arrived;
  }

  receive(before: Options): void {
    if (this.isNews('errors', before)) this.receiveErrors();
    if (this.isNews('result', before)) this.receiveResult(before.result);
  }

  /** The same answer again is news only if there has been a submit since. */
  private isNews(prop: 'errors' | 'result', before: Options): boolean {
    const { options, submission } = this.form;
    if (options[prop] === before[prop]) return false;
    if (deepEqual(options[prop], before[prop]) && this.appliedAt[prop] === submission.count) return false;
    this.appliedAt[prop] = submission.count;
    return true;
  }

  private receiveErrors(): void {
    const { options, feedback, submission } = this.form;
    const errors = errorsIn(options.errors);
    feedback.setErrors(errors);
    if (errors && submission.sent?.isCurrent && !submission.phase) submission.fail();
  }

  private receiveResult(before: unknown): void {
    const { options, submission, feedback, model, navigation, mounted } = this.form;
    const failure = failureIn(options.result);
    if (submission.phase) {
      this.arrived = submission.phase === 'sending' ? failure : undefined;
      return;
    }
    if (failureIn(before)) feedback.setErrors(undefined);
    if (!failure) return;

    // A form that sent the values itself still has them, and whatever has been typed since.
    const { sent } = submission;
    if (!sent) this.restore(failure);
    if (Array.isArray(failure.errors) && !failure.errors.length) return;
    feedback.setErrors(failure.errors ?? null, sent);
    if (mounted) {
      if (sent?.isCurrent ?? true) submission.fail();
      return;
    }
    // Hydration must not take focus from a user who has already begun to put things right.
    submission.failQuietly();
    model.refresh();
    openWayTo(
      feedback.errors.map(({ field }) => hostOf(field)),
      navigation,
    );
  }

  private restore(failure: SubmissionFailure): void {
    const { model, navigation } = this.form;
    const state = stateIn(failure);
    if (!state && failure.values == null) return;
    model.transact({ origin: 'api' }, (tx) => {
      if (!state) return tx.fill(model.root, failure.values, 'edit');
      if (model.root.editedWithin) tx.fill(model.root, model.root.loaded, 'load');
      restoreSnapshot(model, state);
    });
    if (state) navigation.restore(state.position);
  }
}
