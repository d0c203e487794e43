import { deepEqual, isKeyed, readKey, writeKey } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';

/** A merge patch (RFC 7386) from one value to another: `null` for a key that is gone, and lists whole. */
export function mergePatch(before: unknown, after: unknown): unknown {
  if (!isKeyed(after)) return after ?? null;
  if (!isKeyed(before)) return after;
  const patch: Dictionary = {};
  for (const key of new Set([...Object.keys(after), ...Object.keys(before)])) {
    const was = readKey(before, key);
    const is = readKey(after, key);
    if (!deepEqual(was, is)) writeKey(patch, key, mergePatch(was, is));
  }
  return patch;
}
