'use client';
import type { ReactNode } from 'react';
import type { NumberNode } from '../schema/nodes.js';
import type { WidgetProps } from './contract.js';

export function RangeWidget({
  ui,
  inputProps,
  value,
  onChange,
  node,
  text,
  prefix,
  suffix,
}: WidgetProps<number>): ReactNode {
  const { min = 0, max = 100, step, integer } = node as NumberNode;
  const { 'aria-required': _required, placeholder: _placeholder, ...attributes } = inputProps;
  const [low, high] = [min < -1e15 ? 0 : min, max > 1e15 ? 100 : max];
  const shown = Number.isFinite(value) ? value! : low;
  // A blank slider rests at its lowest value, where choosing that value changes nothing.
  const chooseLowest = () => value === undefined && !inputProps.readOnly && onChange(low);
  return (
    <ui.Slider
      onChange={(next) => inputProps.readOnly || onChange(next)}
      blank={value === undefined}
      prefix={prefix}
      inputProps={{
        type: 'range',
        // A slider would move a stored value that lies beyond its ends.
        min: Math.min(low, shown),
        max: Math.max(high, shown),
        step: step ?? (integer || high - low > 10 ? 1 : (high - low) / 100),
        ...attributes,
        'aria-readonly': inputProps.readOnly,
        value: shown,
        onChange: ({ target }) => inputProps.readOnly || onChange(+target.value),
        onClick: chooseLowest,
        onKeyDown: ({ key }) => /^(Home|Arrow(Left|Down))$/.test(key) && chooseLowest(),
      }}
    >
      <bdi>{text || '–'}</bdi>
      {suffix}
    </ui.Slider>
  );
}
