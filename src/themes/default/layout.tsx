'use client';
import type { ReactNode } from 'react';
import type {
  AnswersProps,
  ColumnsProps,
  ErrorCount,
  SectionProps,
  StepHeadingProps,
  StepperProps,
  TabBarProps,
} from '../../widgets/templates/layout.js';

export const badge = (errors: ErrorCount): ReactNode =>
  errors && (
    <>
      {' '}
      <span className="fw-badge" aria-hidden>
        {errors.count}
      </span>
      <span className="fw-unseen">{errors.text}</span>
    </>
  );

export function Columns({ columns }: ColumnsProps): ReactNode {
  return (
    <div className="fw-columns">
      {columns.map(({ key, span, children }) => (
        <div key={key} className="fw-stack" style={{ flexGrow: span }}>
          {children}
        </div>
      ))}
    </div>
  );
}

export function Section({ title, description, toggleProps, errors, children }: SectionProps): ReactNode {
  return (
    <fieldset className="fw-stack fw-group">
      <legend className="fw-title">
        {toggleProps ? (
          <button {...toggleProps} className="fw-disclosure">
            {title}
            {badge(errors)}
          </button>
        ) : (
          title
        )}
      </legend>
      {description}
      {children}
    </fieldset>
  );
}

export function TabBar({ tabs }: TabBarProps): ReactNode {
  return (
    <div role="tablist" className="fw-tab-bar">
      {tabs.map(({ id, title, errors, tabProps }) => (
        <button key={id} {...tabProps} className="fw-tab">
          {title}
          {badge(errors)}
        </button>
      ))}
    </div>
  );
}

export function Stepper({ label, items }: StepperProps): ReactNode {
  return (
    <ol className="fw-stepper" aria-label={label}>
      {items.map(({ id, title, status, errors, onSelect, presence }) => {
        const Name = onSelect ? 'button' : 'span';
        return (
          <li key={id} data-status={status} aria-current={status === 'current' ? 'step' : undefined}>
            <Name className="fw-step" type={onSelect && 'button'} onClick={onSelect}>
              <span className="fw-step-name" data-presence={presence}>
                {title}
              </span>
              {badge(errors)}
            </Name>
          </li>
        );
      })}
    </ol>
  );
}

export function StepHeading({ headingProps, title, caption }: StepHeadingProps): ReactNode {
  return (
    <div className="fw-step-heading">
      <div id={headingProps['aria-describedby']} className="fw-description">
        {caption}
      </div>
      <h2 {...headingProps}>{title}</h2>
    </div>
  );
}

export function Answers({ answers }: AnswersProps): ReactNode {
  return (
    <dl className="fw-answers">
      {answers.map(({ key, label, value, blank, errors, action }) => (
        <div key={key}>
          <dt>{label}</dt>
          <dd data-blank={blank || undefined}>
            {value}
            <div className="fw-message" data-status="error">
              {errors.join('\n')}
            </div>
          </dd>
          {action && <dd>{action}</dd>}
        </div>
      ))}
    </dl>
  );
}
