// One set of handlers on the grid serves all its cells.
import { useRef } from 'react';
import type { DOMAttributes, SyntheticEvent } from 'react';
import { editorAround, leaveEditor, startEditing, toggle } from './editing.js';
import { isComposing, onCellKey, onEditorKey, typeOn } from './keys.js';
import type { Commands } from './keys.js';
import { focusedNear, HEADINGS } from './sheet.js';
import type { Place, Sheet } from './sheet.js';
import type { Checked } from './use-checked.js';

/** The column of a row's number and its box. */
const NUMBER = -1;

/** React also passes on the events of a widget's menu, which is elsewhere in the page, and of a grid in a cell. */
const isOwn = ({ target, currentTarget }: SyntheticEvent) =>
  (target as Element).closest('.fw-grid-table') === currentTarget;

function placeOf(event: SyntheticEvent): Place | undefined {
  const target = event.target as Element;
  if (!isOwn(event) || editorAround(target)) return undefined;
  const cell = target.closest<HTMLElement>('[data-column],.fw-grid-number');
  const { index } = cell?.parentElement?.dataset ?? {};
  return index === undefined
    ? undefined
    : { row: Number(index), column: Number(cell!.dataset.column ?? NUMBER) };
}

export function useEvents(sheet: Sheet, checked: Checked, commands: Commands): DOMAttributes<HTMLElement> {
  const { rows, cursor, status } = sheet;
  const { active, anchor } = cursor;
  const gesture = useRef({ isDragging: false, tapsActive: false, wasOpen: false });
  const isActive = (place: Place) => place.row === active.row && place.column === active.column;

  return {
    onKeyDownCapture(event) {
      const target = event.target as Element;
      gesture.current.wasOpen = target.matches('[aria-expanded=true]');
      if (isOwn(event) && !isComposing(event) && typeOn(sheet, event, gesture.current.wasOpen)) return;
      // Some kits' selects open again with Enter, and would never be left by it.
      const isClosedSelect = target.matches('[role=combobox]:not([aria-expanded=true])');
      const holdsText = target.matches('input') && !!(target as HTMLInputElement).value;
      if (event.key !== 'Enter' || !isClosedSelect || holdsText || !isOwn(event) || isComposing(event))
        return;
      onEditorKey(sheet, event, false);
      event.stopPropagation();
    },
    onKeyDown(event) {
      if (!isOwn(event) || isComposing(event) || status.progress) return;
      if (editorAround(event.target as Element)) onEditorKey(sheet, event, gesture.current.wasOpen);
      else if (placeOf(event)) onCellKey(sheet, event, commands);
    },
    onFocus(event) {
      const place = placeOf(event);
      if (!place) return;
      if (place.column === NUMBER) cursor.go({ row: place.row, column: active.column });
      else if (!isActive(place)) cursor.go(place);
    },
    onPointerDown(event) {
      const place = placeOf(event);
      gesture.current.tapsActive = event.pointerType === 'touch' && !!place && isActive(place);
    },
    onMouseDown(event) {
      const place = placeOf(event);
      if (!place || event.button !== 0) return;
      // The browser would select text, or focus a box that is no tab stop.
      event.preventDefault();
      event.currentTarget.ownerDocument.getSelection()?.removeAllRanges();
      const focused = focusedNear(event.currentTarget);
      if (cursor.edit && focused) leaveEditor(focused);
      gesture.current.isDragging = place.column !== NUMBER && place.row !== HEADINGS;
      if (place.column === NUMBER) cursor.go({ row: place.row, column: active.column });
      else
        cursor.go(place, {
          anchor: event.shiftKey && place.row >= 0 && anchor.row >= 0 ? anchor : undefined,
        });
    },
    onMouseOver(event) {
      gesture.current.isDragging &&= event.buttons === 1;
      const place = gesture.current.isDragging && placeOf(event);
      if (place && rows[place.row] && place.column !== NUMBER && !isActive(place))
        cursor.go(place, { anchor });
    },
    onMouseUp() {
      gesture.current.isDragging = false;
    },
    onClick(event) {
      const place = placeOf(event);
      if (!place) return;
      if (place.column === NUMBER) {
        if (place.row === HEADINGS) checked.toggle(rows);
        else checked.click(place.row, event.shiftKey);
      } else if (place.row === HEADINGS) commands.sortBy(place.column);
      else if ((event.target as Element).closest('.fw-grid-tick')) toggle(sheet, place);
      else if (gesture.current.tapsActive) startEditing(sheet, place);
    },
    onDoubleClick(event) {
      const place = placeOf(event);
      if (place && !(event.target as Element).closest('.fw-grid-tick')) startEditing(sheet, place);
    },
  };
}
