import type { Field } from './field.js';

export interface Watcher {
  repaint(): void;
}

/** Tells whatever shows a field that it has to do so again, once a transaction is over. */
export class Watchers {
  private watchers = new Map<Field, readonly Watcher[]>();
  private stamps = new WeakMap<Field, number>();
  private due = new Set<Field>();

  add(field: Field, watcher: Watcher): void {
    this.watchers.set(field, this.watchers.get(field)?.concat(watcher) ?? [watcher]);
  }

  delete(field: Field, watcher: Watcher): void {
    const others = this.watchers.get(field)?.filter((other) => other !== watcher);
    if (others?.length) this.watchers.set(field, others);
    else this.watchers.delete(field);
  }

  has(field: Field): boolean {
    return this.watchers.has(field);
  }

  /** Rises whenever the field has to be shown again. */
  stampOf(field: Field): number {
    return this.stamps.get(field) ?? 0;
  }

  mark(field: Field): void {
    this.due.add(field);
  }

  flush(): void {
    const fields = [...this.due];
    this.due.clear();
    for (const field of fields) this.stamps.set(field, this.stampOf(field) + 1);
    for (const field of fields) this.watchers.get(field)?.forEach((watcher) => watcher.repaint());
  }
}
