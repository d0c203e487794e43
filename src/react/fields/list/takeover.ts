'use client';
import { useState } from 'react';
import { useCommit } from '../../../widgets/hooks.js';
import type { Services } from '../../../widgets/view.js';

/** For a component that mounts in place of the controls in `area`. It leaves focus and the caret where they were. */
export function useFocusTakeover(
  { page, model }: Pick<Services, 'page' | 'model'>,
  area: () => HTMLElement | undefined,
): void {
  const [held] = useState(() => {
    const root = area()?.getRootNode() as Document | undefined;
    const element = root?.activeElement as HTMLInputElement | null | undefined;
    return element && { element, start: element.selectionStart, end: element.selectionEnd };
  });
  useCommit(() => {
    if (!held) return;
    const { element, start, end } = held;
    // A new control with `autoFocus` must not take it from elsewhere on the page.
    if (element.isConnected) return element.focus({ preventScroll: true });
    const isAlike = (other: HTMLInputElement) =>
      other.name === element.name &&
      (other.ariaLabel ?? other.textContent) === (element.ariaLabel ?? element.textContent);
    const alike = [...page.forms].flatMap((form) => [
      ...form.querySelectorAll<HTMLInputElement>(element.localName),
    ]);
    const twin = (element.id ? page.byId(element.id) : alike.find(isAlike)) as HTMLInputElement | undefined;
    twin?.focus();
    if (start != null) twin?.setSelectionRange?.(start, end);
    if (twin?.matches(':focus')) return;
    model.root.walk((field) => page.idOf(field) === element.id && page.focus(field));
  }, [held, page, model]);
}
