'use client';
import { memo, useReducer } from 'react';
import type { ReactNode } from 'react';
import { withFallbacks } from '../../../i18n/messages.js';
import type { Field } from '../../../model/field.js';
import { isShown, isToggled, needsAnswer } from '../../../model/presence.js';
import { holdsItsConstant } from '../../../model/start.js';
import { isEditedWhole } from '../../../model/text.js';
import { useCommit, useEqual, useField } from '../../../widgets/hooks.js';
import type { UiComponents } from '../../../widgets/templates/index.js';
import { useView } from '../../../widgets/view.js';
import { isNumeric } from '../../../words/cell-text.js';
import { labelOf } from '../../../words/labels.js';
import { richContentOf, labelNodeOf } from '../frame.js';
import { groupFrameOf, ParentContext } from '../group.js';
import { rowIdOf } from './actions.js';
import { rankIn } from './columns.js';
import { rowActionsOf, rowPropsOf, rowTitleOf, rowUiFor } from './row.js';
import type { ListState, RowProps } from './row.js';
import { hasTotal, Total } from './totals.js';

/** A member's key after a dot, so that none can clash with `key`, `value` or `rest`. */
type Column = string;

const hasColumns = (row: Field) => row.node.kind === 'object' && !isEditedWhole(row) && !isToggled(row);

function cellsOf(row: Field): Map<Column, Field> {
  const cells = new Map<Column, Field>(row.partner && [['key', row.partner]]);
  if (!hasColumns(row)) return cells.set('value', row);
  for (const member of row.children) {
    if (!holdsItsConstant(member) && member.layers.merged.hidden !== true)
      cells.set(`.${member.key}`, member);
  }
  return row.rest ? cells.set('rest', row.rest) : cells;
}

/** Every column that a row has, with a field that stands for it, in the order of the rows' layout. */
function columnsOf(rows: readonly Field[]): [Column, Field][] {
  const columns = new Map<Column, Field>();
  for (const row of rows)
    for (const [column, cell] of cellsOf(row)) if (!columns.has(column)) columns.set(column, cell);
  // A row without columns spans those of the others.
  if (rows.some(hasColumns) && columns.size > (columns.has('key') ? 2 : 1)) columns.delete('value');
  const rankOfMember = rankIn(rows[0]?.config.layout);
  const rank = (column: Column) => (column === 'key' ? -1 : rankOfMember(column.slice(1)));
  return [...columns].sort(([a], [b]) => rank(a) - rank(b));
}

function cellPropsOf(cell: Field | undefined) {
  const width = cell?.config.width;
  return {
    className: cell && isNumeric(cell) ? 'fw-table-number' : undefined,
    style: width === undefined ? undefined : { width, minWidth: width },
  };
}

const TableRow = memo(function TableRow(
  props: RowProps & { columns: readonly Column[]; addColumns: () => void },
) {
  const { row, columns, addColumns } = props;
  const view = useView();
  useField(row);
  const own = cellsOf(row);
  // A row can gain a member as its value changes.
  const lacking = [...own.keys()].filter((column) => column !== 'value' && !columns.includes(column)).join();
  useCommit(() => {
    if (lacking) addColumns();
  }, [lacking, addColumns]);
  if (!isShown(row)) return null;
  const { FieldView } = view;
  const ui = rowUiFor(row, view);
  const cell = (key: Column, span?: number) => ({
    key,
    span,
    cellProps: cellPropsOf(own.get(key)),
    content: own.has(key) && <FieldView field={own.get(key)!} />,
  });
  const keyed = row.partner ? [cell('key')] : [];
  const frame = hasColumns(row) ? groupFrameOf(row, view, ui) : undefined;
  return (
    <ParentContext.Provider value={row}>
      <ui.TableRow
        rootProps={{ ...frame?.rootProps, id: rowIdOf(row, view) }}
        title={
          <>
            {rowTitleOf(row, view, ui, 'span', props.list.itemName)}
            {frame?.description}
            {frame?.error}
            {frame?.help}
          </>
        }
        cells={
          frame ? columns.map((key) => cell(key)) : [...keyed, cell('value', columns.length - keyed.length)]
        }
        actions={rowActionsOf(props, view, ui)}
      />
    </ParentContext.Provider>
  );
});

/** A column's heading follows the config of the first field under it. */
function Heading({ cell, ui }: { cell: Field; ui: UiComponents }): ReactNode {
  const view = useView();
  useField(cell);
  const { config, role } = cell;
  const description = role !== 'row' && richContentOf(config.description, 'description', cell, view);
  const unnamed = role === 'rest' || (role === 'row' && !cell.partner);
  return (
    <>
      <ui.Title as="span" required={!unnamed && needsAnswer(cell)}>
        {unnamed ? view.locale.messages.value : labelNodeOf(cell, view)}
      </ui.Title>
      {description && <ui.Help kind="description">{description}</ui.Help>}
    </>
  );
}

interface Props {
  field: Field;
  rows: readonly Field[];
  /** The rows that a search has found, on any page. */
  matched: readonly Field[] | undefined;
  list: ListState;
  ui: UiComponents;
}

/** Rows as a table, with a column for each of their fields. */
export function RowTable({ field, rows, matched, list, ui }: Props): ReactNode {
  const view = useView();
  const { messages } = view.locale;
  const [, addColumns] = useReducer((count: number) => count + 1, 0);
  const found = columnsOf(rows);
  const columns = useEqual(found.map(([column]) => column));
  if (!rows[0]) return null;
  const unseen = (key: string, text: string) => ({
    key,
    content: (
      <ui.Title as="span" hidden>
        {text}
      </ui.Title>
    ),
  });
  const across = (contentOf: (cell: Field) => ReactNode) =>
    found.map(([key, cell]) => ({ key, content: contentOf(cell), cellProps: cellPropsOf(cell) }));
  const actions = rowActionsOf(rowPropsOf(rows[0], list), view, ui)
    ? [{ ...unseen('actions', messages.rowActions), cellProps: { className: 'fw-table-actions' } }]
    : [];
  const headings = [
    unseen('title', list.itemName),
    ...across((cell) => <Heading cell={cell} ui={ui} />),
    ...actions,
  ];
  const totals = [
    { key: 'title', content: withFallbacks(messages).total },
    ...across((cell) => hasTotal(cell) && <Total list={field} cell={cell} rows={matched} />),
    ...actions.map((cell) => ({ ...cell, content: null })),
  ];
  const hasTotals = found.some(([, cell]) => hasTotal(cell));
  return (
    <ui.Table label={labelOf(field, view)} headings={headings} totals={hasTotals ? totals : undefined}>
      {rows.map((row) => (
        <TableRow key={row.id} {...rowPropsOf(row, list)} columns={columns} addColumns={addColumns} />
      ))}
    </ui.Table>
  );
}
