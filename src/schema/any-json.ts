import { memoize } from '../util/objects.js';
import type { FieldNode } from './nodes.js';
import { leavesOf } from './unions.js';

const JSON_KINDS = ['string', 'number', 'boolean', 'array', 'record'];

function listsEveryKind(node: FieldNode): boolean {
  const kinds = new Set<string>(leavesOf(node).map(({ kind }) => kind));
  return kinds.size === JSON_KINDS.length && JSON_KINDS.every((kind) => kinds.has(kind));
}

/** Whether a union only spells out "any JSON", as `z.json()` and a `jsonb` column's schema do. */
export const isAnyJson = /* @__PURE__ */ memoize(
  (node: FieldNode): boolean =>
    listsEveryKind(node) &&
    leavesOf(node).every((variant) => {
      if (variant.kind !== 'array' && variant.kind !== 'record') return true;
      const item = variant.item();
      return item.kind === 'unknown' || listsEveryKind(item);
    }),
);
