import { isContainer } from '../../schema/nodes.js';
import { deepEqual } from '../../util/objects.js';
import type { Field } from '../field.js';
import { inputOf } from '../input.js';
import { isAlive } from '../presence.js';
import { isTag } from '../start.js';
import { followers } from './dependencies.js';

const differs = (field: Field) => !deepEqual(field.active ? inputOf(field) : undefined, field.loaded);

/** Whether the user changed the field itself. Members that were read inside a container answer for themselves. */
function isChanged(field: Field): boolean {
  const emptied = isContainer(field.node) && field.editedWithin && !isAlive(field);
  const picked = isTag(field) && field.closest(({ node, editedAt }) => node.kind === 'union' && editedAt);
  return !!(field.editedAt || emptied || picked) && differs(field);
}

/**
 * Whether the user has changed any of the fields that `reader` reads, directly or through what computes or hides
 * them. `hadEffect` says that the reader is known to get something else than it once did.
 */
export function restsOnChange(reader: Field, reads: Iterable<Field>, hadEffect: boolean): boolean {
  const all = new Set(reads);
  for (const read of all) {
    if (reader.isWithin(read)) continue;
    if (isChanged(read)) return true;
    const behind = followers.get(read)?.reads;
    if (behind && (hadEffect || differs(read))) for (const field of behind.keys()) all.add(field);
  }
  return false;
}
