import { isDynamic } from '../config/dynamic.js';
import { layersFor, mergeConfig } from '../config/merge.js';
import { resolveConfig } from '../config/resolve.js';
import type { Config, ResolvedConfig } from '../config/types.js';
import { configError, verifyConfig, verifyLayout } from '../config/verify.js';
import type { FieldNode, UnionNode } from '../schema/nodes.js';
import { readKey } from '../util/objects.js';
import { isGated, layoutOf, placeConfigOf } from './arrangement/places.js';
import type { Field } from './field.js';
import { pathOf } from './paths.js';
import { withSparseDefaults } from './sparse.js';
import { variantConfig } from './variants/naming.js';
import { writable } from './writing.js';

/** The options that an object or tuple passes on to the entries after its fixed members. */
const OF_ROWS = [
  'item',
  'key',
  'itemName',
  'addLabel',
  'addByVariant',
  'removeLabel',
  'actions',
  'confirmRemove',
  'draggable',
  'searchable',
  'pageSize',
  'display',
  'summary',
] as const;

function configWithin(
  config: Config | undefined,
  { role, key, parent, formOnly }: Field,
): Config | undefined {
  if (!config || role === 'root') return config;
  if (role === 'row') return config.item;
  if (role === 'key') return config.key;
  if (role === 'member') {
    const members = formOnly ? config.formOnly : typeof key === 'number' ? config.items : config.fields;
    return readKey(members, key) as Config | undefined;
  }
  if (role === 'rest')
    return Object.fromEntries(OF_ROWS.filter((name) => name in config).map((name) => [name, config[name]]));
  const { fields, layout, formOnly: inputs } = config;
  const own = variantConfig(config, parent!.node as UnionNode, key as number);
  return mergeConfig({ fields, layout, formOnly: inputs }, own);
}

/** The form's config is checked whole at the root, so that a mistake shows before its row or variant does. */
function verify(field: Field): void {
  const { functions, under, over, matchers = [] } = field.model.options;
  verifyConfig(field.node.meta.form, () => pathOf(field), functions);
  // On any other field, `layout` may be an option of the app's own widget.
  if (layoutOf(field)) verifyLayout(layoutOf(field), () => [...pathOf(field), 'layout']);
  if (field.parent) return;
  for (const config of [under, over]) verifyConfig(config, () => [], functions);
  for (const [index, { config }] of matchers.entries())
    verifyConfig(config, () => ['matchers', index], functions);
}

/** The config that a field with this node gets from its place. */
export function layersOf(field: Field, node: FieldNode): Field['layers'] {
  const { model, parent } = field;
  const { under, over } = parent?.layers ?? model.options;
  const given = mergeConfig(configWithin(over, field), placeConfigOf(field));
  if (given && typeof given !== 'object')
    throw configError(pathOf(field), `must be an object, as in { inputType: ${JSON.stringify(given)} }`);
  return layersFor(node, configWithin(under, field), given, model.options);
}

/** Gives a field its node and works out its config. */
export function configure(field: Field, node: FieldNode): void {
  const { model } = field;
  const layers = layersOf(field, node);
  const state = writable(field);
  state.node = node;
  state.layers = layers;
  if (model.options.sparse) state.layers = withSparseDefaults(field);
  verify(field);
  const { merged } = field.layers;
  const dynamic = isDynamic(merged);
  if (!dynamic) state.config = merged as ResolvedConfig;
  // A field that follows others keeps its last result until it is worked out again.
  else state.config ??= resolveConfig(merged);
  if (
    dynamic ||
    field.active !== (merged.when !== false) ||
    field.ruleResults ||
    field.offer ||
    isGated(field)
  )
    model.follow(field);
  if (process.env.NODE_ENV !== 'production') model.options.inspect?.(field);
}
