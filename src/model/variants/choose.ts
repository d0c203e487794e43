import { isContainer } from '../../schema/nodes.js';
import type { FieldNode, UnionNode } from '../../schema/nodes.js';
import { probe } from '../../schema/probe.js';
import { tagOf } from '../../schema/unions.js';
import { isKeyed } from '../../util/objects.js';
import { setLeaf } from '../edits.js';
import type { Field } from '../field.js';
import { fill, showVariant } from '../fill.js';
import { hasTypeOf } from '../fitting.js';
import { inputOf } from '../input.js';
import { shareOriginalFiles } from '../original-files.js';
import { hasContent, isRequired } from '../presence.js';
import { isConstant, isTag } from '../start.js';
import { clearMarks, markEdited, write } from '../writing.js';
import { firstOnOffer } from './pick.js';

const innermost = (variant: Field | undefined): Field | undefined =>
  variant?.node.kind === 'union' ? innermost(variant.children[0]) : variant;

/** Carries what the user gave for a key into the same key of another variant, where it fits. */
function carryOver(from: Field | undefined, to: Field | undefined): void {
  if (from?.node.kind !== 'object' || to?.node.kind !== 'object') return;
  for (const target of to.children) {
    const origin = from.drafts?.get(target.key);
    if (!origin || isTag(target) || isConstant(target) || origin.node.kind !== target.node.kind) continue;
    if (!origin.editedWithin && !hasContent(origin) && origin.loaded === undefined) continue;
    const input = inputOf(origin);
    shareOriginalFiles(origin, target);
    if (!isContainer(origin.node)) {
      const fits = origin.value == null || origin.fault || hasTypeOf(target.node, origin.value);
      if (!origin.editedAt && fits) fill(target, input, 'edit');
      else if (fits) setLeaf(target, origin.value, origin.text, origin.fault);
    } else if (origin.node === target.node || probe(target.node, input)) {
      fill(target, input, 'edit');
    } else {
      carryOver(origin, target);
    }
  }
}

/** A value that has keys of both variants belongs to both, and moves over whole. */
function sharedValue(from: Field | undefined, to: FieldNode | undefined): unknown {
  if (from?.node.kind !== 'object' || to?.kind !== 'object' || !to.strayField) return undefined;
  const own = from.node.fields();
  const isShared = from.children.some(({ key }) => !own.has(`${key}`) && to.fields().has(`${key}`));
  return isShared ? inputOf(from) : undefined;
}

/** Whether a union that nothing was loaded for is back at its first state, so that looking around gave no answer. */
function isAsItStarted(union: Field): boolean {
  const [variant] = union.children;
  if (!variant || variant.editedWithin || union.loaded !== undefined) return false;
  if (union.isDefault) return variant.loaded === union.source;
  // A tag is an answer by itself.
  const isBlank = union.source === undefined && isRequired(union) && !tagOf(union.node as UnionNode);
  return isBlank && variant.key === firstOnOffer(union) && !isConstant(variant);
}

/** Chooses a union's variant, or none with -1. The variant that is left keeps its draft. */
export function chooseVariant(union: Field, index: number): void {
  const [before] = union.children;
  const unmatched = union.value;
  markEdited(union);
  write(union, { value: undefined, presence: index < 0 ? undefined : 'added' });
  showVariant(union, index, sharedValue(before, (union.node as UnionNode).variants[index]));
  const chosen = innermost(union.children[0]);
  carryOver(innermost(before), chosen);
  if (isKeyed(unmatched) && chosen?.node.kind === 'object') {
    for (const member of chosen.children) {
      if (!isTag(member) && Object.hasOwn(unmatched, member.key)) fill(member, unmatched[member.key], 'edit');
    }
  }
  if (before && isAsItStarted(union)) {
    clearMarks(union);
    write(union, { presence: union.isDefault ? 'loaded' : undefined });
  }
}
