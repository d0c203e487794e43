// Only a module that has been resolved can be augmented.
import type { WidgetRegistry } from './field-config.js';
import type { Condition, Config } from './types.js';

// oxlint-disable-next-line typescript/no-explicit-any -- A schema cannot know what stands beside it in a form.
type Callback = (first: any, second: any) => unknown;

/**
 * Zod rewrites the type of metadata member by member, and compares the results whenever one schema is assigned
 * to another. A promise, a file or a React type in there would never end, so options keep only their outline.
 */
type Outline<Value> = Value extends (...args: never) => unknown
  ? Callback
  : Value extends readonly (infer Item)[]
    ? readonly Outline<Item>[]
    : Value extends object
      ? object
      : Value;

type OptionOutline<Value> = unknown extends Value
  ? unknown
  : Condition extends Value
    ? Condition | boolean | Callback
    : Outline<Value>;

type Nested = 'fields' | 'item' | 'key' | 'items' | 'variants';

type WidgetOptions = {
  [Name in keyof WidgetRegistry]: WidgetRegistry[Name] extends { options: infer Options } ? Options : never;
}[keyof WidgetRegistry];

type KeyOf<T> = T extends unknown ? keyof T : never;

type ValueAt<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;

type Options = {
  [Key in Exclude<KeyOf<Config | WidgetOptions>, Nested | 'inputType' | 'component'>]?: OptionOutline<
    ValueAt<Config | WidgetOptions, Key>
  >;
};

/** What `.meta({ form })` takes. Options and widget names are checked; the keys of a schema's fields are not. */
export interface MetaConfig extends Options {
  inputType?: keyof WidgetRegistry;
  component?: Callback | object;
  fields?: Record<string, MetaConfig | undefined>;
  item?: MetaConfig;
  key?: MetaConfig;
  items?: Record<number, MetaConfig | undefined>;
  variants?: Record<string, MetaConfig | undefined>;
}

declare module 'zod/v4/core' {
  interface GlobalMeta {
    form?: MetaConfig;
  }
}
