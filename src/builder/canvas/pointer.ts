import {
  draggable,
  dropTargetForElements,
} from '@atlaskit/pragmatic-drag-and-drop/dist/cjs/adapter/element-adapter.js';
import type { Cargo, Edge, Target } from './dragging.js';

export function makeDraggable(handle: HTMLElement, getCargo: () => Cargo): () => void {
  const element = handle.closest<HTMLElement>('.fw-builder-card') ?? handle;
  return draggable({
    element: handle,
    getInitialData: () => ({ cargo: getCargo() }),
    onGenerateDragPreview({ nativeSetDragImage, location }) {
      const { left, top } = element.getBoundingClientRect();
      const { clientX, clientY } = location.current.input;
      nativeSetDragImage?.(element, clientX - left, clientY - top);
    },
    onDragStart: () => element.setAttribute('data-dragged', ''),
    onDrop: () => element.removeAttribute('data-dragged'),
  });
}

function edgeAt(element: HTMLElement, { clientX, clientY }: { clientX: number; clientY: number }): Edge {
  const { left, top, width, height } = element.getBoundingClientRect();
  const around = getComputedStyle(element.parentElement!);
  if (around.flexDirection !== 'row' || around.display !== 'flex')
    return clientY < top + height / 2 ? 'before' : 'after';
  return clientX < left + width / 2 === (around.direction === 'ltr') ? 'before' : 'after';
}

/** Of nested targets, the innermost that takes the cargo gets it. */
export function makeTarget(element: HTMLElement, getTarget: () => Target): () => void {
  const unmark = () => element.removeAttribute('data-drop');
  return dropTargetForElements({
    element,
    canDrop: ({ source }) => !!source.data.cargo && getTarget().takes(source.data.cargo as Cargo),
    // The gap between two cards counts as the one last passed.
    getIsSticky: () => true,
    onDrag({ location: { current } }) {
      if (current.dropTargets[0]?.element !== element) unmark();
      else element.setAttribute('data-drop', edgeAt(element, current.input));
    },
    onDragLeave: unmark,
    onDrop({ source, location: { current } }) {
      unmark();
      if (current.dropTargets[0]?.element === element)
        getTarget().drop(source.data.cargo as Cargo, edgeAt(element, current.input));
    },
  });
}
