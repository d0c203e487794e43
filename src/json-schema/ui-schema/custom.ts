import type { Config } from '../../config/types.js';
import type { Path } from '../../schema/checks.js';
import { isObject, readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { isText } from './mapping.js';
import { isAppWidget } from './widgets.js';

/** Components that were written for RJSF, by the names that `ui:widget` and `ui:field` give. */
export interface RjsfComponents {
  /** As RJSF's `widgets` prop. */
  widgets?: Record<string, unknown>;
  /** As RJSF's `fields` prop. */
  fields?: Record<string, unknown>;
}

type WidgetProps = Parameters<NonNullable<Config['adaptProps']>>[0];

/** Config that the form itself acts on, which an option of an app's widget must not set by sharing its name. */
const RESERVED = new Set<string>([
  'actions',
  'adaptProps',
  'classNames',
  'component',
  'compute',
  'conditional',
  'errorMessages',
  'fields',
  'formOnly',
  'format',
  'hidden',
  'inputProps',
  'inputType',
  'item',
  'items',
  'key',
  'layout',
  'options',
  'parse',
  'required',
  'review',
  'rules',
  'toggle',
  'uiComponents',
  'upload',
  'variants',
  'when',
] satisfies (keyof Config)[]);

const isComponent = (value: unknown) =>
  typeof value === 'function' || (isObject(value) && '$$typeof' in value);

/** The props that RJSF gives a widget or a field, made from ours. */
function rjsfProps(props: WidgetProps, rawErrors: readonly string[], options: Dictionary): Dictionary {
  const { inputProps, value, node, choices, context, form } = props;
  const { id, placeholder = '' } = inputProps;
  const path = props.getPath();
  const enumOptions = choices.map((choice) => ({ value: choice.value, label: choice.label }));
  const prefixed = Object.entries(options).map(([name, option]) => [`ui:${name}`, option]);
  return {
    id,
    name: path.at(-1),
    idSchema: { $id: id },
    fieldPathId: { $id: id, path },
    formData: value,
    schema: node.schema,
    uiSchema: { ...Object.fromEntries(prefixed), 'ui:options': options },
    options: { ...options, ...(choices.length > 0 && { enumOptions }) },
    placeholder,
    required: !!inputProps['aria-required'],
    disabled: !!inputProps.disabled,
    readonly: !!inputProps.readOnly,
    autofocus: !!inputProps.autoFocus,
    multiple: node.kind === 'array',
    rawErrors,
    formContext: context,
    registry: { formContext: context },
    // A field may name the path of a value inside its own.
    onChange: (next: unknown, at?: unknown) =>
      Array.isArray(at) && at.length > path.length ? form.setValue(at as Path, next) : props.onChange(next),
    // The frame around the component hears of focus itself.
    onBlur() {},
    onFocus() {},
  };
}

/** The app's own widget or field that the options name, if they name one. */
export function customIn(
  options: Dictionary,
  { widgets, fields }: RjsfComponents,
): { option: 'field' | 'widget'; given: unknown; isField: boolean } | undefined {
  for (const option of ['field', 'widget'] as const) {
    const named = options[option];
    const [widget, field] = [widgets, fields].map((table) => isText(named) && readKey(table, named));
    // JupyterLab names both kinds with one key.
    const given = (option === 'field' ? field || widget : widget || field) || named;
    const isField = option === 'field' || given === field;
    if (isText(given) ? isAppWidget(given) : isComponent(given)) return { option, given, isField };
  }
  return undefined;
}

/** Config for an app's widget or field, and which of the options that nothing else took it `carries`. */
export function customConfig(
  { given, isField }: NonNullable<ReturnType<typeof customIn>>,
  options: Dictionary,
  left: string[],
): { config: Config; carries: string[] } {
  if (isText(given)) {
    const carries = left.filter((name) => !RESERVED.has(name));
    const own = Object.fromEntries(carries.map((name) => [name, options[name]]));
    return { config: { ...own, inputType: given }, carries };
  }
  const { widget: _widget, field: _field, ...own } = options;
  const config: Config = {
    component: given as Config['component'],
    adaptProps: (props, errors) => rjsfProps(props, errors, own),
    // A field draws its own label.
    ...(isField && { hideLabel: true }),
  };
  return { config, carries: left };
}
