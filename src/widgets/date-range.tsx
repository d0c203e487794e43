'use client';
import { isValidElement } from 'react';
import type { ChangeEventHandler, ReactNode } from 'react';
import type { Field } from '../model/field.js';
import { controlNameOf } from '../model/names.js';
import { isRequired, isShown } from '../model/presence.js';
import { inputTypeOf, textOf } from '../model/text.js';
import { labelOf, say } from '../words/labels.js';
import { furtherProps } from './further-props.js';
import { useField } from './hooks.js';
import { DateWidget } from './date.js';
import { RangePresets } from './range-presets.js';
import { withoutSecrets } from './unhydrated.js';
import { joinClasses } from './view.js';
import type { OwnWidgetProps } from './view.js';

/** An object's or tuple's two members, side by side. Each keeps its own type, name and text. */
export function DateRangeWidget(props: OwnWidgetProps): ReactNode {
  const { ui, field, view, messages } = props;
  const { id, className, disabled, readOnly, autoFocus } = props.inputProps;
  // An end's config may follow other fields.
  useField(field.children[0] ?? field);
  useField(field.children[1] ?? field);
  const issues = view.feedback.byHost.get(field) ?? [];
  const show = (side: Field, index: number) => {
    const { config } = side;
    if (!isShown(side)) return null;
    const sideId = view.page.idOf(side);
    const required = isRequired(field) && isRequired(side);
    const invalid = issues.some((issue) => !issue.warning && side.isWithin(issue.field));
    const named = config.label || field.node.kind === 'object';
    const own = { ...props, field: side, value: side.value, text: textOf(side) };
    const contentOf = (key: 'description' | 'help' | 'prefix' | 'suffix') => {
      const content = config[key];
      if (typeof content !== 'string') return isValidElement(content) ? content : undefined;
      return say(view, content, key === 'help' || key === 'description' ? key : 'label', side) || undefined;
    };
    const [description, help] = (['description', 'help'] as const).map((kind) => {
      const content = contentOf(kind);
      return (
        content && (
          <ui.Help key={kind} id={`${sideId}-${kind}`} kind={kind}>
            {content}
          </ui.Help>
        )
      );
    });
    const { onChange, className: ownClass } = (config.inputProps ?? {}) as {
      onChange?: ChangeEventHandler;
      className?: string;
    };
    return (
      <div key={side.id} onChange={typeof onChange === 'function' ? onChange : undefined}>
        <ui.Title as="label" htmlFor={sideId} required={required}>
          {named ? labelOf(side, view) : index ? messages.rangeEnd : messages.rangeStart}
        </ui.Title>
        {description}
        <DateWidget
          {...own}
          {...(!view.hydrated && withoutSecrets(own))}
          node={side.node}
          prefix={contentOf('prefix')}
          suffix={contentOf('suffix')}
          inputType={inputTypeOf(side)!}
          status={invalid ? 'error' : undefined}
          onTextChange={(text) => view.edit((tx) => tx.setText(side, text))}
          inputProps={{
            ...furtherProps(props.inputProps),
            ...furtherProps(config.inputProps),
            id: sideId,
            className: ownClass,
            name: controlNameOf(side),
            disabled: disabled || config.disabled,
            readOnly: readOnly || config.readOnly,
            autoFocus: (autoFocus && !index) || config.autoFocus,
            'aria-invalid': invalid || undefined,
            'aria-required': required || undefined,
            'aria-describedby': joinClasses(
              description && `${sideId}-description`,
              help && `${sideId}-help`,
              props.inputProps['aria-describedby'],
            ),
          }}
        />
        {help}
      </div>
    );
  };
  return (
    <>
      <ui.Cluster
        kind="parts"
        rootProps={{ id, className, role: 'group', 'aria-labelledby': props.inputProps['aria-labelledby'] }}
      >
        {field.children.map(show)}
      </ui.Cluster>
      {!!props.config.presets?.length && <RangePresets {...props} />}
    </>
  );
}
