import { useRef } from 'react';
import type { DOMAttributes, MouseEvent } from 'react';

const ADDS_OR_REMOVES =
  '.fw-builder-offer, .fw-builder-extend, [data-part="remove"], [data-part="duplicate"]';

/**
 * Makes a double click on what adds or removes count once. Its second half would land on whatever has moved under
 * the pointer, such as the next question's Remove, or would take focus from the new label.
 */
export function useSingleClicks(): DOMAttributes<HTMLElement> {
  const hasActed = useRef(false);
  const dropRepeat = (event: MouseEvent) => {
    if (event.detail < 2) hasActed.current = !!(event.target as Element).closest(ADDS_OR_REMOVES);
    else if (hasActed.current) {
      event.preventDefault();
      event.stopPropagation();
    }
  };
  return { onMouseDownCapture: dropRepeat, onClickCapture: dropRepeat };
}
