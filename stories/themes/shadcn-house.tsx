// The house style of the two stand-ins for an app's `components/ui` folder, and the parts that need no library.
import type { ComponentProps, ElementType } from 'react';

export const FOCUS =
  'focus-visible:outline-hidden focus-visible:ring-2 focus-visible:ring-ring disabled:opacity-50';
export const EDGE = `${FOCUS} border border-muted-foreground/60 aria-invalid:border-destructive`;
export const BOX = `${EDGE} w-full min-w-0 rounded-2xl px-3 text-sm placeholder:text-muted-foreground`;

export function styled<Tag extends ElementType>(tag: Tag, slot: string, look: string) {
  const Element: ElementType = tag;
  return function Styled({ className = '', ...props }: ComponentProps<Tag>) {
    return <Element data-slot={slot} {...props} className={`${look} ${className}`} />;
  };
}

const VARIANTS = {
  default: 'h-9 bg-primary px-5 text-primary-foreground',
  outline: `${EDGE} h-9 px-4 hover:bg-accent`,
  ghost: 'hover:bg-accent',
  link: 'underline',
};

type ButtonProps = ComponentProps<'button'> & { variant?: keyof typeof VARIANTS; size?: 'icon' };

export const buttonOf = (Element: ElementType) =>
  function Button({ variant = 'default', size, className = '', ...props }: ButtonProps) {
    const look = `${FOCUS} ${VARIANTS[variant]} inline-flex items-center justify-center gap-2 rounded-full text-sm font-medium`;
    return <Element data-slot="button" data-size={size} {...props} className={`${look} ${className}`} />;
  };

export const Textarea = styled('textarea', 'textarea', `${BOX} block py-2`);

export const InputGroup = styled(
  'div',
  'input-group',
  `${BOX} flex h-9 items-center gap-2 ring-ring has-aria-invalid:border-destructive has-[>input:focus-visible]:ring-2`,
);
export const InputGroupInput = styled(
  'input',
  'input-group-control',
  'h-full min-w-0 flex-1 outline-none disabled:opacity-50',
);

export function InputGroupAddon({ align, ...props }: ComponentProps<'div'> & { align: string }) {
  const look = 'flex items-center gap-2 text-muted-foreground data-[align=inline-start]:order-first';
  return <div data-align={align} {...props} className={look} />;
}
