/** Calls its listeners in the order in which they were added. */
export class Emitter<Args extends unknown[] = []> {
  private listeners = new Set<(...args: Args) => void>();

  /** Returns what stops the listener. */
  listen = (listener: (...args: Args) => void): (() => void) => {
    this.listeners.add(listener);
    return () => {
      this.listeners.delete(listener);
    };
  };

  get isHeard(): boolean {
    return this.listeners.size > 0;
  }

  emit(...args: Args): void {
    for (const listener of this.listeners) listener(...args);
  }
}

/** One function that calls all of several. */
export const allOf =
  (...stops: (() => void)[]) =>
  (): void => {
    for (const stop of stops) stop();
  };
