import { useCallback, useEffect, useLayoutEffect, useRef, useSyncExternalStore } from 'react';
import type { Field } from '../model/field.js';
import { deepEqual } from '../util/objects.js';

/** React 18 warns of a layout effect on the server. */
export const useCommit = typeof document === 'undefined' ? useEffect : useLayoutEffect;

const subscribeToNothing = () => () => {};

/** False on the server, and while its markup hydrates. */
export const useHydrated = (): boolean =>
  useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );

/** Renders again when this one field changes. */
export function useField(field: Field): void {
  const subscribe = useCallback(
    (repaint: () => void) => {
      const listener = { repaint };
      field.model.watchers.add(field, listener);
      return () => field.model.watchers.delete(field, listener);
    },
    [field],
  );
  const getStamp = () => field.model.watchers.stampOf(field);
  useSyncExternalStore(subscribe, getStamp, getStamp);
}

/** Renders again when what `select` reads from `source` changes. */
export function useStore<T>(source: { subscribe: (listener: () => void) => () => void }, select: () => T): T {
  const last = useRef<[T]>(undefined);
  const getSnapshot = () => {
    const value = select();
    if (!last.current || !deepEqual(last.current[0], value)) last.current = [value];
    return last.current[0];
  };
  return useSyncExternalStore(source.subscribe, getSnapshot, getSnapshot);
}

/** Gives the value of an earlier render for as long as the new one equals it. */
export function useEqual<T>(value: T): T {
  'use no memo';
  const last = useRef(value);
  if (!deepEqual(last.current, value)) last.current = value;
  return last.current;
}
