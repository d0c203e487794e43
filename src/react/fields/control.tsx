'use client';
import type { ReactNode } from 'react';
import { impliedInputType } from '../../config/input-types.js';
import type { Field } from '../../model/field.js';
import { inputOf } from '../../model/input.js';
import { isJson } from '../../model/json.js';
import { controlNameOf } from '../../model/names.js';
import { isWithheld } from '../../model/presence.js';
import { fallbackOf } from '../../model/start.js';
import { formatValue, inputTypeOf, isJsonText, laysOutRows, plainKindsOf, textOf } from '../../model/text.js';
import { isContainer } from '../../schema/nodes.js';
import { probe } from '../../schema/probe.js';
import { readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { withAffixes } from '../../widgets/affixes.js';
import { guard } from '../../widgets/boundary.js';
import { builtInWidgets, frameFor } from '../../widgets/built-in.js';
import { choicesOf } from '../../widgets/choices.js';
import type {
  AnyWidget,
  FormComponents,
  InputProps,
  WidgetFrame,
  WidgetProps,
} from '../../widgets/contract.js';
import { Counter } from '../../widgets/counter.js';
import { OfferNote } from '../../widgets/offer-note.js';
import { stabilize } from '../../widgets/stable.js';
import type { TitleProps } from '../../widgets/templates/index.js';
import { unfold } from '../../widgets/unfold.js';
import { blankMarker, withoutSecrets } from '../../widgets/unhydrated.js';
import { joinClasses, RESERVED_PROPS } from '../../widgets/view.js';
import type { OwnWidgetProps, View } from '../../widgets/view.js';
import { labelOf, say, valueLabelOf } from '../../words/labels.js';
import { autoCompleteOf } from './autocomplete.js';
import { contentOf, frameOf, isReadOnly, labelNodeOf, uiFor } from './frame.js';

const widgetNamed = (widgets: FormComponents, name: string | undefined) =>
  readKey(widgets, name ?? '') as AnyWidget | undefined;

/** The name of the widget for a field. One that nobody has registered gives way to what the type implies. */
export function nameAmong(widgets: FormComponents, field: Field): string {
  const named = inputTypeOf(field);
  const name = widgetNamed(widgets, named) ? named : impliedInputType(field.node, field.config, field.source);
  const editable =
    (name !== 'json' && name !== 'code') ||
    isContainer(field.node) ||
    field.value === undefined ||
    field.text !== undefined ||
    isJson(field.value);
  return (editable && name) || (isContainer(field.node) ? 'json' : 'kept');
}

export function frameKindOf(
  field: Field,
  view: View,
  inputType = nameAmong(view.widgets, field),
): WidgetFrame | undefined {
  const { component } = field.config;
  return component ? component.frame : (widgetNamed(view.widgets, inputType)?.frame ?? frameFor(inputType));
}

/** What the field's widget gets as its `value`. */
export function widgetValueOf(field: Field): unknown {
  const { node } = field;
  if (isWithheld(field)) return undefined;
  let held = isContainer(node) ? inputOf(field) : field.value;
  // A box is ticked by what a coercion makes of the stored value, such as 1.
  if (node.kind === 'boolean' && held != null && typeof held !== 'boolean')
    held = probe(node, held)?.output ?? held;
  return field.fault ? undefined : (held ?? (inputOf(field) === false ? false : undefined));
}

function placeholderOf(field: Field, view: View): string | undefined {
  const { config, node } = field;
  const fallback = node.default && !node.nullable ? fallbackOf(field)?.value : undefined;
  if (config.placeholder !== undefined || fallback == null)
    return say(view, config.placeholder, 'placeholder', field);
  // It is what a blank control gives, unless that is the empty text.
  if (node.kind === 'choice') return isWithheld(field) ? undefined : valueLabelOf(fallback, field, view);
  return inputOf(field) === '' ? undefined : formatValue(field, fallback);
}

const isText = (content: unknown) => content && typeof content === 'string';

/** A unit or a currency sign changes what is to be typed, so it describes the control. */
function affixOf(side: 'prefix' | 'suffix', field: Field, view: View): ReactNode {
  const content = contentOf(field.config[side], 'label', field, view);
  return typeof content === 'string' ? (
    <span id={`${view.page.idOf(field)}-${side}`}>{content}</span>
  ) : (
    content
  );
}

function inputPropsOf(
  field: Field,
  view: View,
  inputType: string,
  frame: ReturnType<typeof frameOf>,
  kind: WidgetFrame | undefined,
): InputProps {
  const { config } = field;
  const id = view.page.idOf(field);
  const inputProps: InputProps = { id, name: controlNameOf(field) };
  const optional: Partial<InputProps> = {
    className: config.classNames?.control,
    disabled: frame.disabled,
    readOnly: isReadOnly(field, view),
    placeholder: placeholderOf(field, view),
    autoComplete: config.autoComplete ?? autoCompleteOf(field, inputType),
    autoFocus: config.autoFocus,
    'aria-labelledby': kind === 'group' ? `${id}-label` : undefined,
    'aria-describedby': joinClasses(
      kind !== 'inline' && isText(config.prefix) && `${id}-prefix`,
      kind !== 'inline' && isText(config.suffix) && `${id}-suffix`,
      frame.describedBy,
      config.counter && `${id}-counter`,
    ),
    'aria-invalid': frame.status === 'error' || undefined,
    'aria-required': frame.required || undefined,
    'aria-busy': frame.status === 'pending' || field.offer?.state === 'loading' || undefined,
  };
  for (const key in optional) {
    const value = optional[key as keyof InputProps];
    if (value) (inputProps as unknown as Dictionary)[key] = value;
  }
  for (const [key, value] of Object.entries(config.inputProps ?? {})) {
    if (RESERVED_PROPS.test(key)) continue;
    const joins = key === 'className' || key === 'aria-describedby';
    Object.assign(inputProps, { [key]: joins ? joinClasses(inputProps[key], value) : value });
  }
  return inputProps;
}

/** What differs for a union's picker, which is a control for a field that has no value of its own. */
export interface ControlOverrides extends Pick<
  WidgetProps,
  'inputType' | 'config' | 'choices' | 'value' | 'onChange'
> {
  title: ReactNode;
}

/** One widget with its label, notes and messages. */
export function renderControl(field: Field, view: View, picker?: ControlOverrides): ReactNode {
  const { config, node, role } = field;
  const ui = uiFor(field, view);
  const inputType = picker?.inputType ?? nameAmong(view.widgets, field);
  const kind = frameKindOf(field, view, inputType);
  const Widget = stabilize(field, 'widget', config.component) ?? view.widgets[inputType]!;

  // A row labels its own control, so that a change of position renders nothing inside it.
  const titled = picker || role !== 'row' || field.partner;
  const as: TitleProps['as'] = kind === 'group' ? 'span' : 'label';
  const hidden = !picker && role === 'variant' && !config.label;
  const frame = frameOf(
    field,
    view,
    ui,
    titled ? { as, hidden, children: picker?.title ?? labelNodeOf(field, view) } : undefined,
    picker?.config,
  );

  // The box around a picker holds the chosen variant too, and takes these.
  if (picker) {
    frame.indent = false;
    frame.rootProps.className = undefined;
  }
  // On the control it would replace the widget's own handler, or be replaced by it.
  const listener = config.inputProps?.onChange;
  if (typeof listener === 'function') Object.assign(frame.rootProps, { onChange: listener });

  const onChange = (value: unknown) => view.edit((tx) => tx.setValue(field, value));
  const isLayout = laysOutRows(field);
  const props: OwnWidgetProps = {
    value: isLayout ? undefined : widgetValueOf(field),
    onChange,
    ownChange: onChange,
    getPath: () => view.names.pathFor(field),
    text:
      isLayout ||
      isWithheld(field) ||
      (isContainer(node) &&
        inputType !== 'json' &&
        inputType !== 'color' &&
        !isJsonText(field) &&
        !plainKindsOf(field))
        ? ''
        : textOf(field),
    onTextChange: (text) => view.edit((tx) => tx.setText(field, text)),
    inputProps: inputPropsOf(field, view, inputType, frame, kind),
    choices: isLayout ? [] : choicesOf(field, view),
    label: labelOf(field, view),
    status: frame.status,
    inputType,
    config,
    node,
    context: view.context ?? {},
    form: view.handle,
    ui,
    messages: view.locale.messages,
    prefix: affixOf('prefix', field, view),
    suffix: affixOf('suffix', field, view),
    field,
    view,
    ...picker,
  };

  if (!view.hydrated && !picker) Object.assign(props, withoutSecrets(props));

  let control = unfold(
    <Widget {...props} {...(config.component && config.adaptProps?.(props, frame.errors))} />,
  );
  // The library's own widgets run none of the app's code, and a boundary for each would slow a large form.
  if (Widget !== builtInWidgets[inputType] || config.prefix || config.suffix) {
    if (Widget !== view.themeWidgets[inputType]) view.names.noteName(field, props.inputProps.name);
    control = guard(withAffixes(control, props, Widget), props);
  }
  if (config.counter || field.offer || view.served) {
    control = (
      <>
        {control}
        {!view.hydrated && blankMarker(props)}
        {config.counter && <Counter {...props} />}
        {field.offer && <OfferNote {...props} />}
      </>
    );
  }
  return unfold(
    <ui.Field
      {...frame}
      frame={kind}
      inputType={Widget === view.themeWidgets[inputType] ? inputType : undefined}
    >
      {control}
    </ui.Field>,
  );
}
