'use client';
import { useEffect } from 'react';

/**
 * Takes Escape where `isOurs`, before a dialog around the form can. Radix listens on the document while the event is
 * on its way down, so only the window hears it sooner.
 */
export function useEscape(active: boolean, isOurs: (target: Element) => boolean, onEscape: () => void): void {
  useEffect(() => {
    if (!active) return undefined;
    const take = (event: KeyboardEvent) => {
      if (event.key !== 'Escape' || event.isComposing || event.defaultPrevented) return;
      if (!isOurs(event.composedPath()[0] as Element)) return;
      event.preventDefault();
      event.stopPropagation();
      onEscape();
    };
    window.addEventListener('keydown', take, true);
    return () => window.removeEventListener('keydown', take, true);
  });
}

const DIALOG = 'dialog,[role=dialog],[role=alertdialog]';
const HAS_OWN_ESCAPE =
  '[aria-expanded=true]:is([role=combobox],[aria-haspopup]),[role=listbox],[role=menu],[role=grid],[contenteditable]';

/** Whether a key that was pressed at `target` is for a dialog, and not for something that is open inside it. */
export function isInnermost(frame: Element | undefined, target: Element): boolean {
  const dialog = frame?.matches(DIALOG) ? frame : frame?.querySelector(DIALOG);
  return !!dialog && target.closest(DIALOG) === dialog && !target.closest(HAS_OWN_ESCAPE);
}
