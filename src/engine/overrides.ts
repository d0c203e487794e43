import type { Field } from '../model/field.js';
import { inheritedBy, isOverridden, settingOf } from '../model/inheritance.js';
import { isContainer } from '../schema/nodes.js';
import { deepEqual } from '../util/objects.js';
import type { Engine } from './engine.js';

/** Follows `baseValues`, and knows which fields differ from them. */
export class Overrides {
  /** Whether each list or union was overridden when it was last rendered. */
  private marked = new WeakMap<Field, boolean>();

  constructor(private form: Pick<Engine, 'model' | 'options' | 'baseline'>) {
    form.model.onCommit(({ changed }) => this.follow(changed));
  }

  /** Fields that inherit follow a base that has changed. */
  receive(before: unknown): void {
    const { options, model, baseline } = this.form;
    if (deepEqual(options.baseValues ?? null, before ?? null)) return;
    model.root.walk(model.repaint);
    baseline.reload();
  }

  /** What the field holds unless it is overridden. */
  inheritedBy(field: Field): unknown {
    return inheritedBy(field, this.form.options.baseValues);
  }

  get hasBase(): boolean {
    return this.form.options.baseValues != null;
  }

  /** Whether the field is a setting that differs from what it inherits. */
  differs(field: Field): boolean {
    if (!this.hasBase || !field.parent || settingOf(field) !== field) return false;
    return isOverridden(field, this.form.options.baseValues);
  }

  /** Whether the field is to be marked as overridden. */
  marks(field: Field): boolean {
    if (!this.hasBase) return false;
    const overridden = this.differs(field);
    if (isContainer(field.node) && settingOf(field) === field) this.marked.set(field, overridden);
    return overridden;
  }

  /** A list does not render when its rows are edited, but its mark has to follow them. */
  private follow(changed: ReadonlySet<Field>): void {
    if (this.form.options.baseValues == null) return;
    for (const setting of new Set([...changed].map(settingOf))) {
      if (setting && this.marked.has(setting) && this.marked.get(setting) !== this.marks(setting))
        setting.model.repaint(setting);
    }
  }
}
