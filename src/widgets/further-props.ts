import type { Dictionary } from '../util/objects.js';
import { RESERVED_PROPS } from './view.js';

const PLACED =
  /^(className|disabled|readOnly|placeholder|auto(Complete|Focus)|aria-(labelledby|describedby|invalid|required|busy))$/;

/** What config's `inputProps` hold beyond the attributes that a widget of several parts places one by one. */
export const furtherProps = (inputProps: object | undefined): Dictionary =>
  Object.fromEntries(
    Object.entries(inputProps ?? {}).filter(([key]) => !RESERVED_PROPS.test(key) && !PLACED.test(key)),
  );
