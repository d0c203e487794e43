import type { Dictionary } from '../util/objects.js';
import type { InputProps } from './contract.js';
import { RESERVED_PROPS } from './view.js';

const PLACED = new Set<string>([
  'className',
  'disabled',
  'readOnly',
  'placeholder',
  'autoComplete',
  'autoFocus',
  'aria-labelledby',
  'aria-describedby',
  'aria-invalid',
  'aria-required',
  'aria-busy',
] satisfies (keyof InputProps)[]);

/** What config's `inputProps` hold beyond the attributes that a widget of several parts places one by one. */
export const furtherProps = (inputProps: object | undefined): Dictionary =>
  Object.fromEntries(
    Object.entries(inputProps ?? {}).filter(([key]) => !RESERVED_PROPS.test(key) && !PLACED.has(key)),
  );
