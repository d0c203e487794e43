import type { FieldConfig, LayoutOf, RootConfig } from '../../config/field-config.js';
import type { LayoutEntry } from '../../config/layout-types.js';
import { mergeConfig } from '../../config/merge.js';
import type { Config } from '../../config/types.js';
import { toFieldTree } from '../../schema/field-tree.js';
import type { InputOf, Schema } from '../../schema/field-tree.js';
import { hasRows, isContainer } from '../../schema/nodes.js';
import type { FieldNode } from '../../schema/nodes.js';
import { humanize } from '../../util/humanize.js';
import { isKeyed, isObject, readKey, writeKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { pointerTo } from '../errors.js';
import { fromJSONSchema } from '../from-json-schema.js';
import type { JSONSchema } from '../types.js';
import { inOrder, withTabs } from './layout.js';
import type { Placement } from './layout.js';
import { membersOf } from './members.js';
import { isMappable, mapOptions } from './options.js';
import { Place } from './place.js';

/** Props for `AutoForm`, and what they leave out. */
export interface UiSchemaResult<T = unknown> {
  fieldConfig: FieldConfig<T>;
  rootConfig: RootConfig<T>;
  layout?: LayoutOf<T>;
  /** A JSON Pointer into the uiSchema for each key that was not mapped. */
  unmapped: string[];
}

// Global options reach fields that the uiSchema does not name, but a recursive schema has no end of those.
const MAX_UNNAMED_DEPTH = 8;

const isEmpty = (config: object) => !Object.keys(config).length;

class Mapper {
  readonly places: Place[] = [];
  /** The nodes around the one that is being mapped. */
  private open: FieldNode[] = [];

  constructor(private globals: Dictionary) {}

  place(ui: unknown, pointer: string): Place {
    const place = new Place(isKeyed(ui) ? ui : {}, pointer);
    this.places.push(place);
    return place;
  }

  private inner(parent: Place, key: string): Place {
    return this.place(parent.take(key, isKeyed), pointerTo(parent.pointer, key));
  }

  config(place: Place, node: FieldNode): Config {
    const { config, used } = mapOptions({ ...this.globals, ...place.options }, node);
    used.forEach((name) => place.option(name));
    const endless =
      this.open.length > MAX_UNNAMED_DEPTH ||
      this.open.some(({ schema }) => schema && schema === node.schema);
    if (!isContainer(node) || (isEmpty(place.ui) && (isEmpty(this.globals) || endless))) return config;

    this.open.push(node);
    const nested = { ...this.members(place, node), ...this.rows(place, node), ...this.variants(place, node) };
    this.open.pop();
    return {
      ...config,
      ...Object.fromEntries(Object.entries(nested).filter(([, value]) => value && !isEmpty(value))),
    };
  }

  private list(parent: Place, key: string, nodes: (FieldNode | undefined)[]): Record<number, Config> {
    const given = (parent.take(key, Array.isArray) ?? []) as unknown[];
    const configs: Record<number, Config> = {};
    for (let index = 0; index < Math.max(given.length, nodes.length); index++) {
      const place = this.place(given[index], pointerTo(pointerTo(parent.pointer, key), index));
      const config = nodes[index] && this.config(place, nodes[index]!);
      if (config && !isEmpty(config)) configs[index] = config;
    }
    return configs;
  }

  private rows(place: Place, node: FieldNode): Config {
    const rows = hasRows(node) ? node : (readKey(node, 'rest') as FieldNode | undefined);
    const key =
      node.kind === 'tuple'
        ? 'additionalItems'
        : /object|record|map/.test(node.kind)
          ? 'additionalProperties'
          : 'items';
    return {
      item: rows && hasRows(rows) ? this.config(this.inner(place, key), rows.item()) : undefined,
      items: node.kind === 'tuple' ? this.list(place, 'items', [...node.items()]) : undefined,
    };
  }

  private variants(place: Place, node: FieldNode): Config {
    const key = ['oneOf', 'anyOf'].find((name) => Array.isArray(place.ui[name]));
    if (node.kind !== 'union' || !key) return {};
    const byPosition: FieldNode[] = [];
    node.variants.forEach((variant, index) => (byPosition[node.positions?.[index] ?? index] = variant));
    return { variants: this.list(place, key, byPosition) };
  }

  private members(place: Place, node: FieldNode): Config {
    const members = membersOf(node);
    if (!members.size) return {};
    const aliases = place.option('tabAlias', isKeyed);
    const fields: Record<string, Config> = {};
    const placements: Placement[] = [];

    for (const [key, member] of members) {
      for (const name of [key, readKey(aliases, key) ?? []].flat().map(String)) {
        const own = this.inner(place, name);
        let config = this.config(own, member);
        let entry: LayoutEntry = name === key || isEmpty(config) ? key : { field: key, config };
        const collapsed = own.option('collapsed', (value) => typeof value === 'boolean') as
          boolean | undefined;
        const collapsible = own.option('collapsible', (value) => typeof value === 'boolean');
        if (collapsed !== undefined || collapsible) {
          const group =
            typeof config.label === 'string' ? config.label : (member.meta.title ?? humanize(key));
          entry = { group, fields: [entry], collapsible: true, collapsed: !!collapsed };
          config = mergeConfig(config, { hideLabel: true })!;
        }
        if (name === key && !isEmpty(config)) writeKey(fields, key, config);
        placements.push({ name, entry, tabs: [own.option('tabID') ?? []].flat().map(String) });
      }
    }

    const order = place.option('order', Array.isArray) as unknown[] | undefined;
    const tabOrder = (place.option('tabOrder', Array.isArray) ?? []) as unknown[];
    const arranged = order ?? placements.some(({ entry, tabs }) => tabs.length || isObject(entry));
    const ordered = inOrder(placements, order ?? [], ({ name }) => name);
    return { fields, layout: arranged ? withTabs(ordered, tabOrder.map(String)) : undefined };
  }
}

function submitConfig(root: Place, mapper: Mapper): Config {
  const pointer = root.pointerOf('submitButtonOptions');
  const button = mapper.place(root.option('submitButtonOptions', isKeyed), pointer);
  const submitLabel = button.take('submitText', (value) => typeof value === 'string') as string | undefined;
  const hideSubmit = button.take('norender', (value) => typeof value === 'boolean');
  return { ...(submitLabel && { submitLabel }), ...(hideSubmit === true && { hideSubmit }) };
}

/**
 * Turns an RJSF uiSchema into config and layout. `schema` is the JSON Schema, or anything that a form takes.
 *
 * @example
 * const { unmapped, ...props } = fromUiSchema({ bio: { 'ui:widget': 'textarea' } }, schema);
 * <AutoForm schema={schema} {...props} />;
 */
export function fromUiSchema<S extends Schema | JSONSchema>(
  uiSchema: object,
  schema: S,
): UiSchemaResult<InputOf<S>> {
  if (!isKeyed(uiSchema))
    throw new TypeError('Formwright: fromUiSchema() needs a uiSchema object, and then its schema.');
  const isRead = isObject(schema) && ['_zod', '_def', '~formwright'].some((key) => key in schema);
  const tree = toFieldTree(isRead ? (schema as object as Schema) : fromJSONSchema(schema));

  const given = uiSchema['ui:globalOptions'];
  const globals = Object.entries(isKeyed(given) ? given : {});
  const mapper = new Mapper(Object.fromEntries(globals.filter(([name]) => isMappable(name))));
  const root = mapper.place(uiSchema, '');
  const shared = mapper.place(root.option('globalOptions', isKeyed), root.pointerOf('globalOptions'));
  for (const [name] of globals) if (isMappable(name)) shared.take(name);

  const {
    fields = {},
    layout,
    ...rootConfig
  } = { ...mapper.config(root, tree), ...submitConfig(root, mapper) };
  const unmapped = [...new Set(mapper.places.flatMap((place) => place.untaken()))];
  return { fieldConfig: fields, rootConfig, ...(layout && { layout }), unmapped } as UiSchemaResult<
    InputOf<S>
  >;
}
