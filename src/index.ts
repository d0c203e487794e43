export { AutoForm } from './form/auto-form.js';
export { AutoDisplay } from './form/auto-display.js';
export { AutoFormProvider } from './form/provider.js';
export { AutoFormSubmit } from './form/submit.js';
export { useAutoForm } from './form/use-auto-form.js';
export { useAutoFormState } from './form/use-auto-form-state.js';
export { AutoField } from './fields/field-view.js';
export { DefaultWidget } from './fields/default-widget.js';
export { defineWidget } from './widgets/define-widget.js';

export type { AutoFormOptions, AutoFormProps, AutoFormProviderProps } from './form/props.js';
export type { AutoDisplayProps } from './form/auto-display.js';
export type { AutoFormState } from './form/use-auto-form-state.js';
export type { AutoFormHandle } from './store/handle.js';
export type { SubmitDetails } from './store/options.js';
export type {
  ConfigOf,
  DeepPartial,
  FieldConfig,
  LayoutOf,
  MergePatch,
  RootConfig,
  WidgetRegistry,
} from './config/field-config.js';
export type { MetaConfig } from './config/meta-config.js';
export type { Condition, FormContext, Matcher, Option } from './config/types.js';
export type { SubmissionFailure } from './validation/failure.js';
export type { FormIssue } from './validation/issues.js';
export type { Translate } from './validation/labels.js';
export type { Locale, Messages } from './validation/messages.js';
export type { Choice, Theme, Widget, WidgetProps } from './widgets/contract.js';
export type { WidgetsOf } from './widgets/define-widget.js';
export type { UiComponents } from './widgets/templates/index.js';
