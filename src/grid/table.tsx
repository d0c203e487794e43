'use client';
import { useLayoutEffect, useMemo, useRef } from 'react';
import type { CSSProperties, ReactNode } from 'react';
import type { WidgetProps } from '../index.js';
import type { Shared } from './cell.js';
import { Headings, NewRow, Totals, tracksOf } from './frame-rows.js';
import type { Commands } from './keys.js';
import { Row } from './row.js';
import type { Sheet } from './sheet.js';
import type { Arrangement } from './use-arrangement.js';
import type { Checked } from './use-checked.js';
import { useClipboard } from './use-clipboard.js';
import type { Errors } from './use-errors.js';
import { useEvents } from './use-events.js';
import { scrollTo, useWindow } from './use-window.js';

// Without these it would render every row, so they do not wait for the stylesheet.
const SCROLLS: CSSProperties = { overflow: 'auto', maxHeight: 'var(--fw-grid-height, min(32rem, 75vh))' };

interface Props {
  sheet: Sheet;
  arrangement: Arrangement;
  checked: Checked;
  errors: Errors;
  commands: Commands;
  inputProps: WidgetProps['inputProps'];
}

/** The element with the role `grid`. It renders by itself as it scrolls. */
export function Table({ sheet, arrangement, checked, errors, commands, inputProps }: Props): ReactNode {
  'use no memo';
  const { list, rows, columns, cursor, ui, words, room, locked, status } = sheet;
  const { active, range, edit, focusCount } = cursor;
  const element = useRef<HTMLDivElement>(null);
  const latest = useRef(sheet);
  const focus = useRef({ count: focusCount, isInside: false });
  const { items, rest, measure } = useWindow(rows, active.row, element);
  const events = useEvents(sheet, checked, commands);
  useClipboard(latest, element);

  useLayoutEffect(() => {
    latest.current = sheet;
    const grid = element.current!;
    const { activeElement, body } = grid.ownerDocument;
    const isAsked = focus.current.count !== focusCount;
    // An undo or a colleague may have removed the row that had it.
    const isLost = focus.current.isInside && activeElement === body;
    if (!isAsked && !isLost) return;
    const cell = grid.querySelector<HTMLElement>(`[data-index="${active.row}"] > [tabindex="0"]`);
    if (!cell) return;
    focus.current.count = focusCount;
    if (!cell.querySelector('.fw-grid-editor')) cell.focus({ preventScroll: true });
    scrollTo(cell, grid);
  });

  const { cell, read, setText, check, locale } = list;
  const { selectRow } = words;
  const shared = useMemo(
    (): Shared => ({
      cell,
      read,
      setText,
      check,
      locale,
      columns,
      ui,
      locked,
      selectRow,
      closeEditor: () => latest.current.cursor.closeEditor(),
    }),
    [cell, read, setText, check, locale, columns, ui, locked, selectRow],
  );

  const hasNewRow = room > 0 && (active.row === rows.length || !rows.length);
  const totals = columns.map((column) => list.total(column, arrangement.isFiltered ? rows : undefined));
  const hasTotals = rows.length > 0 && totals.some(Boolean);
  const bodyCount = rows.length + Number(hasNewRow);
  const style = { '--_tracks': tracksOf(sheet), '--_digits': `${list.rows.length}`.length } as CSSProperties;
  return (
    <div
      ref={element}
      role="grid"
      id={inputProps.id}
      className="fw-grid-table"
      style={SCROLLS}
      aria-labelledby={inputProps['aria-labelledby']}
      aria-describedby={
        [inputProps['aria-describedby'], !locked && `${inputProps.id}-keys`].filter(Boolean).join(' ') ||
        undefined
      }
      aria-rowcount={1 + bodyCount + Number(hasTotals)}
      aria-colcount={1 + columns.length}
      aria-multiselectable
      aria-readonly={inputProps.readOnly}
      aria-disabled={inputProps.disabled}
      aria-busy={status.progress ? true : undefined}
      {...events}
      onFocusCapture={() => void (focus.current.isInside = true)}
      onBlurCapture={() => void (focus.current.isInside = false)}
    >
      <div role="presentation" className="fw-grid-sheet" style={style}>
        <Headings
          sheet={sheet}
          sorting={arrangement.sorting}
          areAllChecked={rows.length > 0 && checked.rows.length === rows.length}
        />
        <div role="rowgroup">
          {items.map(({ index, gap }) => {
            const row = rows[index]!;
            const isInRange = index >= range.top && index <= range.bottom;
            return (
              <Row
                key={row.id}
                {...{ row, index, shared, gap, measure }}
                isChecked={checked.has(row)}
                active={index === active.row ? active.column : undefined}
                start={isInRange ? range.start : undefined}
                end={isInRange ? range.end : undefined}
                edit={index === active.row ? edit : undefined}
                errors={errors.of(row)}
              />
            );
          })}
          <div role="presentation" style={{ height: rest }} />
          {hasNewRow && <NewRow sheet={sheet} />}
        </div>
        {hasTotals && <Totals sheet={sheet} index={bodyCount} totals={totals} />}
      </div>
    </div>
  );
}
