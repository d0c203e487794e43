'use client';
import type { ComponentType, ElementType, ReactNode } from 'react';
import type { ErrorSummaryProps, FieldTemplateProps, TitleProps } from '../../widgets/templates/index.js';
import { markPlain } from '../../widgets/unfold.js';
import { joinClasses } from '../../widgets/view.js';
import { Field as PlainField, summaryItems } from '../default/templates.js';
import { BARE_GAP, UNSEEN } from '../shell.js';

export function Field(props: FieldTemplateProps): ReactNode {
  const rootProps = { ...props.rootProps, style: BARE_GAP };
  return PlainField({ ...props, rootProps });
}

markPlain(Field);

/** `look` is for all but legends, and `Label` draws those that label one control. */
export function titleOf(look: string, Label: ElementType = 'label'): ComponentType<TitleProps> {
  function Title({ as, required, hidden, className, ...attributes }: TitleProps): ReactNode {
    const Tag: ElementType = as === 'label' && !hidden ? Label : as;
    if (hidden) return <Tag {...attributes} className={className} style={UNSEEN} />;
    const classes = joinClasses('fw-title', required && 'fw-required', as !== 'legend' && look, className);
    return <Tag {...attributes} className={classes} />;
  }
  markPlain(Title);
  return Title;
}

export const errorSummaryOf = (
  classes: Record<'root' | 'title' | 'list' | 'link', string>,
): ComponentType<ErrorSummaryProps> =>
  function ErrorSummary({ rootProps, titleProps, title, items }: ErrorSummaryProps): ReactNode {
    return (
      <div {...rootProps} className={classes.root}>
        <div {...titleProps} className={classes.title}>
          {title}
        </div>
        <ul className={classes.list}>{summaryItems(items, classes.link)}</ul>
      </div>
    );
  };
