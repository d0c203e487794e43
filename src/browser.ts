// What `formwright` gives a browser: the exports of `index.ts`, with an `AutoForm` that fetches features on demand.
import { AutoForm as OnDemandForm } from './form/auto-form.js';
import { AutoForm as EagerForm } from './form/eager-form.js';

// A test runner may resolve packages as a browser does, and its tests expect a form in the first render.
export const AutoForm = process.env.NODE_ENV === 'test' ? EagerForm : OnDemandForm;

export { AutoDisplay } from './form/auto-display.js';
export { AutoFormProvider } from './form/provider.js';
export { AutoFormSubmit } from './form/submit.js';
export { useAutoForm } from './form/use-auto-form.js';
export { useAutoFormState } from './form/use-auto-form-state.js';
export { AutoField } from './fields/field-view.js';
export { DefaultWidget } from './fields/default-widget.js';
export { defineWidget } from './widgets/define-widget.js';
