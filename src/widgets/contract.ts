import type { ComponentType, ReactNode } from 'react';
import type { FormContext, Option, ResolvedConfig } from '../config/types.js';
import type { Messages } from '../i18n/messages.js';
import type { Path } from '../schema/checks.js';
import type { FieldNode } from '../schema/nodes.js';
import type { AutoFormHandle } from './handle.js';
import type { Status, UiComponents } from './templates/index.js';

/** Attributes for a widget's control, ready to spread. */
export interface InputProps {
  id: string;
  name: string;
  className?: string;
  disabled?: boolean;
  readOnly?: boolean;
  placeholder?: string;
  autoComplete?: string;
  autoFocus?: boolean;
  'aria-labelledby'?: string;
  'aria-describedby'?: string;
  'aria-invalid'?: true;
  'aria-required'?: true;
  'aria-busy'?: true;
}

/** An option, ready to show. The DOM sees its `token`, and the schema gets its `value`. */
export interface Choice extends Option {
  label: string;
  token: string;
}

/** What a widget gets. */
export interface WidgetProps<T = unknown, Options = unknown> {
  /** `undefined` while the field is blank. */
  value: T | undefined;
  /** `undefined`, `null` and `""` make the field blank. */
  onChange: (value: T | undefined | null) => void;
  /** The text as it was typed, or else the value as text in the form's locale and zone. */
  text: string;
  /** Takes typed text, and reads the value from it. */
  onTextChange: (text: string) => void;
  inputProps: InputProps;
  /** The field's options, if it has any, followed by any stored value that is not among them. */
  choices: readonly Choice[];
  /** The field's label as plain text. The form shows it, so a widget need not. */
  label: string;
  /** What the field's checks have to show, if anything. */
  status: Status | undefined;
  /** The name that the widget was picked by. */
  inputType: string;
  /** The field's config as it applies now, with the widget's own options. */
  config: ResolvedConfig & Options;
  /** What the schema says of the field, such as its kind and limits. */
  node: FieldNode;
  /** The form's `context` prop. */
  context: FormContext;
  /** Reads and sets other fields. */
  form: AutoFormHandle;
  /** The field's path from the root. A widget that calls it renders again when its row moves. */
  getPath: () => Path;
  /** The theme's building blocks. */
  ui: UiComponents;
  /** The built-in text in the form's language. */
  messages: Messages;
  /** What config puts before the control. */
  prefix?: ReactNode;
  /** What config puts after it. */
  suffix?: ReactNode;
}

/** `inline` puts the label after the control. `group` is for several controls that one label names. */
export type WidgetFrame = 'inline' | 'group';

/** A component that edits one field. */
export type Widget<T = unknown, Options = unknown> = ComponentType<WidgetProps<T, Options>> & {
  frame?: WidgetFrame;
  /** A list's widget that works through `useRows` alone. It gets no `value`, and no edit inside a row renders it. */
  laysOutRows?: boolean;
};

/** A widget for any one type of value. Its config says which fields it gets. */
// oxlint-disable-next-line typescript/no-explicit-any -- Props are both read and called, so no safe type fits every widget.
export type AnyWidget = Widget<any, any>;

// oxlint-disable-next-line typescript/no-explicit-any -- The widget knows its own options, and the schema checks what it gives.
type LooseProps<T> = Omit<WidgetProps<T, any>, 'onChange'> & { onChange: (value: any) => void };

/** Only what is passed to a widget is compared, so that one for any text also fits a choice of words. */
type WidgetFor<T> = (((props: LooseProps<T>) => unknown) | (new (props: LooseProps<T>) => unknown)) & {
  frame?: WidgetFrame;
};

export type FormComponents = Record<string, AnyWidget | undefined>;

/** A whole look. What it leaves out comes from the theme that it extends, or else from the default one. */
export interface Theme {
  extends?: Theme;
  /** Templates and building blocks. */
  uiComponents?: Partial<UiComponents>;
  /** Widgets, by the name that `inputType` gives. */
  formComponents?: FormComponents;
}

declare module '../config/types.js' {
  interface ComponentOptions<T> {
    /** A widget for this field alone. */
    component?: unknown extends T ? AnyWidget : WidgetFor<NonNullable<T>>;
    /** @internal Further props for a `component` that was written for another library. */
    adaptProps?: (props: WidgetProps, errors: readonly string[]) => object;
    /** Templates for this field alone. */
    uiComponents?: Partial<UiComponents>;
  }
}
