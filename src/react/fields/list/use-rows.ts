'use client';
import type { ReactNode } from 'react';
import type { Field } from '../../../model/field.js';
import { hasRows } from '../../../schema/nodes.js';
import type { WidgetProps } from '../../../widgets/contract.js';
import { useCommit } from '../../../widgets/hooks.js';
import type { ListParts, ListRow, Member } from '../../../widgets/parts.js';
import { ownPropsOf } from '../../../widgets/view.js';
import { useOwnErrors } from '../default-widget.js';
import { tables } from '../frame.js';
import type { FieldMember } from '../members.js';
import { stateOf } from '../use-member.js';
import type { MemberState } from '../use-member.js';
import { rowShowers } from './actions.js';
import { useList } from './parts.js';
import type { Row } from './parts.js';
import { rowAround } from './window.js';

/** How many rows the notice of a removal names. */
const NAMED_ROWS = 3;

interface RowsSettings {
  /** Headings name the columns, so the members' labels are for screen readers only. */
  hideLabels?: boolean;
  /** Focus is about to go to a row, or to one member, as from the error summary. Render it if it is out of view. */
  onReveal?: (row: ListRow, member: Member | undefined) => void;
}

/** What `useRows` gives. */
export interface RowsState extends ListParts {
  /**
   * Takes out some rows and puts new ones at `index` of `rows`, or else at the end, in one pass and one undo step.
   * It neither asks nor moves focus, and leaves the list's limits to the schema.
   */
  splice: (change: { remove?: readonly ListRow[]; insert?: readonly unknown[]; index?: number }) => void;
  /** A member's state at this moment, as for sorting or copying rows that are not rendered. */
  read: (member: Member) => MemberState;
  /** The question of `confirmRemove`, while it is open. Render it. */
  dialog: ReactNode;
}

/** A list's rows, for a widget that lays them out itself. Each field in them shows its own errors. */
export function useRows<T, Options>(
  props: WidgetProps<T, Options>,
  { hideLabels, onReveal }: RowsSettings = {},
): RowsState {
  'use no memo';
  const { field, view, label } = ownPropsOf(props, 'useRows');
  if (!hasRows(field.node)) throw new TypeError(`Formwright: useRows needs a list, and "${label}" is none.`);
  const { parts, dialog } = useList(field, view);
  const rows = parts.rows as readonly Row[];
  if (hideLabels) tables.add(field);
  else tables.delete(field);
  useOwnErrors(field, view);

  useCommit(() => {
    if (!onReveal) return undefined;
    const reveal = (target: Field) => {
      const around = rowAround(target, field);
      const row = around && rows.find((one) => one.field === around);
      const member = row?.members.find((one) => target.isWithin((one as FieldMember).field));
      if (row) onReveal(row, member);
    };
    // A new row is not among `rows` until the list has rendered.
    rowShowers.set(field, (row, isNew) => isNew && setTimeout(() => view.page.focus(row)));
    view.page.openers.add(reveal);
    return () => {
      rowShowers.delete(field);
      view.page.openers.delete(reveal);
    };
  });

  const splice: RowsState['splice'] = ({ remove = [], insert = [], index = Infinity }) => {
    if (!remove.length && !insert.length) return;
    const gone = new Set(remove.map((row) => (row as Row).field));
    const { children } = field;
    const place = rows[index]?.field.index ?? children.length;
    const change = () =>
      view.edit((tx) => {
        const added = Array.from(insert, (value) => tx.createRow(field, value));
        const all = [...children.slice(0, place), ...added, ...children.slice(place)];
        tx.replaceRows(
          field,
          all.filter((row) => !gone.has(row)),
        );
      });
    if (insert.length) return change();
    const names = remove
      .slice(0, NAMED_ROWS)
      .map((row) => row.label)
      .join(view.locale.messages.comma);
    view.remove(remove.length > NAMED_ROWS ? `${names}…` : names, change);
  };
  return { ...parts, splice, dialog, read: (member) => stateOf(member, view) };
}
