'use client';
import type { ComponentProps, ReactNode } from 'react';
import type { SelectProps, ToggleProps } from '../../widgets/templates/index.js';
import { markPlain } from '../../widgets/unfold.js';
import { joinClasses } from '../../widgets/view.js';
import { icon } from '../classed/icon.js';
import { NativeSelect, toggle } from '../default/controls.js';

// Native elements in shadcn/ui's look, for whatever the app has no component for.

export const RING = 'focus-visible:outline-hidden focus-visible:ring-3 focus-visible:ring-ring/50';
const DIMMED = 'disabled:cursor-not-allowed disabled:opacity-50';
const EDGE = 'border border-input shadow-xs dark:bg-input/30';
const CONTROL = `${EDGE} ${RING} ${DIMMED} focus-visible:border-ring aria-invalid:border-destructive aria-invalid:ring-destructive/25`;
const BOX = `${CONTROL} block w-full min-w-0 rounded-md px-3 text-base transition-shadow placeholder:text-muted-foreground md:text-sm`;

const VARIANTS = {
  default: 'bg-primary text-primary-foreground hover:bg-primary/90 focus-visible:ring-offset-1',
  outline: `${EDGE} bg-background hover:bg-accent hover:text-accent-foreground focus-visible:border-ring`,
  ghost: 'hover:bg-accent hover:text-accent-foreground',
  link: 'text-primary underline underline-offset-4',
};

interface OwnButtonProps extends ComponentProps<'button'> {
  variant: keyof typeof VARIANTS;
  size?: 'icon';
}

export function Button({ variant, size, className, ...attributes }: OwnButtonProps): ReactNode {
  const look = joinClasses(
    'inline-flex items-center justify-center gap-2 rounded-md text-sm font-medium transition-colors disabled:pointer-events-none disabled:opacity-50 forced-colors:border',
    RING,
    VARIANTS[variant],
    !size && variant !== 'link' && 'min-h-9 px-4 py-1',
    className,
  );
  return <button {...attributes} className={look} />;
}

export function Input({ className, ...attributes }: ComponentProps<'input'>): ReactNode {
  return <input {...attributes} className={joinClasses(BOX, 'h-9 py-1', className)} />;
}

export function Textarea({ className, ...attributes }: ComponentProps<'textarea'>): ReactNode {
  return <textarea {...attributes} className={joinClasses(BOX, 'py-2', className)} />;
}

export function InputGroup({ className, ...attributes }: ComponentProps<'div'>): ReactNode {
  const look = joinClasses(
    EDGE,
    'flex h-9 items-center rounded-md has-aria-invalid:border-destructive has-aria-invalid:ring-destructive/25',
    'ring-ring/50 has-[>input:focus-visible]:outline-hidden has-[>input:focus-visible]:ring-3 not-has-aria-invalid:has-[>input:focus-visible]:border-ring',
    className,
  );
  return <div {...attributes} className={look} />;
}

/** Takes the frame off an `Input` that sits in `InputGroup`. */
export const UNFRAMED = 'h-full! flex-1 border-0! bg-transparent! shadow-none! ring-0! outline-none!';

export function InputGroupAddon({ align, children }: { align: string; children: ReactNode }): ReactNode {
  const side = align === 'inline-start' ? 'order-first -me-1 ps-3' : '-ms-1 pe-3';
  return (
    <div className={`${side} flex shrink-0 items-center gap-2 text-sm text-muted-foreground`}>{children}</div>
  );
}

/** A box with the arrow of a list that drops down. */
export const withArrow = (box: ReactNode): ReactNode => (
  <div className="relative">
    {box}
    {icon('expand', 'pointer-events-none absolute end-3 top-1/2 -translate-y-1/2 text-muted-foreground')}
  </div>
);

export function Select(props: SelectProps): ReactNode {
  const look = 'h-9 appearance-none truncate pe-9 **:bg-popover **:text-popover-foreground';
  const className = joinClasses(BOX, look, !props.value && 'text-muted-foreground', props.className);
  return withArrow(NativeSelect({ ...props, className }));
}

const TOGGLE = `${CONTROL} inline-grid shrink-0 appearance-none forced-colors:appearance-auto forced-colors:before:hidden`;

export const Checkbox: (props: ToggleProps) => ReactNode = toggle(
  'checkbox',
  `${TOGGLE} mt-1 size-4 place-content-center rounded-[4px] checked:border-primary checked:bg-primary dark:checked:bg-primary before:invisible before:-mt-0.5 before:h-2.5 before:w-1.5 before:rotate-45 before:border-r-2 before:border-b-2 before:border-primary-foreground checked:before:visible`,
);

export const Radio: (props: ToggleProps) => ReactNode = toggle(
  'radio',
  `${TOGGLE} mt-1 size-4 place-content-center rounded-full before:size-2 before:rounded-full checked:before:bg-primary`,
);

export const Switch: (props: ToggleProps) => ReactNode = toggle(
  'checkbox',
  `${RING} ${DIMMED} mt-0.75 inline-flex h-4.5 w-8 shrink-0 appearance-none rounded-full border border-transparent bg-input bg-clip-border transition-colors before:size-4 before:rounded-full before:bg-background checked:bg-primary checked:before:ms-3.5 checked:before:bg-primary-foreground aria-invalid:border-destructive motion-safe:before:transition-[margin] dark:not-checked:before:bg-foreground forced-colors:appearance-auto forced-colors:before:hidden`,
  'switch',
);

markPlain(Button, Input, Textarea, Select, Checkbox);
