// What `formwright` gives a browser: the exports of `index.ts`, with an `AutoForm` that fetches features on demand.
// It must only re-export, or Turbopack puts all that it names into the first download.
export { AutoForm } from './form/browser-form.js';
export { AutoDisplay } from './form/auto-display.js';
export { AutoFormProvider } from './form/provider.js';
export { AutoFormSubmit } from './form/submit.js';
export { useAutoForm } from './form/use-auto-form.js';
export { useAutoFormState } from './form/use-auto-form-state.js';
export { AutoField } from './fields/field-view.js';
export { DefaultWidget } from './fields/default-widget.js';
export { defineWidget } from './widgets/define-widget.js';
