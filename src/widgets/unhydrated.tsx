import type { ReactNode } from 'react';
import { offeredBy } from '../model/choices.js';
import { pack, unpack } from '../model/saving/packing.js';
import { BLANK_PREFIX } from '../model/saving/post-names.js';
import { secrecyOf } from '../model/saving/secrecy.js';
import { isSensitive, looksSecret } from '../model/sensitive.js';
import { formatValue, isJsonText } from '../model/text.js';
import { isList } from '../schema/nodes.js';
import { deepEqual, isObject } from '../util/objects.js';
import { scaleOf } from './range-scale.js';
import type { OwnWidgetProps } from './view.js';

/** What a widget gets in place of a value that must stay out of a server's markup. */
export function withoutSecrets({
  field,
  value,
  text,
  choices,
}: OwnWidgetProps): Partial<OwnWidgetProps> | undefined {
  // A default is in the schema, which the browser gets anyway.
  if (field.isDefault && !field.editedWithin) return undefined;
  const secret = isSensitive(field) || (!!field.fault && isJsonText(field) && looksSecret(text));
  if (!secret && !isObject(value)) return undefined;
  const packed = pack(value, secrecyOf(field));
  if (!secret && deepEqual(packed, pack(value))) return undefined;
  const shown = unpack(packed);
  const offered = offeredBy(field);
  return {
    value: shown,
    text: text && formatValue(field, shown),
    choices: choices.filter((choice) => offered.some((option) => deepEqual(option.value, choice.value))),
  };
}

/** An unticked box posts nothing and a blank slider posts a number, so the page has to say what they mean. */
export function blankMarker({ node, config, inputType, inputProps, choices }: OwnWidgetProps): ReactNode {
  const ticks = isList(node) ? choices.length > 0 : inputType === 'checkbox' || inputType === 'switch';
  if (config.component || inputProps.disabled || !(ticks || inputType === 'range')) return null;
  return <input type="hidden" name={BLANK_PREFIX + inputProps.name} value={ticks ? '' : scaleOf(node).low} />;
}
