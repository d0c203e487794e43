'use client';
import { useMemo } from 'react';
import type { ReactNode } from 'react';
import type { Field } from '../../../model/field.js';
import { shownIndexOf } from '../../../model/rows.js';
import { hasRows } from '../../../schema/nodes.js';
import type { WidgetProps } from '../../../widgets/contract.js';
import { useCommit, useEqual } from '../../../widgets/hooks.js';
import type { ListParts, ListRow, Member } from '../../../widgets/parts.js';
import { ownPropsOf } from '../../../widgets/view.js';
import { addLabelOf } from '../../../words/labels.js';
import { chosenOf, enterText, takesText } from '../../../words/typed-text.js';
import { useOwnErrors } from '../default-widget.js';
import { tables } from '../frame.js';
import type { FieldMember } from '../members.js';
import { stateOf } from '../use-member.js';
import type { MemberState } from '../use-member.js';
import { rowShowers } from './actions.js';
import { cellOf, columnsOf, rowNodesOf } from './columns.js';
import type { ColumnMember } from './columns.js';
import { Row, useList } from './parts.js';
import { previewRows } from './preview.js';
import type { PreviewSettings, RowsPreview } from './preview.js';
import { totalOf } from './totals.js';
import { rowAround } from './window.js';

/** How many rows the notice of a removal names. */
const NAMED_ROWS = 3;

/** A record's key is a field beside its row. */
function fieldsOf(part: Member | ListRow): Field[] {
  const { field } = part as FieldMember;
  return part instanceof Row && field.partner ? [field.partner, field] : [field];
}

interface RowsSettings {
  /** Headings name the columns, so the members' labels are for screen access only. */
  hideLabels?: boolean;
  /** Focus is about to go to a row, or to one member, as from the error summary. Render it if it is out of view. */
  onReveal?: (row: ListRow, member: Member | undefined, column: Member | undefined) => void;
}

/** What `useRows` gives. */
export interface RowsState extends ListParts {
  /**
   * Takes out some rows and puts new ones at `index` of `rows`, or else at the end, in one pass and one undo step.
   * `insert` holds values, or rows to duplicate. It gives the new rows. It neither asks nor moves focus, and leaves
   * the list's limits to the schema.
   */
  splice: (change: { remove?: readonly ListRow[]; insert?: readonly unknown[]; index?: number }) => ListRow[];
  /**
   * What the schema and config give each row, even while there is none. A nested object has a column for each of its
   * members. A column's `content` is its heading, and its path leads from a row to its cell.
   */
  columns: readonly Member[];
  /** A row's member in a column, if it has one. */
  cell: (row: ListRow, column: Member) => Member | undefined;
  /** These two do what the handle's do, for a member. A record's key has no path of its own. */
  setText: (member: Member, text: string) => void;
  setValue: (member: Member, value: unknown) => void;
  /**
   * Gives a function that takes back the edits of one member or row from now on, as for Escape. A row that was added
   * since goes again. They leave no step to undo.
   */
  checkpoint: () => (part: Member | ListRow) => void;
  /** Gives a function that joins all edits from now on into one undo step, and says whether there were any. */
  startUndoStep: () => () => boolean;
  /** Checks some rows or members and shows their errors, as after a paste. */
  check: (parts: readonly (Member | ListRow)[]) => Promise<boolean>;
  /** A member's state at this moment, as for sorting or copying rows that are not rendered. */
  read: (member: Member | ListRow) => MemberState;
  /** A column's exact total, which keeps itself up to date, or `undefined` if it has none. Keep `rows` stable. */
  total: (column: Member, rows?: readonly ListRow[]) => ReactNode;
  /**
   * What adding rows would give, without changing the form. Each row has a text for each of `columns`, read as
   * `form.setText` reads it. It gives `undefined` once `signal` has aborted.
   */
  preview: (
    columns: readonly Member[],
    texts: readonly (readonly string[])[],
    settings?: PreviewSettings,
  ) => Promise<RowsPreview | undefined>;
  /** The text for a button that adds a row, such as "Add line". */
  addLabel: string;
  /** The form's BCP 47 tag. */
  locale: string;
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
  const { list, parts, dialog } = useList(field, view);
  const rows = parts.rows as readonly Row[];
  if (hideLabels) tables.add(field);
  else tables.delete(field);
  useOwnErrors(field, view);

  const nodes = useEqual(rowNodesOf(field));
  const { layers } = field;
  // oxlint-disable-next-line react/exhaustive-deps -- The columns' config comes from the list's layers.
  const columns = useMemo(() => columnsOf(field, nodes, view), [field, nodes, layers, view]);

  useCommit(() => {
    if (!onReveal) return undefined;
    const reveal = (target: Field) => {
      const around = rowAround(target, field);
      const row = around && rows.find((one) => one.field === around);
      if (!row) return;
      const holdsTarget = (one: Member | undefined) => one && target.isWithin((one as FieldMember).field);
      onReveal(
        row,
        row.members.find(holdsTarget),
        columns.find((column) => holdsTarget(cellOf(row.field, column, view))),
      );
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
    if (!remove.length && !insert.length) return [];
    const gone = new Set(remove.map((row) => (row as Row).field));
    const { children } = field;
    const place = rows[index]?.field.index ?? children.length;
    const change = () =>
      view.edit((tx) => {
        const added = Array.from(insert, (item) =>
          item instanceof Row ? tx.copyRow(item.field) : tx.createRow(field, item),
        );
        const all = [...children.slice(0, place), ...added, ...children.slice(place)];
        tx.replaceRows(
          field,
          all.filter((row) => !gone.has(row)),
        );
        return added;
      });
    if (insert.length) return change().map((row) => new Row(row, shownIndexOf(row), list, view));
    const names = remove
      .slice(0, NAMED_ROWS)
      .map((row) => row.label)
      .join(view.locale.messages.comma);
    view.remove(remove.length > NAMED_ROWS ? `${names}…` : names, change);
    return [];
  };
  const access = useMemo(
    (): Pick<RowsState, 'cell' | 'setText' | 'setValue' | 'check' | 'read'> => ({
      cell: (row, column) => cellOf((row as Row).field, column as ColumnMember, view),
      setText(member, text) {
        const target = chosenOf((member as FieldMember).field);
        if (!takesText(target))
          throw new TypeError(`Formwright: "${member.label}" holds other fields, and takes no text.`);
        target.model.join({ origin: 'api' }, (tx) => enterText(tx, target, text, view));
      },
      setValue(member, value) {
        const target = (member as FieldMember).field;
        target.model.transact({ origin: 'api' }, (tx) => tx.setValue(target, value));
      },
      check: (some) => view.feedback.validate(some.flatMap(fieldsOf)),
      read: (member) => stateOf(member, view),
    }),
    [view],
  );
  const total: RowsState['total'] = (column, some) => totalOf(field, column as ColumnMember, some);
  const preview: RowsState['preview'] = (...given) => previewRows(field, view, ...given);
  return {
    ...parts,
    addLabel: addLabelOf(field, view),
    ...access,
    checkpoint() {
      const takeBack = view.history.checkpoint();
      return (part) => takeBack((part as FieldMember).field);
    },
    startUndoStep: () => view.history.startStep(),
    total,
    preview,
    locale: view.locale.code,
    splice,
    columns,
    dialog,
  };
}
