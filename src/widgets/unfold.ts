import type { FunctionComponent, ReactElement, ReactNode } from 'react';

const plain = new WeakSet<object>();

/** Declares components that use no hooks, so that `unfold` may call them. */
export function markPlain(...components: object[]): void {
  for (const component of components) plain.add(component);
}

export const isPlain = (component: unknown): boolean => plain.has(component as object);

/**
 * Replaces an element of a plain component by what that component returns. A field is drawn by half a dozen of
 * them, and React's record of each would double the time and memory that a large form takes.
 */
export function unfold(element: ReactNode): ReactNode {
  const { type, props } = (element ?? {}) as Partial<ReactElement<object>>;
  return isPlain(type) ? unfold((type as FunctionComponent)(props!) as ReactNode) : element;
}
