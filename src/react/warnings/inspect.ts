import type { Field } from '../../model/field.js';
import type { Model } from '../../model/model.js';
import type { FormComponents } from '../../widgets/contract.js';
import type { View } from '../../widgets/view.js';
import { checkConfig } from './check-config.js';
import { checkReferences } from './check-references.js';
import type { Site } from './site.js';

// Only development builds call into this file, so it must do nothing as it loads.

interface Inspection {
  /** One field for each path, however many rows share it. */
  waiting: Map<string, Field>;
  /** Known once an `<AutoForm>` shows the model. */
  widgets?: FormComponents;
  hasMarkdown?: boolean;
  warned: Site['warned'];
}

const inspections = new WeakMap<Model, Inspection>();

function inspectionOf(model: Model): Inspection {
  if (!inspections.has(model)) inspections.set(model, { waiting: new Map(), warned: new WeakMap() });
  return inspections.get(model)!;
}

function configPathOf({ parent, role, key }: Field): string[] {
  if (!parent) return [];
  const above = configPathOf(parent);
  return role === 'variant' || role === 'rest' ? above : [...above, role === 'member' ? `${key}` : '*'];
}

function flush(model: Model): void {
  const { waiting, widgets, hasMarkdown, warned } = inspectionOf(model);
  if (!widgets) return;
  for (const field of waiting.values()) {
    const site = {
      path: configPathOf(field),
      node: field.node,
      widgets,
      hasMarkdown,
      options: model.options,
      warned,
    };
    // A form-only input's options are checked with its object's.
    if (!field.formOnly) checkConfig(field.declared, field.layers.over, site, field.layers.under);
    checkReferences(field, site);
  }
  waiting.clear();
}

/** Has a field's config looked over, once the form's widgets are known. */
export function inspect(field: Field): void {
  const { model, layers, role, node } = field;
  // What a union or an object passes on to its variants or extra entries is checked with the rest of its config.
  if (role === 'rest' || role === 'variant') return;
  if (!layers.over && !layers.under && node.kind !== 'union') return;
  const { waiting } = inspectionOf(model);
  if (!waiting.size) queueMicrotask(() => flush(model));
  waiting.set(JSON.stringify([role, configPathOf(field)]), field);
}

export function inspectWith(model: Model, { widgets, markdown }: Pick<View, 'widgets' | 'markdown'>): void {
  const inspection = inspectionOf(model);
  inspection.hasMarkdown = !!markdown;
  inspection.widgets = { ...inspection.widgets, ...widgets };
  flush(model);
}
