import { isContainer } from '../../schema/nodes.js';
import type { UnionNode } from '../../schema/nodes.js';
import { tagOf } from '../../schema/unions.js';
import type { Field } from '../field.js';
import { createField, fill } from '../fill.js';
import type { FillMode } from '../fill.js';
import { isRequired } from '../presence.js';
import { redeclare } from '../rebind.js';
import { isTag, waitsForUser } from '../start.js';
import { offerConfigOf } from './naming.js';
import { pickVariant } from './pick.js';

/** Makes a variant the union's child, from its draft if it has one. Returns whether it had. */
export function showVariant(field: Field, index: number, value?: unknown): boolean {
  const drafts = (field.drafts ??= new Map<string | number, Field>());
  const node = (field.node as UnionNode).variants[index];
  const known = drafts.has(index);
  if (node && !known) drafts.set(index, createField(field, 'variant', index, node, value));
  field.setChildren(node ? [drafts.get(index)!] : []);
  return known;
}

/** Moves to the stored variant from one that the user never chose, if it has a place for all that they typed. */
function takeEditsInto(union: Field, index: number, value: unknown): void {
  const [from] = union.children;
  const node = (union.node as UnionNode).variants[index]!;
  if (from?.node.kind !== 'object' || node.kind !== 'object') return;
  const edited = from.children.filter((member) => member.editedWithin);
  const fits = (member: Field) =>
    !isContainer(member.node) &&
    !isTag(member) &&
    node.fields().get(`${member.key}`)?.kind === member.node.kind;
  if (!edited.every(fits)) return;
  union.drafts!.delete(index);
  showVariant(union, index, value);
  const to = union.children[0]!;
  to.editedWithin = from.editedWithin;
  for (const { key, value: typed, text, fault, editedAt, editedWithin } of edited) {
    const member = to.drafts!.get(key)!;
    union.model.touch(member);
    Object.assign(member, { value: typed, text, fault, editedAt, editedWithin });
  }
}

/** The variant that a blank union starts with. Conditions have no say, since what they read may not exist yet. */
function firstOnOffer(field: Field): number {
  const index = (field.node as UnionNode).variants.findIndex((_, at) => {
    const { when, disabled } = offerConfigOf(field, at);
    return when !== false && disabled !== true;
  });
  return Math.max(index, 0);
}

export function fillVariant(field: Field, value: unknown, mode: FillMode): void {
  const current = (field.children[0]?.key ?? -1) as number;
  let index = -1;
  if (value != null) index = pickVariant(field.node as UnionNode, value, mode === 'load' ? -1 : current);
  else if (value === undefined && isRequired(field) && !waitsForUser(field)) {
    index = mode === 'load' || current < 0 ? firstOnOffer(field) : current;
  }
  if (mode === 'late' && index !== current && field.model.isEdited(field.editedWithin)) {
    if (field.model.loadsFirstData && index >= 0) takeEditsInto(field, index, value);
    return;
  }
  if (mode === 'load') field.drafts?.forEach((_, key) => key === index || field.drafts!.delete(key));
  if (index < 0) field.value = value;
  if (showVariant(field, index, value)) fill(field.children[0]!, value, mode);
}

/** Whether the variant that was chosen under another union means the same under the field's own. */
export function keepsVariant({ node, children }: Field, before: UnionNode, input: unknown): boolean {
  const kinds = (union: UnionNode) => union.variants.map(({ kind }) => kind).join();
  const union = node as UnionNode;
  return (
    !children[0] ||
    (kinds(union) === kinds(before) && (!tagOf(union) || pickVariant(union, input) === children[0].key))
  );
}

/** Moves the chosen variant and the drafts of the others to the nodes that the union has now. */
export function rebindVariants(field: Field): void {
  field.drafts?.forEach((draft, index) => {
    const variant = (field.node as UnionNode).variants[index as number];
    if (variant) redeclare(draft, variant);
    else field.drafts!.delete(index);
  });
  showVariant(field, (field.children[0]?.key ?? -1) as number);
}
