'use client';
import type { ReactNode } from 'react';
import { pathOf } from '../values/paths.js';
import { CheckboxWidget, NativeChoiceWidget, SelectWidget } from './choice.js';
import type { FormComponents, WidgetFrame } from './contract.js';
import { DateRangeWidget } from './date-range.js';
import { FileWidget } from './files/file.js';
import { onDemand } from './on-demand.js';
import { OptionsWidget, RatingWidget } from './options.js';
import { TagsWidget } from './tags.js';
import {
  CurrencyWidget,
  DateWidget,
  NumberWidget,
  PasswordWidget,
  RangeWidget,
  TextareaWidget,
  TextWidget,
} from './text.js';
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

const Combobox = onDemand(() => import('./combobox.js'), NativeChoiceWidget);

/** Tags with suggestions are a combobox that takes new values. */
const Tags = (props: OwnWidgetProps) =>
  props.field.offer || props.choices.length ? <Combobox {...props} /> : <TagsWidget {...props} />;

/** The widgets that every theme shares. They draw themselves with the theme's building blocks. */
export const builtInWidgets = {
  text: TextWidget,
  email: TextWidget,
  url: TextWidget,
  tel: TextWidget,
  password: PasswordWidget,
  textarea: TextareaWidget,
  json: TextareaWidget,
  code: onDemand(() => import('./code.js'), TextareaWidget),
  number: NumberWidget,
  currency: CurrencyWidget,
  range: RangeWidget,
  rating: RatingWidget,
  checkbox: CheckboxWidget,
  switch: CheckboxWidget,
  select: NativeChoiceWidget,
  multiSelect: Combobox,
  combobox: Combobox,
  tags: Tags,
  toggleGroup: OptionsWidget,
  radio: OptionsWidget,
  checkboxGroup: OptionsWidget,
  date: DateWidget,
  time: DateWidget,
  datetime: DateWidget,
  dateRange: DateRangeWidget,
  duration: onDemand(() => import('./duration.js'), TextWidget),
  color: onDemand(() => import('./color.js'), TextWidget),
  file: FileWidget,
  image: FileWidget,
  avatar: FileWidget,
  kept: KeptWidget,
} as unknown as FormComponents;

/** A frame goes with a widget's name, so that a theme's own version gets it too. */
export function frameFor(inputType: string): WidgetFrame | undefined {
  if (inputType === 'checkbox' || inputType === 'switch') return 'inline';
  return /^(radio|checkboxGroup|toggleGroup|rating|dateRange|duration|kept)$/.test(inputType)
    ? 'group'
    : undefined;
}
