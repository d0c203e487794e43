import { impliedInputType } from '../config/input-types.js';
import type { RuleResult } from '../config/resolve.js';
import type { Field } from '../model/field.js';
import { inputOf } from '../model/input.js';
import type { ModelOptions, WidgetCheck } from '../model/model.js';
import { isConstant } from '../model/start.js';
import { inputTypeOf } from '../model/text.js';
import { memoize, readKey } from '../util/objects.js';
import { hidesItsFields } from './hosts.js';

/** A constant has no control, and an item of a widget such as `tags` is edited through the widget around it. */
const hasOwnWidget = (field: Field) =>
  !isConstant(field) && !field.parent?.closest((at) => hidesItsFields(at));

const hasAny = memoize((checks: object) => Object.values(checks).some(Boolean));

/** The validator of the widget that config names, or else of the one that the schema implies. */
function checkFor(field: Field, checks: NonNullable<ModelOptions['widgetChecks']>): unknown {
  const { config, node, source } = field;
  const { component } = config as { component?: { check?: WidgetCheck } };
  if (component) return component.check;
  if (!hasAny(checks)) return undefined;
  const named = config.inputType ?? '';
  if (Object.hasOwn(checks, named)) return readKey(checks, named);
  const implied = named ? impliedInputType(node, config, source) : inputTypeOf(field);
  const check = readKey(checks, implied ?? '');
  return check && hasOwnWidget(field) && check;
}

/** What the validator of a widget from `defineWidget` says. One that throws is reported, and counts as passed. */
export function widgetResults(field: Field): RuleResult[] | undefined {
  const { config, model } = field;
  const { widgetChecks, context = {}, report } = model.options;
  // A server has none, as it enforces the schema alone.
  if (!widgetChecks) return undefined;
  const check = checkFor(field, widgetChecks);
  try {
    return check ? (check as WidgetCheck)(inputOf(field), config, context) : undefined;
  } catch (error) {
    report?.(error);
    return undefined;
  }
}
