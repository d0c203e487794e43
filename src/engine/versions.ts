import { isAlike, resembles } from '../model/alike.js';
import { isKeyed, MAX_DEPTH, readKey } from '../util/objects.js';

/** A step from one input of the form to the next. */
export interface Change {
  from: unknown;
  to: unknown;
}

/** Whether values are like `to` wherever that differs from `from`, and not just as `from` was. */
function takeSideOf(values: unknown, to: unknown, from: unknown, depth = 0): boolean {
  if (to === from) return true;
  const haveSameRows = Array.isArray(to) && Array.isArray(from) && to.length === from.length;
  if (depth < MAX_DEPTH && (haveSameRows || (isKeyed(to) && isKeyed(from)))) {
    return Object.keys({ ...(from as object), ...(to as object) }).every((key) =>
      takeSideOf(readKey(values, key), readKey(to, key), readKey(from, key), depth + 1),
    );
  }
  return isAlike(to, from) || (resembles(values, to) && !isAlike(values, from));
}

/** Whether values show a change, whatever else they hold. */
export const holdChange = (values: unknown, { from, to }: Change): boolean =>
  takeSideOf(values, to, from) && !isAlike(from, to);

/** Whether values show a change, and none of those that have led from it to `newest`. */
export const dateFrom = (values: unknown, change: Change, newest: unknown): boolean =>
  holdChange(values, change) && holdChange(values, { from: newest, to: change.to });
