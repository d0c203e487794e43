'use client';
import type { FocusEvent, ReactNode } from 'react';
import type { Content } from '../../config/types.js';
import { channelsOf } from '../../model/color-text.js';
import type { Field } from '../../model/field.js';
import { hasContent, isRequired, needsAnswer } from '../../model/presence.js';
import { isEditedWhole } from '../../model/text.js';
import { isContainer } from '../../schema/nodes.js';
import { isObject } from '../../util/objects.js';
import { isError } from '../../validation/issues.js';
import { messageAt } from '../../validation/wording.js';
import { contain } from '../../widgets/boundary.js';
import { stabilizeAll } from '../../widgets/stable.js';
import type { FrameProps, Status, TitleProps, UiComponents } from '../../widgets/templates/index.js';
import { unfold } from '../../widgets/unfold.js';
import { joinClasses } from '../../widgets/view.js';
import type { View } from '../../widgets/view.js';
import { labelOf, markdownFor, plainDescriptionOf, say } from '../../words/labels.js';
import type { TextKind } from '../../words/labels.js';
import { Folded, isLong } from '../sparse/folded.js';
import { renderConflicts } from './conflict.js';
import { Hint } from './hint.js';
import { renderOverride } from './override.js';

const NO_MESSAGES: readonly string[] = [];

/** The view's templates, with the field's own laid over them. */
export function uiFor(field: Field, { ui }: View): UiComponents {
  const own = field.config.uiComponents;
  return own ? { ...ui, ...stabilizeAll(field, own) } : ui;
}

export const isDisabled = (field: Field, view: View): boolean =>
  !!(view.disabled || field.closest((at) => at.config.disabled));

export const isReadOnly = (field: Field, view: View): boolean =>
  !!(view.readOnly || field.closest(({ config }) => config.readOnly || config.compute));

/** Config from a server is data, and an object in it that is no React element cannot be shown. */
export const isMereData = (content: unknown): boolean =>
  isObject(content) && !('$$typeof' in content) && !Array.isArray(content);

export function contentOf(content: Content | undefined, kind: TextKind, field: Field, view: View): ReactNode {
  return isMereData(content) || content === ''
    ? undefined
    : contain(say(view, content, kind, field) as ReactNode, view.report);
}

/** A label, description or help, which may be Markdown. */
export function richContentOf(
  content: Content | undefined,
  kind: TextKind,
  field: Field,
  view: View,
): ReactNode {
  const shown = contentOf(content, kind, field, view);
  const markdown = markdownFor(field, view);
  return markdown && typeof shown === 'string'
    ? (markdown.render(shown, kind === 'label') as ReactNode)
    : shown;
}

export function labelNodeOf(field: Field, view: View): ReactNode {
  const { label } = field.config;
  const isPlain = typeof label === 'string' && !view.markdown;
  return (!isPlain && richContentOf(label, 'label', field, view)) || labelOf(field, view);
}

export function statusOf(field: Field, { feedback, showErrors }: View): Status | undefined {
  const issues = feedback.byHost.get(field);
  if (issues?.some(isError)) return 'error';
  if (feedback.isPending(field)) return 'pending';
  if (issues) return showErrors === 'none' ? undefined : 'warning';
  return field.config.showSuccess && feedback.isRevealed(field) && hasContent(field) ? 'success' : undefined;
}

export function messagesOf(field: Field, view: View, status: Status | undefined): readonly string[] {
  if (status === 'pending') return [view.locale.messages.checking];
  const { showErrors = 'both', feedback } = view;
  const issues = feedback.byHost.get(field);
  if (
    !issues ||
    showErrors === 'none' ||
    (status === 'error' && (showErrors === 'summary' || showsInSummary(field)))
  ) {
    return NO_MESSAGES;
  }
  const shown = status === 'error' ? issues.filter(isError) : issues;
  return [...new Set(shown.map((issue) => messageAt(field, issue, view)))];
}

/** The errors of the form as a whole have no control to sit beside. */
export const showsInSummary = (field: Field): boolean =>
  !field.parent && isContainer(field.node) && field.node.kind !== 'union' && !isEditedWhole(field);

/** The lists that are shown as tables, whose headings stand in for their controls' labels. */
export const tables = new WeakSet<Field>();

const isCell = ({ parent }: Field) =>
  !!parent && tables.has(parent.role === 'row' && parent.node.kind === 'object' ? parent.parent! : parent);

/** A field's description or help. */
export function noteOf(
  kind: 'description' | 'help',
  field: Field,
  view: View,
  ui: UiComponents,
  config = field.config,
): ReactNode {
  const implied = kind === 'help' && field.node.meta.deprecated ? view.locale.messages.deprecated : undefined;
  const content = richContentOf(config[kind], kind, field, view) ?? implied;
  if (content == null || content === false) return undefined;
  const id = `${view.page.idOf(field)}-${kind}`;
  const className = config.classNames?.[kind];
  const text = view.sparse && kind === 'description' && plainDescriptionOf(config, field, view);
  return text && isLong(text) ? (
    <Folded {...{ id, className, ui, text }}>{content}</Folded>
  ) : (
    <ui.Help {...{ id, kind, className }}>{content}</ui.Help>
  );
}

type GivenTitle = Pick<TitleProps, 'as' | 'children' | 'hidden'>;

function titleOf(
  title: GivenTitle,
  ui: UiComponents,
  { id, ...look }: Pick<TitleProps, 'className' | 'required' | 'hidden'> & { id: string },
  given: ReactNode,
): ReactNode {
  const hint = !look.hidden && given;
  const isLegend = title.as === 'legend';
  const element = (
    <ui.Title
      id={isLegend ? undefined : `${id}-label`}
      htmlFor={title.as === 'label' ? id : undefined}
      {...title}
      {...look}
    >
      {hint && isLegend ? (
        <>
          <span id={`${id}-label`}>{title.children}</span>
          {hint}
        </>
      ) : (
        title.children
      )}
    </ui.Title>
  );
  // A button may not be inside a label, and a legend has to be its fieldset's child.
  return hint && !isLegend ? (
    <div className="fw-hinted">
      {element}
      {hint}
    </div>
  ) : (
    unfold(element)
  );
}

/** Everything around a field's control or children. Without `title` it has none. */
export function frameOf(
  field: Field,
  view: View,
  ui: UiComponents,
  title: GivenTitle | undefined,
  config = field.config,
): Omit<FrameProps, 'children'> & { describedBy: string | undefined } {
  const { classNames } = config;
  const id = view.page.idOf(field);
  const status = statusOf(field, view);
  const errors = messagesOf(field, view, status);
  const required = needsAnswer(field) || (!!channelsOf(field) && isRequired(field));
  const note = (kind: 'description' | 'help') => noteOf(kind, field, view, ui, config);
  const description = note('description');
  const help = note('help');
  const hidden = title?.hidden || config.hideLabel || isCell(field);
  const hintText = richContentOf(config.hint, 'help', field, view);
  const hint = hintText ? <Hint {...{ field, view }}>{hintText}</Hint> : undefined;
  const looseHint = hint && (hidden || !title) && <div className="fw-hinted">{hint}</div>;
  const overridden = view.overrides.marks(field);
  const mark =
    overridden && renderOverride(field, view, ui, isDisabled(field, view) || isReadOnly(field, view));
  const conflicts = renderConflicts(field, view, ui);
  const badges = view.company.current?.badgesAt(field);
  // After a failed submit the summary speaks, and a hundred messages must not speak over it.
  const quiet = errors.length > 0 && view.submission.failed?.covers(field);
  return {
    rootProps: {
      className: config.className,
      ...(hint && !hidden && title?.as === 'legend' && { 'aria-labelledby': `${id}-label` }),
      // A kit's select may put an object of its own in place of React's `target`.
      onBlur: ({ nativeEvent, currentTarget, relatedTarget }: FocusEvent) =>
        view.blurs.blur(field, { target: nativeEvent.target as Element, currentTarget, relatedTarget }),
    },
    title: title && titleOf(title, ui, { id, className: classNames?.label, required, hidden }, hint),
    description,
    help:
      mark || conflicts || badges || looseHint ? (
        <>
          {help}
          {looseHint}
          {mark}
          {conflicts}
          {badges}
        </>
      ) : (
        help
      ),
    error: unfold(
      <ui.Message
        id={`${id}-error`}
        status={status}
        className={classNames?.error}
        aria-live={quiet ? 'off' : 'polite'}
        messages={errors}
      />,
    ),
    errors,
    status,
    required,
    disabled: isDisabled(field, view),
    indent: !!config.indent,
    describedBy: joinClasses(
      description && `${id}-description`,
      help && `${id}-help`,
      hint && `${id}-hint`,
      overridden && `${id}-override`,
      conflicts && `${id}-conflict`,
      errors.length && `${id}-error`,
    ),
  };
}
