'use client';
import type { CSSProperties, ReactNode } from 'react';
import { isConsent } from '../config/input-types.js';
import { deepEqual } from '../util/objects.js';
import { isRequired } from '../values/presence.js';
import { chosenIn } from './choices.js';
import type { Choice, WidgetProps } from './contract.js';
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

export function SelectWidget({
  ui,
  inputProps,
  choices,
  value,
  onChange,
  status,
  messages,
  field,
}: OwnWidgetProps): ReactNode {
  const chosen = choices.find((choice) => deepEqual(choice.value, value));
  return (
    <ui.Select
      {...inputProps}
      placeholder={inputProps.placeholder ?? messages.choose}
      status={status}
      choices={choices}
      value={chosen?.token ?? ''}
      clearable={!chosen || !(isRequired(field) || field.node.default) || !!field.node.nullable}
      onChange={(token) =>
        inputProps.readOnly || onChange(choices.find((choice) => choice.token === token)?.value)
      }
    />
  );
}

/** Radios for one value, or checkboxes for a list. A list keeps its order, and gains new values at its end. */
export function OptionsWidget({
  ui,
  inputProps,
  inputType,
  choices,
  value,
  onChange,
  node,
  config,
  field,
  messages,
}: OwnWidgetProps): ReactNode {
  const many = inputType === 'checkboxGroup';
  const Control = many ? ui.Checkbox : ui.Radio;
  const { id, name, disabled, readOnly, autoFocus, className } = inputProps;
  const chosen = chosenIn(value, many);
  const isChosen = (choice: Choice) => chosen.some((one) => deepEqual(one, choice.value));
  const choose = (choice: Choice) => {
    if (readOnly) return;
    if (!many) return onChange(choice.value);
    const next = isChosen(choice)
      ? chosen.filter((one) => !deepEqual(one, choice.value))
      : [...chosen, choice.value];
    onChange(node.kind === 'set' ? new Set(next) : next);
  };
  const clearable =
    !many && chosen.length > 0 && !isRequired(field) && !node.default && !disabled && !readOnly;
  return (
    <div
      id={id}
      role={many ? 'group' : 'radiogroup'}
      className={joinClasses('fw-options', className)}
      style={config.columns ? ({ '--fw-columns': config.columns } as CSSProperties) : undefined}
      aria-labelledby={inputProps['aria-labelledby']}
      aria-describedby={inputProps['aria-describedby']}
      {...(!many && {
        'aria-required': inputProps['aria-required'],
        'aria-invalid': inputProps['aria-invalid'],
        'aria-readonly': readOnly,
      })}
    >
      {choices.map((choice, index) => {
        const optionId = `${id}-${index}`;
        const off = disabled || (choice.disabled && !isChosen(choice));
        const control = (
          <Control
            id={optionId}
            name={name}
            value={choice.token}
            checked={isChosen(choice)}
            disabled={off}
            // oxlint-disable-next-line jsx-a11y/no-autofocus -- The app asked for it.
            autoFocus={autoFocus && !index}
            aria-invalid={many ? inputProps['aria-invalid'] : undefined}
            aria-describedby={choice.description ? `${optionId}-description` : undefined}
            onChange={() => choose(choice)}
          />
        );
        return (
          <ui.Option
            key={choice.token}
            id={optionId}
            control={control}
            label={choice.label}
            description={choice.description}
            disabled={off}
          />
        );
      })}
      {clearable && (
        <ui.Button
          type="button"
          variant="quiet"
          onClick={() => {
            onChange(undefined);
            document.getElementById(`${id}-0`)?.focus();
          }}
        >
          {messages.clear}
        </ui.Button>
      )}
    </div>
  );
}
