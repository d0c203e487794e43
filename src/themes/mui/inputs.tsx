'use client';
import FilledInput from '@mui/material/FilledInput';
import FormControl from '@mui/material/FormControl';
import StandardInput from '@mui/material/Input';
import InputAdornment from '@mui/material/InputAdornment';
import type { InputBaseProps } from '@mui/material/InputBase';
import { forwardRef, useContext, useState } from 'react';
import type { ReactNode } from 'react';
import { memoize } from '../../util/objects.js';
import type { Choice } from '../../widgets/contract.js';
import { useHydrated } from '../../widgets/hooks.js';
import { groupChoices, nativeOptions } from '../../widgets/native-options.js';
import type { SelectProps, Status, TextareaProps, TextInputProps } from '../../widgets/templates/index.js';
import { BoxContext } from './fields.js';
import { useFieldDefaults } from './look.js';
import ListSubheader from '@mui/material/ListSubheader';
import MenuItem from '@mui/material/MenuItem';
import OutlinedInput from '@mui/material/OutlinedInput';
import MuiSelect from '@mui/material/Select';
import SvgIcon from '@mui/material/SvgIcon';

const edgeFor = (status: Status | undefined) =>
  status === 'warning' || status === 'success'
    ? { color: status, sx: { '& > fieldset, &::before': { borderColor: `${status}.main` } } }
    : undefined;

/** A box outside a text field, such as one end of a date range, still takes the app's variant and size. */
function InControl({
  status,
  disabled,
  children,
}: {
  status?: Status;
  disabled?: boolean;
  children: ReactNode;
}): ReactNode {
  const defaults = useFieldDefaults();
  return useContext(BoxContext) ? (
    children
  ) : (
    <FormControl
      {...defaults}
      fullWidth
      hiddenLabel
      margin="none"
      error={status === 'error'}
      disabled={disabled}
    >
      {children}
    </FormControl>
  );
}

/** What tells a box about its label. Only an outlined one has a notch. */
function useLabelProps() {
  const { notch, shrink } = useContext(BoxContext) ?? {};
  const { variant } = useFieldDefaults();
  if (variant === 'outlined')
    return notch ? { label: notch, ...(shrink && { notched: true }) } : { notched: false };
  return variant === 'filled' ? { hiddenLabel: !notch } : {};
}

const BOXES = { outlined: OutlinedInput, filled: FilledInput, standard: StandardInput };

type BoxProps = Omit<InputBaseProps, 'color'> & { status?: Status };

export const Box = /* @__PURE__ */ forwardRef<HTMLElement, BoxProps>(function Box({ status, ...props }, ref) {
  const Variant = BOXES[useFieldDefaults().variant];
  const labelProps = useLabelProps();
  return (
    <InControl status={status} disabled={props.disabled}>
      <Variant
        fullWidth
        error={status === 'error'}
        {...labelProps}
        {...edgeFor(status)}
        {...props}
        ref={ref}
      />
    </InControl>
  );
});

const ARROW = (
  <SvgIcon sx={{ marginInlineEnd: '-7px' }}>
    <path d="m7 10 5 5 5-5z" />
  </SvgIcon>
);

export function Input({
  status,
  prefix,
  suffix,
  className,
  value,
  type,
  disabled,
  readOnly,
  ...attributes
}: TextInputProps): ReactNode {
  const end = suffix ?? (attributes.role === 'combobox' ? ARROW : undefined);
  return (
    <Box
      {...{ status, className, value, type, disabled, readOnly }}
      inputProps={attributes}
      startAdornment={prefix != null && <InputAdornment position="start">{prefix}</InputAdornment>}
      endAdornment={
        end != null && (
          <InputAdornment position="end" disablePointerEvents={end === ARROW}>
            {end}
          </InputAdornment>
        )
      }
    />
  );
}

export function Textarea({
  status,
  value,
  rows,
  disabled,
  readOnly,
  ...attributes
}: TextareaProps): ReactNode {
  return (
    <Box
      {...{ status, value, disabled, readOnly }}
      multiline
      minRows={rows}
      maxRows={Math.max(rows ?? 0, 20)}
      inputProps={attributes}
    />
  );
}

/** `Select` makes an option of every child, unless it sets its own role. */
const Heading = ({ children }: { children: ReactNode }) => (
  <ListSubheader role="presentation">{children}</ListSubheader>
);

const menuItems = memoize((choices: readonly Choice[]) =>
  groupChoices(choices).flatMap(([group, members]) => [
    ...(group === undefined ? [] : [<Heading key={`~${group}`}>{group}</Heading>]),
    ...members.map(({ token, label, disabled }) => (
      <MenuItem key={token} value={token} disabled={disabled}>
        {label}
      </MenuItem>
    )),
  ]),
);

/** A menu draws every option as a component, and takes too long to open with more. */
const LONGEST_MENU = 300;

export function Select(props: SelectProps): ReactNode {
  const { status, choices, clearable, placeholder, value, onChange, ...rest } = props;
  const { id, name, className, disabled, readOnly, autoFocus, autoComplete, ...attributes } = rest;
  const [open, setOpen] = useState(false);
  const floats = !!useContext(BoxContext)?.notch;
  const labelProps = useLabelProps();
  // The browser's own select works before any script has run.
  const native = !useHydrated() || choices.length > LONGEST_MENU;
  const shared = {
    ...labelProps,
    ...edgeFor(status),
    id,
    name,
    className,
    value,
    disabled,
    autoFocus,
    autoComplete,
  };
  return (
    <InControl status={status} disabled={disabled}>
      {native ? (
        <MuiSelect
          native
          {...shared}
          inputProps={{ ...attributes, 'aria-readonly': readOnly, 'data-value': value }}
          onChange={({ target }) => onChange(target.value)}
        >
          {clearable && <option value="">{floats ? '' : placeholder}</option>}
          {nativeOptions(choices)}
        </MuiSelect>
      ) : (
        // Focus that moves into the open menu has not left the field.
        <div
          style={{ display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)' }}
          onBlur={(event) => open && event.stopPropagation()}
        >
          <MuiSelect
            {...shared}
            readOnly={readOnly}
            labelId={`${id}-label`}
            displayEmpty={!floats}
            SelectDisplayProps={attributes}
            inputProps={{ id: `${id}-0` }}
            onOpen={() => setOpen(true)}
            onClose={() => setOpen(false)}
            onChange={({ target }) => onChange(target.value)}
          >
            {clearable && (
              <MenuItem value="">
                <span style={{ opacity: 0.7 }}>{placeholder}</span>
              </MenuItem>
            )}
            {menuItems(choices)}
          </MuiSelect>
        </div>
      )}
    </InControl>
  );
}
