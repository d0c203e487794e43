'use client';
import { useEffect, useLayoutEffect, useRef } from 'react';
import type { ReactNode } from 'react';
import { controlsIn } from './editing.js';
import { clamp, focusedNear } from './sheet.js';

/** Lays the editor over its cell, and keeps it in sight when that scrolls away. */
function placeOver(editor: HTMLElement, cell: Element, grid: Element): void {
  const [around, over] = [grid.getBoundingClientRect(), cell.getBoundingClientRect()];
  const frame = editor.offsetParent?.getBoundingClientRect();
  if (!frame) return;
  const { style } = editor;
  style.setProperty('--_cell', `${over.width}px`);
  const width = editor.offsetWidth;
  const left = getComputedStyle(cell).direction === 'rtl' ? over.right - width : over.left;
  style.left = `${clamp(left, around.left, around.right - width) - frame.left}px`;
  style.top = `${clamp(over.top, around.top, around.bottom - over.height) - frame.top}px`;
}

function focusControl(editor: HTMLElement, typed: boolean): void {
  const controls = controlsIn(editor);
  const control = controls.find((one) => !one.matches('button:not([role])')) ?? controls[0] ?? editor;
  control.focus({ preventScroll: true });
  if (!(control instanceof HTMLInputElement || control instanceof HTMLTextAreaElement)) return;
  if (typed) control.select();
  else if (control.selectionStart !== null)
    control.setSelectionRange(control.value.length, control.value.length);
}

interface Props {
  typed: boolean;
  /** Focus has gone elsewhere. */
  onLeave: () => void;
  children: ReactNode;
}

/**
 * A cell's own widget. It is positioned from outside the box that scrolls, so that the box clips neither it nor a
 * list that drops down from it.
 */
export function Editor({ typed, onLeave, children }: Props): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const leaving = useRef<ReturnType<typeof setTimeout>>(undefined);

  useLayoutEffect(() => {
    const editor = element.current!;
    const cell = editor.parentElement!;
    const grid = cell.closest('[role=grid]')!;
    const place = () => placeOver(editor, cell, grid);
    place();
    focusControl(editor, typed);
    const resizes = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(place);
    for (const one of [grid, grid.lastElementChild!, cell]) resizes?.observe(one);
    grid.addEventListener('scroll', place);
    return () => {
      resizes?.disconnect();
      grid.removeEventListener('scroll', place);
    };
  }, [typed]);
  useEffect(() => () => clearTimeout(leaving.current), []);

  // A kit's menu is elsewhere in the page, but React tells of its focus here. A window that loses focus keeps its own.
  const onBlur = () => {
    clearTimeout(leaving.current);
    leaving.current = setTimeout(() => {
      const editor = element.current;
      if (editor && !editor.contains(focusedNear(editor))) onLeave();
    });
  };
  return (
    <div
      ref={element}
      className="fw-grid-editor"
      tabIndex={-1}
      onBlur={onBlur}
      onFocus={() => clearTimeout(leaving.current)}
    >
      {children}
    </div>
  );
}
