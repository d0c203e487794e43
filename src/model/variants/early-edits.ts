// What a user typed before the first data arrived and turned out to be of another variant.
import { isContainer } from '../../schema/nodes.js';
import type { FieldNode } from '../../schema/nodes.js';
import type { Field } from '../field.js';
import { isTag } from '../start.js';
import { touch, writable, write } from '../writing.js';

const editedIn = (variant: Field) => variant.children.filter((member) => member.editedWithin);

export function hasPlaceForEdits(from: Field | undefined, to: FieldNode | undefined): boolean {
  if (from?.node.kind !== 'object' || to?.kind !== 'object') return false;
  return editedIn(from).every(
    (member) =>
      !isContainer(member.node) &&
      !isTag(member) &&
      to.fields().get(`${member.key}`)?.kind === member.node.kind,
  );
}

export function moveEdits(from: Field, to: Field): void {
  writable(to).editedWithin = from.editedWithin;
  for (const { key, value, text, fault, editedAt, editedWithin } of editedIn(from)) {
    const member = to.drafts!.get(key)!;
    touch(member);
    write(member, { value, text, fault, editedAt, editedWithin });
  }
}
