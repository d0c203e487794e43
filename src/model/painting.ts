export interface Listener {
  repaint(): void;
}

/** Something that components show, such as a field. */
export interface Painted {
  /** Rises when it needs rendering. */
  stamp: number;
  listeners?: readonly Listener[];
}

export function listen(target: Painted, listener: Listener): void {
  target.listeners = target.listeners?.concat(listener) ?? [listener];
}

export function unlisten(target: Painted, listener: Listener): void {
  target.listeners = target.listeners?.filter((other) => other !== listener);
}

export function repaintNow(targets: readonly Painted[]): void {
  for (const target of targets) target.stamp++;
  for (const target of targets) target.listeners?.forEach((listener) => listener.repaint());
}
