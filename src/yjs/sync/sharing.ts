// How each field is shared: not at all, by character, as a whole, or through the fields inside it.
import type { Field } from '../../model/field.js';
import { canVanish, holdsForeignValue, isToggled } from '../../model/presence.js';
import { secrecyOf } from '../../model/saving/secrecy.js';
import { isSensitive } from '../../model/sensitive.js';
import { inputTypeOf, isEditedWhole, isJsonText, plainKindsOf } from '../../model/text.js';
import { variantTokensOf } from '../../model/variants/naming.js';
import { hasRows, isContainer } from '../../schema/nodes.js';
import { isFile, isOneOf } from '../../util/objects.js';
import { isShape } from '../document/entries.js';
import type { Entry, ShapeEntry } from '../document/entries.js';

export const hasMembers = ({ node }: Field): boolean => node.kind === 'object' || node.kind === 'tuple';

export const isOptionalGroup = (field: Field): boolean => canVanish(field) && !isToggled(field);

/** Whether it holds a default that must not make the optional group around it exist. */
export const isMereDefault = ({ isDefault, editedWithin, parent }: Field): boolean =>
  isDefault && !editedWithin && !!parent?.closest(isOptionalGroup);

/** Whether one control edits all of it, so that two edits cannot both count. */
export function isWhole(field: Field): boolean {
  const { node } = field;
  if (!isContainer(node) || holdsForeignValue(field)) return true;
  // An app's own widget, such as a grid, may still edit the fields inside one by one.
  if (field.config.component || !isEditedWhole(field)) return false;
  if (hasRows(node) && !isContainer(node.item())) return true;
  return isJsonText(field) || !!plainKindsOf(field) || field.config.inputType === 'dateRange';
}

/** Whether it is neither written to the document nor follows it. */
export function isLocal(field: Field): boolean {
  if (field.config.compute) return true;
  // A member may say that it is not sensitive.
  if (field.node.kind === 'object' && !isWhole(field)) return false;
  if (field.role === 'key' || isContainer(field.node)) return isSensitive(field);
  return secrecyOf(field).hides(field.value);
}

/** Whether it holds something that cannot be shared yet, and that nobody else's edit may take away. */
export function isUnfinished(field: Field): boolean {
  if (field.fault || isFile(field.value)) return true;
  return isWhole(field) && field.children.some(isUnfinished);
}

const NAMES_AN_ID = /^(_?id|ID|[ug]uid)$|[a-z\d](Id|ID)$|[_-]id$/;

/** Whether it is free text, which two people can edit at once. */
export function isProse(field: Field): boolean {
  const { node, config, role, key } = field;
  if (node.kind !== 'string' || node.format || role === 'key' || NAMES_AN_ID.test(`${key}`)) return false;
  if (config.format || config.parse || config.component) return false;
  return isOneOf(inputTypeOf(field), ['text', 'textarea', 'code']);
}

/** The position of the variant that an entry names, or -1. */
export const variantIn = ({ node }: Field, { variant = '' }: ShapeEntry): number =>
  node.kind === 'union' ? variantTokensOf(node).indexOf(variant) : -1;

/** Whether the document has the field's own structure. Another schema, or a whole value, may have left another. */
export function hasShapeOf(field: Field, entry: Entry | undefined): entry is ShapeEntry {
  if (!isShape(entry) || entry.shape !== field.node.kind) return false;
  return entry.shape !== 'union' || variantIn(field, entry) >= 0;
}
