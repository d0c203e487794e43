import { isConsent } from '../config/input-types.js';
import { hasRows, isContainer } from '../schema/nodes.js';
import { isOneOf, readKey } from '../util/objects.js';
import type { Field } from './field.js';

/** A container whose value has the wrong type holds it whole, and has no children. */
export const holdsForeignValue = (field: Field): boolean => field.value != null && isContainer(field.node);

export const isRequired = ({ node, config }: Field): boolean =>
  !!config.required || !(node.optional || node.nullable);

/** Whether stored data leaves it out, or leaves out the optional group that it is in. */
function isLeftOut({ parent, key, node }: Field): boolean {
  if (!parent || !node.optional) return false;
  // A save marks a new record as loaded, but leaves its source blank, so that its defaults go on being sent.
  const isStored = parent.loaded && parent.source && !parent.isDefault;
  return isStored ? readKey(parent.source, key) === undefined : isLeftOut(parent);
}

/** A default that is shown but not sent, because the loaded data leaves it out and means the same. */
export function isImplied(field: Field): boolean {
  const { node, config, isDefault, editedWithin, model } = field;
  if (!isDefault || editedWithin || config.initialValue !== undefined) return false;
  // A sparse form does not show it, and so leaves it out of a new record too.
  return !!(node.impliesDefault && node.optional && (model.options.sparse || isLeftOut(field)));
}

const isBlankGroup = (field: Field) => field.node.kind !== 'union' && !field.isDefault && !isAlive(field);

/** A default in an optional group that is blank. It is not sent, so its control does not show it as chosen. */
export function isWithheld({ isDefault, editedWithin, node, role, source, parent }: Field): boolean {
  if (editedWithin || !parent) return false;
  if (isDefault) return !!node.default && !!parent.closest(isBlankGroup);
  // It may be one part of its group's default.
  return role === 'member' && source !== undefined && isWithheld(parent);
}

/** In a sparse form, an optional member that was made blank other than by typing has no key, whatever its type. */
export const isUnset = ({ model, role, node, config, editedAt, text }: Field): boolean =>
  !!model.options.sparse &&
  role === 'member' &&
  !!node.optional &&
  !config.required &&
  editedAt > 0 &&
  text === undefined;

/** Whether a container gives no value when nothing in it is filled in. */
export function canVanish(field: Field): boolean {
  const { node } = field;
  if (!isContainer(node) || isRequired(field)) return false;
  if (field.source === undefined && isUnset(field)) return true;
  // Were it to vanish once it has had a value, the default would return unseen.
  return !(node.default && !node.nullable && (field.presence || field.editedAt));
}

/** Whether it is in a group that counts only while something in it is filled in, so that it has to be able to go blank. */
export function isInOptionalGroup({ parent, role }: Field): boolean {
  if (role !== 'member' || isToggled(parent!)) return false;
  return canVanish(parent!) || isInOptionalGroup(parent!);
}

/** Whether a choice, once made, can be taken back. */
export const isClearable = (field: Field): boolean =>
  !!field.node.nullable || !(isRequired(field) || field.node.default) || isInOptionalGroup(field);

/** Nobody has edited the field, and nothing was loaded for it. */
export const isUnanswered = ({ editedWithin, loaded }: Field): boolean =>
  !editedWithin && (loaded == null || loaded === '');

/** Unticking such a box is an answer, as leaving it out would mean a tick. */
const startsTicked = ({ node, isDefault, source }: Field): boolean =>
  isDefault ? source === true : node.default?.() === true;

/** Whether the user or the loaded data put something here, as opposed to a default or a constant. */
export function hasContent(field: Field): boolean {
  const { node, value } = field;
  if (!field.active || field.formOnly || field.config.compute) return false;
  if (field.config.follow && isUnanswered(field)) return false;
  // A file whose upload has failed is an answer, though it is no value.
  if (field.objection?.()) return true;
  if (field.isDefault && !field.editedWithin) return false;
  if (value === false) return !!field.editedAt && (!!node.nullable || startsTicked(field));
  if (value != null) return value !== '';
  if (hasRows(node)) return field.children.length > 0;
  if (field.presence === 'added') return true;
  return field.children.some(hasContent) || !!field.rest?.children.length;
}

/** A loaded object that is still whole, such as `{ enabled: false }`, is more than a blank. */
function standsAsItIs({ children }: Field): boolean {
  const holdsSomething = (child: Field) => !child.isDefault && (child.value != null || child.presence);
  return (
    children.some(holdsSomething) &&
    children.every((child) => holdsSomething(child) || child.isDefault || !isRequired(child))
  );
}

/** Whether a container's children make up its value. The members of one that is not alive raise no errors. */
export function isAlive(field: Field): boolean {
  const { node, presence } = field;
  if (field.closed || holdsForeignValue(field) || isImplied(field)) return false;
  if (node.kind === 'union') return field.children.length > 0 && (isRequired(field) || isAnswered(field));
  if (field.value === null && !field.editedWithin) return false;
  if (!canVanish(field) || presence === 'added') return true;
  if (!field.editedWithin || isToggled(field)) return !!presence;
  return hasContent(field) || (!!presence && standsAsItIs(field));
}

/** An optional union of plain values is blank while its one control is. */
function isAnswered({ children: [variant] }: Field): boolean {
  const { node, value, objection } = variant!;
  return isContainer(node) || node.kind === 'boolean' || value !== undefined || !!objection?.();
}

/** An optional object that is added and removed by a button. */
export const isToggled = (field: Field): boolean => field.closed !== undefined;

/** Whether the field counts: it is held by its parent, shown by `when`, and inside nothing blank. */
export function isLive(field: Field): boolean {
  const { parent } = field;
  return field.active && field.attached && (!parent || (isAlive(parent) && isLive(parent)));
}

/** Only an ancestor's whole schema can judge it, as under `preprocess` or `catch`. */
export const isJudgedAbove = (field: Field): boolean => !!field.parent?.closest(({ node }) => !node.steps);

/** Whether the user has to give something. An unticked box and an empty list are answers already. */
export function needsAnswer(field: Field): boolean {
  const { node, config } = field;
  if (config.required) return true;
  if (
    !isRequired(field) ||
    node.blankIsText ||
    config.emptyValue !== undefined ||
    config.compute ||
    field.formOnly
  )
    return false;
  return hasRows(node) ? !!node.min : isConsent(node) || !isOneOf(node.kind, ['boolean', 'object', 'tuple']);
}

/** The rows of a default that is not sent show only where there is no Add to bring them back. */
function withholdsRows(list: Field): boolean {
  const { node, config, children } = list;
  if (!isWithheld(list) || !hasRows(node)) return false;
  return config.actions?.add !== false && children.length < (node.max ?? Infinity);
}

export function isShown({ active, config, node, source, role, parent }: Field): boolean {
  if (role === 'row' && withholdsRows(parent!)) return false;
  return active && !config.hidden && !(node.onlyIfLoaded && config.readOnly && source === undefined);
}

/** The nearest row above or below that is not hidden. */
export function neighbourOf({ parent, index }: Field, step: 1 | -1): Field | undefined {
  const rows = parent!.children;
  let at = index + step;
  while (rows[at] && !isShown(rows[at]!)) at += step;
  return rows[at];
}
