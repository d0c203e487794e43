'use client';
import type { ReactNode } from 'react';
import type { NumberNode } from '../schema/nodes.js';
import { NumberWidget } from './text.js';
import type { OwnWidgetProps } from './view.js';

/** A number box with the currency's symbol where the locale puts it. The amount is tidied once the user leaves. */
export function CurrencyWidget(props: OwnWidgetProps): ReactNode {
  const { config, field, view, value, prefix, suffix } = props;
  const { currency } = config;
  const style =
    currency && /^[a-z]{3}$/i.test(currency) ? { style: 'currency' as const, currency } : undefined;
  const parts = new Intl.NumberFormat(view.locale.code, style).formatToParts(1);
  const at = parts.findIndex(({ type }) => type === 'currency');
  const symbol = parts[at]?.value ?? currency;
  const digits = style ? (parts.find(({ type }) => type === 'fraction')?.value.length ?? 0) : 2;
  // A wrapper may show whole cents as euros.
  const isWhole = (props.node as NumberNode).integer && Number.isInteger(value);
  const text =
    typeof value === 'number' && field.text === undefined && !config.format
      ? value.toLocaleString(view.locale.code, {
          numberingSystem: 'latn',
          minimumFractionDigits: isWhole ? 0 : digits,
          maximumFractionDigits: 20,
        })
      : props.text;
  const leads = at < parts.findIndex(({ type }) => type === 'integer');
  const affix = leads ? { prefix: prefix ?? symbol } : { suffix: suffix ?? symbol };
  return <NumberWidget {...props} {...affix} text={text} />;
}
