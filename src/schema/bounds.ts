import type { Bounds } from './nodes.js';

/** One check's limit on a value or on its size. */
export interface Limit {
  side: 'min' | 'max';
  value: number;
  exclusive?: boolean;
}

/** The tightest of the limits. A whole number's exclusive limit becomes the nearest value that it allows. */
export function tightestOf(limits: readonly Limit[], integer: boolean | undefined): Bounds {
  const bounds: Bounds = {};
  for (const { side, value, exclusive } of limits) {
    const stepsIn = exclusive && integer;
    if (side === 'min')
      bounds.min = Math.max(bounds.min ?? -Infinity, stepsIn ? Math.floor(value) + 1 : value);
    else bounds.max = Math.min(bounds.max ?? Infinity, stepsIn ? Math.ceil(value) - 1 : value);
  }
  return bounds;
}
