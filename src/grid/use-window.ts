import {
  defaultRangeExtractor,
  measureElement,
  observeElementRect,
  useVirtualizer,
} from '@tanstack/react-virtual';
import type { Range } from '@tanstack/react-virtual';
import { useCallback } from 'react';
import type { RefObject } from 'react';
import type { ListRow } from '../index.js';

/** Of a row of one line, until it has been measured. */
const ROW_HEIGHT = 37;
/** Of a grid that has no size: one that is hidden, or in a test without layout. */
const ASSUMED_HEIGHT = 30 * ROW_HEIGHT;
const OVERSCAN = 6;

/** The rows to render: those in view, and the active one, so that it keeps focus and can be scrolled to. */
export function useWindow(rows: readonly ListRow[], active: number, grid: RefObject<HTMLElement | null>) {
  'use no memo';
  // oxlint-disable-next-line react/incompatible-library -- The hook opts out of React Compiler.
  const virtualizer = useVirtualizer<HTMLElement, HTMLDivElement>({
    count: rows.length,
    overscan: OVERSCAN,
    initialRect: { width: 0, height: ASSUMED_HEIGHT / 2 },
    // A row is measured while React commits, when it cannot be made to render.
    useFlushSync: false,
    getScrollElement: () => grid.current,
    estimateSize: () => ROW_HEIGHT,
    getItemKey: useCallback((index: number) => rows[index]?.id ?? index, [rows]),
    measureElement: (element, entry, instance) => measureElement(element, entry, instance) || ROW_HEIGHT,
    observeElementRect: (instance, report) =>
      observeElementRect(instance, ({ width, height }) =>
        report({ width, height: height || ASSUMED_HEIGHT }),
      ),
    rangeExtractor: useCallback(
      (range: Range) => {
        const indexes = defaultRangeExtractor(range);
        const isMissing = active >= 0 && active < range.count && !indexes.includes(active);
        return isMissing ? [...indexes, active].sort((a, b) => a - b) : indexes;
      },
      [active],
    ),
  });
  const items = virtualizer.getVirtualItems();
  return {
    items: items.map(({ index, start }, at) => ({ index, gap: start - (items[at - 1]?.end ?? 0) })),
    /** The height of the rows after the last that is rendered. */
    rest: virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0),
    measure: virtualizer.measureElement,
  };
}

/** Scrolls a cell into view, clear of the headings, the totals and the columns that stay. */
export function scrollTo(cell: HTMLElement, grid: HTMLElement): void {
  const edgeOf = (selector: string, within: Element = grid) =>
    within.querySelector(selector)?.getBoundingClientRect();
  const [box, around] = [cell.getBoundingClientRect(), grid.getBoundingClientRect()];
  const left = around.left + grid.clientLeft;
  if (!cell.matches('[role=columnheader]')) {
    const top = edgeOf('.fw-grid-head')!.bottom;
    const bottom = edgeOf('.fw-grid-foot')?.top ?? around.top + grid.clientTop + grid.clientHeight;
    grid.scrollTop += Math.min(box.top - top, Math.max(box.bottom - bottom, 0));
  }
  const fixed = edgeOf('[data-column="0"]', cell.parentElement!)!;
  if (cell.dataset.column === '0') grid.scrollLeft = 0;
  else if (getComputedStyle(grid).direction === 'rtl')
    grid.scrollLeft += Math.max(box.right - fixed.left, Math.min(box.left - left, 0));
  else grid.scrollLeft += Math.min(box.left - fixed.right, Math.max(box.right - left - grid.clientWidth, 0));
  // The page may have to scroll too.
  cell.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
}
