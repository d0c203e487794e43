'use client';
import {
  Button as AntButton,
  Checkbox as AntCheckbox,
  Input as AntInput,
  Radio as AntRadio,
  Select as AntSelect,
  Switch as AntSwitch,
  theme,
} from 'antd';
import type { CheckboxProps } from 'antd';
import type { ChangeEvent, CSSProperties, ReactNode } from 'react';
import { memoize } from '../../util/objects.js';
import type { Choice, InputProps } from '../../widgets/contract.js';
import { useHydrated } from '../../widgets/hooks.js';
import { groupChoices } from '../../widgets/native-options.js';
import { posted } from '../../widgets/posted.js';
import type {
  ButtonProps,
  SelectProps,
  Status,
  TextareaProps,
  TextInputProps,
  ToggleProps,
} from '../../widgets/templates/index.js';
import { useView } from '../../widgets/view.js';
import { Checkbox as PlainCheckbox, Select as PlainSelect, showName } from '../default/controls.js';
import { OWN_COLORS } from '../shell.js';
import { useSelectRef } from './attributes.js';
import { Icon } from './look.js';
import { searchProps } from './versions.js';

const TYPES = { primary: 'primary', secondary: 'default', quiet: 'link' } as const;

export function Button({ variant, icon, type, ...attributes }: ButtonProps): ReactNode {
  if (icon) {
    const style = { cursor: icon === 'drag' ? 'grab' : undefined, maxWidth: '2rem', verticalAlign: 'top' };
    return (
      <AntButton
        type="text"
        htmlType={type}
        icon={<Icon name={icon} />}
        onPointerEnter={showName}
        style={style}
        {...attributes}
      />
    );
  }
  // A link button's own height and padding would stretch the box or the line that holds it.
  const style = variant === 'quiet' ? { height: 'auto', minHeight: 22, padding: 0, border: 0 } : undefined;
  // `loading` would swallow a second press, and add its icon's name to the button's.
  const busy = attributes['aria-busy'] ? { opacity: 0.65, cursor: 'progress' } : undefined;
  return (
    <AntButton
      type={TYPES[variant]}
      htmlType={type}
      {...attributes}
      style={{ ...style, ...busy, ...attributes.style }}
    />
  );
}

export const edgeFor = (status: Status | undefined): 'error' | 'warning' | undefined =>
  status === 'error' || status === 'warning' ? status : undefined;

export function useSuccess(status: Status | undefined): CSSProperties | undefined {
  const { token } = theme.useToken();
  return status === 'success' ? { borderColor: token.colorSuccess } : undefined;
}

/** Ant Design reports a copy of the control, which knows nothing of the caret or of a half-filled date. */
const withRealTarget =
  <Event extends ChangeEvent>(onChange?: (event: Event) => void) =>
  (event: Event) =>
    onChange?.(Object.create(event, { target: { value: event.nativeEvent.target } }) as Event);

export function Input({ status, suffix, onChange, ...attributes }: TextInputProps): ReactNode {
  const { token } = theme.useToken();
  const arrow = attributes.role === 'combobox' && (
    <Icon name="expand" style={{ color: token.colorTextQuaternary }} />
  );
  return (
    <AntInput
      {...attributes}
      style={{ ...useSuccess(status), ...attributes.style }}
      // Its right-to-left style would override `dir`.
      styles={
        attributes.dir === 'ltr'
          ? { input: { direction: 'ltr', textAlign: attributes.style?.textAlign } }
          : undefined
      }
      status={edgeFor(status)}
      onChange={withRealTarget(onChange)}
      suffix={suffix ?? (arrow || undefined)}
    />
  );
}

export function Textarea({ status, onChange, ...attributes }: TextareaProps): ReactNode {
  return (
    <AntInput.TextArea
      onChange={withRealTarget(onChange)}
      style={useSuccess(status)}
      {...attributes}
      status={edgeFor(status)}
    />
  );
}

const optionsOf = memoize((choices: readonly Choice[]) =>
  groupChoices(choices).flatMap(([group, members]): object[] => {
    const options = members.map(({ token, label, disabled }) => ({ value: token, label, disabled }));
    return group === undefined ? options : [{ label: group, title: group, options }];
  }),
);

/** Screen readers cope badly with a list that is drawn only in part, so only a long one is. */
const LONGEST_WHOLE_LIST = 300;

export function Select(props: SelectProps): ReactNode {
  const { status, choices, clearable, value, onChange, name: _name, readOnly, ...rest } = props;
  const { 'aria-required': required, ...attributes } = rest;
  const select = useSelectRef(required, readOnly);
  const { messages } = useView().locale;
  const style = useSuccess(status);
  // The browser's own select works before any script has run.
  if (!useHydrated()) return <PlainSelect {...props} />;
  const clears = clearable && !readOnly;
  return (
    <>
      <AntSelect<string>
        {...attributes}
        ref={select}
        style={{ display: 'flex', ...style }}
        status={edgeFor(status)}
        options={optionsOf(choices)}
        virtual={choices.length > LONGEST_WHOLE_LIST}
        {...(!readOnly && searchProps({ optionFilterProp: 'label' }))}
        allowClear={clears && { label: messages.clear }}
        open={readOnly ? false : undefined}
        value={value || undefined}
        onChange={(token) => onChange(token ?? '')}
      />
      {posted(props, [value])}
    </>
  );
}

/** Ant Design's events are copies of the native ones, with the same `target.checked`. */
export const toggleProps = (props: ToggleProps) => props as CheckboxProps;

export function Checkbox(props: ToggleProps): ReactNode {
  const { token } = theme.useToken();
  const icon = props['aria-invalid'] && !props.checked ? { borderColor: token.colorError } : undefined;
  return <AntCheckbox {...toggleProps(props)} styles={{ icon }} />;
}

export const Radio = (props: ToggleProps): ReactNode => (
  <AntRadio {...toggleProps(props)} style={{ margin: 0, ...OWN_COLORS }} />
);

/** Ant Design's switch is a button, which posts nothing and needs scripts. */
export function Switch(props: ToggleProps): ReactNode {
  const { name: _name, value, checked, onChange, ...attributes } = props;
  if (!useHydrated()) return <PlainCheckbox {...props} />;
  return (
    <div>
      <AntSwitch
        {...(attributes as object)}
        style={{ verticalAlign: 'top' }}
        checked={checked}
        onChange={(next) => onChange?.({ target: { checked: next } } as ChangeEvent<HTMLInputElement>)}
      />
      {checked && posted(props as InputProps, [String(value)])}
    </div>
  );
}
