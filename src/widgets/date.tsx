'use client';
import type { ChangeEvent, ClipboardEvent, FocusEvent, ReactNode } from 'react';
import { noteDateKey, seemsFilled } from '../dom/date-parts.js';
import { formatDate, storesClockTime } from '../i18n/dates.js';
import { withFallbacks } from '../i18n/messages.js';
import type { Field } from '../model/field.js';
import { needsConfirming } from '../model/text.js';
import { plainNode } from '../schema/nodes.js';
import type { DateNode } from '../schema/nodes.js';
import { enterText, readText } from '../words/typed-text.js';
import { textProps, TextWidget } from './text.js';
import { joinClasses } from './view.js';
import type { OwnWidgetProps } from './view.js';

/** Without a `max`, a browser's year takes six digits, and swallows the hour that is typed after it. */
const LATEST: Record<string, string | undefined> = { date: '9999-12-31', datetime: '9999-12-31T23:59' };

/** Stores the time that shows in the form's zone, where the schema refuses it as it was loaded. */
function confirmButton({
  ui,
  field,
  view,
  inputProps,
  text,
  onTextChange,
  messages,
}: OwnWidgetProps): ReactNode {
  if (!view.hydrated || inputProps.disabled || inputProps.readOnly || !needsConfirming(field)) return null;
  const zone = field.model.options.timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone;
  const confirm = () => {
    view.page.byId(inputProps.id)?.focus();
    onTextChange(text);
  };
  return (
    <div style={{ marginBlock: '0.375rem' }}>
      <ui.Button type="button" variant="secondary" onClick={confirm}>
        {withFallbacks(messages).confirmTime(zone)}
      </ui.Button>
    </div>
  );
}

/** The text that each field's own control last gave. */
const reported = new WeakMap<Field, string>();

/** Whether the field holds text from elsewhere, such as a paste, which a date control would show as a blank. */
const holdsWrittenText = ({ field, text, inputType }: OwnWidgetProps): boolean =>
  !!field.text &&
  reported.get(field) !== text &&
  formatDate(text, inputType, plainNode({ kind: 'string' })) !== text;

/** Such text is mended in a plain box, and read in the form's locale. */
function writtenDate(props: OwnWidgetProps): ReactNode {
  const { ui, field, view, prefix, suffix } = props;
  const onTextChange = (text: string) => {
    const { value, fault } = readText(text, field, view);
    view.edit((tx) => tx.setLeaf(field, value, text, fault));
  };
  const tidy = () => {
    if (!field.fault) field.model.transact({ origin: 'derived' }, (tx) => tx.showText(field, undefined));
  };
  // The same element as the date control, so that focus stays when one gives way to the other.
  return (
    <>
      <ui.Input
        type="text"
        prefix={prefix}
        suffix={suffix}
        {...textProps({ ...props, onTextChange })}
        onBlur={tidy}
      />
    </>
  );
}

export function DateWidget(props: OwnWidgetProps): ReactNode {
  const { ui, field, view, inputType, node, text, prefix, suffix, messages } = props;
  const { timeZone } = field.model.options;
  const format = (value: unknown) =>
    value === undefined ? value : formatDate(value, inputType, node, timeZone);
  // A native control would show a stored value that it cannot read as a blank.
  if (field.source && !format(field.source)) return <TextWidget {...props} />;
  if (holdsWrittenText(props)) return writtenDate(props);

  const report = ({ target }: ChangeEvent<HTMLInputElement> | FocusEvent<HTMLInputElement>) => {
    reported.set(field, target.value);
    if (target.validity.badInput) {
      view.page.halfFilled.set(field, target);
      view.edit((tx) =>
        seemsFilled(target) ? tx.setLeaf(field, undefined, '', 'invalid_date') : tx.setIncomplete(field),
      );
    } else if (target.value !== text || (field.fault && !text)) props.onTextChange(target.value);
  };
  // A native control ignores a paste. A few digits are for one part of a kit's picker.
  const takePaste = (event: ClipboardEvent) => {
    const pasted = event.clipboardData.getData('text').trim();
    if (/^\d{0,4}$/.test(pasted) || props.inputProps.readOnly || props.inputProps.disabled) return;
    event.preventDefault();
    view.edit((tx) => enterText(tx, field, pasted, view));
  };
  const { min, max } = node as DateNode;
  const showsZone = inputType === 'datetime' && timeZone && !storesClockTime(node, field.source);
  const zoneId = showsZone && suffix == null && `${props.inputProps.id}-zone`;
  return (
    <>
      <ui.Input
        type={inputType === 'datetime' ? 'datetime-local' : inputType}
        min={node.kind === 'date' ? format(min) : undefined}
        max={(node.kind === 'date' ? format(max) : undefined) ?? LATEST[inputType]}
        step={/:\d\d:\d\d/.test(format(field.source) ?? '') ? 'any' : undefined}
        prefix={prefix}
        suffix={suffix}
        onPaste={takePaste}
        onKeyDownCapture={({ nativeEvent }) => noteDateKey(nativeEvent)}
        {...textProps(props)}
        aria-describedby={joinClasses(zoneId, props.inputProps['aria-describedby'])}
        onChange={report}
        // A half-filled control fires no event while its value stays blank.
        onInput={(event) =>
          (event.currentTarget.validity.badInput || !event.currentTarget.value) && report(event as never)
        }
        onBlur={report}
      />
      {/* Inside the box, a zone's name would leave a phone no room for the time. */}
      {zoneId && (
        <ui.Help id={zoneId} kind="help">
          {messages.zone(timeZone)}
        </ui.Help>
      )}
      {props.status === 'error' && confirmButton(props)}
    </>
  );
}
