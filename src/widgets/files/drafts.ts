import { isFileType } from '../../config/input-types.js';
import type { Field } from '../../model/field.js';
import { inputOf } from '../../model/input.js';
import { inputTypeOf } from '../../model/text.js';
import { deepEqual } from '../../util/objects.js';
import { uploadOf } from './limits.js';

/** Whether a field has left the form for good, as opposed to resting in a draft that the user can bring back. */
export const isGone = (field: Field): boolean =>
  !!field.closest((at) => !at.attached && at.parent?.drafts?.get(at.key) !== at);

const innermost = (field: Field | undefined): Field | undefined =>
  field?.node.kind === 'union' ? innermost(field.children[0]) : field;

/** What stands in a field's place under the variants that are chosen now. */
function counterpartOf(field: Field): Field | undefined {
  const { parent, role, key, index } = field;
  if (!parent) return field;
  const holder = innermost(counterpartOf(parent));
  if (role === 'variant') return holder;
  if (role === 'member') return holder?.children.find((child) => child.role === role && child.key === key);
  if (holder === parent) return field;
  const row = role === 'row' ? holder?.children[index] : undefined;
  return row && deepEqual(inputOf(row), inputOf(field)) ? row : undefined;
}

/** The file field of the chosen variant that shares its key with one in a draft. */
export function twinOf(field: Field): Field | undefined {
  const left = field.closest(({ role, attached }) => role === 'variant' && !attached);
  const twin = left && field !== left ? counterpartOf(field) : undefined;
  const alike = twin?.node.kind === field.node.kind && !uploadOf(twin) === !uploadOf(field);
  return alike && isFileType(inputTypeOf(twin)) ? twin : undefined;
}
