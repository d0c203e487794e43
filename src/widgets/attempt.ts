import type { Field } from '../model/field.js';

const reported = new WeakMap<Field, string>();

/** Calls a function of the app's while rendering. If it throws, `onError` hears of it and `fallback` answers. */
export function attempt<T>(field: Field, work: () => T, fallback: () => T): T {
  try {
    return work();
  } catch (error) {
    // Later and only once, because `onError` may set state and so render this again.
    if (reported.get(field) !== String(error)) queueMicrotask(() => field.model.options.report?.(error));
    reported.set(field, String(error));
    return fallback();
  }
}
