import type { Engine } from '../engine/engine.js';
import { failureIn } from '../engine/results.js';
import { completeFormData, postedStateOf } from '../model/saving/post.js';
import { takeSnapshot } from '../model/saving/snapshot.js';
import { isPromise } from '../util/objects.js';
import { guardedCalls, isFrameworkSignal, isRedirect } from './guard-action.js';
import type { Page } from './page.js';

/** Sends the form to its `action`. */
export class Poster {
  /** Runs work as a React action, and resolves to `true` once its result has rendered, or `false` if the form went first. */
  transition?: (work: () => Promise<void>) => Promise<boolean>;
  /** Called when the action has been started. */
  onSent?: () => void;
  /** The button that was pressed, whose name and value a native post would carry. */
  submitter?: HTMLButtonElement | null;
  private sending = false;

  constructor(
    private form: Pick<Engine, 'model' | 'options' | 'navigation'>,
    private page: Page,
  ) {}

  /** The hidden field's text. Markup from a server never holds sensitive values. */
  stateText(sensitive: boolean): string {
    const { model } = this.form;
    return JSON.stringify(
      postedStateOf(model, takeSnapshot(model, { sensitive, dataUrls: true }), this.form.navigation.save()),
    );
  }

  complete(data: FormData): FormData {
    const { model } = this.form;
    const { name, value = '' } = (this.sending && this.submitter) || {};
    if (name) data.set(name, value);
    if (!this.sending) this.page.takeUnreportedInput();
    return completeFormData(data, model, this.form.navigation.save());
  }

  async post(): Promise<unknown> {
    const { action } = this.form.options;
    const form = this.page.activeForm as HTMLFormElement | undefined;
    if (!action || !form) return undefined;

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
    let call: Promise<unknown> | undefined;
    let returned: unknown;
    const finished = this.transition?.(async () => {
      call = (async () => {
        returned = action(data);
        return returned;
      })();
      await call.catch((error: unknown) => {
        if (isFrameworkSignal(error)) throw error;
      });
    });
    this.onSent?.();
    const rendered = await finished;
    try {
      const answer = await call;
      const guarded = guardedCalls.get(data);
      if (guarded) return failureIn(await guarded);
      if (rendered !== false || isPromise(returned)) return answer ?? failureIn(this.form.options.result);
    } catch (error) {
      if (isRedirect(error)) return undefined;
      throw error;
    }
    // `useActionState` has replaced the form, and does not say whether for a success or an error.
    return new Promise(() => {});
  }
}
