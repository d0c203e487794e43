'use client';
import type { ReactNode } from 'react';
import { features } from '../util/features.js';
import { pathOf } from '../values/paths.js';
import { CheckboxWidget, NativeChoiceWidget, SelectWidget } from './choice.js';
import type { FormComponents, WidgetFrame } from './contract.js';
import { DateWidget, NumberWidget, PasswordWidget, TextareaWidget, TextWidget } from './text.js';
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

/** The widgets that load with every form. */
export const basicWidgets = {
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
} as unknown as FormComponents;

/** The library's own widgets, as far as they have loaded. */
export const ownWidgets = (): FormComponents => features.widgets?.builtInWidgets ?? basicWidgets;

/** A frame goes with a widget's name, so that a theme's own version gets it too. */
export function frameFor(inputType: string): WidgetFrame | undefined {
  if (inputType === 'checkbox' || inputType === 'switch') return 'inline';
  return /^(radio|checkboxGroup|toggleGroup|rating|dateRange|duration|kept)$/.test(inputType)
    ? 'group'
    : undefined;
}
