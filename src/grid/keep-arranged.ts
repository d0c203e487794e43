'use client';
import { useEffect, useLayoutEffect, useRef } from 'react';
import type { RefObject } from 'react';
import { useAutoFormState } from '../index.js';
import type { WidgetProps } from '../index.js';
import { focusedNear } from './sheet.js';
import type { Arrangement } from './use-arrangement.js';

/** A colleague's typing is followed when it pauses. */
const PAUSE_MS = 200;

interface Props {
  props: WidgetProps;
  arrangement: Arrangement;
  grid: RefObject<HTMLElement | null>;
}

/** Whether the user is at work on the rows, which then must not move. */
function isInUse(grid: HTMLElement): boolean {
  const focused = focusedNear(grid);
  return grid.contains(focused) && !focused!.closest('.fw-grid-filter,.fw-grid-head');
}

/** Sorts and filters data that arrives from elsewhere. It reads the whole list, so render it only while needed. */
export function KeepArranged({ props, arrangement, grid }: Props): null {
  const value = useAutoFormState(() => props.form.getValues(props.getPath()));
  const seen = useRef(value);
  const latest = useRef(arrangement);
  useLayoutEffect(() => {
    latest.current = arrangement;
  });
  useEffect(() => {
    const isNew = seen.current !== value;
    seen.current = value;
    if (!isNew || isInUse(grid.current!)) return undefined;
    const timer = setTimeout(() => isInUse(grid.current!) || latest.current.reapply(), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value, grid]);
  return null;
}
