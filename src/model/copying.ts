import { hasRows, isContainer } from '../schema/nodes.js';
import { isKeyed } from '../util/objects.js';
import type { Field } from './field.js';
import { compose, inputOf } from './input.js';
import { isAlive } from './presence.js';
import { isTag } from './start.js';
import { isEditedWhole } from './text.js';

const isRow = ({ role, parent }: Field): boolean => role === 'row' || (role === 'variant' && isRow(parent!));

/** Two rows with one `id` would be saved as one record. */
export function isCopied(field: Field): boolean {
  const { config, key, parent } = field;
  return config.copy ?? !(key === 'id' && isRow(parent!) && !isTag(field));
}

/** The input that a duplicate starts with. */
export function inputForCopy(field: Field): unknown {
  const { node } = field;
  if (!isCopied(field)) return undefined;
  // A widget that edits a whole list picks its items, and their ids say which.
  if (!isContainer(node) || !isAlive(field) || (hasRows(node) && isEditedWhole(field))) return inputOf(field);
  const input = compose(field, inputForCopy, true);
  // The id may be among the loaded keys that no field shows.
  if (node.kind === 'object' && isKeyed(input) && isRow(field) && !field.drafts?.has('id')) delete input.id;
  return input;
}
