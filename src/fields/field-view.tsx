'use client';
import { memo, useContext } from 'react';
import type { ReactNode } from 'react';
import type { Path } from '../schema/checks.js';
import { hasRows, isContainer } from '../schema/nodes.js';
import { useField } from '../store/hooks.js';
import type { Field } from '../values/field.js';
import { childAt, toPath } from '../values/paths.js';
import { isConstant } from '../values/start.js';
import { isEditedWhole } from '../values/text/text.js';
import { useView } from '../widgets/view.js';
import { renderControl } from './control.js';
import { uiFor } from './frame.js';
import { ParentContext, renderObject } from './group.js';
import { isOneControl, isShown, rowTitleOf } from './list/row.js';
import { ListField } from './list/list.js';
import { renderUnion } from './union.js';

/** Shows one field by its kind. It is the only part of the form that renders when that field changes. */
export const FieldView = memo(function FieldView({ field }: { field: Field }): ReactNode {
  const view = useView();
  useField(field);
  const { node } = field;
  const whole = isEditedWhole(field);
  if (whole || field.whole) field.whole = whole;

  // A constant needs no control, unless something else was loaded in its place.
  const settled =
    isConstant(field) && node.kind === 'literal' && Object.is(field.value ?? node.value, node.value);
  if (!field.active || field.config.hidden || settled) return null;
  if (whole || !isContainer(node)) return renderControl(field, view);
  if (node.kind === 'union') return renderUnion(field, view);
  return hasRows(node) ? <ListField field={field} /> : renderObject(field, view);
});

/** Follows a path one step at a time, so that it hears when a row or variant on the way is replaced. */
export function FieldAt({ from, path: [key, ...rest] }: { from: Field; path: Path }): ReactNode {
  useField(from);
  const view = useView();
  if (key === undefined) {
    if (from.role !== 'row' || !isOneControl(from) || !isShown(from)) return <FieldView field={from} />;
    // Its list would have labelled it.
    return (
      <div>
        {rowTitleOf(from, view, uiFor(from, view), 'span')}
        <FieldView field={from} />
      </div>
    );
  }
  const child = childAt(from, key);
  const { node, role } = from;
  if (
    !child &&
    node.kind === 'object' &&
    from.children.length &&
    !from.rest &&
    role !== 'variant' &&
    !from.declared.resolve
  ) {
    const known = from.children.map((member) => JSON.stringify(member.key)).join(', ');
    throw new Error(`Formwright: there is no field ${JSON.stringify(key)} here. The fields are ${known}.`);
  }
  return child && from.active && <FieldAt key={child.id} from={child} path={rest} />;
}

/** Places one field of the nearest object: in a custom object template, or anywhere inside an `<AutoForm>`. */
export function AutoField({ name }: { name: string | Path }): ReactNode {
  const { store } = useView();
  return <FieldAt from={useContext(ParentContext) ?? store.model.root} path={toPath(name)} />;
}
