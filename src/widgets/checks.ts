import type { RuleResult } from '../config/resolve.js';
import { readKey } from '../util/objects.js';
import type { Field } from '../values/field.js';
import { inputOf } from '../values/input.js';
import type { ModelOptions, WidgetCheck } from '../values/model.js';

interface Widgets {
  formComponents?: Record<string, { check?: WidgetCheck } | undefined>;
  theme?: Widgets;
  extends?: Widgets;
}

/** A widget's validator has to run even while its field is not on the page. */
export function widgetChecksOf(source: Widgets | undefined): ModelOptions['widgetChecks'] {
  const own = Object.entries(source?.formComponents ?? {}).map(
    ([name, widget]) => [name, widget?.check] as const,
  );
  return source && { ...widgetChecksOf(source.theme ?? source.extends), ...Object.fromEntries(own) };
}

/** What the validator of a widget from `defineWidget` says. One that throws is reported, and counts as passed. */
export function widgetResults(field: Field): RuleResult[] | undefined {
  const { config, model } = field;
  const { component } = config as { component?: { check?: WidgetCheck } };
  const { widgetChecks, context = {}, report } = model.options;
  // A server has none, as it enforces the schema alone.
  if (!widgetChecks) return undefined;
  const check = component ? component.check : config.inputType && readKey(widgetChecks, config.inputType);
  try {
    return check ? (check as WidgetCheck)(inputOf(field), config, context) : undefined;
  } catch (error) {
    return void report?.(error);
  }
}
