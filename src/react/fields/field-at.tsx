'use client';
import type { ReactNode } from 'react';
import type { Field } from '../../model/field.js';
import { childAt } from '../../model/paths.js';
import { isShown } from '../../model/presence.js';
import { rowsOf } from '../../model/rows.js';
import type { Path } from '../../schema/checks.js';
import { useField } from '../../widgets/hooks.js';
import { useView } from '../../widgets/view.js';
import { FieldView } from './field-view.js';
import { uiFor } from './frame.js';
import { isOneControl, rowTitleOf } from './list/row.js';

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
  const child = childAt(from, key, rowsOf);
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
  return child && isShown(from) && <FieldAt key={child.id} from={child} path={rest} />;
}
