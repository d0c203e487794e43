import { memoize } from '../util/objects.js';
import type { Config } from './types.js';

export const TESTS = /^(when|required|hidden|disabled|readOnly)$/;
const MAY_DEPEND =
  /^(label|description|help|placeholder|prefix|suffix|className|(add|remove)Label|actions|inputProps)$/;

export const depends = (key: string, value: unknown): boolean =>
  TESTS.test(key)
    ? value != null && typeof value !== 'boolean'
    : typeof value === 'function' && MAY_DEPEND.test(key);

/** Whether any option reads other values, so that the field has to follow them. */
export const isDynamic = memoize(
  (config: Config): boolean =>
    !!(config.compute ?? config.rules ?? config.conditional) ||
    [config.options, config.item?.options].some((options) => options && !Array.isArray(options)) ||
    Object.entries(config).some(([key, value]) => depends(key, value)),
);
