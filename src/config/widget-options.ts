import type { Path } from '../schema/checks.js';
import type { Call, Option } from './types.js';

export type OptionList<T = unknown> = readonly (Option<T> | (T & (string | number)))[];

/** What an `options` function gets beside the values and the context. */
export interface OptionsQuery {
  /** The text typed into a combobox. If the function never reads it, the combobox does the filtering. */
  search: string;
  /** The `next` of the page before, or `undefined` for the first page. */
  cursor: string | number | undefined;
  /** The values that the field holds, for a source that has to look up their labels. */
  selected: readonly unknown[];
  /** Aborts once the answer is no longer wanted. */
  signal: AbortSignal;
}

export type OptionsAnswer<T = unknown> =
  OptionList<T> | { options: OptionList<T>; next?: string | number | null } | undefined;

/** Options by the value of another field, in plain JSON. `field` is a sibling's key, or a path from the root. */
export interface OptionCases<T = unknown> {
  field: string | Path;
  cases: Record<string, OptionList<T> | undefined>;
  otherwise?: OptionList<T>;
}

export type OptionSource<T, S> =
  | OptionList<T>
  | OptionCases<T>
  | Call
  | ((query: S & OptionsQuery) => OptionsAnswer<T> | PromiseLike<OptionsAnswer<T>>);

export interface Count {
  count: number;
  max: number | undefined;
  /** Negative once the text is too long. */
  remaining: number | undefined;
}

export type Counter =
  | boolean
  | 'characters'
  | 'words'
  | {
      unit?: 'characters' | 'words';
      /** For characters, the schema's limit by default. It is only shown: the schema does the checking. */
      max?: number;
      /** In a string, `{count}`, `{max}` and `{remaining}` are filled in. */
      text?: string | ((count: Count) => string);
    };

export interface CurrencyOptions {
  /** An ISO 4217 code, such as `EUR`. */
  currency?: string;
}

export interface RatingOptions {
  /** The number of stars. By default the schema's maximum, or else five. */
  max?: number;
}

export interface ComboboxOptions {
  /** Takes text that is not among the options. */
  creatable?: boolean;
}

export interface ColorOptions {
  palette?: OptionList<string>;
}

export type DurationUnit = 'years' | 'months' | 'weeks' | ExactUnit;
type ExactUnit = 'days' | 'hours' | 'minutes' | 'seconds' | 'milliseconds';

export interface DurationOptions {
  /** One box for each, or the units that text is written in. Hours and minutes by default. */
  units?: readonly DurationUnit[];
  /** What a number counts. Seconds by default. Text is always an ISO 8601 duration. */
  unit?: ExactUnit | 'weeks';
}

/** A button that fills in both ends of a date range. */
export interface RangePreset {
  label: string;
  /** A day such as `2027-01-31`, or a number of `unit`s from the current one, whose first day is meant. */
  start: string | number;
  /** The same, but a number means that unit's last day. */
  end: string | number;
  /** Days by default. */
  unit?: 'days' | 'weeks' | 'months' | 'quarters' | 'years';
}

export interface DateRangeOptions {
  /** Buttons that each fill in a range. */
  presets?: readonly RangePreset[];
}

export type CodeLanguage =
  'json' | 'javascript' | 'typescript' | 'html' | 'xml' | 'css' | 'sql' | 'yaml' | 'python' | 'shell';

export interface CodeOptions {
  rows?: number;
  /** How text is highlighted and indented. Anything but text is always JSON. */
  language?: CodeLanguage;
  /** Gives CodeMirror extensions, such as a language. It runs once, as the editor appears. */
  extensions?: () => unknown;
}

export interface UploadTools {
  /** Aborts when the user cancels. */
  signal: AbortSignal;
  /** Takes the share that is done, from 0 to 1. */
  onProgress: (share: number) => void;
}

export interface FileOptions {
  /** Types such as `image/*` and endings such as `.pdf`, where the schema names none. */
  accept?: string | readonly string[];
  /** In bytes, where the schema names no limit. */
  maxSize?: number;
  /** Sends a file. What it returns becomes the value. */
  upload?: ((file: File, tools: UploadTools) => unknown) | Call;
}

/** The options of every built-in widget. */
export interface WidgetOptions
  extends
    CurrencyOptions,
    RatingOptions,
    ComboboxOptions,
    ColorOptions,
    DateRangeOptions,
    DurationOptions,
    CodeOptions,
    FileOptions {}
