'use client';
import { useState } from 'react';
import type { ChangeEvent, FocusEvent, ReactNode } from 'react';
import { keepCaret } from '../dom/caret.js';
import { presetValue } from '../dom/quiet-writes.js';
import { formatDate } from '../i18n/dates.js';
import type { NumberNode, StringNode } from '../schema/nodes.js';
import { isPlain } from './unfold.js';
import { joinClasses } from './view.js';
import type { OwnWidgetProps } from './view.js';

/** In a right-to-left form, keeps such text as `-5` or `+1 202 555` in order, and in line with its label. */
function readingOrder({ view, inputType, text }: OwnWidgetProps) {
  if (view.locale.dir !== 'rtl' || inputType === 'textarea') return undefined;
  if (inputType === 'code' || inputType === 'json') return { dir: 'ltr' };
  const leftToRight = /^(email|url|tel|number|currency|color|date|time|datetime)$/.test(inputType);
  // A blank box keeps the form's direction, for its placeholder.
  return { dir: leftToRight ? 'ltr' : text ? 'auto' : undefined, style: { textAlign: 'right' as const } };
}

function textProps(props: OwnWidgetProps) {
  const { inputProps, text, status, onTextChange, field, view } = props;
  const onChange = ({ target, nativeEvent }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => {
    // Rewriting the text would end an IME's composition.
    const masks =
      field.config.format && field.node.kind === 'string' && !(nativeEvent as InputEvent).isComposing;
    view.edit((tx) => {
      const before = field.value;
      onTextChange(target.value);
      // A mask that put back the punctuation just deleted would trap the caret.
      const stuck = target.value.length < text.length && field.value === before;
      if (masks && !stuck && !field.fault) tx.showText(field, undefined);
    });
    keepCaret(target, field);
  };
  // A control that is focused without a write would have its caret at the start.
  const presets = view.hydrated && field.model.isLarge && isPlain(props.ui.Input) && !inputProps.autoFocus;
  const own = presets && /^(text|number)$/.test(props.inputType) ? presetValue(text) : undefined;
  return { ...own, ...readingOrder(props), ...inputProps, status, value: text, onChange };
}

export function TextWidget(props: OwnWidgetProps): ReactNode {
  const { ui, inputType, prefix, suffix } = props;
  const type = /^(email|url|tel)$/.test(inputType) ? inputType : 'text';
  // An email box neither tells nor takes the caret's place, which a mask has to restore.
  const kind =
    type === 'email' && props.config.format
      ? ({ type: 'text', inputMode: type, autoCapitalize: 'none' } as const)
      : { type };
  return <ui.Input {...kind} prefix={prefix} suffix={suffix} {...textProps(props)} />;
}

/** A text box, because a native number box drops what it cannot read and knows only the browser's locale. */
export function NumberWidget(props: OwnWidgetProps): ReactNode {
  const { ui, prefix, suffix } = props;
  const { integer, min = -1 } = props.node as NumberNode;
  const inputMode = integer && min >= 0 ? 'numeric' : 'decimal';
  return <ui.Input type="text" inputMode={inputMode} prefix={prefix} suffix={suffix} {...textProps(props)} />;
}

export function PasswordWidget(props: OwnWidgetProps): ReactNode {
  const { ui, prefix, suffix, messages, inputProps } = props;
  const [shown, setShown] = useState(false);
  const toggle = (
    <>
      {suffix}
      <ui.Button
        type="button"
        variant="quiet"
        aria-controls={inputProps.id}
        disabled={inputProps.disabled}
        onClick={() => setShown(!shown)}
      >
        {shown ? messages.hidePassword : messages.showPassword}
      </ui.Button>
    </>
  );
  return (
    <ui.Input
      type={shown ? 'text' : 'password'}
      spellCheck={false}
      autoCapitalize="none"
      prefix={prefix}
      suffix={toggle}
      {...textProps(props)}
    />
  );
}

export function TextareaWidget(props: OwnWidgetProps): ReactNode {
  const { ui, config, inputType, inputProps } = props;
  const isCode = inputType !== 'textarea';
  return (
    <ui.Textarea
      rows={config.rows ?? 4}
      spellCheck={isCode ? false : undefined}
      {...textProps(props)}
      className={joinClasses(isCode && 'fw-code', inputProps.className)}
    />
  );
}

export function DateWidget(props: OwnWidgetProps): ReactNode {
  const { ui, field, view, inputType, node, text, prefix, suffix, messages } = props;
  const { timeZone } = field.model.options;
  const format = (value: unknown) =>
    value === undefined ? value : formatDate(value, inputType, node, timeZone);
  // A native control would show a stored value that it cannot read as a blank.
  if (field.source && !format(field.source)) return <TextWidget {...props} />;

  const report = ({ target }: ChangeEvent<HTMLInputElement> | FocusEvent<HTMLInputElement>) => {
    if (target.validity.badInput) {
      view.page.halfFilled.set(field, target);
      view.edit((tx) => tx.setIncomplete(field));
    } else if (target.value !== text || field.fault === 'incomplete_date') props.onTextChange(target.value);
  };
  const { min, max, local } = node as StringNode;
  const showsZone = inputType === 'datetime' && timeZone && !local;
  return (
    <ui.Input
      type={inputType === 'datetime' ? 'datetime-local' : inputType}
      min={node.kind === 'date' ? format(min) : undefined}
      max={node.kind === 'date' ? format(max) : undefined}
      step={/:\d\d:\d\d/.test(format(field.source) ?? '') ? 'any' : undefined}
      prefix={prefix}
      suffix={suffix ?? (showsZone ? messages.zone(timeZone) : undefined)}
      {...textProps(props)}
      onChange={report}
      // A half-filled control fires no event while its value stays blank.
      onInput={(event) =>
        (event.currentTarget.validity.badInput || !event.currentTarget.value) && report(event as never)
      }
      onBlur={report}
    />
  );
}
