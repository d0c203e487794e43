'use client';
import type { ReactNode } from 'react';
import { isConsent } from '../config/input-types.js';
import { chosenIn } from '../model/choices.js';
import { isClearable } from '../model/presence.js';
import { isList } from '../schema/nodes.js';
import { deepEqual } from '../util/objects.js';
import { blankChoiceOf } from './blank-choice.js';
import { listFor } from './choices.js';
import type { WidgetProps } from './contract.js';
import { nativeOptions } from './native-options.js';
import { joinClasses } from './view.js';
import type { OwnWidgetProps } from './view.js';

export function CheckboxWidget({
  ui,
  inputProps,
  inputType,
  value,
  onChange,
  node,
}: WidgetProps<boolean>): ReactNode {
  const Toggle = inputType === 'switch' ? ui.Switch : ui.Checkbox;
  const { placeholder: _placeholder, readOnly, ...attributes } = inputProps;
  return (
    <Toggle
      {...attributes}
      aria-readonly={readOnly}
      value="true"
      checked={value === true}
      // Consent that is withdrawn is a blank, since the schema takes no `false`.
      onChange={({ target: { checked } }) =>
        readOnly || onChange(checked || (isConsent(node) ? undefined : false))
      }
    />
  );
}

export function SelectWidget(props: OwnWidgetProps): ReactNode {
  const { ui, inputProps, choices, value, onChange, status, messages, field } = props;
  const chosen = blankChoiceOf(props) ?? choices.find((choice) => deepEqual(choice.value, value));
  return (
    <ui.Select
      {...inputProps}
      placeholder={inputProps.placeholder ?? messages.choose}
      status={status}
      choices={choices}
      value={chosen?.token ?? ''}
      clearable={!chosen || isClearable(field)}
      onChange={(token) =>
        inputProps.readOnly || onChange(choices.find((choice) => choice.token === token)?.value)
      }
    />
  );
}

/** The browser's own control for one choice or several. It stands in for a combobox in a server's markup. */
export function NativeChoiceWidget(props: OwnWidgetProps): ReactNode {
  const { node, choices, value, onChange, inputProps } = props;
  if (!isList(node)) return <SelectWidget {...props} />;
  const { readOnly, placeholder: _placeholder, ...attributes } = inputProps;
  const tokens = chosenIn(value, true).map(
    (one) => choices.find((choice) => deepEqual(choice.value, one))?.token ?? '',
  );
  return (
    <select
      multiple
      {...attributes}
      className={joinClasses('fw-control', attributes.className)}
      aria-readonly={readOnly}
      value={tokens}
      onChange={({ target }) => {
        const picked = [...target.options].flatMap((option) => (option.selected ? option.value : []));
        const inOrder = new Set([...tokens.filter((token) => picked.includes(token)), ...picked]);
        const values = [...inOrder].map((token) => choices.find((choice) => choice.token === token)!.value);
        if (!readOnly) onChange(listFor(node, values));
      }}
    >
      {nativeOptions(choices)}
    </select>
  );
}
