import type { Path } from '../schema/checks.js';
import type { Config, Content, Scope, Test } from './types.js';

type AnyScope = Scope<unknown, unknown>;

/** What a repeated step reads. Its `parent` is the row. */
type RowScope<S> = Omit<S, 'parent'> & { parent: Record<string, unknown> };

/** A key of the object, or a path from it to a nested field. */
export type FieldName<Key extends string> = Key | readonly [Key, ...Path];

export interface FieldEntry<Key extends string> {
  field: FieldName<Key>;
  /** How many shares of a row it takes. One by default. */
  span?: number;
  /** Config for this place only. */
  config?: Config;
}

interface Titled<S> {
  /** Names it in the `step` prop and in drafts. Its title by default. */
  id?: string;
  description?: Content;
  /** Shows it only while this holds. Otherwise its fields are left out of the input. */
  when?: Test<S>;
}

interface Resettable {
  /** With `baseValues`, says whether anything in it is overridden, and offers to reset it all. */
  resettable?: boolean;
}

/** A tab or a step. */
export interface Section<Key extends string, S = AnyScope> extends Titled<S> {
  title: string;
  fields: Layout<Key, S>;
}

export interface GroupEntry<Key extends string, S = AnyScope> extends Titled<S>, Resettable {
  group: string;
  fields: Layout<Key, S>;
  collapsible?: boolean;
  /** Starts closed, as for advanced settings. */
  collapsed?: boolean;
}

interface Chapter<Key extends string, S> extends Titled<S> {
  title: string;
  steps: readonly Step<Key, S>[];
}

/** A page for each row of a list. Its `fields` are the row's. */
interface RepeatedStep<Key extends string, S> extends Titled<S> {
  each: FieldName<Key>;
  title: string;
  /** The heading of one row's page. By default, the title and the row's position. */
  rowTitle?: (scope: RowScope<S>) => string | undefined;
  /** Gives a page only to the rows for which this holds. */
  whenRow?: Test<RowScope<S>>;
  fields: Layout<string, RowScope<S>>;
}

/** Shows the answers so far, above any fields of its own. */
interface ReviewStep<Key extends string, S> extends Titled<S> {
  review: true;
  /** Leaves out what was not answered, unless it has an error. */
  hideBlanks?: boolean;
  title: string;
  fields?: Layout<Key, S>;
}

export type Step<Key extends string = string, S = AnyScope> =
  Section<Key, S> | Chapter<Key, S> | RepeatedStep<Key, S> | ReviewStep<Key, S>;

export type LayoutEntry<Key extends string = string, S = AnyScope> =
  | '*'
  | FieldName<Key>
  | FieldEntry<Key>
  | { formOnly: string; span?: number }
  | { row: Layout<Key, S> }
  | GroupEntry<Key, S>
  | { tabs: readonly (Section<Key, S> & Resettable)[] }
  | { steps: readonly Step<Key, S>[] }
  | { content: Content; span?: number };

/** One list for order, columns, groups, tabs and steps. `'*'` stands for every key that no entry names. */
export type Layout<Key extends string = string, S = AnyScope> = readonly LayoutEntry<Key, S>[];

/** Any entry, tab or step, as the library handles it. */
export interface Entry extends Titled<AnyScope>, Resettable {
  field?: FieldName<string>;
  formOnly?: string;
  span?: number;
  config?: Config;
  content?: Content;
  title?: string;
  group?: string;
  collapsible?: boolean;
  collapsed?: boolean;
  review?: boolean;
  hideBlanks?: boolean;
  each?: FieldName<string>;
  rowTitle?: (scope: AnyScope) => string | undefined;
  whenRow?: Test<AnyScope>;
  row?: Entries;
  fields?: Entries;
  tabs?: readonly Entry[];
  steps?: readonly Entry[];
}

export type Entries = readonly (Entry | FieldName<string>)[];
