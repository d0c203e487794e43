'use client';
import type { SvgIconProps } from '@mui/material/SvgIcon';
import { useTheme } from '@mui/material/styles';
import type { ReactNode } from 'react';
import { ICON_PATHS } from '../icon-paths.js';
import { shellsOf } from '../shell.js';
import SvgIcon from '@mui/material/SvgIcon';

/** The variant and size that the app gives its own text fields. */
export function useFieldDefaults(): {
  variant: 'outlined' | 'filled' | 'standard';
  size: 'small' | 'medium';
} {
  const { MuiFormControl, MuiTextField } = useTheme().components ?? {};
  const { variant = 'outlined', size = 'medium' } = {
    ...MuiFormControl?.defaultProps,
    ...MuiTextField?.defaultProps,
  };
  return { variant, size };
}

export const shells = shellsOf(function useLook() {
  const theme = useTheme();
  const small = useFieldDefaults().size === 'small';
  // With `cssVariables`, these follow a change of colour scheme without a render.
  const { palette, shape } = theme.vars ?? theme;
  const { body1, fontFamily, fontWeightMedium } = theme.typography;
  return {
    '--fw-text': palette.text.primary,
    '--fw-muted': palette.text.secondary,
    '--fw-surface': palette.background.paper,
    '--fw-tint': palette.action.hover,
    '--fw-border': palette.action.disabled,
    '--fw-rule': palette.divider,
    '--fw-accent': palette.primary.main,
    '--fw-on-accent': palette.primary.contrastText,
    '--fw-error': palette.error.main,
    '--fw-warning': `color-mix(in srgb, ${palette.warning.main} 70%, ${palette.text.primary})`,
    '--fw-success': palette.success.main,
    '--fw-radius': typeof shape.borderRadius === 'number' ? `${shape.borderRadius}px` : shape.borderRadius,
    '--fw-gap': theme.spacing(small ? 2 : 2.5),
    '--fw-control-height': small ? '2.5rem' : '3.5rem',
    '--fw-font': fontFamily,
    '--fw-medium-weight': `${fontWeightMedium}`,
    '--fw-bold-weight': `${fontWeightMedium}`,
    fontFamily,
    fontSize: body1.fontSize,
  };
});

export function Icon({ name, ...props }: SvgIconProps & { name: keyof typeof ICON_PATHS }): ReactNode {
  return (
    <SvgIcon viewBox="-1 -1 18 18" fontSize="small" {...props}>
      <path d={ICON_PATHS[name]} fill="none" stroke="currentColor" strokeWidth={1.5} />
    </SvgIcon>
  );
}
