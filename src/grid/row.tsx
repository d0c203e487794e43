'use client';
import { memo } from 'react';
import type { CSSProperties, ReactNode } from 'react';
import { useMember } from '../index.js';
import type { ListRow } from '../index.js';
import { Cell, cellAttributes, Conflicts, textOfMessages } from './cell.js';
import type { Shared } from './cell.js';
import type { Edit } from './use-cursor.js';
import { WHOLE_ROW } from './use-errors.js';
import type { RowErrors } from './use-errors.js';

/** ARIA counts from 1, and the headings are the first row. */
export const rowAttributes = (index: number) => ({
  role: 'row',
  className: 'fw-grid-row',
  'aria-rowindex': index + 2,
  'data-index': index,
});

interface Props {
  row: ListRow;
  /** Its place in the view. */
  index: number;
  shared: Shared;
  /** The height of the rows above it that are not rendered. */
  gap: number;
  measure: (element: HTMLDivElement | null) => void;
  isChecked: boolean;
  /** The column of the active cell, if that is in this row, and the columns that are selected in it. */
  active: number | undefined;
  start: number | undefined;
  end: number | undefined;
  edit: Edit | undefined;
  errors: RowErrors | undefined;
}

export const Row = memo(function Row(props: Props): ReactNode {
  'use no memo';
  const { row, index, shared, gap, measure, isChecked, active, start = 0, end = -1, edit, errors } = props;
  const { ui, columns } = shared;
  const state = useMember(row);
  const members = columns.map((column) => shared.cell(row, column));
  // A row that is one value is its own cell, which then has its id and its errors.
  const isOwnCell = columns.some((column) => !column.getPath().length && column.key === 'value');
  const messages = textOfMessages(isOwnCell ? [] : state.errors, errors?.get(WHOLE_ROW));
  const messageId = `${row.id}-message`;
  const conflicts = !isOwnCell && state.conflicts;
  const style: CSSProperties | undefined = gap ? { marginTop: gap } : undefined;
  return (
    <div {...rowAttributes(index)} ref={measure} id={row.id} aria-selected={isChecked} style={style}>
      <div
        role="rowheader"
        id={isOwnCell ? undefined : state.id}
        className="fw-grid-number"
        aria-colindex={1}
        aria-label={row.label}
        aria-describedby={messages ? messageId : undefined}
        data-current={start <= end || undefined}
        data-status={errors && 'error'}
      >
        {!shared.locked && (
          <span className="fw-grid-tick">
            <ui.Checkbox
              checked={isChecked}
              tabIndex={-1}
              aria-label={shared.selectRow(row.label)}
              onChange={() => {}}
            />
          </span>
        )}
        <span>{row.index + 1}</span>
      </div>
      {members.map((member, column) => {
        const position = {
          column,
          isActive: column === active,
          isSelected: column >= start && column <= end,
        };
        if (!member) return <div key={column} {...cellAttributes(position)} aria-readonly data-empty />;
        return (
          <Cell
            key={column}
            {...position}
            member={member}
            shared={shared}
            edit={position.isActive ? edit : undefined}
            innerErrors={errors?.get(column)}
          />
        );
      })}
      {conflicts && <Conflicts label={row.label}>{conflicts}</Conflicts>}
      {messages && (
        <div role="gridcell" className="fw-grid-row-message" data-status={errors ? 'error' : state.status}>
          <span id={messageId} className="fw-grid-message">
            {messages}
          </span>
        </div>
      )}
    </div>
  );
});
