import type { Path } from '../schema/checks.js';
import type { FieldNode } from '../schema/nodes.js';
import type { Layout } from './layout-types.js';
import type { Counter, OptionSource, WidgetOptions } from './widget-options.js';

/** Text, or in `fieldConfig` any React node. */
export type Content =
  string | number | boolean | null | { type: unknown; props: unknown } | Iterable<unknown>;

/** What dynamic config can read. A function runs again only when something that it read has changed. */
export interface Scope<Values = never, Parent = never> {
  /** The whole form's input. */
  values: Values;
  /** The object that holds the field. */
  parent: Parent;
  /** The position of the nearest row. */
  index: number | undefined;
  /** The form's `context` prop. */
  context: FormContext;
}

/** Augment this to type the `context` prop. */
export interface FormContext {
  [key: string]: unknown;
}

/** Calls one of the form's `functions`. Anywhere in `with`, `{ field }` stands for that field's value. */
export interface Call {
  /** The function's name. */
  call: string;
  /** Its first argument. */
  with?: unknown;
}

/** A test in plain JSON. `field` is a sibling's key, or a path from the root. */
export type Condition =
  | {
      field: string | Path;
      is?: unknown;
      in?: readonly unknown[];
      contains?: unknown;
      not?: unknown;
      min?: number;
      max?: number;
      /** Compares it with the field that `to` names. It does not hold while either is blank. */
      compare?: '<' | '>' | '=' | '!=';
      to?: string | Path;
    }
  | { not: Condition }
  | { all: readonly Condition[] }
  | { any: readonly Condition[] }
  | Call;

/** What `when` and its like take: a flag, a condition or a function. */
export type Test<S> = boolean | Condition | ((scope: S) => unknown);

/** A value, or a call or function that gives it. */
export type Dynamic<T, S> = T | Call | ((scope: S) => T | undefined);

/** A rule's verdict: an error, a warning that does not block, or nothing. */
export type Verdict = string | { warning: string } | false | null | undefined;

/** A check that only the form makes: a function, a call, or a condition with its message. */
export type Rule<T, S> =
  | ((value: T, scope: S) => Verdict | Promise<Verdict>)
  | Call
  | { when: Condition; error?: string; warning?: string };

/** One thing to choose. */
export interface Option<T = unknown> {
  value: T;
  label?: string;
  description?: string;
  /** The heading that it is listed under. */
  group?: string;
  disabled?: boolean;
  /** Shown under a radio or checkbox while it is chosen. */
  content?: Content;
  /** Anything that a custom widget needs. It is never submitted. */
  payload?: unknown;
}

interface FormOnlyOf<Name, T, S> {
  type: Name;
  /** What it starts as. A function gets the loaded object, if there is one. */
  default?:
    T | ((loaded: (S extends { parent: infer Parent } ? Parent : never) | undefined) => T | undefined);
  options?: OptionSource<T, S>;
  inputType?: string;
}

/** An input that drives conditions and is never submitted. */
export type FormOnlyInput<S = Scope> = CommonOptions<unknown, S> &
  (FormOnlyOf<'boolean', boolean, S> | FormOnlyOf<'string', string, S> | FormOnlyOf<'number', number, S>);

/** The React layer adds the options that hold components. */
// oxlint-disable-next-line no-unused-vars -- Its augmentation uses `T`.
export interface ComponentOptions<T> {}

/** Options of every field. */
export interface CommonOptions<T, S> extends ComponentOptions<T> {
  /** By default the schema's title, or else the key in words. */
  label?: Dynamic<Content, S>;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  /** Text under the label. */
  description?: Dynamic<Content, S>;
  /** A note under the control. */
  help?: Dynamic<Content, S>;
  /** A tooltip, on a button beside the label. */
  hint?: Dynamic<Content, S>;
  /** Text in the control while it is blank. */
  placeholder?: Dynamic<string, S>;
  /** Shown before the control's text, as a currency sign is. */
  prefix?: Dynamic<Content, S>;
  /** Shown after the control's text, as a unit is. */
  suffix?: Dynamic<Content, S>;
  /** The browser's autofill token, such as `postal-code`. */
  autoComplete?: string;
  autoFocus?: boolean;
  /** On the field's frame. */
  className?: Dynamic<string, S>;
  /** On the field's parts. */
  classNames?: {
    label?: string;
    control?: string;
    description?: string;
    help?: string;
    error?: string;
    /** On the root: the default Submit button. */
    submit?: string;
  };
  /** Attributes for the control. `defaultValue` fills a field that has no value. */
  inputProps?: { defaultValue?: T; [attribute: string]: unknown };
  /** Shows the field only while this holds. Otherwise it is left out of the input. */
  when?: Test<S>;
  /** Sets the field in from the one above it, to show that it follows from that one. */
  indent?: boolean;
  /** Demands a value that the schema does not. */
  required?: Test<S>;
  /** Hides the field but keeps its value. */
  hidden?: Test<S>;
  disabled?: Test<S>;
  readOnly?: Test<S>;
  /** Options that apply while a condition holds. */
  conditional?: readonly (Omit<CommonOptions<T, S>, 'conditional'> & {
    when: Test<S>;
    options?: readonly Option[];
  })[];
  /** What the field starts as when nothing is loaded for it. It outranks the schema's default. */
  initialValue?: T;
  /** Leaves an optional field's key out of the input while it holds the schema's default. */
  omitDefault?: boolean;
  /** Whether its label, description and help are read as Markdown. They are in a form with the `markdown` prop. */
  markdown?: boolean;
  /** What a blank control gives. */
  emptyValue?: T;
  /** Never echo, log or store the value. */
  sensitive?: boolean;
  /** Works the value out from other fields. */
  compute?: ((scope: S) => T | undefined) | Call;
  /** Fills the field from other fields until the user edits it, as a slug follows a title. A loaded value stays. */
  follow?: ((scope: S) => T | undefined) | Call;
  /** Rounds what `compute` or `follow` gives to this many decimal places. A half goes away from zero. */
  round?: number;
  /** Whether a duplicated row takes this value along. By default all do but a row's `id`. */
  copy?: boolean;
  /** Checks that only the form makes. The server enforces the schema alone. */
  rules?: readonly Rule<T, S>[];
  /** How many milliseconds after the last keystroke its async rules and refinements start. 300 by default. */
  checkDelay?: number;
  /** One message for every error, or one for each issue code. */
  errorMessages?: string | { required?: string; [code: string]: string | undefined };
  /** How its answer reads in a review or a display. `false` leaves it out. */
  review?: false | ((value: NonNullable<T>) => Content);
  /** Marks the field once it is filled in and valid. */
  showSuccess?: boolean;
  /** The width of its column in a table or a grid: a CSS length, or a number of pixels. */
  width?: string | number;
  /** Whether its column in a table or a grid is added up. By default amounts are, and prices are not. */
  total?: boolean;
  /** Whether `onProgress` counts it, or the fields inside it. By default it counts those that are required. */
  progress?: boolean;
}

export interface TextOptions<T> {
  /** Turns the value into the text that is shown. */
  format?: (value: T) => string;
  /** Turns the text into the value. */
  parse?: (text: string) => T | undefined;
  /** Counts characters or words under the control. A list shows several counts. */
  counter?: Counter | readonly Counter[];
}

export interface ChoiceOptions<T, S> {
  /** A list, lists by the value of another field, or a function, which may be async. */
  options?: OptionSource<T, S>;
  /** Has a combobox look for its text in the options' descriptions too. */
  searchDescriptions?: boolean;
}

export interface ListOptions<S, Row = unknown, Key = string> {
  /** What one row is called. By default, the singular of the label. */
  itemName?: string;
  /** Blank rows to start with, when no value is loaded. */
  initialRows?: number;
  addLabel?: Dynamic<string, S>;
  removeLabel?: Dynamic<string, S>;
  /** Which of the rows' buttons show. */
  actions?: Dynamic<{ [action in 'add' | 'insert' | 'duplicate' | 'remove' | 'move']?: boolean }, S>;
  /** In a list of unions, gives each variant an Add button of its own. */
  addByVariant?: boolean;
  /** Asks before a row is removed. Text replaces the usual question. */
  confirmRemove?: boolean | string;
  /** Gives each row a handle to drag it by. The arrow keys work on it too. */
  draggable?: boolean;
  /** Adds a box that narrows the rows shown. All of them are still submitted. `keys` limits what it reads. */
  searchable?: boolean | { placeholder?: string; keys?: readonly Key[] };
  /** Shows this many rows at a time. */
  pageSize?: number;
  /** `cards` by default. A `summary` opens in place, and a `dialog` is a summary that opens in one. */
  display?: 'cards' | 'table' | 'summary' | 'dialog';
  /** What a closed row shows: some of its keys, or what a function makes of its input. */
  summary?: readonly Key[] | ((row: Row) => Content | undefined);
}

export interface ObjectOptions<Key extends string, S> {
  /** The order and arrangement of its fields. */
  layout?: Layout<Key, S>;
  /** Shows an optional object as a button that adds or removes it. */
  toggle?: boolean;
  /** With `baseValues`, says whether anything inside is overridden, and offers to reset it all. */
  resettable?: boolean;
  addLabel?: Dynamic<string, S>;
  removeLabel?: Dynamic<string, S>;
  /** Inputs beside its fields that drive conditions and are never submitted. */
  formOnly?: Record<string, FormOnlyInput<S>>;
}

type AnyScope = Scope<unknown, unknown>;

/** Any field's config, as the library handles it. */
export interface Config
  extends
    CommonOptions<unknown, AnyScope>,
    TextOptions<unknown>,
    ChoiceOptions<unknown, AnyScope>,
    ListOptions<AnyScope>,
    WidgetOptions,
    ObjectOptions<string, AnyScope> {
  inputType?: string;
  rows?: number;
  columns?: number;
  submitLabel?: string;
  hideSubmit?: boolean;
  fields?: Record<string, Config | undefined>;
  item?: Config;
  key?: Config;
  items?: Record<number, Config | undefined>;
  variants?: Record<string, Config | undefined>;
}

/** The options that take a condition. */
export type Tested = 'when' | 'required' | 'hidden' | 'disabled' | 'readOnly';
type Worded = 'placeholder' | 'className' | 'addLabel' | 'removeLabel';
type Shown = 'label' | 'description' | 'help' | 'hint' | 'prefix' | 'suffix';

/** A field's config with its conditions and functions worked out for the current values. */
export type ResolvedConfig = Omit<Config, Tested | Worded | Shown | 'actions'> & {
  [key in Tested]?: boolean;
} & { [key in Worded]?: string } & { [key in Shown]?: Content } & {
  actions?: Exclude<Config['actions'], Call | ((scope: AnyScope) => unknown)>;
};

/** Config for every field that `match` picks, such as each `z.email()`. */
export interface Matcher {
  match: (node: FieldNode) => unknown;
  config: Config;
}
