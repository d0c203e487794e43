'use client';
import MuiButton from '@mui/material/Button';
import MuiCheckbox from '@mui/material/Checkbox';
import CircularProgress from '@mui/material/CircularProgress';
import FormControlLabel from '@mui/material/FormControlLabel';
import IconButton from '@mui/material/IconButton';
import MuiRadio from '@mui/material/Radio';
import MuiSwitch from '@mui/material/Switch';
import type { ReactElement, ReactNode } from 'react';
import type { ButtonProps, OptionProps, ToggleProps } from '../../widgets/templates/index.js';
import { showName } from '../default/controls.js';
import { Help } from './fields.js';
import { Icon } from './look.js';

const VARIANTS = { primary: 'contained', secondary: 'outlined', quiet: 'text' } as const;

export function Button({ variant, icon, children, ...attributes }: ButtonProps): ReactNode {
  if (icon) {
    return (
      <IconButton
        size="small"
        onPointerEnter={showName}
        {...attributes}
        sx={{ p: '6px', cursor: icon === 'drag' ? 'grab' : undefined }}
      >
        <Icon name={icon} />
      </IconButton>
    );
  }
  return (
    <MuiButton
      {...attributes}
      variant={VARIANTS[variant]}
      size={variant === 'quiet' ? 'small' : undefined}
      // `loading` would disable the button, which would drop focus.
      startIcon={attributes['aria-busy'] && <CircularProgress aria-hidden size="1em" color="inherit" />}
    >
      {children}
    </MuiButton>
  );
}

function toggleProps({ className, checked, disabled, onChange, ...input }: ToggleProps, role?: 'switch') {
  const sx = input['aria-invalid'] ? { color: 'error.main' } : undefined;
  return { className, checked, disabled, onChange, sx, slotProps: { input: { role, ...input } } };
}

export const Checkbox = (props: ToggleProps): ReactNode => (
  <MuiCheckbox edge="start" {...toggleProps(props)} />
);
export const Radio = (props: ToggleProps): ReactNode => <MuiRadio edge="start" {...toggleProps(props)} />;
export const Switch = (props: ToggleProps): ReactNode => (
  <MuiSwitch edge="start" {...toggleProps(props, 'switch')} />
);

export function Option({ id, control, label, description, disabled, children }: OptionProps): ReactNode {
  return (
    <div style={{ justifySelf: 'stretch', gridColumn: children ? '1 / -1' : undefined }}>
      <FormControlLabel
        control={control as ReactElement<object>}
        label={label}
        disabled={disabled}
        sx={{ mx: 0 }}
      />
      {(description || children) && (
        <div style={{ paddingInlineStart: 30, paddingBottom: 4 }}>
          {description && (
            <div style={{ marginTop: -8 }}>
              <Help id={`${id}-description`} kind="description">
                {description}
              </Help>
            </div>
          )}
          {children && <div style={{ marginBlock: 8 }}>{children}</div>}
        </div>
      )}
    </div>
  );
}
