import type { ModelOptions, WidgetCheck } from '../model/model.js';
import { once } from '../util/objects.js';
import { builtInWidgets } from './built-in.js';

interface Widgets {
  formComponents?: Record<string, { check?: WidgetCheck } | undefined>;
  theme?: Widgets;
  extends?: Widgets;
}

function checksIn(source: Widgets | undefined): ModelOptions['widgetChecks'] {
  const own = Object.entries(source?.formComponents ?? {}).map(
    ([name, widget]) => [name, widget?.check] as const,
  );
  return source && { ...checksIn(source.theme ?? source.extends), ...Object.fromEntries(own) };
}

const builtInChecks = /* @__PURE__ */ once(() =>
  checksIn({ formComponents: builtInWidgets as Widgets['formComponents'] }),
);

/** Every widget's name, with its validator if it has one. That has to run even while its field is not on the page. */
export const widgetChecksOf = (source: Widgets): ModelOptions['widgetChecks'] => ({
  ...builtInChecks(),
  ...checksIn(source),
});
