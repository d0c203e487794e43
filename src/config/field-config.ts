import type { Layout } from './layout-types.js';
import type {
  ChoiceOptions,
  CommonOptions,
  ListOptions,
  ObjectOptions,
  Scope,
  TextOptions,
} from './types.js';
import type {
  CodeOptions,
  ColorOptions,
  ComboboxOptions,
  CurrencyOptions,
  DurationOptions,
  FileOptions,
  RatingOptions,
} from './widget-options.js';

type Leaf =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | Date
  | Blob
  | ((...args: never) => unknown)
  | null
  | undefined;

/** Values as they are while a form is being filled in: any part may be missing. */
export type DeepPartial<T> = unknown extends T
  ? T
  : T extends Leaf
    ? T
    : T extends ReadonlySet<infer Item>
      ? ReadonlySet<DeepPartial<Item>>
      : T extends ReadonlyMap<infer Key, infer Item>
        ? ReadonlyMap<Key, DeepPartial<Item>>
        : T extends readonly (infer Item)[]
          ? Item[] extends T
            ? readonly DeepPartial<Item>[]
            : { readonly [Key in keyof T]?: DeepPartial<T[Key]> }
          : { [Key in keyof T]?: DeepPartial<T[Key]> };

type Choice = string | number | bigint | boolean;

type Many<T> = readonly T[] | ReadonlySet<T>;

/** `z.coerce.date()` takes anything, so the ends cannot be held to text and dates. */
type Range = readonly [unknown?, unknown?] | Record<string, unknown>;

/** A file, a data URL, or what `upload` returns. */
type Attachment = Blob | string | number | Record<string, unknown>;

/**
 * Every widget by name: the values that it can edit, and its own options. Augment it to type your own.
 *
 * @example
 * declare module 'formwright' {
 *   interface WidgetRegistry {
 *     stars: { value: number; options: { max?: number } };
 *   }
 * }
 */
export interface WidgetRegistry {
  text: { value: string | number | bigint | Date };
  password: { value: string };
  textarea: { value: string; options: { rows?: number } };
  email: { value: string };
  url: { value: string };
  tel: { value: string };
  number: { value: number | bigint };
  currency: { value: number | bigint | string; options: CurrencyOptions };
  range: { value: number };
  rating: { value: number; options: RatingOptions };
  checkbox: { value: boolean };
  switch: { value: boolean };
  checkboxGroup: { value: readonly Choice[] | ReadonlySet<Choice>; options: { columns?: number } };
  radio: { value: Choice; options: { columns?: number } };
  toggleGroup: { value: Choice | Many<Choice> };
  select: { value: Choice };
  multiSelect: { value: Many<Choice> };
  combobox: { value: Choice | Many<Choice>; options: ComboboxOptions };
  tags: { value: Many<string | number> };
  color: { value: string; options: ColorOptions };
  date: { value: string | number | Date };
  time: { value: string };
  datetime: { value: string | number | Date };
  dateRange: { value: Range };
  duration: { value: string | number; options: DurationOptions };
  code: { value: unknown; options: CodeOptions };
  json: { value: unknown; options: { rows?: number } };
  file: { value: Attachment | Many<Attachment>; options: FileOptions };
  image: { value: Attachment | Many<Attachment>; options: FileOptions };
  avatar: { value: Attachment; options: FileOptions };
}

type OptionsOf<Widget> = Widget extends { options: infer Options } ? Options : unknown;

/** One member for each widget that can edit the type, so that a widget's options need its name. */
type WidgetChoice<T> =
  | { inputType?: undefined }
  | {
      [Name in keyof WidgetRegistry]: unknown extends T
        ? { inputType: Name } & OptionsOf<WidgetRegistry[Name]>
        : [T] extends [WidgetRegistry[Name]['value']]
          ? { inputType: Name } & OptionsOf<WidgetRegistry[Name]>
          : never;
    }[keyof WidgetRegistry];

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

type KeyOf<T> = T extends unknown ? Extract<keyof T, string> : never;

type ValueAt<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;

type Keyed<T> = Exclude<T, Leaf | Iterable<unknown>>;

type ItemOf<T> = T extends string
  ? never
  : T extends ReadonlyMap<unknown, infer Item>
    ? Item
    : T extends Iterable<infer Item>
      ? Item
      : never;

/** The config of an object's fields, by key. For a union it takes the keys of every variant. */
export type FieldConfig<T, Root = T> = unknown extends T
  ? Record<string, ConfigOf<unknown, Root, unknown> | undefined>
  : { [Key in KeyOf<Keyed<T>>]?: ConfigOf<ValueAt<Keyed<T>, Key>, Root, Keyed<T>> };

type ScopeOf<Root, Parent> = Scope<Readable<Root>, Readable<Parent>>;

/** Form-only inputs sit beside the schema's fields, so a function may read keys that the type lacks. */
type Readable<T> = unknown extends T
  ? Record<string, unknown>
  : [T] extends [Keyed<T>]
    ? { [Key in KeyOf<T>]?: DeepPartial<ValueAt<T, Key>> } & Record<string, unknown>
    : DeepPartial<T>;

type Tags<T> = T extends unknown
  ? { [Key in keyof T]-?: string extends T[Key] ? never : Extract<T[Key], Choice> }[keyof T]
  : never;

type WithTag<T, Tag> = T extends unknown ? (Tag extends `${Tags<T>}` ? T : never) : never;

interface ObjectConfig<T, Root, Parent> extends Omit<ObjectOptions<string, ScopeOf<Root, Parent>>, 'layout'> {
  fields?: FieldConfig<T, Root>;
  layout?: LayoutOf<T, Root>;
}

/** An object's layout. It names the object's keys; a form-only input is named as `{ field }`. */
export type LayoutOf<T, Root = T> = Layout<unknown extends T ? string : KeyOf<Keyed<T>>, ScopeOf<Root, T>>;

interface RowsConfig<Item, Root, Parent> extends ListOptions<ScopeOf<Root, Parent>> {
  item?: ConfigOf<Item, Root, Parent>;
}

interface KeyConfig<Root, Parent> {
  key?: ConfigOf<string, Root, Parent>;
}

interface TupleConfig<T, Root, Parent> {
  items?:
    | { [Key in Extract<keyof T, `${number}`>]?: ConfigOf<T[Key], Root, Parent> }
    | readonly (ConfigOf<ItemOf<T>, Root, Parent> | undefined)[];
}

interface UnionConfig<T, Root, Parent> {
  variants?: { [Tag in `${Tags<Keyed<T>>}`]?: ConfigOf<WithTag<Keyed<T>, Tag>, Root, Parent> } & {
    [position: number]: VariantConfig<T, Root, Parent> | undefined;
  };
}

type VariantConfig<T, Root, Parent> = T extends unknown ? ConfigOf<T, Root, Parent> : never;

/** Literals of one type make a choice, not variants. */
type Widen<T> = T extends string ? string : T extends number ? number : T extends boolean ? boolean : T;

type If<Test, Then> = [Test] extends [never] ? unknown : Then;

type Shape<T, Root, Parent> = If<Keyed<T>, ObjectConfig<T, Root, Parent>> &
  If<ItemOf<T>, RowsConfig<ItemOf<T>, Root, Parent>> &
  (string extends KeyOf<Keyed<T>>
    ? RowsConfig<ValueAt<Keyed<T>, string>, Root, Parent> & KeyConfig<Root, Parent>
    : unknown) &
  If<Extract<T, ReadonlyMap<unknown, unknown>>, KeyConfig<Root, Parent>> &
  If<
    Extract<T, readonly [unknown?, ...unknown[]]>,
    TupleConfig<Extract<T, readonly unknown[]>, Root, Parent>
  > &
  If<Extract<T, Leaf>, TextOptions<T>> &
  If<Extract<T | ItemOf<T>, Choice>, ChoiceOptions<Extract<T | ItemOf<T>, Choice>, ScopeOf<Root, Parent>>>;

interface AnyShape<Root, Parent>
  extends
    RowsConfig<unknown, Root, Parent>,
    KeyConfig<Root, Parent>,
    ObjectOptions<string, ScopeOf<Root, Parent>>,
    TextOptions<never>,
    ChoiceOptions<unknown, ScopeOf<Root, Parent>> {
  fields?: FieldConfig<unknown, Root>;
  items?: Record<number, ConfigOf<unknown, Root, Parent> | undefined>;
  variants?: Record<string, ConfigOf<unknown, Root, Parent> | undefined>;
}

type Picker = { inputType?: 'select' | 'radio' | 'toggleGroup' | 'combobox' };

type KnownConfig<T, Root, Parent> = Shape<T, Root, Parent> &
  (true extends IsUnion<Widen<T>>
    ? UnionConfig<T, Root, Parent> & (WidgetChoice<T> | Picker)
    : WidgetChoice<T>);

/** The config of one field whose input has the type `T`. */
export type ConfigOf<T, Root = unknown, Parent = unknown> = CommonOptions<T, ScopeOf<Root, Parent>> &
  (unknown extends T
    ? AnyShape<Root, Parent> & WidgetChoice<unknown>
    : KnownConfig<NonNullable<T>, Root, Parent>);

/** The config of the root itself. */
export type RootConfig<T> = ConfigOf<T, T, T> & {
  submitLabel?: string;
  hideSubmit?: boolean;
};
