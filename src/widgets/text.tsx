'use client';
import { useState } from 'react';
import type { ChangeEvent, ReactNode } from 'react';
import { keepCaret } from '../dom/caret.js';
import { presetValue } from '../dom/quiet-writes.js';
import { rewrittenBoxes } from '../dom/rewritten-boxes.js';
import { rewritesText } from '../model/text.js';
import { isOneOf } from '../util/objects.js';
import { isPlain } from './unfold.js';
import { joinClasses } from './view.js';
import type { OwnWidgetProps } from './view.js';

/** In a right-to-left form, keeps such text as `-5` or `+1 202 555` in order, and in line with its label. */
function readingOrder({ view, inputType, text }: OwnWidgetProps) {
  if (view.locale.dir !== 'rtl' || inputType === 'textarea') return undefined;
  if (inputType === 'code' || inputType === 'json') return { dir: 'ltr' };
  const leftToRight = isOneOf(inputType, [
    'email',
    'url',
    'tel',
    'number',
    'currency',
    'decimal',
    'color',
    'date',
    'time',
    'datetime',
  ]);
  // A blank box keeps the form's direction, for its placeholder.
  return { dir: leftToRight ? 'ltr' : text ? 'auto' : undefined, style: { textAlign: 'right' as const } };
}

export function textProps(props: OwnWidgetProps) {
  const { inputProps, text, status, onTextChange, field, view } = props;
  const onChange = ({ target, nativeEvent }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => {
    // Rewriting the text would end an IME's composition.
    const masks =
      field.config.format && field.node.kind === 'string' && !(nativeEvent as InputEvent).isComposing;
    if (rewritesText(field)) rewrittenBoxes.add(nativeEvent.target!);
    view.edit((tx) => {
      const before = field.value;
      onTextChange(target.value);
      // A mask that put back the punctuation just deleted would trap the caret.
      const stuck = target.value.length < text.length && field.value === before;
      if (masks && !stuck && !field.fault) tx.showText(field, undefined);
    });
    keepCaret(target, field, text);
  };
  // A control that is focused without a write would have its caret at the start.
  const presets = view.hydrated && field.model.isLarge && isPlain(props.ui.Input) && !inputProps.autoFocus;
  const own = presets && isOneOf(props.inputType, ['text', 'number']) ? presetValue(text) : undefined;
  return { ...own, ...readingOrder(props), ...inputProps, status, value: text, onChange };
}

export function TextWidget(props: OwnWidgetProps): ReactNode {
  const { ui, inputType, prefix, suffix } = props;
  const type = isOneOf(inputType, ['email', 'url', 'tel']) ? inputType : 'text';
  // An email box neither tells nor takes the caret's place, which a mask has to restore.
  const kind =
    type === 'email' && props.config.format
      ? ({ type: 'text', inputMode: type, autoCapitalize: 'none' } as const)
      : { type };
  return <ui.Input {...kind} prefix={prefix} suffix={suffix} {...textProps(props)} />;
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
        className="fw-scripted"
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
