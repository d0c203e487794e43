import { formatDate } from '../i18n/dates.js';
import type { Field } from '../model/field.js';
import { inputTypeOf, isDateType, textOf } from '../model/text.js';
import { deepEqual, readKey } from '../util/objects.js';

/** An end as ISO text, whatever mask it is shown in. */
function sortableTextOf(side: Field): string | undefined {
  const { value, node, model } = side;
  if (!side.config.format && !side.config.parse && isDateType(inputTypeOf(side))) return textOf(side);
  return formatDate(value, 'datetime', node, model.options.timeZone) ?? formatDate(value, 'time', node);
}

/** Such a rule already refuses a range that runs backwards. */
function hasOrderRule([start, end]: readonly Field[]): boolean {
  const when = { field: end?.key, compare: '<', to: start?.key };
  return [end?.config.rules].flat().some((rule) => deepEqual(readKey(rule, 'when'), when));
}

/** A stored range is handed on as it is, even if it runs backwards. */
export function rangeObjection(field: Field): { code: string } | undefined {
  const { config, children, editedWithin, model } = field;
  // A server has no widgets' checks, as it enforces the schema alone.
  if (!editedWithin || config.inputType !== 'dateRange' || config.component || !model.options.widgetChecks)
    return undefined;
  const [from, to] = children.map((side) => (side.active && !side.fault ? sortableTextOf(side) : ''));
  return from && to && to < from && inputTypeOf(field) === 'dateRange' && !hasOrderRule(children)
    ? { code: 'reversed_range' }
    : undefined;
}
