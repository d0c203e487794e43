'use client';
import type { ChangeEvent, FocusEvent, ReactNode } from 'react';
import { formatDate, storesClockTime } from '../i18n/dates.js';
import { withFallbacks } from '../i18n/messages.js';
import { needsConfirming } from '../model/text.js';
import type { DateNode } from '../schema/nodes.js';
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
