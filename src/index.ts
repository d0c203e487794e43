export { AutoForm } from './react/auto-form.js';
export { AutoDisplay } from './react/auto-display.js';
export { AutoFormProvider } from './react/provider.js';
export { AutoFormSubmit } from './react/submit.js';
export { SchemaFields } from './react/schema-fields.js';
export { useAutoForm } from './react/use-auto-form.js';
export { useAutoFormState } from './react/use-auto-form-state.js';
export { AutoField } from './react/fields/field-view.js';
export { DefaultWidget } from './react/fields/default-widget.js';
export { defineWidget } from './widgets/define-widget.js';
export { useOptions } from './widgets/use-options.js';
export { useUploads } from './widgets/files/use-uploads.js';
export { guardAction } from './dom/guard-action.js';
export { usePendingText } from './widgets/pending-text.js';
export { useRows } from './react/fields/list/use-rows.js';
export { useMember } from './react/fields/use-member.js';

export type { AutoFormOptions, AutoFormProps, AutoFormProviderProps } from './react/props.js';
export type { SchemaFieldsProps } from './react/schema-fields.js';
export type { AutoDisplayProps } from './react/auto-display.js';
export type { AutoFormState } from './react/use-auto-form-state.js';
export type { AutoFormHandle } from './widgets/handle.js';
export type { ListRow, Member } from './widgets/parts.js';
export type { FormConflict } from './engine/conflicts.js';
export type { ChangeDetails, SubmitDetails } from './engine/options.js';
export type {
  ConfigOf,
  DeepPartial,
  FieldConfig,
  LayoutOf,
  MergePatch,
  RootConfig,
  WidgetRegistry,
} from './config/field-config.js';
export type { Functions } from './config/calls.js';
export type { MetaConfig } from './config/meta-config.js';
export type { Condition, FormContext, Matcher, Option } from './config/types.js';
export type { SubmissionFailure } from './validation/failure.js';
export type { FormIssue } from './validation/issues.js';
export type { Translate } from './words/labels.js';
export type { Locale, Messages } from './i18n/messages.js';
export type { Choice, Theme, Widget, WidgetProps } from './widgets/contract.js';
export type { WidgetsOf } from './widgets/define-widget.js';
export type { UiComponents } from './widgets/templates/index.js';
