import { useState } from 'react';
import type { FormStore } from './form-store.js';
import { useCommit } from './hooks.js';

/** For a component that mounts in place of the controls in `area`. It carries focus and the caret over. */
export function useFocusTakeover(store: FormStore, area: () => HTMLElement | undefined): void {
  const [held] = useState(() => {
    const element = area()?.querySelector<HTMLInputElement>(':focus');
    return element && { id: element.id, start: element.selectionStart, end: element.selectionEnd };
  });
  useCommit(() => {
    if (!held) return;
    const { page, model } = store;
    const twin = page.byId(held.id) as HTMLInputElement | undefined;
    twin?.focus();
    if (held.start != null) twin?.setSelectionRange?.(held.start, held.end);
    if (twin?.matches(':focus')) return;
    model.root.walk((field) => page.idOf(field) === held.id && page.focus(field));
  }, [held, store]);
}
