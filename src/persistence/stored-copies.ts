import { idOf } from '../model/matching.js';
import { deepEqual, memoize } from '../util/objects.js';
import type { Persisted } from './host.js';
import type { Target } from './saving.js';

/** A record as the app last gave it, and as it has been saved since. */
export interface StoredCopy {
  given: unknown;
  stored: unknown;
}

/** A form that goes through many records remembers this many. */
const MAX_COPIES = 50;

const copiesOf = memoize((_form: Persisted) => new Map<string, StoredCopy>());

/** Notes a record that the form leaves. Where a save may create a record, the next visit starts another. */
export function keepCopy(form: Persisted, key: string, copy: StoredCopy, target: Target): void {
  const namesRecord = (!target.save && target.method !== 'POST') || idOf(copy.given) != null;
  if (!namesRecord || copy.given == null) return;
  const copies = copiesOf(form);
  copies.delete(key);
  copies.set(key, copy);
  if (copies.size > MAX_COPIES) copies.delete(copies.keys().next().value!);
}

/** An app that opens a record with the same values as before has them from a cache, so what was saved is newer. */
export function reopenCopy(form: Persisted, key: string): void {
  const { baseline } = form;
  const copy = copiesOf(form).get(key);
  if (copy && deepEqual(baseline.own, copy.given) && !deepEqual(copy.stored, copy.given))
    baseline.takeIn(copy.stored);
}
