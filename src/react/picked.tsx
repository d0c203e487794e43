'use client';
import type { ReactNode } from 'react';
import { indexOf } from '../model/arrangement/places.js';
import type { Field } from '../model/field.js';
import { tagOf } from '../schema/unions.js';
import { useField } from '../widgets/hooks.js';
import { useView } from '../widgets/view.js';
import { FieldView } from './fields/field-view.js';
import { renderMembers } from './fields/group.js';

/** The fields that `pick` names, without the frame of the root that other parts share. */
export function Picked({ field }: { field: Field }): ReactNode {
  'use no memo';
  const view = useView();
  useField(field);
  const { node, children } = field;
  if (node.kind !== 'union') return renderMembers(field, view, view.ui);
  // The part that picks a union's tag shows the choice of variant.
  if (indexOf(view.picked!).members.has(tagOf(node)!)) return <FieldView field={field} />;
  return children[0] && <Picked key={children[0].id} field={children[0]} />;
}
