import { isPromise } from '../util/objects.js';

/** Where drafts are kept. It has the shape of `localStorage`, and each method may return a promise. */
export interface DraftStorage {
  getItem(key: string): string | null | undefined | Promise<string | null | undefined>;
  setItem(key: string, text: string): unknown;
  removeItem(key: string): unknown;
}

export type StorageChoice = 'local' | 'session' | DraftStorage;

/** A browser that blocks storage throws at the mere mention of it. */
export function storageOf(choice: StorageChoice = 'local'): DraftStorage {
  if (typeof choice !== 'string') return choice;
  return choice === 'session' ? sessionStorage : localStorage;
}

const pending = new Map<string, Promise<unknown>>();

/** Runs work after all earlier work on the same key. With a store that answers at once, that is at once. */
export function inTurn(key: string, work: () => unknown, fail: (error: unknown) => void): void {
  const attempt = () => {
    try {
      const result = work();
      return isPromise(result) ? result.catch(fail) : undefined;
    } catch (error) {
      fail(error);
      return undefined;
    }
  };
  const turn = pending.get(key)?.then(attempt) ?? attempt();
  if (!turn) return;
  pending.set(key, turn);
  void turn.then(() => pending.get(key) === turn && pending.delete(key));
}
