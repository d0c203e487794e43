import { isContainer } from '../schema/nodes.js';
import { deepEqual } from '../util/objects.js';
import type { Field } from '../values/field.js';
import { isOverridden, overridesOf, settingOf, withBase } from '../values/inheritance.js';
import type { FormStore } from './form-store.js';

/** Lays the loaded values over `baseValues`, and knows which fields differ from those. */
export class Inheriting {
  /** The record's own values, as last loaded or saved. */
  own: unknown;
  /** Whether each list or union was overridden when it was last rendered. */
  private marked = new WeakMap<Field, boolean>();

  constructor(private store: FormStore) {}

  /** The values to load for a record's own. */
  resolve(own: unknown, { tree } = this.store.model.options): unknown {
    const base = this.store.options.baseValues;
    this.own = own;
    return base == null ? own : withBase(tree, own ?? undefined, base);
  }

  /** Fields that inherit follow a base that has changed. */
  receive(before: unknown): void {
    const { options, model, loading } = this.store;
    if (deepEqual(options.baseValues, before)) return;
    model.root.walk(model.repaint);
    loading.loadLate(this.own, false);
  }

  get overrides(): unknown {
    const { model, options } = this.store;
    return overridesOf(model.root, options.baseValues);
  }

  /** Whether the field is to be marked as overridden. */
  marks(field: Field): boolean {
    const base = this.store.options.baseValues;
    if (base == null || !field.parent || settingOf(field) !== field) return false;
    const overridden = isOverridden(field, base);
    if (isContainer(field.node)) this.marked.set(field, overridden);
    return overridden;
  }

  /** A list does not render when its rows are edited, but its mark has to follow them. */
  afterBatch(changed: ReadonlySet<Field>): void {
    if (this.store.options.baseValues == null) return;
    for (const setting of new Set([...changed].map(settingOf))) {
      if (setting && this.marked.has(setting) && this.marked.get(setting) !== this.marks(setting))
        setting.model.repaint(setting);
    }
  }
}
