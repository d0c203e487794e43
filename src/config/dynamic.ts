import { memoize } from '../util/objects.js';
import { isCall } from './calls.js';
import type { Config } from './types.js';

/** The options that take a condition. */
export const TEST_OPTIONS = new Set<string>([
  'when',
  'required',
  'hidden',
  'disabled',
  'readOnly',
] satisfies (keyof Config)[]);

/** The options that take a function or a call in place of their value. */
export const WORDED_OPTIONS = new Set<string>([
  'label',
  'description',
  'help',
  'hint',
  'placeholder',
  'prefix',
  'suffix',
  'className',
  'addLabel',
  'removeLabel',
  'actions',
  'inputProps',
] satisfies (keyof Config)[]);

export const depends = (key: string, value: unknown): boolean =>
  TEST_OPTIONS.has(key)
    ? value != null && typeof value !== 'boolean'
    : WORDED_OPTIONS.has(key) && (typeof value === 'function' || isCall(value));

/** Whether any option reads other values, so that the field has to follow them. */
export const isDynamic = memoize(
  (config: Config): boolean =>
    !!(config.compute ?? config.follow ?? config.rules ?? config.conditional) ||
    [config.options, config.item?.options].some((options) => options && !Array.isArray(options)) ||
    Object.entries(config).some(([key, value]) => depends(key, value)),
);
