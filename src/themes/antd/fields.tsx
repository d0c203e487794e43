'use client';
import { Alert, theme, Typography } from 'antd';
import type { ReactNode } from 'react';
import type {
  ErrorSummaryProps,
  FieldTemplateProps,
  HelpProps,
  MessageProps,
  TitleProps,
} from '../../widgets/templates/index.js';
import { joinClasses } from '../../widgets/view.js';
import { Field as PlainField } from '../default/templates.js';
import { BARE_GAP, UNSEEN } from '../shell.js';
import { alertTitle } from './versions.js';

/** `Form.Item` is not used: it would put its own label around the title, and its mark into the control's name. */
export function Field(props: FieldTemplateProps): ReactNode {
  const rootProps = { ...props.rootProps, style: BARE_GAP };
  return <PlainField {...props} rootProps={rootProps} />;
}

export function Title({
  as: Tag,
  required,
  hidden,
  className,
  children,
  ...attributes
}: TitleProps): ReactNode {
  const { token } = theme.useToken();
  const { labelColor, labelFontSize, labelRequiredMarkColor = token.colorError } = token.Form ?? {};
  const look =
    Tag === 'legend' ? undefined : { color: labelColor, fontSize: labelFontSize ?? token.fontSize };
  return (
    <Tag
      {...attributes}
      className={joinClasses(!hidden && 'fw-title', className)}
      style={hidden ? UNSEEN : look}
    >
      {required && !hidden && (
        <svg
          aria-hidden
          viewBox="0 0 8 8"
          width="0.5em"
          height="0.5em"
          style={{ marginInlineEnd: token.marginXXS, verticalAlign: '0.15em' }}
        >
          <path d="M4 0v8M.5 2l7 4M.5 6l7-4" stroke={labelRequiredMarkColor} strokeWidth={1.1} />
        </svg>
      )}
      {children}
    </Tag>
  );
}

export function Help({ kind, className, ...attributes }: HelpProps): ReactNode {
  return <div {...attributes} className={joinClasses(`fw-${kind}`, className)} style={{ fontSize: '1em' }} />;
}

export function Message({ status, messages, className, ...attributes }: MessageProps): ReactNode {
  return (
    <div {...attributes} className={joinClasses('fw-message', className)}>
      {messages.length > 0 && (
        <Typography.Text
          type={status === 'error' ? 'danger' : status === 'warning' ? 'warning' : 'secondary'}
        >
          {messages.join('\n')}
        </Typography.Text>
      )}
    </div>
  );
}

export function ErrorSummary({ rootProps, titleProps, title, items }: ErrorSummaryProps): ReactNode {
  const { token } = theme.useToken();
  const list = (
    <ul style={{ margin: 0, paddingInlineStart: '1.25em' }}>
      {items.map(({ key, text, linkProps }) => (
        <li key={key} style={{ paddingBlock: 2 }}>
          {linkProps ? (
            <Typography.Link {...linkProps} underline style={{ color: 'inherit' }}>
              {text}
            </Typography.Link>
          ) : (
            text
          )}
        </li>
      ))}
    </ul>
  );
  return (
    <div
      {...rootProps}
      style={{ ...BARE_GAP, borderRadius: token.borderRadiusLG, outlineColor: token.colorError }}
    >
      <Alert
        role="none"
        type="error"
        showIcon
        {...alertTitle(<div {...titleProps}>{title}</div>)}
        description={list}
      />
    </div>
  );
}
