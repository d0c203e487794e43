// The package has no `exports`, and Node and webpack refuse its folder paths in an ES module. This file suits all.
import {
  draggable,
  dropTargetForElements,
} from '@atlaskit/pragmatic-drag-and-drop/dist/cjs/adapter/element-adapter.js';
import type { Field } from '../../../model/field.js';

const ACCENT = 'var(--_accent, Highlight)';

/** Lets a row be dragged by its handle, and take the place of a sibling that it is dropped on. */
export function makeDraggable(
  row: Field,
  handle: HTMLElement,
  element: HTMLElement,
  move: (dragged: Field) => void,
): () => void {
  const { style } = element;
  const draggedIn = ({ source }: { source: { data: Record<string, unknown> } }) =>
    source.data.row as Field | undefined;

  const stopDragging = draggable({
    // Were the row itself draggable, some browsers would not let text in its controls be selected.
    element: handle,
    getInitialData: () => ({ row }),
    onGenerateDragPreview({ nativeSetDragImage, location }) {
      const { left, top } = element.getBoundingClientRect();
      const { clientX, clientY } = location.current.input;
      nativeSetDragImage?.(element, clientX - left, clientY - top);
    },
    onDragStart: () => {
      style.opacity = '0.4';
    },
    onDrop: () => {
      style.opacity = '';
    },
  });
  const stopTaking = dropTargetForElements({
    element,
    canDrop: (event) => draggedIn(event)?.parent === row.parent,
    // The gap between two rows counts as the one last passed.
    getIsSticky: () => true,
    onDragEnter(event) {
      const direction = Math.sign(row.index - draggedIn(event)!.index);
      style.boxShadow = direction ? `0 ${direction * 3}px 0 ${ACCENT}` : '';
    },
    onDragLeave: () => {
      style.boxShadow = '';
    },
    onDrop(event) {
      style.boxShadow = '';
      const dragged = draggedIn(event)!;
      if (dragged !== row && dragged.attached && row.attached) move(dragged);
    },
  });
  return () => {
    stopDragging();
    stopTaking();
    style.opacity = '';
    style.boxShadow = '';
  };
}
