import { isKeyed, memoize } from '../util/objects.js';
import { partsWithin } from './branches.js';
import { inPlace } from './cycles.js';
import type { Evaluation } from './evaluate.js';
import { declaredKeys, listedValues, metaOf, partsOf, rulesForItem, rulesForKey } from './parts.js';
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

/** Takes keys out of a rule's `required` and out of its parts'. Other rules share those parts, so they are copied. */
function stopRequiring(rule: Rule, keys: ReadonlySet<string>): void {
  const excused = memoize((part: Rule): Rule => {
    if (!partsWithin([part], true).some(({ required }) => required?.some((key) => keys.has(key))))
      return part;
    const copy = { ...part };
    excuse(copy);
    return copy;
  });
  function excuse(own: Rule): void {
    own.required &&= own.required.filter((key) => !keys.has(key));
    for (const keyword of ['allOf', 'anyOf', 'oneOf'] as const) own[keyword] &&= own[keyword].map(excused);
    for (const keyword of ['then', 'else'] as const) own[keyword] &&= excused(own[keyword]);
  }
  excuse(rule);
}

/**
 * Takes read-only keys out of `required`, and notes them on the rule. For a `request`, it notes those that were
 * optional too.
 */
export function excuseReadOnly(rules: readonly Rule[], request: boolean): void {
  if (!rules.some(({ notes }) => notes?.meta?.readOnly)) return;
  const visit: (rule: Rule) => void = memoize((rule: Rule) => {
    // Its parts come first, since a copy of one would miss what is done to it later.
    inPlace(rule).forEach(visit);
    const keys = serverKeys(partsOf([rule]), !request);
    if (!keys.size) return;
    const wasRequired = new Set(
      partsWithin([rule], true).flatMap(({ required = [], notes }) => [
        ...required,
        ...(notes?.serverKeys ?? []),
      ]),
    );
    const noted = [...keys].filter((key) => request || wasRequired.has(key));
    stopRequiring(rule, keys);
    if (noted.length) rule.notes = { ...rule.notes, serverKeys: noted };
  });
  rules.forEach(visit);
}

/** A copy of a valid value without the keys that `excuseReadOnly` noted. */
export function withoutServerKeys(rules: readonly Rule[], value: unknown, evaluation: Evaluation): unknown {
  if (!Array.isArray(value) && !isKeyed(value)) return value;
  const parts = [...evaluation.applying(rules, value)];
  if (Array.isArray(value))
    return value.map((item, index) => withoutServerKeys(rulesForItem(parts, index), item, evaluation));
  const leftOut = parts.flatMap(({ notes }) => notes?.serverKeys ?? []);
  return Object.fromEntries(
    Object.entries(value)
      .filter(([key]) => !leftOut.includes(key))
      .map(([key, item]) => [key, withoutServerKeys(rulesForKey(parts, key), item, evaluation)]),
  );
}
