import { act, screen, waitFor } from '@testing-library/react';
import { expect, vi } from 'vitest';

/** A function whose every call waits for the test to answer it. `read` looks at its arguments at once. */
export function deferring(read: (...args: any[]) => unknown = () => {}) {
  const calls: any[] = [];
  const call = (...args) =>
    new Promise((resolve, reject) => {
      read(...args);
      calls.push({
        args,
        resolve: (value) => act(async () => resolve(value)),
        reject: (error) => act(async () => reject(error)),
      });
    });
  return Object.assign(call, { calls });
}

/** A combobox, once its code has loaded. */
export const ready = (name) =>
  waitFor(() => {
    const box = screen.getByRole('combobox', { name });
    expect(box.tagName).toBe('INPUT');
    return box;
  });

/** Waits for the code of every widget on the page. */
export async function loaded() {
  await act(() => vi.dynamicImportSettled());
}

/** What a native post would carry under a name. */
export const postedAs = (name) => new FormData(document.querySelector('form')!).getAll(name);
