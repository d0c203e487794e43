import { isKeyed, readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import type { Evaluation } from '../evaluate.js';
import { rulesForItem, rulesForKey } from '../parts.js';
import type { Rule } from '../types.js';

// In `{ a: string | undefined }` the key must be there, even for a blank. JSON has no such value, and a form
// leaves a blank's key out, so it is put back before the library judges.

const BLANK_KEYS = 'blankKeys';

/** Makes a required key of an object's description optional, and notes that its absence stands for `undefined`. */
export function allowBlank(object: Dictionary, key: string): void {
  const { required, [BLANK_KEYS]: noted = [] } = object as Record<string, string[] | undefined>;
  if (!required?.includes(key)) return;
  object.required = required.filter((other) => other !== key);
  object[BLANK_KEYS] = [...noted, key];
}

export const blankKeysOf = ({ notes }: Rule): string[] => (notes?.source?.[BLANK_KEYS] ?? []) as string[];

/** A copy of a value with `undefined` under each such key that it lacks. */
export function withBlankKeys(rules: readonly Rule[], value: unknown, evaluation: Evaluation): unknown {
  if (!rules.length || (!Array.isArray(value) && !isKeyed(value))) return value;
  const parts = [...evaluation.applying(rules, value)];
  if (Array.isArray(value))
    return value.map((item, index) => withBlankKeys(rulesForItem(parts, index), item, evaluation));
  const keys = new Set([...Object.keys(value), ...parts.flatMap(blankKeysOf)]);
  return Object.fromEntries(
    [...keys].map((key) => [key, withBlankKeys(rulesForKey(parts, key), readKey(value, key), evaluation)]),
  );
}
