import { hasRows } from '../schema/nodes.js';
import type { Field } from './field.js';
import { inputOf } from './input.js';
import type { Model } from './model.js';
import { rowsOf } from './rows.js';

/** A moment in a form's edits, such as when it was sent. */
export class Checkpoint {
  readonly input: unknown;
  private rows?: Map<Field, readonly Field[]>;

  constructor(
    private model: Model,
    readonly time: number,
  ) {
    this.input = inputOf(model.root);
  }

  /** Nothing has been edited since. */
  get isCurrent(): boolean {
    return this.model.now === this.time;
  }

  /** Nothing in the field has been edited since. */
  covers(field: Field): boolean {
    return field.editedWithin <= this.time;
  }

  /** Notes which row is where, for an answer that will name rows by their position. */
  withRows(): this {
    const rows = new Map<Field, readonly Field[]>();
    this.model.root.walk((field) => {
      if (hasRows(field.node)) rows.set(field, rowsOf(field));
    });
    this.rows = rows;
    return this;
  }

  /** The rows that a list had in the input. */
  rowsOf = (list: Field): readonly Field[] => this.rows?.get(list) ?? rowsOf(list);
}
