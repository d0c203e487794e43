'use client';
import type { ReactNode } from 'react';
import { toOptions } from '../model/choices.js';
import { toHex } from '../model/color-text.js';
import { isContainer } from '../schema/nodes.js';
import { say } from '../words/labels.js';
import { posted } from './posted.js';
import { TextWidget } from './text.js';
import type { OwnWidgetProps } from './view.js';

/** A text box, since the browser's picker can be neither blank nor `rebeccapurple`, with that picker beside it. */
export function ColorWidget(props: OwnWidgetProps): ReactNode {
  const { ui, inputProps, text, value: held, config, messages, field, view } = props;
  const { id, disabled, readOnly } = inputProps;
  const isObject = isContainer(field.node);
  const onChange = isObject ? props.onTextChange : props.onChange;
  // Digits without a `#` are a colour only where they are stored as one.
  const hex = isObject || text.includes('#') || String(held).includes('#') ? toHex(text) : undefined;
  // The browser's picker has no alpha, and must not take a stored one away.
  const alpha = (isObject && hex?.slice(7)) || '';
  // A server reads an object from JSON, which only a script can make of the text.
  const boxProps = isObject
    ? { ...inputProps, name: undefined as never, readOnly: readOnly || !view.hydrated }
    : inputProps;
  const palette = toOptions(config.palette ?? []);
  const picker = (
    <>
      <span className="fw-color">
        <span style={{ backgroundColor: hex ?? text }} />
        <input
          type="color"
          aria-label={messages.pickColor}
          disabled={disabled || readOnly}
          value={hex?.slice(0, 7) ?? '#000000'}
          onChange={({ target }) => onChange(target.value + alpha)}
        />
      </span>
      {props.prefix}
    </>
  );
  return (
    <>
      <TextWidget {...props} inputProps={boxProps} prefix={picker} />
      {isObject && posted(inputProps, [text && held ? JSON.stringify(held) : text])}
      {palette.length > 0 && (
        <ui.Options
          look="swatches"
          rootProps={{ role: 'radiogroup', 'aria-label': messages.palette, 'aria-readonly': readOnly }}
        >
          {palette.map(({ value, label, disabled: off }, index) => {
            const color = String(value);
            const checked = color.toLowerCase() === text.toLowerCase();
            return (
              <ui.Segment
                key={index}
                look="swatches"
                label={say(view, label, 'option', field) ?? color}
                color={color}
                on={checked}
                inputProps={{
                  type: 'radio',
                  id: `palette-${id}-${index}`,
                  // Radios need a name to be a group. With no form of their own, they post nothing.
                  name: `${id}-palette`,
                  form: `${id}-palette`,
                  checked,
                  disabled: disabled || off,
                  onChange: () => readOnly || onChange(color),
                }}
              />
            );
          })}
        </ui.Options>
      )}
    </>
  );
}
