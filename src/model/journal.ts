import type { Field } from './field.js';
import type { Cause } from './operations.js';

/** A field's properties, copied at one moment. */
export type Memento = Omit<
  Field,
  'closest' | 'isWithin' | 'eachChild' | 'walk' | 'attached' | 'isInForm' | 'lineage' | 'rowId'
>;

/** What one transaction has touched, and how each of those fields was before. */
export class Journal {
  readonly before = new Map<Field, Memento>();
  readonly changed = new Set<Field>();
  readonly edited = new Set<Field>();
  /** Optional containers with a change inside them, and whether each was alive before it. */
  readonly wasAlive = new Map<Field, boolean>();

  constructor(
    readonly cause: Cause,
    /** Fields from this id on are made by the transaction, and have no earlier state. */
    private firstId: number,
  ) {}

  remember(field: Field): void {
    // oxlint-disable-next-line typescript/no-misused-spread -- A memento has no use for methods.
    if (field.id < this.firstId && !this.before.has(field)) this.before.set(field, { ...field });
  }

  /** Takes over a transaction that ran inside this one. */
  absorb(inner: Journal): void {
    for (const [field, memento] of inner.before) {
      if (field.id < this.firstId && !this.before.has(field)) this.before.set(field, memento);
    }
    for (const [field, alive] of inner.wasAlive)
      if (!this.wasAlive.has(field)) this.wasAlive.set(field, alive);
    for (const field of inner.changed) this.changed.add(field);
    for (const field of inner.edited) this.edited.add(field);
  }

  /** Puts every field back as it was. */
  rollBack(): void {
    for (const [field, memento] of this.before) {
      const added = Object.keys(field).filter((key) => !(key in memento));
      // A version that came round again would pass for the one that a cache has seen.
      const { version } = field;
      Object.assign(field, Object.fromEntries(added.map((key) => [key, undefined])), memento, { version });
    }
    for (const { children } of this.before.keys())
      children.forEach((child, index) => Object.assign(child, { index }));
    for (const field of this.before.keys()) {
      for (const at of field.lineage) Object.assign(at, { version: at.version + 1, inputVersion: -1 });
    }
  }
}
