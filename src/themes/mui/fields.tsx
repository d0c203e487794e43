'use client';
import Alert from '@mui/material/Alert';
import AlertTitle from '@mui/material/AlertTitle';
import FormControl from '@mui/material/FormControl';
import FormHelperText from '@mui/material/FormHelperText';
import FormLabel from '@mui/material/FormLabel';
import InputLabel from '@mui/material/InputLabel';
import Link from '@mui/material/Link';
import { textFieldClasses } from '@mui/material/TextField';
import { styled } from '@mui/material/styles';
import { createContext, isValidElement, useContext } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { useHydrated } from '../../widgets/hooks.js';
import type {
  ErrorSummaryProps,
  FieldTemplateProps,
  HelpProps,
  MessageProps,
  TitleProps,
} from '../../widgets/templates/index.js';
import { joinClasses } from '../../widgets/view.js';
import { BARE_GAP, UNSEEN } from '../shell.js';
import { useFieldDefaults } from './look.js';

/** The widgets that are one box, in which a label can float. */
const BOXED = new Set([
  'text',
  'email',
  'url',
  'tel',
  'password',
  'textarea',
  'json',
  'number',
  'currency',
  'decimal',
  'select',
  'combobox',
  'multiSelect',
  'tags',
  'color',
  'durationText',
  'date',
  'time',
  'datetime',
]);

interface Box {
  /** A copy of the label, which cuts the gap in the outline. */
  notch: ReactNode;
  /** The label stays up even while the box is empty. */
  shrink: true | undefined;
}

/** Present inside a field that is laid out as a `TextField`. */
export const BoxContext = /* @__PURE__ */ createContext<Box | undefined>(undefined);

// Named as `TextField` names its own root, so that the app's overrides for that apply.
const TextFieldRoot = styled(FormControl, { name: 'MuiTextField', slot: 'Root' })({
  display: 'flex',
  // The app has replaced the box, or a plain control stands in while the widget loads.
  '&:not(:has(.MuiInputBase-root, .MuiPickersInputBase-root)) > label': {
    position: 'static',
    transform: 'none',
  },
  '&:has(.MuiPickersInputBase-root.Mui-focused) > label:not(.Mui-error)': { color: 'var(--fw-accent)' },
  // A prefix beside the box would lie under a floating label.
  '&:has(> .fw-beside > .fw-affix:first-of-type + div)': {
    '& > label': { position: 'static', transform: 'none', marginBottom: 4 },
    '& legend': { maxWidth: 0 },
  },
  '& > :is(.fw-description, .fw-help, .fw-message:not(:empty))': { marginTop: 3 },
  // Material UI hides a placeholder only in a box that directly follows its label.
  '& > [data-shrink=false] ~ * input::placeholder': { opacity: '0 !important' },
  '& .fw-code': { fontFamily: 'var(--fw-code-font, ui-monospace, monospace)', fontSize: '0.875em' },
  '& > .fw-chips': { gap: 6, marginTop: 8 },
  '& > .fw-options': { marginTop: 10 },
});

const InlineRoot = styled('div')({
  display: 'grid',
  gridTemplateColumns: 'auto minmax(0, 1fr)',
  alignItems: 'center',
  '& > label, & > div': { gridColumn: 2 },
  'td > &': { minHeight: 'var(--fw-control-height)' },
  '& > label, & > .fw-hinted > label': { cursor: 'pointer' },
  '& > label > span, & > .fw-hinted > label > span': { color: 'inherit' },
});

// The first field's label floats up into the room below a legend.
const Legend = styled('legend')({ '&&:not(:has(+ .fw-description))': { marginBottom: '0.6rem' } });

const Mark = styled('span')({ '&::after': { content: '"\\2009*"' } });
const marked = ({ children, required }: Pick<TitleProps, 'children' | 'required'>) => (
  <>
    {children}
    {required && <Mark aria-hidden className="MuiFormLabel-asterisk" />}
  </>
);

export const isOurTitle = (node: ReactNode): node is ReactElement<TitleProps> =>
  isValidElement(node) && node.type === Title;

interface BoxedProps {
  title: ReactNode;
  /** A date box is never empty: it shows its pattern. */
  shrink: boolean;
  error?: boolean;
  disabled?: boolean;
  children: ReactNode;
}

/** Lays out a label and a box as `TextField` does. */
export function Boxed({ title, shrink, children, ...state }: BoxedProps): ReactNode {
  const box: Box = {
    notch: isOurTitle(title) && !title.props.hidden ? marked(title.props) : undefined,
    // Material UI learns that a box is filled only in the browser.
    shrink: !useHydrated() || shrink || undefined,
  };
  return (
    <TextFieldRoot
      {...useFieldDefaults()}
      {...state}
      fullWidth
      margin="none"
      className={textFieldClasses.root}
    >
      <BoxContext.Provider value={box}>
        {title}
        {children}
      </BoxContext.Provider>
    </TextFieldRoot>
  );
}

export function Field(props: FieldTemplateProps): ReactNode {
  const {
    rootProps,
    frame,
    inputType = '',
    title,
    description,
    children,
    help,
    error,
    status,
    disabled,
  } = props;

  const root = {
    ...rootProps,
    className: joinClasses('fw-field', props.indent && 'fw-indent', rootProps.className),
    style: BARE_GAP,
  };
  if (frame === 'inline') {
    return (
      <InlineRoot {...root}>
        {children}
        {title}
        {description}
        {help}
        {error}
      </InlineRoot>
    );
  }

  if (frame || !BOXED.has(inputType) || (title && !isOurTitle(title))) {
    return (
      <div {...root}>
        <BoxContext.Provider value={undefined}>
          {title}
          {description}
          {children}
          {help}
          {error}
        </BoxContext.Provider>
      </div>
    );
  }
  return (
    <div {...root}>
      <Boxed
        title={title}
        shrink={/date|time/.test(inputType)}
        error={status === 'error'}
        disabled={disabled}
      >
        {children}
        {description}
        {help}
        {error}
      </Boxed>
    </div>
  );
}

export function Title({
  as: Tag,
  required,
  hidden,
  className,
  children,
  ...attributes
}: TitleProps): ReactNode {
  const box = useContext(BoxContext);
  const content = marked({ children, required });
  if (hidden) {
    return (
      <Tag {...attributes} className={className} style={UNSEEN}>
        {children}
      </Tag>
    );
  }
  if (Tag === 'legend') {
    return (
      <Legend {...attributes} className={joinClasses('fw-title', className)}>
        {content}
      </Legend>
    );
  }
  return box && Tag === 'label' ? (
    <InputLabel {...attributes} className={className} shrink={box.shrink}>
      {content}
    </InputLabel>
  ) : (
    <Tag {...attributes} className={joinClasses('fw-title', className)}>
      <FormLabel component="span">{content}</FormLabel>
    </Tag>
  );
}

/** The wrapper around a note keeps the stylesheet's spacing, and the note keeps Material UI's type. */
const NOTE = {
  mt: 0,
  whiteSpace: 'pre-line',
  '&.fw-counter': { textAlign: 'end' },
  '& > button': { py: 0, fontSize: 'inherit' },
};

export function Help({ kind, className, children, ...attributes }: HelpProps): ReactNode {
  const overLimit = !!className?.split(' ').includes('fw-over');
  return (
    <div {...attributes} className={`fw-${kind}`}>
      <FormHelperText component="div" className={className} error={overLimit} disabled={false} sx={NOTE}>
        {children}
      </FormHelperText>
    </div>
  );
}

export function Message({ status, messages, className, ...attributes }: MessageProps): ReactNode {
  return (
    <div {...attributes} className={joinClasses('fw-message', className)}>
      {messages.length > 0 && (
        <FormHelperText
          component="div"
          error={status === 'error'}
          disabled={false}
          sx={[NOTE, status === 'warning' && { color: 'var(--fw-warning)' }]}
        >
          {messages.join('\n')}
        </FormHelperText>
      )}
    </div>
  );
}

export function ErrorSummary({ rootProps, titleProps, title, items }: ErrorSummaryProps): ReactNode {
  return (
    <Alert
      {...rootProps}
      severity="error"
      style={BARE_GAP}
      sx={{ '&:focus': { outline: '2px solid var(--fw-error)' } }}
    >
      <AlertTitle {...titleProps}>{title}</AlertTitle>
      <ul style={{ margin: 0, paddingInlineStart: '1.25em' }}>
        {items.map(({ key, text, linkProps }) => (
          <li key={key} style={{ paddingBlock: 2 }}>
            {linkProps ? (
              <Link {...linkProps} color="inherit" underline="always">
                {text}
              </Link>
            ) : (
              text
            )}
          </li>
        ))}
      </ul>
    </Alert>
  );
}
