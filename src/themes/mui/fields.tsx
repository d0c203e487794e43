'use client';
import Alert from '@mui/material/Alert';
import AlertTitle from '@mui/material/AlertTitle';
import FormControl from '@mui/material/FormControl';
import FormHelperText from '@mui/material/FormHelperText';
import FormLabel from '@mui/material/FormLabel';
import InputLabel from '@mui/material/InputLabel';
import Link from '@mui/material/Link';
import { styled } from '@mui/material/styles';
import { textFieldClasses } from '@mui/material/TextField';
import { createContext, isValidElement, useContext } from 'react';
import type { ReactNode } from 'react';
import { useHydrated } from '../../store/hooks.js';
import type {
  ErrorSummaryProps,
  FieldTemplateProps,
  HelpProps,
  MessageProps,
  TitleProps,
} from '../../widgets/templates.js';
import { joinClasses } from '../../widgets/view.js';
import { BARE_GAP, UNSEEN } from '../shell.js';
import { useFieldDefaults } from './look.js';

/** The widgets that are one box, in which a label can float. */
const BOXED =
  /^(text|email|url|tel|password|textarea|json|number|currency|select|combobox|multiSelect|tags|color|date|time|datetime)$/;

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
  '&:not(:has(.MuiInputBase-root)) > label': { position: 'static', transform: 'none' },
  '& > :is(.fw-description, .fw-help, .fw-message:not(:empty))': { marginTop: 3 },
  '& > .fw-chips': { gap: 6, marginTop: 8 },
  '& > .fw-options': { marginTop: 10 },
});

const InlineRoot = styled('div')({
  display: 'grid',
  gridTemplateColumns: 'auto minmax(0, 1fr)',
  alignItems: 'center',
  '& > label, & > div': { gridColumn: 2 },
  '& > label': { cursor: 'pointer' },
  '& > label > span': { color: 'inherit' },
});

const Mark = styled('span')({ '&::after': { content: '"\\2009*"' } });
const marked = ({ children, required }: Pick<TitleProps, 'children' | 'required'>) => (
  <>
    {children}
    {required && <Mark aria-hidden className="MuiFormLabel-asterisk" />}
  </>
);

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
  const defaults = useFieldDefaults();
  const hydrated = useHydrated();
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
  const ours = isValidElement<TitleProps>(title) && title.type === Title;
  if (frame || !BOXED.test(inputType) || (title && !ours)) {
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
  // Material UI learns that a box is filled only in the browser, and a date box always shows its pattern.
  const shrink = !hydrated || /date|time/.test(inputType) || undefined;
  const notch = ours && !title.props.hidden ? marked(title.props) : undefined;
  return (
    <div {...root}>
      <TextFieldRoot
        {...defaults}
        fullWidth
        className={textFieldClasses.root}
        error={status === 'error'}
        disabled={disabled}
        margin="none"
      >
        <BoxContext.Provider value={{ notch, shrink }}>
          {title}
          {children}
          {description}
          {help}
          {error}
        </BoxContext.Provider>
      </TextFieldRoot>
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
  return box && Tag === 'label' ? (
    <InputLabel {...attributes} className={className} shrink={box.shrink}>
      {content}
    </InputLabel>
  ) : (
    <Tag {...attributes} className={joinClasses('fw-title', className)}>
      {Tag === 'legend' ? content : <FormLabel component="span">{content}</FormLabel>}
    </Tag>
  );
}

/** The wrapper around a note keeps the stylesheet's spacing, and the note keeps Material UI's type. */
const NOTE = { mt: 0, whiteSpace: 'pre-line' };

export function Help({ kind, className, children, ...attributes }: HelpProps): ReactNode {
  const over = className?.includes('fw-over');
  return (
    <div {...attributes} className={joinClasses(`fw-${kind}`, className)}>
      <FormHelperText component="div" error={!!over} disabled={false} sx={[NOTE, { textAlign: 'inherit' }]}>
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
    <Alert {...rootProps} severity="error" style={BARE_GAP}>
      <AlertTitle {...titleProps}>{title}</AlertTitle>
      <ul style={{ margin: 0, paddingInlineStart: '1.25em', lineHeight: 1.75 }}>
        {items.map(({ key, text, linkProps }) => (
          <li key={key}>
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
