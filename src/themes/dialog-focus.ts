import { focusWithin } from '../dom/page.js';

/** A ref for a kit's dialog content. The kit would focus the dialog's frame, where typing is lost. */
export function focusDialogContent(content: HTMLElement | null): void {
  // By then the kit has noted what to give focus back to.
  setTimeout(() => content?.isConnected && !content.matches(':focus-within') && focusWithin(content));
}
