import { isKeyed } from '../util/objects.js';
import { partsWithin } from './branches.js';
import type { Evaluation } from './evaluate.js';
import { declaredKeys, listedValues, metaOf, partsOf, rulesForKey } from './parts.js';
import type { Rule } from './types.js';

// In OpenAPI, a `readOnly` property belongs to responses: a request leaves it out, even if it is `required`.

/** The keys that only a server gives. A constant or a tag is the form's to fill in. */
function serverKeys(parts: readonly Rule[], keepsDefaults: boolean): Set<string> {
  const tags = parts.map(({ notes }) => notes?.discriminator?.key);
  const found = new Set<string>();
  for (const part of parts) {
    for (const key of declaredKeys([part])) {
      const own = [part.properties![key]!];
      const meta = metaOf(own);
      if (meta.readOnly !== true || tags.includes(key)) continue;
      const isFilledIn = listedValues(partsOf(own))?.length === 1 || (keepsDefaults && 'default' in meta);
      if (!isFilledIn) found.add(key);
    }
  }
  return found;
}

/**
 * Takes read-only keys out of `required`, and notes them on the rule. For a `request`, it notes those that were
 * optional too.
 */
export function excuseReadOnly(rules: readonly Rule[], request: boolean): void {
  if (!rules.some(({ notes }) => notes?.meta?.readOnly)) return;
  // Schemas share their parts, so each is read as it was written.
  const written = new Map(rules.map((rule) => [rule, rule.required]));
  for (const rule of rules) {
    const keys = serverKeys(partsOf([rule]), !request);
    if (!keys.size) continue;
    const noted = new Set(request ? keys : []);
    for (const part of partsWithin([rule], true)) {
      if (!part.required) continue;
      for (const key of written.get(part) ?? part.required) if (keys.has(key)) noted.add(key);
      part.required = part.required.filter((key) => !keys.has(key));
    }
    if (noted.size) rule.notes = { ...rule.notes, serverKeys: [...noted] };
  }
}

/** A copy of a valid value without the keys that `excuseReadOnly` noted. */
export function withoutServerKeys(rules: readonly Rule[], value: unknown, evaluation: Evaluation): unknown {
  if (!Array.isArray(value) && !isKeyed(value)) return value;
  const parts = [...evaluation.applying(rules, value)];
  if (Array.isArray(value)) {
    const rulesAt = (index: number) => parts.flatMap((part) => part.prefixItems?.[index] ?? part.items ?? []);
    return value.map((item, index) => withoutServerKeys(rulesAt(index), item, evaluation));
  }
  const leftOut = parts.flatMap(({ notes }) => notes?.serverKeys ?? []);
  return Object.fromEntries(
    Object.entries(value)
      .filter(([key]) => !leftOut.includes(key))
      .map(([key, item]) => [key, withoutServerKeys(rulesForKey(parts, key), item, evaluation)]),
  );
}
