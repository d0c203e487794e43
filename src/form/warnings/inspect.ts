import { namesIn } from '../../config/conditions.js';
import type { Field } from '../../values/field.js';
import { unknownKeys } from '../../values/input.js';
import type { Model } from '../../values/model.js';
import type { FormComponents } from '../../widgets/contract.js';
import { checkConfig, expectAmong } from './check-config.js';
import type { Site } from './check-config.js';

// Only development builds call into this file, so it must do nothing as it loads.

interface Inspection {
  /** One field for each path, however many rows share it. */
  waiting: Map<string, Field>;
  /** Known once an `<AutoForm>` shows the model. */
  widgets?: FormComponents;
}

const inspections = new WeakMap<Model, Inspection>();

function inspectionOf(model: Model): Inspection {
  if (!inspections.has(model)) inspections.set(model, { waiting: new Map() });
  return inspections.get(model)!;
}

function configPathOf({ parent, role, key }: Field): string[] {
  if (!parent) return [];
  const above = configPathOf(parent);
  return role === 'variant' || role === 'rest' ? above : [...above, role === 'member' ? `${key}` : '*'];
}

/** A condition on a misspelt field never holds. */
function checkConditions(field: Field, site: Site): void {
  const { when, required, hidden, disabled, readOnly, conditional = [] } = field.layers.merged;
  const tests = [when, required, hidden, disabled, readOnly, ...conditional.map((one) => one.when)];
  for (const name of tests.flatMap(namesIn)) {
    const sibling = typeof name === 'string';
    const holder = sibling ? field.parent?.closest(({ node }) => node.kind === 'object') : field.model.root;
    // The members of these come and go.
    if (holder?.node.kind !== 'object' || holder.role === 'variant' || holder.rest || holder.declared.resolve)
      continue;
    const known = [...holder.children.map(({ key }) => `${key}`), ...unknownKeys(holder)];
    if (!holder.closed && !holder.node.loose && name.length)
      expectAmong(`${sibling ? name : name[0]}`, known, 'condition field', site);
  }
}

function flush(model: Model): void {
  const { waiting, widgets } = inspectionOf(model);
  if (!widgets) return;
  for (const field of waiting.values()) {
    const site = { path: configPathOf(field), widgets, options: model.options };
    checkConfig(field.node, field.layers.over, site, field.layers.under);
    checkConditions(field, site);
  }
  waiting.clear();
}

/** Has a field's config looked over, once the form's widgets are known. */
export function inspect(field: Field): void {
  const { model, layers, role, formOnly, node } = field;
  // What a union or an object passes on to its variants or extra entries is checked with the rest of its config.
  if (formOnly || role === 'rest' || role === 'variant') return;
  if (!layers.over && !layers.under && node.kind !== 'union') return;
  const { waiting } = inspectionOf(model);
  if (!waiting.size) queueMicrotask(() => flush(model));
  waiting.set(JSON.stringify([role, configPathOf(field)]), field);
}

export function inspectWith(model: Model, widgets: FormComponents): void {
  const inspection = inspectionOf(model);
  inspection.widgets = { ...inspection.widgets, ...widgets };
  flush(model);
}
