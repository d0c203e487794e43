'use client';
import { beside } from './affixes.js';
import { basicWidgets } from './basic.js';
import { NativeChoiceWidget } from './choice.js';
import type { FormComponents } from './contract.js';
import { CurrencyWidget } from './currency.js';
import { DateRangeWidget } from './date-range.js';
import { FileWidget } from './files/file.js';
import { onDemand } from './on-demand.js';
import { OptionsWidget, RatingWidget } from './options.js';
import { RangeWidget } from './range.js';
import { TagsWidget } from './tags.js';
import { TextareaWidget, TextWidget } from './text.js';
import type { OwnWidgetProps } from './view.js';

const Combobox = onDemand(
  () => import('./combobox.js'),
  (props: OwnWidgetProps) => beside(<NativeChoiceWidget {...props} />, props),
);

/** Tags with suggestions are a combobox that takes new values. */
const Tags = (props: OwnWidgetProps) =>
  props.field.offer || props.choices.length ? <Combobox {...props} /> : <TagsWidget {...props} />;

/** The widgets that every theme shares. They draw themselves with the theme's building blocks. */
export const builtInWidgets = {
  ...basicWidgets,
  code: onDemand(() => import('./code.js'), TextareaWidget),
  currency: CurrencyWidget,
  range: RangeWidget,
  rating: RatingWidget,
  multiSelect: Combobox,
  combobox: Combobox,
  tags: Tags,
  toggleGroup: OptionsWidget,
  radio: OptionsWidget,
  checkboxGroup: OptionsWidget,
  dateRange: DateRangeWidget,
  duration: onDemand(() => import('./duration.js'), TextWidget),
  color: onDemand(() => import('./color.js'), TextWidget),
  file: FileWidget,
  image: FileWidget,
  avatar: FileWidget,
} as unknown as FormComponents;
