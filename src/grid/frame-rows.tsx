'use client';
// The rows that hold no data: the headings, the row that typing adds, and the totals.
import type { ReactNode } from 'react';
import { cellAttributes } from './cell.js';
import { rowAttributes } from './row.js';
import { HEADINGS, isTick } from './sheet.js';
import type { CellState, Sheet } from './sheet.js';
import type { Arrangement } from './use-arrangement.js';

/** The least width in rem, and the share of what is left over. */
function sizeOf(state: CellState): [number, number] {
  if (isTick(state)) return [5.5, 0.5];
  if (state.numeric) return [state.inputType === 'number' ? 6.5 : 8.5, 1];
  if (state.inputType === 'datetime') return [11.5, 1];
  if (state.inputType === 'date' || state.inputType === 'time') return [8, 1];
  return state.choices.length ? [8.5, 1.5] : [11, 3];
}

/** The value of `grid-template-columns` for every row. The first column stays, so it must leave a phone some room. */
export function tracksOf({ list, columns }: Sheet): string {
  const tracks = columns.map((column, index) => {
    const state = list.read(column);
    const { width } = state.config;
    const [least, share] = sizeOf(state);
    // A heading wraps between its words, and has a mark or two after it.
    const longestWord = Math.max(...column.label.split(/\s/).map((word) => word.length));
    const roomy = Math.max(least, Math.min(longestWord, 20) * 0.55 + 2.25);
    const length = typeof width === 'number' ? `${width}px` : (width ?? `${roomy}rem`);
    const fitted = index || columns.length === 1 ? length : `min(${length}, ${width ? 45 : 35}vw)`;
    return width === undefined ? `minmax(${fitted}, ${share * 2}fr)` : fitted;
  });
  return `var(--_number) ${tracks.join(' ')}`;
}

interface HeadingsProps {
  sheet: Sheet;
  sorting: Arrangement['sorting'];
  areAllChecked: boolean;
}

export function Headings({ sheet, sorting, areAllChecked }: HeadingsProps): ReactNode {
  const { list, columns, cursor, ui, words } = sheet;
  const { active, range } = cursor;
  return (
    <div role="rowgroup" className="fw-grid-head">
      <div {...rowAttributes(HEADINGS)}>
        <div role="columnheader" className="fw-grid-number" aria-colindex={1}>
          {!sheet.locked && (
            <span className="fw-grid-tick">
              <ui.Checkbox
                checked={areAllChecked}
                tabIndex={-1}
                aria-label={words.selectAll}
                onChange={() => {}}
              />
            </span>
          )}
          <span aria-hidden>#</span>
        </div>
        {columns.map((column, index) => (
          <div
            key={index}
            role="columnheader"
            className="fw-grid-cell"
            tabIndex={active.row === HEADINGS && active.column === index ? 0 : -1}
            aria-colindex={index + 2}
            aria-sort={sorting?.key === column.key ? sorting.direction : undefined}
            data-column={index}
            data-current={(index >= range.start && index <= range.end) || undefined}
            data-numeric={list.read(column).numeric || undefined}
          >
            {column.content}
          </div>
        ))}
      </div>
    </div>
  );
}

/** It is no row of the list until something is typed or pasted in it. */
export function NewRow({ sheet: { rows, columns, cursor, words } }: { sheet: Sheet }): ReactNode {
  return (
    <div {...rowAttributes(rows.length)} className="fw-grid-row fw-grid-new">
      <div role="rowheader" className="fw-grid-number" aria-colindex={1} aria-label={words.newRow}>
        <span>+</span>
      </div>
      {columns.map((_, column) => {
        const isActive = cursor.active.row === rows.length && cursor.active.column === column;
        return (
          <div
            key={column}
            {...cellAttributes({ column, isActive, isSelected: isActive })}
            data-hint={column ? undefined : words.typeToAdd}
          />
        );
      })}
    </div>
  );
}

interface TotalsProps {
  sheet: Sheet;
  index: number;
  totals: readonly ReactNode[];
}

export function Totals({ sheet: { messages }, index, totals }: TotalsProps): ReactNode {
  const label = messages.total ?? 'Total';
  return (
    <div role="rowgroup" className="fw-grid-foot">
      <div role="row" className="fw-grid-row" aria-rowindex={index + 2}>
        <div role="rowheader" className="fw-grid-number" aria-colindex={1}>
          <span>{label}</span>
        </div>
        {totals.map((total, column) => (
          <div key={column} role="gridcell" className="fw-grid-cell" aria-colindex={column + 2} data-numeric>
            <bdi>{total}</bdi>
          </div>
        ))}
      </div>
    </div>
  );
}
