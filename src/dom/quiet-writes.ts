// Ways around work that React makes a browser do for each control. Only large forms use them.

/**
 * React clears and restores a control's `name`, and sets its `type` again, whenever it updates that control.
 * Chromium then rebuilds its index of every control in the form, which in a large one costs more than all else
 * in a keystroke. This makes one control ignore those writes.
 */
export function ignoreIdleWrites(control: Element): void {
  // A radio's name has to be cleared, or it would untick its neighbours on the way.
  if (
    control.tagName !== 'INPUT' ||
    control.getAttribute('type') === 'radio' ||
    Object.hasOwn(control, 'name')
  )
    return;
  const prototype = Object.getPrototypeOf(control) as object;
  for (const key of ['name', 'type']) {
    Object.defineProperty(control, key, {
      configurable: true,
      get: () => Reflect.get(prototype, key, control) as string,
      set(value: string) {
        if (value && value !== control.getAttribute(key)) Reflect.set(prototype, key, value, control);
      },
    });
  }
}

/**
 * React writes a new input's `value` property unless it holds that text already, and each write queues a
 * `selectionchange` task. Under this spelling React sets the attribute first. Development builds would warn of it.
 */
export const presetValue = (text: string): object | undefined =>
  process.env.NODE_ENV === 'production' ? { VALUE: text } : undefined;
