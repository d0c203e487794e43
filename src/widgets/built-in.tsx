'use client';
import type { ReactNode } from 'react';
import { pathOf } from '../model/paths.js';
import { isOneOf } from '../util/objects.js';
import { beside } from './affixes.js';
import { CheckboxWidget, NativeChoiceWidget, SelectWidget } from './choice.js';
import { ColorWidget } from './color.js';
import { Combobox } from './combobox.js';
import type { FormComponents, WidgetFrame } from './contract.js';
import { DateRangeWidget } from './date-range.js';
import { DateWidget } from './date.js';
import { DurationTextWidget, DurationWidget } from './duration.js';
import { FileWidget } from './files/file.js';
import { AmountWidget, NumberWidget } from './number.js';
import { onDemand } from './on-demand.js';
import { OptionsWidget, RatingWidget } from './options.js';
import { RangeWidget } from './range.js';
import { TagsWidget } from './tags.js';
import { PasswordWidget, TextareaWidget, TextWidget } from './text.js';
import { markPlain } from './unfold.js';
import type { OwnWidgetProps } from './view.js';

/** Stands for a value that no control can edit. */
function KeptWidget({ ui, inputProps, messages, field }: OwnWidgetProps): ReactNode {
  return (
    <div id={inputProps.id} role="note" aria-labelledby={inputProps['aria-labelledby']}>
      <ui.Help kind="help">{messages.kept(pathOf(field).join('.') || messages.value)}</ui.Help>
    </div>
  );
}

markPlain(TextWidget, NumberWidget, DateWidget, CheckboxWidget, SelectWidget, NativeChoiceWidget);

/** A server's markup has the browser's own control, which works without JavaScript. */
function ComboboxWidget(props: OwnWidgetProps): ReactNode {
  return props.view.hydrated ? <Combobox {...props} /> : beside(<NativeChoiceWidget {...props} />, props);
}

/** Tags with suggestions are a combobox that takes new values. */
const Tags = (props: OwnWidgetProps) =>
  props.field.offer || props.choices.length ? <ComboboxWidget {...props} /> : <TagsWidget {...props} />;

/** The widgets that every theme shares. They draw themselves with the theme's building blocks. */
export const builtInWidgets = {
  text: TextWidget,
  email: TextWidget,
  url: TextWidget,
  tel: TextWidget,
  password: PasswordWidget,
  textarea: TextareaWidget,
  json: TextareaWidget,
  number: NumberWidget,
  checkbox: CheckboxWidget,
  switch: CheckboxWidget,
  select: NativeChoiceWidget,
  date: DateWidget,
  time: DateWidget,
  datetime: DateWidget,
  kept: KeptWidget,
  code: onDemand(() => import('./code.js'), TextareaWidget),
  currency: AmountWidget,
  decimal: AmountWidget,
  range: RangeWidget,
  rating: RatingWidget,
  multiSelect: ComboboxWidget,
  combobox: ComboboxWidget,
  tags: Tags,
  toggleGroup: OptionsWidget,
  radio: OptionsWidget,
  checkboxGroup: OptionsWidget,
  dateRange: DateRangeWidget,
  duration: DurationWidget,
  durationText: DurationTextWidget,
  color: ColorWidget,
  file: FileWidget,
  image: FileWidget,
  avatar: FileWidget,
} as unknown as FormComponents;

/** A frame goes with a widget's name, so that a theme's own version gets it too. */
export function frameFor(inputType: string): WidgetFrame | undefined {
  if (inputType === 'checkbox' || inputType === 'switch') return 'inline';
  return isOneOf(inputType, [
    'radio',
    'checkboxGroup',
    'toggleGroup',
    'rating',
    'dateRange',
    'duration',
    'kept',
  ])
    ? 'group'
    : undefined;
}
