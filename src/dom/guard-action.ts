import { isObject } from '../util/objects.js';
import type { SubmissionFailure } from '../validation/failure.js';

const digestOf = (error: unknown) => (isObject(error) ? String(error.digest) : '');

/** Next.js redirects, and shows its "not found" page, by throwing. It has to catch that itself. */
export const isFrameworkSignal = (error: unknown): boolean => digestOf(error).startsWith('NEXT_');

export const isRedirect = (error: unknown): boolean => digestOf(error).startsWith('NEXT_REDIRECT');

/** The calls of guarded actions, by what was posted. `useActionState` keeps their outcome from the form. */
export const guardedCalls = new WeakMap<FormData, Promise<unknown>>();

/**
 * Wraps an action for `useActionState`, which would answer a failed request by replacing the page with an error.
 * With this, the form keeps its input and shows a message, and `onError` gets the cause.
 *
 * @example
 * const [result, action] = useActionState(guardAction(signUp), null);
 * return <AutoForm schema={account} action={action} result={result} />;
 */
export function guardAction<Previous, Result>(
  action: (previous: Previous, formData: FormData) => Result | Promise<Result>,
): (previous: Previous, formData: FormData) => Result | Promise<Result | SubmissionFailure> {
  // Markup that posts without JavaScript can be made only for the server action itself.
  if (typeof document === 'undefined') return action;
  return async (previous, formData) => {
    const call = (async () => action(previous, formData))();
    guardedCalls.set(formData, call);
    try {
      return await call;
    } catch (error) {
      if (isFrameworkSignal(error)) throw error;
      return { success: false, errors: [], values: null };
    }
  };
}
