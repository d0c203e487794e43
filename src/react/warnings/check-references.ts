import { namesIn } from '../../config/conditions.js';
import { layersFor, mergeConfig } from '../../config/merge.js';
import type { Config } from '../../config/types.js';
import type { Field } from '../../model/field.js';
import { locate, toPath } from '../../model/paths.js';
import { isEditedWhole } from '../../model/text.js';
import { variantConfig } from '../../model/variants/naming.js';
import type { Path } from '../../schema/checks.js';
import { hasRows } from '../../schema/nodes.js';
import type { FieldNode } from '../../schema/nodes.js';
import { isObject, readKey } from '../../util/objects.js';
import { expectAmong, membersOf } from './site.js';
import type { Site } from './site.js';

/** A node that a path may lead to, with the config that says which form-only inputs it has. */
type Stop = [node: FieldNode, config: Config];

/** Every condition in a config, and what stands in for one. */
export function testsIn(config: Config): unknown[] {
  const parts: Config[] = [config, ...(config.conditional ?? [])];
  return parts.flatMap(({ when, required, hidden, disabled, readOnly, rules = [] }) => [
    when,
    required,
    hidden,
    disabled,
    readOnly,
    ...rules.map((rule) => readKey(rule, 'when')),
  ]);
}

/** A union gives one stop for each variant. */
function stopsAt(node: FieldNode, given: unknown, site: Site): Stop[] {
  const { merged } = layersFor(node, undefined, given as Config | undefined, site.options);
  if (node.kind !== 'union') return [[node, merged]];
  const { fields, formOnly } = merged;
  return node.variants.flatMap((variant, index) =>
    stopsAt(variant, mergeConfig({ fields, formOnly }, variantConfig(merged, node, index)), site),
  );
}

/** Whether its keys are all known ahead. */
const isFixed = (node: FieldNode) =>
  !node.resolve && (node.kind === 'tuple' ? !node.rest : node.kind === 'object' && !node.rest && !node.loose);

function checkPath(stops: Stop[], [first, ...rest]: Path, what: string, site: Site): void {
  if (first === undefined || !stops.length) return;
  const key = `${first}`;
  if (stops.every(([node]) => isFixed(node))) {
    const known = stops.flatMap(([node, { formOnly }]) => [
      ...membersOf(node).map(([name]) => name),
      ...Object.keys(formOnly ?? {}),
      ...(node.kind === 'tuple' ? ['length'] : []),
    ]);
    expectAmong(key, known, what, site);
  }
  const next = stops.flatMap(([node, { item, fields, items }]) => {
    if (hasRows(node)) return stopsAt(node.item(), item, site);
    const member = membersOf(node).find(([name]) => name === key);
    return member ? stopsAt(member[1], readKey(fields ?? items, key), site) : [];
  });
  checkPath(next, rest, what, site);
}

function checkName(field: Field, name: string | Path, what: string, site: Site): void {
  const { root } = field.model;
  let from =
    (typeof name === 'string' && field.parent?.closest(({ node }) => node.kind === 'object')) || root;
  const path = toPath(name);
  // Loaded data may have keys that the schema lacks.
  if (!locate(from, path).rest.length || path.reduce(readKey, from.source) !== undefined) return;
  // A union's `fields` serve all its variants, so a sibling may belong to another.
  while (from.role === 'variant') from = from.parent!;
  if (!from.declared.resolve) checkPath(stopsAt(from.node, from.layers.merged, site), path, what, site);
}

/** Warns of each field that a field's conditions or options name, and that the form cannot have. */
export function checkReferences(field: Field, site: Site): void {
  const { merged } = field.layers;
  for (const name of testsIn(merged).flatMap(namesIn)) checkName(field, name, 'condition field', site);
  const source = merged.options ?? (isEditedWhole(field) ? merged.item?.options : undefined);
  if (isObject(source) && 'cases' in source)
    for (const name of namesIn(source)) checkName(field, name, 'options field', site);
}
