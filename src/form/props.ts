import type { ComponentType, CSSProperties, ReactNode } from 'react';
import type { ConfigOf, DeepPartial, FieldConfig, LayoutOf, RootConfig } from '../config/field-config.js';
import type { Path } from '../schema/checks.js';
import type { InputOf, OutputOf, Schema } from '../schema/field-tree.js';
import type { AutoFormHandle } from '../store/handle.js';
import type { CommonFormOptions, Options, SingleFormOptions, SubmitDetails } from '../store/options.js';
import type { FormComponents, Theme } from '../widgets/contract.js';
import type { UiComponents } from '../widgets/templates.js';

interface LookOptions<W = FormComponents> {
  /** A whole look. */
  theme?: Theme;
  /** Single templates and building blocks. */
  uiComponents?: Partial<UiComponents>;
  /** Widgets, by the name that `inputType` gives. */
  formComponents?: W & FormComponents;
}

export interface AutoFormProviderProps extends CommonFormOptions, LookOptions {
  /** Config for root fields of these names, in every form. A schema's own metadata outranks it. */
  fieldConfig?: Record<string, ConfigOf<unknown> | undefined>;
  rootConfig?: RootConfig<unknown>;
  children?: ReactNode;
}

type Input<S> = NoInfer<InputOf<S>>;

export interface AutoFormOptions<S extends Schema = Schema, W = object>
  extends CommonFormOptions, SingleFormOptions, LookOptions<W> {
  schema: S;
  /** The values to start from. If they arrive late, they fill the fields that the user has not edited. */
  defaultValues?: DeepPartial<Input<S>> | null;
  /** Outside values. With `onChange`, a parent that answers with another value wins. */
  values?: DeepPartial<Input<S>>;
  /** Values that the record inherits wherever it has none of its own. */
  baseValues?: DeepPartial<Input<S>> | null;
  /** Called with the current input, valid or not. */
  onChange?: (input: DeepPartial<Input<S>>) => void;
  /** Gets the schema's output, and never runs when the schema refuses. Return `{ errors }` to report a failure. */
  onSubmit?: (data: NoInfer<OutputOf<S>>, details: SubmitDetails<Input<S>>) => unknown;
  fieldConfig?: FieldConfig<Input<S>, Input<S>, NoInfer<W>>;
  rootConfig?: RootConfig<Input<S>, NoInfer<W>>;
  layout?: LayoutOf<Input<S>>;
}

type KeyOf<T> = unknown extends T ? string : T extends object ? Extract<keyof T, string> : never;

/** What function children get. */
export interface FormParts<T> {
  Field: ComponentType<{ name: KeyOf<T> | readonly [KeyOf<T> | number, ...Path] }>;
  form: AutoFormHandle<T>;
}

interface ElementProps<T> {
  id?: string;
  className?: string;
  style?: CSSProperties;
  'aria-label'?: string;
  'aria-labelledby'?: string;
  /** Shows only these fields, so that several `<AutoForm>`s can share one `form`. */
  pick?: readonly (KeyOf<T> | readonly [KeyOf<T>, ...Path])[];
  /** Elements replace the default Submit button. A function places the fields itself. */
  children?: ReactNode | ((parts: FormParts<T>) => ReactNode);
}

/** A handle from `useAutoForm`. It carries its schema's types, so that `<AutoForm form>` needs no `schema`. */
export type HandleFor<S extends Schema> = AutoFormHandle<InputOf<S>> & { readonly '~schema'?: S };

export type AutoFormProps<S extends Schema = Schema, W = object> = Omit<AutoFormOptions<S, W>, 'schema'> &
  ElementProps<Input<S>> &
  ({ schema: S; form?: HandleFor<NoInfer<S>> } | { schema?: undefined; form: HandleFor<S> });

/** Any form's props, as the library handles them. */
export interface Props extends Options, LookOptions, ElementProps<unknown> {
  form?: AutoFormHandle;
}
