import type { Path } from '../schema/checks.js';
import type { Config, Content, Scope, Test } from './types.js';

type AnyScope = Scope<unknown, unknown>;

/** A key of the object, or a path from it to a nested field. */
export type FieldName<Key extends string> = Key | readonly [Key, ...Path];

export interface FieldEntry<Key extends string> {
  field: FieldName<Key>;
  /** How many shares of a row it takes. One by default. */
  span?: number;
  /** Config for this place only. */
  config?: Config;
}

export interface Section<Key extends string, S = AnyScope> {
  title: string;
  description?: Content;
  fields: Layout<Key, S>;
  when?: Test<S>;
}

export type LayoutEntry<Key extends string = string, S = AnyScope> =
  | '*'
  | FieldName<Key>
  | FieldEntry<Key>
  | { row: Layout<Key, S> }
  | {
      group: string;
      description?: Content;
      fields: Layout<Key, S>;
      collapsible?: boolean;
      collapsed?: boolean;
    }
  | { tabs: readonly Section<Key, S>[] }
  | { steps: readonly Section<Key, S>[] }
  | { content: Content };

/** One list for order, columns, groups, tabs and steps. `'*'` stands for every key that no entry names. */
export type Layout<Key extends string = string, S = AnyScope> = readonly LayoutEntry<Key, S>[];
