'use client';
import type { PointerEvent, ReactNode } from 'react';
import { nativeOptions } from '../../widgets/native-options.js';
import type {
  ButtonProps,
  SelectProps,
  TextareaProps,
  TextInputProps,
  ToggleProps,
} from '../../widgets/templates/index.js';
import { joinClasses } from '../../widgets/view.js';

// A row's name changes whenever a row above it goes, so the tooltip is written only when it is needed.
export function showName({ currentTarget }: PointerEvent<HTMLElement>): void {
  currentTarget.title = currentTarget.ariaLabel ?? '';
}

export function Button({ variant, icon, className, ...attributes }: ButtonProps): ReactNode {
  const look = icon ? `fw-icon fw-icon-${icon}` : `fw-button fw-${variant}`;
  return (
    <button onPointerEnter={icon && showName} {...attributes} className={joinClasses(look, className)} />
  );
}

export function Input({
  status: _status,
  prefix,
  suffix,
  className,
  ...attributes
}: TextInputProps): ReactNode {
  const input = <input {...attributes} className={joinClasses('fw-control', className)} />;
  if (prefix == null && suffix == null) return input;
  return (
    <div className="fw-affixed">
      {prefix != null && <span className="fw-affix">{prefix}</span>}
      {input}
      {suffix != null && <span className="fw-affix">{suffix}</span>}
    </div>
  );
}

export function Textarea({ status: _status, className, ...attributes }: TextareaProps): ReactNode {
  return <textarea {...attributes} className={joinClasses('fw-control', className)} />;
}

/** A select with no look of its own. */
export function NativeSelect({
  status: _status,
  choices,
  clearable,
  placeholder,
  readOnly,
  onChange,
  ...attributes
}: SelectProps): ReactNode {
  return (
    <select
      {...attributes}
      aria-readonly={readOnly}
      data-value={attributes.value}
      onChange={({ target }) => onChange(target.value)}
    >
      {clearable && <option value="">{placeholder}</option>}
      {nativeOptions(choices)}
    </select>
  );
}

export const Select = (props: SelectProps): ReactNode =>
  NativeSelect({ ...props, className: joinClasses('fw-control fw-select', props.className) });

export const toggle = (type: string, look: string, role?: string) =>
  function Toggle({ className, ...attributes }: ToggleProps): ReactNode {
    return <input type={type} role={role} {...attributes} className={joinClasses(look, className)} />;
  };

export const Checkbox = toggle('checkbox', 'fw-toggle');
export const Switch = toggle('checkbox', 'fw-switch', 'switch');
