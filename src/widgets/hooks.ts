import { useCallback, useEffect, useLayoutEffect, useRef, useSyncExternalStore } from 'react';
import type { FormStore } from '../engine/engine.js';
import { listen, unlisten } from '../model/painting.js';
import type { Painted } from '../model/painting.js';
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
export function useField(field: Painted): void {
  const subscribe = useCallback(
    (repaint: () => void) => {
      const listener = { repaint };
      listen(field, listener);
      return () => unlisten(field, listener);
    },
    [field],
  );
  const getStamp = () => field.stamp;
  useSyncExternalStore(subscribe, getStamp, getStamp);
}

/** Renders again when what `select` reads from the store changes. */
export function useStore<T>(store: Pick<FormStore, 'subscribe'>, select: () => T): T {
  const last = useRef<[T]>(undefined);
  const getSnapshot = () => {
    const value = select();
    if (!last.current || !deepEqual(last.current[0], value)) last.current = [value];
    return last.current[0];
  };
  return useSyncExternalStore(store.subscribe, getSnapshot, getSnapshot);
}

/** Gives the value of an earlier render for as long as the new one equals it. */
export function useEqual<T>(value: T): T {
  'use no memo';
  const last = useRef(value);
  if (!deepEqual(last.current, value)) last.current = value;
  return last.current;
}
