import { isPlainObject, readKey, writeKey } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';
import type { FieldMeta } from './nodes.js';

const HOLDS_CONFIG = new Set(['item', 'key']);
const HOLDS_CONFIGS = new Set(['fields', 'items', 'variants', 'formOnly']);
const HOLDS_ENTRIES = new Set(['inputProps', 'classNames', 'errorMessages', 'actions', 'uiComponents']);

function overlay(
  under: object,
  over: object,
  join: (key: string, a: object, b: object) => unknown,
): Dictionary {
  const merged: Dictionary = { ...under };
  for (const [key, value] of Object.entries(over)) {
    if (value === undefined) continue;
    const before = readKey(under, key);
    writeKey(merged, key, isPlainObject(before) && isPlainObject(value) ? join(key, before, value) : value);
  }
  return merged;
}

/** Lays one config over another, level by level. It is in this layer because metadata holds config too. */
export function mergeConfig<T extends object>(under: T | undefined, over: T | undefined): T | undefined {
  if (!under || !over) return under ?? over;
  // A widget named later replaces a component given earlier.
  const base =
    (over as Dictionary).inputType && 'component' in under ? { ...under, component: undefined } : under;
  return overlay(base, over, (key, a, b) => {
    if (HOLDS_CONFIG.has(key)) return mergeConfig(a, b);
    if (HOLDS_CONFIGS.has(key)) return overlay(a, b, (_, first, second) => mergeConfig(first, second));
    return HOLDS_ENTRIES.has(key) ? { ...a, ...b } : b;
  }) as T;
}

export const mergeMeta = (under: FieldMeta = {}, over: FieldMeta = {}): FieldMeta =>
  overlay(under, over, (key, a, b) => (key === 'form' ? mergeConfig(a, b) : b));

export const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

const OF_ANY_TYPE = new Set(['form', 'title', 'label', 'description', 'help', 'sensitive', 'writeOnly']);

/** What holds for a field whatever the type of its value: its wording, and that it is secret. */
export const typelessMeta = (meta: object): FieldMeta =>
  Object.fromEntries(
    Object.entries(meta)
      .filter(([key]) => OF_ANY_TYPE.has(key))
      .map(([key, value]) => [key, key === 'form' ? typelessMeta({ ...value }) : value]),
  );
