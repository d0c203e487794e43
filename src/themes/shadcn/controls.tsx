'use client';
import type { ElementType, ReactNode } from 'react';
import type {
  ButtonProps,
  OptionProps,
  Status,
  TextareaProps,
  TextInputProps,
  UiComponents,
} from '../../widgets/templates/index.js';
import { markPlain } from '../../widgets/unfold.js';
import { joinClasses } from '../../widgets/view.js';
import { titleOf } from '../classed/fields.js';
import { icon as iconOf } from '../classed/icon.js';
import { showName } from '../default/controls.js';
import * as native from './native.js';
import { partsIn } from './parts.js';
import type { Components } from './parts.js';

const VARIANTS = { primary: 'default', secondary: 'outline', quiet: 'link' };

// shadcn/ui has no tokens for these.
const STATUSES: Partial<Record<Status, string>> = {
  warning: 'border-(--_warning)!',
  success: 'border-(--_success)!',
};

const stateOf = (status: Status | undefined, readOnly: boolean | undefined) =>
  joinClasses(status && STATUSES[status], readOnly && 'bg-(--fw-tint)');

// The label's lines must be as tall as the box beside it, and the required mark must stay by its last word.
const LABEL = 'inline-block text-sm leading-6';

/** The building blocks that are one of the app's components, or else a native element in the same look. */
export function controlsOf(own: Components): Partial<UiComponents> {
  const Press: ElementType = own.Button ?? native.Button;
  const Box: ElementType = own.Input ?? native.Input;
  const Area: ElementType = own.Textarea ?? native.Textarea;
  const Label: ElementType = own.Label ?? 'label';
  const group = partsIn(own, 'inputGroup');
  const { InputGroup, InputGroupAddon } = group ?? native;
  const GroupedBox = group?.InputGroupInput ?? Box;

  function Button({ variant, icon, className, children, ...attributes }: ButtonProps): ReactNode {
    if (icon) {
      const look = joinClasses(
        'size-8 shrink-0 align-top text-muted-foreground',
        icon === 'drag' && 'cursor-grab',
        className,
      );
      return (
        <Press onPointerEnter={showName} {...attributes} variant="ghost" size="icon" className={look}>
          {iconOf(icon)}
        </Press>
      );
    }
    const look = joinClasses(variant === 'quiet' && 'h-auto min-h-6 p-0', className);
    return (
      <Press {...attributes} variant={VARIANTS[variant]} className={look}>
        {attributes['aria-busy'] && (
          <span
            aria-hidden
            className="size-3.5 animate-spin rounded-full border-2 border-current border-t-transparent"
          />
        )}
        {children}
      </Press>
    );
  }

  function Input({ status, prefix, suffix, className, ...attributes }: TextInputProps): ReactNode {
    const state = stateOf(status, attributes.readOnly);
    if (prefix == null && suffix == null) {
      const drops = attributes.role === 'combobox';
      const box = <Box {...attributes} className={joinClasses(state, drops && 'pe-9', className)} />;
      return drops ? native.withArrow(box) : box;
    }
    return (
      <InputGroup className={state}>
        <GroupedBox {...attributes} className={joinClasses(!group && native.UNFRAMED, className)} />
        {prefix != null && <InputGroupAddon align="inline-start">{prefix}</InputGroupAddon>}
        {suffix != null && <InputGroupAddon align="inline-end">{suffix}</InputGroupAddon>}
      </InputGroup>
    );
  }

  function Textarea({ status, className, ...attributes }: TextareaProps): ReactNode {
    return <Area {...attributes} className={joinClasses(stateOf(status, attributes.readOnly), className)} />;
  }

  function Option({ id, control, label, description, disabled, children }: OptionProps): ReactNode {
    return (
      <div className="fw-inline">
        {control}
        <Label htmlFor={id} className={joinClasses(LABEL, 'font-normal', disabled && 'opacity-50')}>
          {label}
        </Label>
        {description && (
          <div id={`${id}-description`} className="fw-description">
            {description}
          </div>
        )}
        {children && <div className="fw-option-content">{children}</div>}
      </div>
    );
  }

  markPlain(Button, Input, Textarea);
  return { Title: titleOf(LABEL, Label), Button, Input, Textarea, Option };
}
