'use client';
import type { ReactNode } from 'react';
import { pathOf } from '../values/paths.js';
import { CheckboxWidget, OptionsWidget, SelectWidget } from './choice.js';
import type { FormComponents, WidgetFrame } from './contract.js';
import { FileWidget } from './file.js';
import { DateWidget, NumberWidget, PasswordWidget, RangeWidget, TextareaWidget, TextWidget } from './text.js';
import type { OwnWidgetProps } from './view.js';

/** Stands for a value that no control can edit. */
function KeptWidget({ ui, inputProps, messages, field }: OwnWidgetProps): ReactNode {
  return (
    <div id={inputProps.id} role="note" aria-labelledby={inputProps['aria-labelledby']}>
      <ui.Help kind="help">{messages.kept(pathOf(field).join('.') || messages.value)}</ui.Help>
    </div>
  );
}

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
  range: RangeWidget,
  checkbox: CheckboxWidget,
  switch: CheckboxWidget,
  select: SelectWidget,
  radio: OptionsWidget,
  checkboxGroup: OptionsWidget,
  date: DateWidget,
  time: DateWidget,
  datetime: DateWidget,
  file: FileWidget,
  kept: KeptWidget,
} as unknown as FormComponents;

/** A frame goes with a widget's name, so that a theme's own version gets it too. */
export function frameFor(inputType: string): WidgetFrame | undefined {
  if (inputType === 'checkbox' || inputType === 'switch') return 'inline';
  return /^(radio|checkboxGroup|toggleGroup|rating|dateRange|duration|kept)$/.test(inputType)
    ? 'group'
    : undefined;
}
