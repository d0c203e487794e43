import { isContainer } from '../../schema/nodes.js';
import { probe } from '../../schema/probe.js';
import { isKeyed } from '../../util/objects.js';
import { setLeaf } from '../edits.js';
import type { Field } from '../field.js';
import { fill, showVariant } from '../fill.js';
import { hasTypeOf } from '../fitting.js';
import { inputOf } from '../input.js';
import { shareOriginalFiles } from '../original-files.js';
import { hasContent } from '../presence.js';
import { isConstant, isTag } from '../start.js';
import { markEdited, write } from '../writing.js';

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

/** Chooses a union's variant, or none with -1. The variant that is left keeps its draft. */
export function chooseVariant(union: Field, index: number): void {
  const [before] = union.children;
  const unmatched = union.value;
  markEdited(union);
  write(union, { value: undefined, presence: index < 0 ? undefined : 'added' });
  showVariant(union, index);
  const chosen = innermost(union.children[0]);
  carryOver(innermost(before), chosen);
  if (isKeyed(unmatched) && chosen?.node.kind === 'object') {
    for (const member of chosen.children) {
      if (!isTag(member) && Object.hasOwn(unmatched, member.key)) fill(member, unmatched[member.key], 'edit');
    }
  }
}
