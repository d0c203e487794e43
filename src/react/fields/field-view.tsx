'use client';
import { useContext } from 'react';
import type { ReactNode } from 'react';
import type { Field } from '../../model/field.js';
import { toPath } from '../../model/paths.js';
import { isShown } from '../../model/presence.js';
import { isPlainChoice } from '../../model/sparse.js';
import { holdsItsConstant } from '../../model/start.js';
import { isEditedWhole, laysOutRows } from '../../model/text.js';
import type { Path } from '../../schema/checks.js';
import { hasRows, isContainer } from '../../schema/nodes.js';
import { fieldComponent } from '../../widgets/field-component.js';
import { useView } from '../../widgets/view.js';
import { renderPlainChoice } from '../sparse/plain-choice.js';
import { renderControl } from './control.js';
import { FieldAt } from './field-at.js';
import { ParentContext, renderNote, renderObject } from './group.js';
import { ListField } from './list/list.js';
import { renderUnion } from './union.js';

/** Shows one field by its kind. It is the only part of the form that renders when that field changes. */
export const FieldView = fieldComponent(
  ({ field }: { field: Field }) => field,
  ({ field }, view) => {
    const { node } = field;
    const whole = isEditedWhole(field);

    if (!isShown(field)) return null;
    if (node.kind === 'literal' && holdsItsConstant(field))
      return node.value === null ? renderNote(field, view) : null;
    if (whole && view.sparse && isPlainChoice(node) && !field.config.component)
      return renderPlainChoice(field, view);
    if (whole || !isContainer(node) || laysOutRows(field)) return renderControl(field, view);
    if (node.kind === 'union') return renderUnion(field, view);
    return hasRows(node) ? <ListField field={field} /> : renderObject(field, view);
  },
);

/** Places one field of the nearest object: in a custom object template, or anywhere inside an `<AutoForm>`. */
export function AutoField({ name }: { name: string | Path }): ReactNode {
  const { model } = useView();
  return <FieldAt from={useContext(ParentContext) ?? model.root} path={toPath(name)} />;
}
