import type { FieldNode, NumberNode } from '../schema/nodes.js';
import { probe } from '../schema/probe.js';
import { memoize } from '../util/objects.js';

/** Drops the error that sums of decimal steps gather. */
export const tidy = (number: number): number => +number.toPrecision(15) + 0;

// `z.int()` has bounds of its own, which nobody wants as ends.
const boundOf = (limit: number | undefined) => (Math.abs(limit ?? Infinity) > 1e15 ? undefined : limit);

/** A slider's ends and step, chosen so that the schema's bounds and `multipleOf` allow every stop. */
export const scaleOf = memoize((node: FieldNode): { low: number; high: number; step: number } => {
  const { min: least, max: most, step: multiple, integer } = node as NumberNode;
  const min = boundOf(least);
  const max = boundOf(most);
  const span = Math.max(100, (multiple ?? 0) * 10);
  let low = min ?? (max === undefined || max > 0 ? 0 : max - span);
  let high = max ?? (low < span ? span : low + span);
  const step = multiple ?? (integer || high - low > 10 ? 1 : tidy((high - low) / 100) || 1);
  if (multiple || integer) low = tidy(Math.ceil(tidy(low / step)) * step);
  high = tidy(low + Math.floor(tidy((high - low) / step)) * step);
  // A node does not say whether its bounds are exclusive.
  const allowed = (end: number, inner: number) => (!probe(node, end) && probe(node, inner) ? inner : end);
  return { low: allowed(low, tidy(low + step)), high: allowed(high, tidy(high - step)), step };
});
