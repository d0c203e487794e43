'use client';
import { useLayoutEffect, useMemo, useRef } from 'react';
import type { ReactNode } from 'react';
import { gridMessages } from '../i18n/parts/grid.js';
import { useRows } from '../index.js';
import type { ListRow, Member, WidgetProps } from '../index.js';
import { useBatches } from './batches.js';
import { KeepArranged } from './keep-arranged.js';
import type { Commands } from './keys.js';
import { RowActions } from './row-actions.js';
import { focusedNear, HEADINGS, holdsFields, isLocked, rowsIn } from './sheet.js';
import type { Place, Sheet } from './sheet.js';
import { Table } from './table.js';
import { StatusLine, Toolbar } from './toolbar.js';
import { useArrangement } from './use-arrangement.js';
import type { Direction } from './use-arrangement.js';
import { useChecked } from './use-checked.js';
import { useCursor } from './use-cursor.js';
import { useErrors } from './use-errors.js';
import type { Errors } from './use-errors.js';
import { useStatus } from './use-status.js';

const NEXT_DIRECTION: Record<Direction | 'none', Direction | undefined> = {
  none: 'ascending',
  ascending: 'descending',
  descending: undefined,
};

/** The first cell with an error after the active one, going round. Rows that the filter hides come last. */
function errorAfter({ list, rows, cursor }: Sheet, errors: Errors, fromStart: boolean) {
  const from: Place = fromStart ? { row: HEADINGS, column: 0 } : cursor.active;
  const all = rows.length < list.rows.length ? [...new Set([...rows, ...list.rows])] : rows;
  const found = all.flatMap((row, index) => {
    const columns = [...(errors.of(row)?.keys() ?? [])].map((column) => Math.max(column, 0));
    return columns.sort((a, b) => a - b).map((column) => ({ row, index, column }));
  });
  const isAhead = ({ index, column }: (typeof found)[number]) =>
    index > from.row || (index === from.row && column > from.column);
  return found.find(isAhead) ?? found[0];
}

/** A grid with the bars above and below it. */
export function SheetView(props: WidgetProps): ReactNode {
  'use no memo';
  const { form, ui, messages, node, inputProps } = props;
  const words = useMemo(() => ({ ...gridMessages, ...messages.grid }), [messages]);
  const list = useRows(props, { hideLabels: true, onReveal: (row, _, column) => reveal(row, column) });
  const { columns } = list;
  const { min = 0, max = Infinity } = node as { min?: number; max?: number };
  const room = list.canAdd ? Math.max(max - list.rows.length, 0) : 0;
  const arrangement = useArrangement(list);
  const { rows } = arrangement;
  const cursor = useCursor(rows, columns.length, room > 0);
  const locked = !!(inputProps.readOnly || inputProps.disabled);
  const checked = useChecked(rows, locked);
  const status = useStatus();
  const batches = useBatches(props, list, status, cursor.focus);
  const errors = useErrors(props.getPath(), columns);
  const element = useRef<HTMLDivElement>(null);
  const sheet: Sheet = {
    form,
    ui,
    messages,
    words,
    list,
    columns,
    rows,
    cursor,
    status,
    batches,
    locked,
    room,
    limits: { min, max },
  };

  /** The form is about to focus a field. A cell opens if it has an error to mend, or fields inside it. */
  function reveal(row: ListRow, column: Member | undefined): void {
    const index = column ? columns.indexOf(column) : cursor.active.column;
    const member = column && list.cell(row, column);
    const state = member && list.read(member);
    const isOpen = cursor.edit && rows[cursor.active.row]?.id === row.id && cursor.active.column === index;
    if (isOpen) return;
    const table = element.current!.querySelector('.fw-grid-table')!;
    // Focus is inside after an undo, and an open widget would keep the next Ctrl+Z for its own text.
    const canOpen = state && !isLocked(state) && !state.hidden && !table.contains(focusedNear(table));
    const opens = canOpen && (holdsFields(member) || errors.of(row)?.has(index));
    arrangement.reveal(row);
    cursor.go(
      { id: row.id, row: row.index, column: index },
      { edit: opens ? { member, typed: false, takeBack: list.checkpoint() } : undefined },
    );
  }

  function goToError(): void {
    const next = errorAfter(sheet, errors, cursor.focusCount === 0);
    status.say(next ? '' : words.noErrors);
    if (!next) return;
    arrangement.reveal(next.row);
    cursor.go({ id: next.row.id, row: next.index, column: next.column });
  }
  // After a check, the search has to see the errors that it found.
  const latestSearch = useRef(goToError);
  useLayoutEffect(() => {
    latestSearch.current = goToError;
  });

  const run = (cells: number, work: () => void) => status.run(cells, words.working(list.rows.length), work);
  const commands: Commands = {
    sortBy(index) {
      const column = columns[index]!;
      const { sorting } = arrangement;
      const direction = NEXT_DIRECTION[sorting?.key === column.key ? sorting.direction : 'none'];
      const said = direction === 'ascending' ? words.sortedUp : words.sortedDown;
      run(list.rows.length, () => {
        arrangement.sort(column, direction);
        status.say(direction ? said(column.label) : words.unsorted);
      });
    },
    toggleRows: () => checked.toggle(cursor.active.row === HEADINGS ? rows : rowsIn(sheet, cursor.range)),
    deselectRows() {
      checked.clear();
      return checked.rows.length > 0;
    },
    nextError() {
      if (errors.count) return goToError();
      run(
        list.rows.length * columns.length,
        () => void list.check(list.rows).then(() => latestSearch.current()),
      );
    },
  };

  return (
    <div ref={element} className="fw-grid" style={{ position: 'relative' }}>
      <Toolbar
        {...{ props, sheet, arrangement }}
        errorCount={errors.count}
        onNextError={commands.nextError}
      />
      <Table {...{ sheet, arrangement, checked, errors, commands, inputProps }} />
      {!rows.length && (arrangement.isFiltered || !room) && (
        <div className="fw-grid-none">{arrangement.isFiltered ? words.noMatches : words.noRows}</div>
      )}
      <RowActions
        {...{ props, sheet, checked }}
        isArranged={arrangement.isFiltered || !!arrangement.sorting}
      />
      {arrangement.isApplied && <KeepArranged {...{ props, arrangement }} grid={element} />}
      <StatusLine status={status} />
      {list.dialog}
      {batches.dialog}
      <span id={`${inputProps.id}-keys`} hidden>
        {words.keys}
      </span>
    </div>
  );
}
