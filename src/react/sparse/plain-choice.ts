import type { ReactNode } from 'react';
import type { Field } from '../../model/field.js';
import { inputOf } from '../../model/input.js';
import { formatValue, inputTypeOf } from '../../model/text.js';
import type { ChoiceOption, FieldNode } from '../../schema/nodes.js';
import { leavesOf, optionsOf } from '../../schema/unions.js';
import type { Choice } from '../../widgets/contract.js';
import type { View } from '../../widgets/view.js';
import { say, valueLabelOf } from '../../words/labels.js';
import { renderControl } from '../fields/control.js';
import { labelNodeOf } from '../fields/frame.js';

const listedBy = (node: FieldNode): readonly ChoiceOption[] | undefined =>
  node.kind === 'boolean' ? [{ value: true }, { value: false }] : optionsOf(node);

/** One control for a choice between plain types: a select, a box with suggestions, or else a box. */
export function renderPlainChoice(field: Field, view: View): ReactNode {
  const lists = leavesOf(field.node).map(listedBy);
  const listed = lists.flatMap((options) => options ?? []);
  const value = inputOf(field) ?? undefined;
  // Among many kinds of free text, true and false are only two more things to type.
  const isFree =
    lists.filter((options) => !options).length > 1 && listed.every((one) => typeof one.value === 'boolean');
  if (!listed.length || isFree || inputTypeOf(field) !== 'text') return renderControl(field, view);

  const creatable = lists.includes(undefined);
  // What a box shows can be edited, so `vue` must not show as "Vue".
  const spelt = (one: unknown) => (creatable && one && typeof one === 'string' ? one : undefined);
  // A token is posted as the text that would be typed for its value.
  const choices = listed.map((option): Choice => ({
    ...option,
    token: formatValue(field, option.value),
    label:
      say(view, option.label, 'option', field) ??
      spelt(option.value) ??
      valueLabelOf(option.value, field, view),
  }));
  const isListed = (one: unknown) => listed.some((option) => option.value === one);
  if (value !== undefined && !isListed(value)) {
    const text = formatValue(field, value);
    choices.push({ value, token: text, label: text });
  }
  return renderControl(field, view, {
    title: labelNodeOf(field, view),
    inputType: creatable ? 'combobox' : 'select',
    config: { ...field.config, creatable },
    choices,
    value,
    onChange: (chosen) =>
      view.edit((tx) =>
        typeof chosen === 'string' && !isListed(chosen)
          ? tx.setText(field, chosen)
          : tx.setValue(field, chosen),
      ),
  });
}
