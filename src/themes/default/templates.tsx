'use client';
import { memo } from 'react';
import type { ReactNode } from 'react';
import type {
  DisplayTemplateProps,
  ErrorSummaryProps,
  FieldTemplateProps,
  FormTemplateProps,
  GroupTemplateProps,
  HelpProps,
  MessageProps,
  RowTemplateProps,
  SummaryItem,
  TitleProps,
} from '../../widgets/templates/index.js';
import { joinClasses } from '../../widgets/view.js';

export function Form({ formProps, children }: FormTemplateProps): ReactNode {
  return (
    <form {...formProps} className={joinClasses('fw-form', formProps.className)}>
      <div className="fw-stack">{children}</div>
    </form>
  );
}

export function Display({ rootProps, children }: DisplayTemplateProps): ReactNode {
  return (
    <div {...rootProps} className={joinClasses('fw-form', rootProps.className)}>
      <div className="fw-stack">{children}</div>
    </div>
  );
}

export function Field({
  rootProps,
  frame,
  title,
  description,
  children,
  help,
  error,
  status,
  indent,
}: FieldTemplateProps): ReactNode {
  const inline = frame === 'inline';
  return (
    <div
      {...rootProps}
      className={joinClasses('fw-field', inline && 'fw-inline', indent && 'fw-indent', rootProps.className)}
      data-status={status}
    >
      {inline && children}
      {title}
      {description}
      {!inline && children}
      {help}
      {error}
    </div>
  );
}

export function Group({
  rootProps,
  title,
  description,
  children,
  help,
  error,
  actions,
  indent,
}: GroupTemplateProps): ReactNode {
  const Box = title ? 'fieldset' : 'div';
  return (
    <Box
      {...rootProps}
      className={joinClasses('fw-stack', title && 'fw-group', indent && 'fw-indent', rootProps.className)}
    >
      {title}
      {description}
      {error}
      {children}
      {actions && <div className="fw-buttons">{actions}</div>}
      {help}
    </Box>
  );
}

export function Row({ rootProps, kind, title, actions, children }: RowTemplateProps): ReactNode {
  const Box = kind === 'control' ? 'div' : 'fieldset';
  return (
    <Box {...rootProps} className={`fw-row fw-row-${kind}`}>
      {title}
      {children}
      <div className="fw-row-actions">{actions}</div>
    </Box>
  );
}

export function Title({ as: Tag, required, hidden, className, ...attributes }: TitleProps): ReactNode {
  const look = hidden ? 'fw-unseen' : required ? 'fw-title fw-required' : 'fw-title';
  return <Tag {...attributes} className={joinClasses(look, className)} />;
}

export function Help({ kind, className, ...attributes }: HelpProps): ReactNode {
  return <div {...attributes} className={joinClasses(`fw-${kind}`, className)} />;
}

export function Message({ status, messages, className, ...attributes }: MessageProps): ReactNode {
  return (
    <div {...attributes} className={joinClasses('fw-message', className)} data-status={status}>
      {messages.join('\n')}
    </div>
  );
}

const Item = memo(function Item({ item: { text, linkProps }, look }: { item: SummaryItem; look?: string }) {
  return (
    <li>
      {linkProps ? (
        <a {...linkProps} className={look}>
          {text}
        </a>
      ) : (
        text
      )}
    </li>
  );
});

export const summaryItems = (items: readonly SummaryItem[], look?: string): ReactNode =>
  items.map((item) => <Item key={item.key} item={item} look={look} />);

export function ErrorSummary({ rootProps, titleProps, title, items }: ErrorSummaryProps): ReactNode {
  return (
    <div {...rootProps} className="fw-summary">
      <div {...titleProps} className="fw-summary-title">
        {title}
      </div>
      <ul>{summaryItems(items)}</ul>
    </div>
  );
}
