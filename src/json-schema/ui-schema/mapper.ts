import type { LayoutEntry } from '../../config/layout-types.js';
import { mergeConfig } from '../../config/merge.js';
import type { Config, Content } from '../../config/types.js';
import { hasRows, isContainer, isRecord } from '../../schema/nodes.js';
import type { FieldNode, UnionNode } from '../../schema/nodes.js';
import { humanize } from '../../util/humanize.js';
import { deepEqual, isKeyed, isObject, readKey, writeKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import type { RjsfComponents } from './custom.js';
import { validationRules } from './dialect-options.js';
import { GridReader } from './grid.js';
import { inOrder, withTabs } from './layout.js';
import type { Placement } from './layout.js';
import { changeOptions, isFlag, isText } from './mapping.js';
import { membersOf } from './members.js';
import { mapOptions } from './options.js';
import { Ledger, Place } from './place.js';
import type { Layer } from './place.js';
import { VIEW_PREFIX } from './stored-data.js';
import { writtenAt } from './written.js';
import type { Written, WrittenSchema } from './written.js';

// Global options reach fields that nothing names, but a recursive schema has no end of those.
const MAX_UNNAMED_DEPTH = 8;

export interface MapperSettings {
  written: WrittenSchema;
  globals?: Dictionary;
  components?: RjsfComponents;
}

/** A field, with what the schema and the uiSchema say about it. */
interface Site {
  node: FieldNode;
  parts: readonly Written[];
  place: Place;
}

const isEmpty = (config: object) => !Object.keys(config).length;

const withoutEmpty = (config: Config): Config =>
  Object.fromEntries(Object.entries(config).filter(([, value]) => value && !isEmpty(value as object)));

/** Walks a field tree, its schema and a uiSchema side by side. */
export class Mapper {
  readonly ledger = new Ledger();
  /** It stopped following the schema's own keys, at its budget. */
  overran = false;
  /** The nodes around the one that is being mapped. */
  private open: FieldNode[] = [];

  /** Follows a recursion for as many `turns`, and the schema's own keys to `budget` fields in all. */
  constructor(
    private settings: MapperSettings,
    private turns: number,
    private budget: number,
  ) {}

  siteOf(node: FieldNode, written: readonly Written[], given: readonly Layer[]): Site {
    const parts = this.settings.written.partsOf(written, node.kind !== 'union');
    const layers = [...this.settings.written.layersOf(parts), ...given];
    return { node, parts, place: new Place(layers, this.ledger) };
  }

  config(site: Site): Config {
    const { node, place } = site;
    const { globals = {}, components = {} } = this.settings;
    const { config, used } = mapOptions(place.options, globals, node, components);
    for (const name of used) place.option(name);
    if (node.kind !== 'union') Object.assign(config, branchTitles(site, config));
    if (!isContainer(node) || !this.goesInto(site)) return config;

    this.open.push(node);
    const inside = node.kind === 'union' ? this.variants(site, node) : this.members(site);
    const nested = { ...inside, ...this.rows(site) };
    this.open.pop();
    return { ...config, ...withoutEmpty(nested) };
  }

  private goesInto({ node, parts, place }: Site): boolean {
    const { written, globals = {} } = this.settings;
    const repeats = this.open.filter(({ schema }) => schema && schema === node.schema).length;
    if (!written.leadsToLayers(parts)) {
      const isNamed = !this.open.length || place.layers.some(({ ui }) => !isEmpty(ui));
      return isNamed || (!isEmpty(globals) && !repeats && this.open.length <= MAX_UNNAMED_DEPTH);
    }
    this.overran ||= --this.budget < 0;
    return !this.overran && repeats < this.turns;
  }

  private inner(node: FieldNode, written: readonly Written[], given: readonly Layer[] = []): Config {
    return this.config(this.siteOf(node, written, given));
  }

  private rows({ node, parts, place }: Site): Config {
    const rows = hasRows(node) ? node : (readKey(node, 'rest') as FieldNode | undefined);
    const config: Config = {};
    if (node.kind === 'tuple') {
      const given = place.listUnder('items');
      const items = node.items().map((item, index) => {
        const written = [...writtenAt(parts, 'items', index), ...writtenAt(parts, 'prefixItems', index)];
        return [index, this.inner(item, written, given[index] ?? place.under('items'))] as const;
      });
      config.items = Object.fromEntries(items.filter(([, item]) => !isEmpty(item)));
    }
    if (!rows || !hasRows(rows)) return config;
    if (isRecord(rows)) {
      const keyword = 'additionalProperties';
      config.item = this.inner(rows.item(), writtenAt(parts, keyword), place.under(keyword));
      const ofKeys = place.under('additionalPropertyKeyInput');
      if (ofKeys.length) config.key = this.inner(rows.key(), [], ofKeys);
    } else {
      const written = [...writtenAt(parts, 'items'), ...writtenAt(parts, 'additionalItems')];
      config.item = this.inner(
        rows.item(),
        written,
        place.under(rows === node ? 'items' : 'additionalItems'),
      );
    }
    return config;
  }

  private variants(site: Site, union: UnionNode): Config {
    const { parts, place } = site;
    const lists = [place.listUnder('oneOf'), place.listUnder('anyOf')];
    const { fields = {}, layout } = this.members(site);
    const variants: Record<number, Config> = {};
    const firsts = membersOf(union);
    const ownFields = union.variants.map((): Record<string, Config> => ({}));

    // A key may hold another kind of value in each variant, for which the same options mean something else.
    for (const [key, first] of firsts) {
      const shared = (readKey(fields, key) ?? {}) as Config;
      const configs = union.variants.map((variant) => {
        const member = membersOf(variant).get(key);
        const isAlike = member?.schema === first.schema || !place.keys.has(key);
        return member && (isAlike ? shared : this.member(site, key, key, member)[0]);
      });
      if (configs.every((config) => !config || deepEqual(config, shared))) continue;
      delete fields[key];
      for (const [index, config] of configs.entries()) {
        if (config && !isEmpty(config)) writeKey(ownFields[index]!, key, config);
      }
    }
    const namesRows = place.keys.has('items') || place.keys.has('additionalProperties');
    for (const [index, variant] of union.variants.entries()) {
      const position = union.positions?.[index] ?? index;
      const written = [...writtenAt(parts, 'oneOf', position), ...writtenAt(parts, 'anyOf', position)];
      const given = lists.flatMap((list) => list[position] ?? []);
      const common = { fields: ownFields[index], ...(namesRows && this.rows({ ...site, node: variant })) };
      const config = mergeConfig(withoutEmpty(common), this.inner(variant, written, given))!;
      if (!isEmpty(config)) variants[position] = config;
    }
    return { fields, layout, variants };
  }

  /** The members that the tree has, and those that only a condition further out adds. */
  private membersAt({ node, parts, place }: Site): Map<string, FieldNode> {
    const members = new Map(membersOf(node));
    if (node.kind !== 'object') return members;
    const declared = parts.flatMap(({ json }) =>
      isKeyed(json.properties) ? Object.keys(json.properties) : [],
    );
    for (const key of declared) {
      const written = members.has(key) ? [] : writtenAt(parts, 'properties', key);
      const isWanted = place.keys.has(key) || this.settings.written.leadsToLayers(written);
      const member = written[0] && isWanted && this.settings.written.nodeOf(written[0]);
      if (member) members.set(key, member);
    }
    return members;
  }

  private member(
    { node, parts, place }: Site,
    key: string,
    name: string,
    member: FieldNode,
  ): [Config, Place] {
    const site = this.siteOf(member, writtenAt(parts, 'properties', key), place.under(name));
    const mapped = this.config(site);
    const config = mapped.label || member.meta.title ? mapped : { ...plainLabel(key, member), ...mapped };
    const rules = validationRules(place.options, node.schema, key);
    if (rules) config.rules = [...(config.rules ?? []), ...rules];
    return [config, site.place];
  }

  private members(given: Site): Config {
    const site = given.node.kind === 'object' ? this.withBranches(given) : given;
    const { place } = site;
    const members = this.membersAt(site);
    const fields: Record<string, Config> = {};
    if (!members.size) return { fields };
    const aliases = place.option('tabAlias', isKeyed);
    const placements: Placement[] = [];
    const grid = place.option('layoutGrid', isKeyed);
    const headings = new Map<string, Content>();

    for (const [key, member] of members) {
      for (const name of [key, readKey(aliases, key) ?? []].flat().map(String)) {
        const [mapped, own] = this.member(site, key, name, member);
        let config = mapped;
        let entry: LayoutEntry = name === key || isEmpty(config) ? key : { field: key, config };
        const title = isText(config.label) ? config.label : (member.meta.title ?? humanize(key));
        if (grid && own.option('field', (field) => field === 'LayoutHeaderField')) headings.set(name, title);
        const collapsed = own.option('collapsed', isFlag);
        const collapsible = own.option('collapsible', isFlag);
        if (collapsed !== undefined || collapsible) {
          entry = { group: title, fields: [entry], collapsible: true, collapsed: !!collapsed };
          config = mergeConfig(config, { hideLabel: true })!;
        }
        if (name === key && !isEmpty(config)) writeKey(fields, key, config);
        placements.push({ name, entry, tabs: [own.option('tabID') ?? []].flat().map(String) });
      }
    }
    if (!grid) return { fields, layout: this.layout(place, placements) };
    place.option('field', (name) => name === 'LayoutGridField');
    const reader = new GridReader({ node: site.node, isRoot: this.open.length === 1, headings }, this.ledger);
    return { fields, layout: reader.read(grid, place.pointerOf('layoutGrid')) };
  }

  /** Branches that need no picker share the object's fields, so what is written for each applies to those. */
  private withBranches(site: Site): Site {
    const { place } = site;
    const branches = [...place.listUnder('oneOf'), ...place.listUnder('anyOf')].flat();
    return branches.length ? { ...site, place: place.beside([...place.layers, ...branches]) } : site;
  }

  private layout(place: Place, placements: Placement[]): LayoutEntry[] | undefined {
    const order = place.option('order', Array.isArray) as unknown[] | undefined;
    const tabOrder = (place.option('tabOrder', Array.isArray) ?? []) as unknown[];
    if (!order && !placements.some(({ entry, tabs }) => tabs.length || isObject(entry))) return undefined;
    const ordered = inOrder(placements, order ?? [], ({ name }) => name);
    return withTabs(ordered, tabOrder.map(String));
  }
}

/** Where constant branches have become the options of a select, the title for each branch labels its option. */
function branchTitles({ node, place }: Site, config: Config): Config | undefined {
  const keyword = ['oneOf', 'anyOf'].find((name) => place.keys.has(name));
  const branches = keyword && readKey(node.schema, keyword);
  if (node.kind !== 'choice' || !Array.isArray(branches)) return undefined;
  const titles = place.listUnder(keyword!).map((layers) => place.beside(layers).option('title', isText));
  return changeOptions(node, { options: config.options }, (options) =>
    options.map((option) => {
      const isOwn = (branch: unknown) =>
        [readKey(branch, 'const'), readKey(branch, 'enum')].flat().includes(option.value);
      const label = titles[branches.findIndex(isOwn)];
      return isText(label) ? { ...option, label } : option;
    }),
  );
}

/** A label for a key that is more than a name: VA.gov's `view:hasJob`, or JupyterLab's `/slides/kind`. */
function plainLabel(key: string, { kind }: FieldNode): Config | undefined {
  if (key.startsWith('/')) return { label: humanize(key.split('/').at(-1)!) };
  if (!key.startsWith(VIEW_PREFIX)) return undefined;
  const label = humanize(key.slice(VIEW_PREFIX.length));
  return kind === 'object' ? { label, hideLabel: true } : { label };
}

const MAX_FIELDS = 5000;

/**
 * Runs `map` with a mapper that follows a recursive schema as deep as it can afford to. Config mirrors the schema
 * level by level, so keys inside a recursion are repeated for each turn.
 */
export function withMapper<T>(settings: MapperSettings, map: (mapper: Mapper) => T): T {
  for (const turns of [16, 8, 6, 4, 3, 2, 1]) {
    const mapper = new Mapper(settings, turns, MAX_FIELDS);
    const result = map(mapper);
    if (!mapper.overran) return result;
  }
  throw new RangeError(
    `Formwright: the schema's "ui:" keys and "ui:definitions" reach more than ${MAX_FIELDS} groups of fields. Write them as "form" keywords, which have no limit.`,
  );
}
