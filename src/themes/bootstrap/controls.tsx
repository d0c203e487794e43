'use client';
import type { CSSProperties, ReactNode } from 'react';
import type {
  ButtonProps,
  OptionProps,
  SelectProps,
  Status,
  TextareaProps,
  TextInputProps,
  ToggleProps,
} from '../../widgets/templates/index.js';
import { markPlain } from '../../widgets/unfold.js';
import { joinClasses } from '../../widgets/view.js';
import { icon as iconOf } from '../classed/icon.js';
import { NativeSelect, showName } from '../default/controls.js';

/** Bootstrap's outlined buttons keep one text colour, which a dark page swallows. */
export const textColor = (name: string): CSSProperties =>
  ({ '--bs-btn-color': `var(--bs-${name})` }) as CSSProperties;

const BUTTONS = {
  primary: ['btn btn-primary'],
  secondary: ['btn btn-outline-secondary', textColor('secondary-text-emphasis')],
  quiet: ['btn btn-link btn-sm p-0 align-baseline', textColor('link-hover-color')],
} as const;

const ICON_BUTTON = {
  ...textColor('secondary-color'),
  '--bs-btn-hover-bg': 'var(--bs-secondary-bg)',
  '--bs-btn-hover-color': 'var(--bs-body-color)',
  '--bs-btn-disabled-color': 'var(--bs-tertiary-color)',
  '--bs-btn-focus-box-shadow': '0 0 0 var(--bs-focus-ring-width) var(--bs-focus-ring-color)',
};

export function Button({ variant, icon, className, style, children, ...attributes }: ButtonProps): ReactNode {
  const [look, colors] = icon
    ? ['btn d-inline-flex flex-shrink-0 p-2 border-0 align-top', ICON_BUTTON]
    : BUTTONS[variant];
  return (
    <button
      onPointerEnter={icon && showName}
      {...attributes}
      className={joinClasses(look, className)}
      style={{ ...colors, cursor: icon === 'drag' ? 'grab' : undefined, ...style }}
    >
      {attributes['aria-busy'] && <span aria-hidden className="spinner-border spinner-border-sm me-2" />}
      {icon ? iconOf(icon) : children}
    </button>
  );
}

const STATUSES = { error: 'is-invalid', warning: 'border-warning', success: 'is-valid', pending: '' };

const boxClasses = (
  look: string,
  status: Status | undefined,
  props: TextareaProps | TextInputProps | SelectProps,
) =>
  joinClasses(
    look,
    status && STATUSES[status],
    props.readOnly && !props.disabled && 'bg-body-tertiary',
    props.className,
  );

export function Input({ status, prefix, suffix, ...attributes }: TextInputProps): ReactNode {
  const look = attributes.role === 'combobox' ? 'form-control form-select' : 'form-control';
  const input = <input {...attributes} className={boxClasses(look, status, attributes)} />;
  if (prefix == null && suffix == null) return input;
  return (
    <div className="input-group flex-nowrap">
      {prefix != null && <span className="input-group-text gap-2 py-0">{prefix}</span>}
      {input}
      {suffix != null && <span className="input-group-text gap-2 py-0">{suffix}</span>}
    </div>
  );
}

export function Textarea({ status, ...attributes }: TextareaProps): ReactNode {
  return <textarea {...attributes} className={boxClasses('form-control', status, attributes)} />;
}

export function Select(props: SelectProps): ReactNode {
  return NativeSelect({ ...props, className: boxClasses('form-select', props.status, props) });
}

const check = (type: string, { className, ...attributes }: ToggleProps) => (
  <input
    type={type}
    {...attributes}
    className={joinClasses('form-check-input', attributes['aria-invalid'] && 'is-invalid', className)}
  />
);

export const Checkbox = (props: ToggleProps): ReactNode => check('checkbox', props);
export const Radio = (props: ToggleProps): ReactNode => check('radio', props);
export const Switch = (props: ToggleProps): ReactNode => (
  <span
    className="form-check form-switch d-inline-block m-0"
    style={{ width: '2em', paddingInlineStart: '2em' }}
  >
    {check('checkbox', { role: 'switch', ...props, style: { marginInlineStart: '-2em', ...props.style } })}
  </span>
);

export function Option({ id, control, label, description, children }: OptionProps): ReactNode {
  return (
    <div className="form-check w-100 mb-0" style={children ? { gridColumn: '1 / -1' } : undefined}>
      {control}
      <label htmlFor={id} className="form-check-label">
        {label}
      </label>
      {description && (
        <div id={`${id}-description`} className="form-text mt-0">
          {description}
        </div>
      )}
      {children && <div className="my-2">{children}</div>}
    </div>
  );
}

markPlain(Button, Input, Textarea, Select, Checkbox);
