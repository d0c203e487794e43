import type { AutoFormOptions, AutoFormProps } from 'formwright';
import { nearest } from '../../../src/util/nearest.js';
import type { Problem } from '../project.js';

// In an app the compiler refuses an unknown prop. Here it holds this table to the type.
const PROPS: Record<keyof AutoFormProps, true> = {
  action: true,
  'aria-label': true,
  'aria-labelledby': true,
  baseValues: true,
  children: true,
  className: true,
  conflictMode: true,
  context: true,
  defaultValues: true,
  describeAs: true,
  disabled: true,
  errors: true,
  fieldConfig: true,
  form: true,
  formComponents: true,
  functions: true,
  id: true,
  idPrefix: true,
  layout: true,
  locale: true,
  markdown: true,
  matchers: true,
  mode: true,
  onChange: true,
  onError: true,
  onProgress: true,
  onStepChange: true,
  onSubmit: true,
  onValidate: true,
  pick: true,
  readOnly: true,
  recordKey: true,
  resolver: true,
  result: true,
  rootConfig: true,
  schema: true,
  showErrors: true,
  sparse: true,
  step: true,
  style: true,
  theme: true,
  timeZone: true,
  translate: true,
  uiComponents: true,
  values: true,
  warnOnLeave: true,
};

export function warningsFor(props: AutoFormOptions): Problem[] {
  const known = Object.keys(PROPS);
  return Object.keys(props)
    .filter((name) => !known.includes(name))
    .map((name) => {
      const guess = nearest(name, known);
      const advice = guess ? `Did you mean "${guess}"?` : 'The config of a field goes inside fieldConfig.';
      return { warning: true, message: `Unknown prop "${name}". ${advice}` };
    });
}
