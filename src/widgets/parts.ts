import type { ReactNode } from 'react';
import type { Path } from '../schema/checks.js';
import type { FieldNode } from '../schema/nodes.js';

/** A member of an object or of a row, ready to place. `useMember` gives its state. */
export interface Member {
  /** Its key in its object. In a row that is no object it is `value`, and a record's key is `key`. */
  readonly key: string;
  readonly label: string;
  readonly node: FieldNode;
  /** Its widget with its label, notes and errors, or nothing while it is hidden. */
  readonly content: ReactNode;
  /** Where it is now. Ask when you need it, since rows move. */
  getPath(): Path;
}

/** One row of a list. */
export interface ListRow {
  /** Stays with the row when it moves. Use it as the key and as the element's `id`, by which focus finds the row. */
  readonly id: string;
  /** Its place in `rows`. */
  readonly index: number;
  /** Such as "Line 2". */
  readonly label: string;
  /** All its fields, without a frame or buttons. */
  readonly content: ReactNode;
  /** The same one by one. */
  readonly members: readonly Member[];
  /** What the schema's limits and the list's `actions` allow for this row. */
  readonly canInsert: boolean;
  readonly canDuplicate: boolean;
  readonly canMoveUp: boolean;
  readonly canMoveDown: boolean;
  readonly canRemove: boolean;
  /** Where it is now. */
  getPath(): Path;
}

/** A list's rows and what its buttons do. Each action is announced and moves focus, and does nothing unless allowed. */
export interface ListParts {
  /** Those that are not hidden. */
  rows: readonly ListRow[];
  canAdd: boolean;
  /** Adds a blank row before another, or else at the end. */
  add: (before?: ListRow) => void;
  duplicate: (row: ListRow) => void;
  /** `index` is its new place in `rows`. */
  move: (row: ListRow, index: number) => void;
  /** Asks first, if the list has `confirmRemove`. */
  remove: (row: ListRow) => void;
}
