'use client';
import type { ChangeEvent, ClipboardEvent, ReactNode } from 'react';
import { ungroupAll, ungroupEdited } from '../dom/own-marks.js';
import { textWithPastedCells } from '../dom/pasted-cells.js';
import { formatAmount } from '../i18n/numbers.js';
import type { Field } from '../model/field.js';
import { isDecimalText, numberStyleOf, shownDecimalOf } from '../model/number-text.js';
import { parseText } from '../model/text.js';
import type { NumberNode } from '../schema/nodes.js';
import { probe } from '../schema/probe.js';
import { posted } from './posted.js';
import { textProps } from './text.js';
import type { OwnWidgetProps } from './view.js';

/** A phone's number pads may lack a minus, so they are only for fields that are known to need none. */
function keypadFor({ field, node }: OwnWidgetProps): 'text' | 'decimal' | 'numeric' {
  if (isDecimalText(field)) {
    const accepts = (text: string) => probe(node, text, true);
    return ['1', '1.00'].some((text) => accepts(text) && !accepts(`-${text}`)) ? 'decimal' : 'text';
  }
  const { integer, min = -1 } = node as NumberNode;
  if (min < 0) return 'text';
  return integer ? 'numeric' : 'decimal';
}

/** The grouping mark in the text, if it has one. */
function groupMarkIn(field: Field, text: string): string | undefined {
  if (field.config.parse) return undefined;
  const { group } = numberStyleOf(field);
  if (!group || !text.includes(group)) return undefined;
  // An app's `format` may use that mark for decimals.
  const onlyGroups = parseText(field, text).value === parseText(field, text.replaceAll(group, '')).value;
  return onlyGroups ? group : undefined;
}

/** The grouping mark in text that the form wrote. */
const ownMarkIn = ({ field, text }: OwnWidgetProps) =>
  field.text === undefined ? groupMarkIn(field, text) : undefined;

/** A text box, because a native number box drops what it cannot read and knows only the browser's locale. */
export function NumberWidget(props: OwnWidgetProps): ReactNode {
  const { ui, field, prefix, suffix, text, onTextChange } = props;
  const own = textProps(props);
  const onChange = (event: ChangeEvent<HTMLInputElement>) => {
    const edit = event.nativeEvent as InputEvent;
    // A kit may put a copy of the box in place of React's `target`.
    const target = edit.target as HTMLInputElement;
    // An undo from the browser's menu brings back text that the form wrote.
    const isRestored = edit.inputType === 'historyUndo';
    const mark = isRestored ? groupMarkIn(field, target.value) : ownMarkIn(props);
    if (!mark) return own.onChange(event);
    if (isRestored) ungroupAll(target, mark);
    else ungroupEdited(target, text, edit, mark);
    own.onChange({ ...event, target, nativeEvent: edit });
  };
  // A browser would join the cells with a space, and `100 200` reads as one number.
  const keepCellsApart = (event: ClipboardEvent) => {
    const cells = event.clipboardData
      .getData('text')
      .trim()
      .split(/[\t\r\n]+/);
    const box = event.target as HTMLInputElement;
    if (cells.filter((cell) => /\p{Nd}/u.test(cell)).length < 2 || box.readOnly || field.config.parse) return;
    const mark = ownMarkIn(props);
    if (mark) ungroupAll(box, mark);
    onTextChange(textWithPastedCells(event, '; ') ?? text);
  };
  return (
    <ui.Input
      type="text"
      inputMode={keypadFor(props)}
      prefix={prefix}
      suffix={suffix}
      onCompositionStart={({ target }) => {
        const mark = ownMarkIn(props);
        if (mark) ungroupAll(target as HTMLInputElement, mark);
      }}
      onPasteCapture={keepCellsApart}
      {...own}
      onChange={onChange}
    />
  );
}

/** An amount is grouped while nobody edits it. Without scripts it is not, as nothing could ungroup it for an edit. */
function amountText({ field, view, value, text, config, node }: OwnWidgetProps): string {
  const style = numberStyleOf(field, view.locale.code);
  const plain = field.text === undefined && !config.format ? shownDecimalOf(field, value) : undefined;
  if (!plain || !style.money) return text;
  // A wrapper may show whole cents as euros.
  const isWhole = (node as NumberNode).integer && !plain.includes('.');
  const grouped = formatAmount(plain, style, isWhole ? 0 : style.money.places);
  return view.hydrated ? grouped : grouped.replaceAll(style.group, '');
}

/** A number box with any currency's symbol where the locale puts it. */
export function AmountWidget(props: OwnWidgetProps): ReactNode {
  const { field, view, inputProps, prefix, suffix } = props;
  const { symbol, leads } = numberStyleOf(field, view.locale.code).money ?? {};
  const affix = leads ? { prefix: prefix ?? symbol } : { suffix: suffix ?? symbol };
  // A server that knows the field only as text would store the locale's marks.
  const postsValue = view.hydrated && isDecimalText(field);
  const attributes = postsValue ? { ...inputProps, name: undefined as never } : inputProps;
  return (
    <>
      <NumberWidget {...props} {...affix} inputProps={attributes} text={amountText(props)} />
      {postsValue && posted(inputProps, [typeof field.value === 'string' ? field.value : props.text])}
    </>
  );
}
