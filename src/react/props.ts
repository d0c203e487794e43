import type { ComponentType, CSSProperties, ReactNode } from 'react';
import type { ConfigOf, DeepPartial, FieldConfig, LayoutOf, RootConfig } from '../config/field-config.js';
import type {
  ChangeDetails,
  CommonFormOptions,
  Options,
  SingleFormOptions,
  SubmitDetails,
} from '../engine/options.js';
import type { Path } from '../schema/checks.js';
import type { InputOf, OutputOf, Schema } from '../schema/field-tree.js';
import type { FormComponents, Theme } from '../widgets/contract.js';
import type { AutoFormHandle } from '../widgets/handle.js';
import type { UiComponents } from '../widgets/templates/index.js';

interface ChangeHandler<T> {
  (input: T, details: ChangeDetails): void;
  // Code that wraps the prop may hand on the input alone.
  (input: T, ...none: never[]): void;
}

interface LookOptions<W = FormComponents> {
  /** A whole look. */
  theme?: Theme | undefined;
  /** Single templates and building blocks. */
  uiComponents?: Partial<UiComponents> | undefined;
  /** Widgets, by the name that `inputType` gives. */
  formComponents?: (W & FormComponents) | undefined;
}

/** Defaults for every form inside an `<AutoFormProvider>`. */
export interface AutoFormProviderProps extends CommonFormOptions, LookOptions {
  /** Config for root fields of these names, in every form. A schema's own metadata outranks it. */
  fieldConfig?: Record<string, ConfigOf<unknown> | undefined>;
  rootConfig?: RootConfig<unknown>;
  children?: ReactNode;
}

type Input<S> = NoInfer<InputOf<S>>;

/** What `useAutoForm` takes. */
export interface AutoFormOptions<S extends Schema = Schema, W = object>
  extends CommonFormOptions, SingleFormOptions, LookOptions<W> {
  schema: S;
  /** The values to start from. If they arrive late, they fill the fields that the user has not edited. */
  defaultValues?: DeepPartial<Input<S>> | null | undefined;
  /** Outside values. With `onChange`, a parent that answers with another value wins. */
  values?: DeepPartial<Input<S>> | null | undefined;
  /** Values that the record inherits wherever it has none of its own. */
  baseValues?: DeepPartial<Input<S>> | null | undefined;
  /** Called with the current input, valid or not, and the paths that changed. */
  onChange?: ChangeHandler<DeepPartial<Input<S>>> | undefined;
  /** Gets the schema's output, and never runs when the schema refuses. Return `{ errors }` to report a failure. */
  onSubmit?: ((data: NoInfer<OutputOf<S>>, details: SubmitDetails<Input<S>>) => unknown) | undefined;
  fieldConfig?: FieldConfig<Input<S>, Input<S>, NoInfer<W>> | undefined;
  rootConfig?: RootConfig<Input<S>, NoInfer<W>> | undefined;
  layout?: LayoutOf<Input<S>> | undefined;
}

type KeyOf<T> = unknown extends T ? string : T extends object ? Extract<keyof T, string> : never;

/** What function children get. */
export interface FormParts<T> {
  Field: ComponentType<{ name: KeyOf<T> | readonly [KeyOf<T> | number, ...Path] }>;
  form: AutoFormHandle<T>;
}

export interface ElementProps<T> {
  id?: string | undefined;
  className?: string | undefined;
  style?: CSSProperties | undefined;
  'aria-label'?: string | undefined;
  'aria-labelledby'?: string | undefined;
  /** Shows only these fields, so that several `<AutoForm>`s can share one `form`. */
  pick?: readonly (KeyOf<T> | readonly [KeyOf<T>, ...Path])[] | undefined;
  /** Elements replace the default Submit button. A function places the fields itself. */
  children?: ReactNode | ((parts: FormParts<T>) => ReactNode);
}

/** A handle for any input. If it names its schema, the other props take their types from that. */
type AnyHandle<S extends Schema> = Pick<AutoFormHandle<unknown, S>, 'rhf' | '~schema'>;

/** The props of `<AutoForm>`. */
export type AutoFormProps<S extends Schema = Schema, W = object> = Omit<AutoFormOptions<S, W>, 'schema'> &
  ElementProps<Input<S>> &
  (
    | { schema: S; form?: AutoFormHandle<Input<S>> | AutoFormHandle }
    | { schema?: undefined; form: AnyHandle<S> }
  );

/** Any form's props, as the library handles them. */
export interface Props extends Options, LookOptions, ElementProps<unknown> {
  form?: AutoFormHandle;
}
