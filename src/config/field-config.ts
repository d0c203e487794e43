import type { Layout } from './layout-types.js';
import type {
  ChoiceOptions,
  CommonOptions,
  FormOnlyInput,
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
  DateRangeOptions,
  DurationOptions,
  FileOptions,
  RatingOptions,
  WidgetOptions,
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
          : string extends keyof T
            ? PartialEntries<T>
            : { [Key in keyof T]?: DeepPartial<T[Key]> | undefined };

/** What differs between two inputs: objects key by key, `null` for a cleared key, and anything else whole. */
export type MergePatch<T> = unknown extends T
  ? T
  : T extends Leaf | Iterable<unknown>
    ? T
    : { [Key in keyof T]?: MergePatch<T[Key]> | null };

/** An index signature also covers the named keys, as of `.catchall()`, so it has to admit their types. */
type PartialEntries<
  T,
  Named = { [Key in keyof T as string extends Key ? never : Key]?: DeepPartial<T[Key]> },
> = Named & {
  [key: string]: DeepPartial<T[string & keyof T]> | Named[keyof Named] | undefined;
};

type Choice = string | number | bigint | boolean;

type Many<T> = readonly T[] | ReadonlySet<T>;

/** `z.coerce.date()` takes anything, so the ends cannot be held to text and dates. */
type Range = readonly [unknown?, unknown?] | Record<string, unknown>;

type Channels = Partial<Record<'r' | 'g' | 'b', number>> | Partial<Record<'red' | 'green' | 'blue', number>>;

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
  decimal: { value: string | number | bigint; options: CurrencyOptions };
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
  color: { value: string | Channels; options: ColorOptions };
  date: { value: string | number | Date };
  time: { value: string };
  datetime: { value: string | number | Date };
  dateRange: { value: Range; options: DateRangeOptions };
  duration: { value: string | number; options: DurationOptions };
  durationText: { value: string | number; options: DurationOptions };
  code: { value: unknown; options: CodeOptions };
  json: { value: unknown; options: { rows?: number } };
  file: { value: Attachment | Many<Attachment>; options: FileOptions };
  image: { value: Attachment | Many<Attachment>; options: FileOptions };
  avatar: { value: Attachment; options: FileOptions };
}

/** What a form's own `formComponents` add to the registry. One from `defineWidget` brings its types. */
type RegistryOf<Own> = {
  [Name in Exclude<keyof Own, keyof WidgetRegistry>]: '~entry' extends keyof Own[Name]
    ? NonNullable<Own[Name]['~entry']>
    : { value: unknown };
};

/** For each widget, what it can edit and the config that picks it. It does not depend on a field, so it is built once. */
type Entries<Registry> = {
  [Name in keyof Registry]: {
    name: Name;
    edits: Registry[Name] extends { value: infer Value } ? (value: Value) => void : never;
    config: Registry[Name] extends { options: infer Options } ? { inputType: Name } & Options : undefined;
  };
}[keyof Registry];

/** The widgets that have no options share one member, since each member is joined to all other options. */
type ConfigsOf<Entry extends { name: unknown; config: unknown }> =
  NonNullable<Entry['config']> | { inputType: Extract<Entry, { config: undefined }>['name'] };

/** Options of the widgets that a type gets unasked, which therefore need no `inputType`. */
type ImpliedOptions<T> = (unknown extends T ? WidgetOptions & { rows?: number; columns?: number } : unknown) &
  If<Extract<T | ItemOf<T>, Blob>, FileOptions> &
  If<Extract<ItemOf<T>, Choice>, { columns?: number }>;

/** One member for each widget that can edit the type, so that a widget's options need its name. */
type WidgetChoice<T, Own> =
  | ({ inputType?: undefined } & ImpliedOptions<T>)
  | ConfigsOf<
      Extract<
        Entries<WidgetRegistry> | Entries<RegistryOf<Own>>,
        { name: unknown; config: unknown; edits: (value: unknown extends T ? never : T) => void }
      >
    >;

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

export type KeyOf<T> = T extends unknown ? Extract<keyof T, string> : never;

export type ValueAt<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;

export type Keyed<T> = Exclude<T, Leaf | Iterable<unknown>>;

export type ItemOf<T> = T extends string
  ? never
  : T extends ReadonlyMap<unknown, infer Item>
    ? Item
    : T extends Iterable<infer Item>
      ? Item
      : never;

/** The config of an object's fields, by key. For a union it takes the keys of every variant. */
export type FieldConfig<T, Root = T, Own = object> = unknown extends T
  ? Record<string, ConfigOf<unknown, Root, unknown, Own> | undefined>
  : Members<Merged<Keyed<T>>, Root, Keyed<T>, Own>;

/** A union's variants as one object. Looking each key up in a lone object as in a union would take quadratic time. */
type Merged<T> = true extends IsUnion<T> ? { [Key in KeyOf<T>]: ValueAt<T, Key> } : T;

// `infer` hides the members until the schema is inferred. Worked out generically, they take three times as long.
type Members<T, Root, Parent, Own> = [T] extends [infer Known]
  ? { -readonly [Key in keyof Known]?: ConfigOf<Known[Key], Root, Parent, Own> }
  : never;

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

interface ObjectConfig<T, Root, Parent, Own> extends Omit<
  ObjectOptions<string, ScopeOf<Root, Parent>>,
  'layout' | 'formOnly'
> {
  formOnly?: Record<string, FormOnlyInput<ScopeOf<Root, T>>>;
  fields?: FieldConfig<T, Root, Own>;
  layout?: LayoutOf<T, Root>;
}

/** An object's layout. It names the object's keys; a form-only input is named as `{ formOnly }`. */
export type LayoutOf<T, Root = T> = Layout<unknown extends T ? string : KeyOf<Keyed<T>>, ScopeOf<Root, T>>;

interface RowsConfig<Item, Root, Parent, Own> extends ListOptions<
  ScopeOf<Root, Parent>,
  unknown extends Item ? unknown : DeepPartial<NonNullable<Item>>,
  unknown extends Item ? string : KeyOf<Keyed<Item>>
> {
  item?: ConfigOf<Item, Root, Parent, Own>;
}

interface KeyConfig<Root, Parent, Own> {
  key?: ConfigOf<string, Root, Parent, Own>;
}

interface TupleConfig<T, Root, Parent, Own> {
  items?:
    | { [Key in Extract<keyof T, `${number}`>]?: ConfigOf<T[Key], Root, Parent, Own> }
    | readonly (ConfigOf<ItemOf<T>, Root, Parent, Own> | undefined)[];
}

interface UnionConfig<T, Root, Parent, Own> {
  variants?: { [Tag in `${Tags<Keyed<T>>}`]?: ConfigOf<WithTag<Keyed<T>, Tag>, Root, Parent, Own> } & {
    [position: number]: VariantConfig<T, Root, Parent, Own> | undefined;
  };
}

type VariantConfig<T, Root, Parent, Own> = T extends unknown ? ConfigOf<T, Root, Parent, Own> : never;

/** Literals of one type make a choice, not variants. */
type Widen<T> = T extends string ? string : T extends number ? number : T extends boolean ? boolean : T;

type If<Test, Then> = [Test] extends [never] ? unknown : Then;

type Shape<T, Root, Parent, Own, Null> = If<Keyed<T>, ObjectConfig<T, Root, Parent, Own>> &
  If<ItemOf<T>, RowsConfig<ItemOf<T>, Root, Parent, Own>> &
  (string extends KeyOf<Keyed<T>>
    ? RowsConfig<ValueAt<Keyed<T>, string>, Root, Parent, Own> & KeyConfig<Root, Parent, Own>
    : unknown) &
  If<Extract<T, ReadonlyMap<unknown, unknown>>, KeyConfig<Root, Parent, Own>> &
  If<
    Extract<T, readonly [unknown?, ...unknown[]]>,
    TupleConfig<Extract<T, readonly unknown[]>, Root, Parent, Own>
  > &
  If<Extract<T, Leaf>, TextOptions<T>> &
  If<
    Extract<T | ItemOf<T>, Choice>,
    ChoiceOptions<Extract<T | ItemOf<T>, Choice> | Null, ScopeOf<Root, Parent>>
  >;

interface AnyShape<Root, Parent, Own>
  extends
    RowsConfig<unknown, Root, Parent, Own>,
    KeyConfig<Root, Parent, Own>,
    ObjectOptions<string, ScopeOf<Root, Parent>>,
    Pick<TextOptions<unknown>, 'counter' | 'parse'>,
    ChoiceOptions<unknown, ScopeOf<Root, Parent>> {
  /** A method, so that it may say which type it expects. */
  format?(value: unknown): string;
  fields?: FieldConfig<unknown, Root, Own>;
  items?: Record<number, ConfigOf<unknown, Root, Parent, Own> | undefined>;
  variants?: Record<string, ConfigOf<unknown, Root, Parent, Own> | undefined>;
}

type Picker = { columns?: number; inputType?: 'select' | 'radio' | 'toggleGroup' | 'combobox' };

/** `Null` is `null` for a field that takes it, which an option may then stand for. */
type KnownConfig<T, Root, Parent, Own, Null> = Shape<T, Root, Parent, Own, Null> &
  (true extends IsUnion<Widen<T>>
    ? UnionConfig<T, Root, Parent, Own> & (WidgetChoice<T, Own> | Picker)
    : WidgetChoice<T, Own>);

/** The config of one field whose input has the type `T`. */
export type ConfigOf<T, Root = unknown, Parent = unknown, Own = object> = CommonOptions<
  T,
  ScopeOf<Root, Parent>
> &
  (unknown extends T
    ? AnyShape<Root, Parent, Own> & WidgetChoice<unknown, Own>
    : KnownConfig<NonNullable<T>, Root, Parent, Own, Extract<T, null>>);

/** The config of the root itself. */
export type RootConfig<T, Own = object> = ConfigOf<T, T, T, Own> & {
  submitLabel?: string;
  hideSubmit?: boolean;
};
