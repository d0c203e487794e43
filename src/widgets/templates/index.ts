import type {
  ButtonHTMLAttributes,
  ComponentType,
  FocusEvent,
  FormHTMLAttributes,
  InputHTMLAttributes,
  MouseEvent,
  ReactNode,
  Ref,
  TextareaHTMLAttributes,
} from 'react';
import type { FormContext } from '../../config/types.js';
import type { Path } from '../../schema/checks.js';
import type { FieldNode } from '../../schema/nodes.js';
import type { Choice, InputProps, WidgetFrame } from '../contract.js';
import type { ListParts, Member } from '../parts.js';
import type { LayoutComponents } from './layout.js';
import type { DialogProps, SummaryRowProps, TableProps, TableRowProps } from './list.js';
import type { WidgetTemplates } from './widgets.js';

export type Status = 'error' | 'warning' | 'success' | 'pending';

/** Attributes for a template's outermost element, ready to spread. */
export interface RootProps {
  id?: string;
  className?: string;
  'aria-describedby'?: string;
  onBlur?: (event: FocusEvent) => void;
}

/** The parts around a field or a group, ready to place. Keep `error` mounted: it is a live region. */
export interface FrameProps {
  rootProps: RootProps;
  title: ReactNode;
  description: ReactNode;
  help: ReactNode;
  error: ReactNode;
  /** The messages that `error` shows. */
  errors: readonly string[];
  status: Status | undefined;
  required: boolean;
  disabled: boolean;
  /** It follows from the field above it. */
  indent: boolean;
  children: ReactNode;
}

export interface FieldTemplateProps extends FrameProps {
  frame: WidgetFrame | undefined;
  /** The name of the widget inside it, unless that is the app's own. */
  inputType: string | undefined;
}

/** For an object, a tuple, a union or a list. Its `title` is a legend; without one it needs no box of its own. */
export interface GroupTemplateProps extends FrameProps, Partial<ListParts> {
  /** Buttons such as "Add". */
  actions?: ReactNode;
  /** An object's or a tuple's members, to place in place of `children`. A list has `rows` and its actions instead. */
  members?: readonly Member[];
  node?: FieldNode;
  context?: FormContext;
  /** Its path from the root. A template that calls it renders again when its row moves. */
  getPath?: () => Path;
}

export interface RowTemplateProps {
  rootProps: RootProps;
  /** `control` holds one control, which `title` labels. For the others, `title` is a legend. */
  kind: 'control' | 'group' | 'entry';
  title: ReactNode;
  actions: ReactNode;
  children: ReactNode;
}

export interface TitleProps {
  as: 'label' | 'legend' | 'span';
  id?: string;
  htmlFor?: string;
  className?: string;
  /** The mark must stay out of the accessible name. */
  required?: boolean;
  /** For screen readers only. */
  hidden?: boolean;
  children: ReactNode;
}

export interface HelpProps {
  id?: string;
  kind: 'description' | 'help';
  className?: string;
  children: ReactNode;
}

/** It is rendered even with no messages. */
export interface MessageProps {
  id: string;
  status: Status | undefined;
  className?: string;
  'aria-live': 'polite' | 'off';
  messages: readonly string[];
}

export interface SummaryItem {
  key: string;
  text: string;
  /** Absent for an error of the form as a whole. */
  linkProps?: { href: string; onClick: (event: MouseEvent) => void };
}

export interface ErrorSummaryProps {
  rootProps: { id: string; role: 'group'; tabIndex: -1; 'aria-labelledby': string };
  titleProps: { id: string; role: 'alert' };
  title: string;
  items: readonly SummaryItem[];
}

/** Shown as an icon. Its name is in `aria-label`. */
export type ButtonIcon = 'insert' | 'duplicate' | 'moveUp' | 'moveDown' | 'remove' | 'drag';

export interface ButtonProps extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'color'> {
  variant: 'primary' | 'secondary' | 'quiet';
  icon?: ButtonIcon;
}

export interface TextInputProps extends Omit<
  InputHTMLAttributes<HTMLInputElement>,
  'prefix' | 'size' | 'color'
> {
  status?: Status;
  prefix?: ReactNode;
  suffix?: ReactNode;
}

export interface TextareaProps extends Omit<TextareaHTMLAttributes<HTMLTextAreaElement>, 'color'> {
  status?: Status;
}

export interface SelectProps extends InputProps {
  status?: Status;
  choices: readonly Choice[];
  /** The chosen token, or `""`. */
  value: string;
  onChange: (token: string) => void;
  /** Whether to offer a blank option, worded by `placeholder`. */
  clearable: boolean;
}

export type ToggleProps = Omit<InputHTMLAttributes<HTMLInputElement>, 'type' | 'size' | 'color'>;

/** One radio or checkbox of a group. */
export interface OptionProps {
  /** The control's id. */
  id: string;
  control: ReactNode;
  label: string;
  /** Give it the id `${id}-description`. */
  description?: string;
  disabled?: boolean;
  /** What goes under it while it is chosen. */
  children?: ReactNode;
}

export interface FormTemplateProps {
  formProps: FormHTMLAttributes<HTMLFormElement> & { ref: Ref<HTMLFormElement> };
  /** Wrap them in one element: controls directly under a form make it slow to mount. */
  children: ReactNode;
}

/** The outermost element of what is shown outside a form, as by `AutoDisplay`. */
export interface DisplayTemplateProps {
  rootProps: { className?: string; dir?: string };
  children: ReactNode;
}

/** The templates and building blocks that make a look. They hold no logic. */
export interface UiComponents extends LayoutComponents, WidgetTemplates {
  Form: ComponentType<FormTemplateProps>;
  Display: ComponentType<DisplayTemplateProps>;
  Field: ComponentType<FieldTemplateProps>;
  Object: ComponentType<GroupTemplateProps>;
  List: ComponentType<GroupTemplateProps>;
  Row: ComponentType<RowTemplateProps>;
  SummaryRow: ComponentType<SummaryRowProps>;
  Table: ComponentType<TableProps>;
  TableRow: ComponentType<TableRowProps>;
  Dialog: ComponentType<DialogProps>;
  Title: ComponentType<TitleProps>;
  Help: ComponentType<HelpProps>;
  Message: ComponentType<MessageProps>;
  ErrorSummary: ComponentType<ErrorSummaryProps>;
  Button: ComponentType<ButtonProps>;
  /** Without it, `Button` submits too. */
  SubmitButton?: ComponentType<ButtonProps>;
  Input: ComponentType<TextInputProps>;
  Textarea: ComponentType<TextareaProps>;
  Select: ComponentType<SelectProps>;
  Checkbox: ComponentType<ToggleProps>;
  Switch: ComponentType<ToggleProps>;
  Radio: ComponentType<ToggleProps>;
  Option: ComponentType<OptionProps>;
}
