'use client';
import type { ReactNode } from 'react';
import { isClearable } from '../model/presence.js';
import { scaleOf, tidy } from './range-scale.js';
import type { OwnWidgetProps } from './view.js';

export function RangeWidget({
  ui,
  inputProps,
  value,
  onChange,
  node,
  text,
  prefix,
  suffix,
  field,
  view,
  messages,
}: OwnWidgetProps<number>): ReactNode {
  const { low, high, step } = scaleOf(node);
  const { 'aria-required': _required, placeholder: _placeholder, ...attributes } = inputProps;
  const shown = Number.isFinite(value) ? value! : low;
  // A blank slider rests at its lowest value, where choosing that value changes nothing.
  const chooseLowest = () => value === undefined && !inputProps.readOnly && onChange(low);
  // Steps count from the control's lower end, which a stored value may have moved.
  const move = (next: number) =>
    inputProps.readOnly || onChange(shown < low ? tidy(low + Math.round((next - low) / step) * step) : next);
  const clearable = value !== undefined && isClearable(field) && !inputProps.disabled && !inputProps.readOnly;
  const clear = () => {
    onChange(undefined);
    view.page.focus(field);
  };
  return (
    <>
      <ui.Slider
        onChange={move}
        blank={value === undefined}
        prefix={prefix}
        inputProps={{
          type: 'range',
          // A slider would move a stored value that lies beyond its ends.
          min: Math.min(low, shown),
          max: Math.max(high, shown),
          step,
          ...attributes,
          'aria-readonly': inputProps.readOnly,
          value: shown,
          onChange: ({ target }) => move(+target.value),
          onClick: chooseLowest,
          onKeyDown: ({ key }) => /^(Home|Arrow(Left|Down))$/.test(key) && chooseLowest(),
        }}
      >
        <bdi>{text || '–'}</bdi>
        {suffix}
      </ui.Slider>
      {clearable && (
        <ui.Button type="button" variant="quiet" onClick={clear}>
          {messages.clear}
        </ui.Button>
      )}
    </>
  );
}
