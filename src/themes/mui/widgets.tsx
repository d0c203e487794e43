'use client';
import Box from '@mui/material/Box';
import MuiChip from '@mui/material/Chip';
import IconButton from '@mui/material/IconButton';
import LinearProgress from '@mui/material/LinearProgress';
import ListItemButton from '@mui/material/ListItemButton';
import ListItemText from '@mui/material/ListItemText';
import ListSubheader from '@mui/material/ListSubheader';
import Paper from '@mui/material/Paper';
import Rating from '@mui/material/Rating';
import MuiSlider from '@mui/material/Slider';
import { styled } from '@mui/material/styles';
import ToggleButton from '@mui/material/ToggleButton';
import Typography from '@mui/material/Typography';
import { Children, cloneElement, isValidElement } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type {
  ChipProps,
  ClusterProps,
  FileItemProps,
  ListboxOption,
  ListboxProps,
  OptionsProps,
  SegmentProps,
  SliderProps,
} from '../../widgets/templates/widgets.js';
import { widgetTemplates as plain } from '../default/widgets.js';
import { CHOSEN, OVERLAY } from '../shell.js';
import { Boxed, isOurTitle } from './fields.js';
import { Icon, useFieldDefaults } from './look.js';

const RING = { '&:has(:focus-visible)': { outline: '2px solid', outlineColor: 'primary.main', zIndex: 1 } };

// `ToggleButtonGroup` would take the arrow keys from the radios.
const Joined = styled('div')({
  display: 'flex',
  flexWrap: 'wrap',
  rowGap: 4,
  '& > div + div': { borderStartStartRadius: 0, borderEndStartRadius: 0 },
  '& > div:not(:last-of-type)': { borderStartEndRadius: 0, borderEndEndRadius: 0, marginInlineEnd: -1 },
});

export function Options(props: OptionsProps): ReactNode {
  const { look, rootProps, children } = props;

  // Material UI's checkboxes and radios bring their own room.
  if (look === 'list')
    return (
      <plain.Options {...props} rootProps={{ ...rootProps, style: { ...rootProps.style, rowGap: 0 } }} />
    );
  const grouped = Children.toArray(children).some(
    (child) => isValidElement<OptionsProps>(child) && child.props.rootProps,
  );
  if (look !== 'buttons' || grouped) return <plain.Options {...props} />;
  return (
    <plain.Options {...props}>
      <Joined>{children}</Joined>
    </plain.Options>
  );
}

/** The native input lies over the drawing. It takes the clicks and the keys, and posts the value. */
export function Segment(props: SegmentProps): ReactNode {
  const { look, inputProps, label, description, on } = props;
  const { id, disabled } = inputProps;
  const { size } = useFieldDefaults();
  if (look === 'swatches') return <plain.Segment {...props} />;
  const input = <input {...inputProps} aria-label={label} style={OVERLAY} />;
  if (look === 'stars') {
    return (
      <Box sx={[RING, { position: 'relative', display: 'flex', borderRadius: 1 }]}>
        <Rating aria-hidden readOnly max={1} value={+on} size="large" disabled={disabled} />
        {input}
      </Box>
    );
  }
  return (
    <ToggleButton
      component="div"
      role={undefined}
      tabIndex={-1}
      aria-pressed={undefined}
      value=""
      size={size}
      color="primary"
      selected={on}
      disabled={disabled}
      sx={[RING, { flexDirection: 'column' }]}
    >
      <span aria-hidden style={on ? CHOSEN : undefined}>
        {label}
      </span>
      {description && (
        <Typography id={`${id}-description`} variant="caption" sx={{ textTransform: 'none' }}>
          {description}
        </Typography>
      )}
      {input}
    </ToggleButton>
  );
}

/** Each part of a date range or a duration is a label and a box, which make a text field. */
export function Cluster({ children, ...props }: ClusterProps): ReactNode {
  if (props.kind === 'chips') return <plain.Cluster {...props}>{children}</plain.Cluster>;
  return (
    <plain.Cluster
      {...props}
      rootProps={{ ...props.rootProps, style: { ...props.rootProps?.style, gap: 16, marginTop: 14 } }}
    >
      {Children.map(children, (part) => {
        const [title, ...box] = isValidElement<{ children?: ReactNode }>(part)
          ? Children.toArray(part.props.children)
          : [];
        return isOurTitle(title) ? (
          <div {...(part as ReactElement<object>).props}>
            <Boxed
              title={cloneElement(title, { id: title.props.id ?? `${title.props.htmlFor}-label` })}
              shrink
            >
              {box}
            </Boxed>
          </div>
        ) : (
          part
        );
      })}
    </plain.Cluster>
  );
}

export function Slider({ inputProps, onChange, blank, prefix, children }: SliderProps): ReactNode {
  const {
    type: _type,
    onChange: _onChange,
    min,
    max,
    step,
    value,
    disabled,
    className,
    onClick,
    onKeyDown,
    ...input
  } = inputProps;
  return (
    <Box sx={{ display: 'flex', gap: 2, alignItems: 'center' }}>
      {prefix}
      <MuiSlider
        {...{ disabled, className, onClick, onKeyDown }}
        min={Number(min)}
        max={Number(max)}
        step={Number(step) || null}
        value={Number(value)}
        color={input['aria-invalid'] ? 'error' : 'primary'}
        slotProps={{ input }}
        sx={[{ mx: 1.25 }, blank && !input['aria-invalid'] && { color: 'grey.500' }]}
        onChange={(_, next) => onChange(next)}
      />
      <Typography
        component="div"
        variant="body2"
        color="textSecondary"
        sx={{ flex: 'none', minWidth: '2em', textAlign: 'end' }}
      >
        {children}
      </Typography>
    </Box>
  );
}

/** A chip's own delete icon is no button, and has no name. */
export function Chip({ label, removeProps }: ChipProps): ReactNode {
  const button = removeProps && (
    <IconButton {...removeProps} size="small" sx={{ p: '4px', marginInline: '2px -8px' }}>
      <Icon name="close" sx={{ fontSize: 16 }} />
    </IconButton>
  );
  return (
    <MuiChip
      label={
        <>
          {label}
          {button}
        </>
      }
      // A long label wraps, as it would otherwise push the button out of sight.
      sx={{
        height: 'auto',
        minHeight: 32,
        '& > span': {
          display: 'flex',
          alignItems: 'center',
          py: '4px',
          whiteSpace: 'normal',
          overflowWrap: 'anywhere',
        },
      }}
    />
  );
}

const toOption = ({ key, optionProps, label, description, active, chosen }: ListboxOption) => (
  <ListItemButton
    key={key}
    {...optionProps}
    tabIndex={-1}
    selected={chosen}
    disabled={optionProps['aria-disabled'] === true}
    className={active ? 'Mui-focusVisible' : undefined}
    sx={{ py: 0.25 }}
  >
    <ListItemText primary={label} secondary={description} />
    {chosen && <Icon name="check" color="primary" />}
  </ListItemButton>
);

export function Listbox({ open, listProps, groups, note, children }: ListboxProps): ReactNode {
  return (
    <div style={{ position: 'relative' }}>
      {children}
      <Paper
        hidden={!open}
        elevation={8}
        sx={{ position: 'absolute', zIndex: 'modal', insetInline: 0, py: 1 }}
      >
        <div {...listProps} style={{ maxHeight: '16rem', overflowY: 'auto' }}>
          {groups.map(({ name, options }) =>
            name ? (
              <div key={name} role="group" aria-label={name}>
                <ListSubheader
                  aria-hidden
                  component="div"
                  disableSticky
                  sx={{ lineHeight: 2.5, background: 'none' }}
                >
                  {name}
                </ListSubheader>
                {options.map(toOption)}
              </div>
            ) : (
              options.map(toOption)
            ),
          )}
        </div>
        {note}
      </Paper>
    </div>
  );
}

export function FileItem({
  name,
  detail,
  failed,
  preview,
  progressProps,
  actions,
}: FileItemProps): ReactNode {
  const { value, ...progress } = progressProps ?? {};
  return (
    <Paper
      variant="outlined"
      sx={{ display: 'flex', gap: 1.5, alignItems: 'center', mt: 1, px: 1.5, py: 0.5 }}
    >
      {preview}
      <Box sx={{ flex: 1, minWidth: 0 }}>
        <ListItemText
          primary={name}
          secondary={detail}
          slotProps={{ secondary: failed ? { color: 'error' } : {} }}
        />
        {progressProps && (
          <LinearProgress
            {...progress}
            {...(value !== undefined && { variant: 'determinate', value: value * 100 })}
          />
        )}
      </Box>
      {actions}
    </Paper>
  );
}
