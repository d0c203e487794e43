import { isValidElement } from 'react';
import { isDynamic } from '../../config/dynamic.js';
import { impliedInputType } from '../../config/input-types.js';
import type { Config } from '../../config/types.js';
import { hasRows, isRecord } from '../../schema/nodes.js';
import type { FieldNode } from '../../schema/nodes.js';
import { isZod3, readSchema } from '../../schema/read.js';
import { features } from '../../util/features.js';
import type { FeatureName } from '../../util/features.js';
import { isObject, memoize } from '../../util/objects.js';
import { basicWidgets } from '../../widgets/basic.js';
import type { Props } from '../props.js';
import { AutoFormSubmit } from '../submit.js';

type Needs = Set<FeatureName>;

/** The props and the config options that call for a feature whatever they hold. */
const CALLERS: [FeatureName, RegExp][] = [
  ['components', /^(component|(ui|form)Components|theme|form)$/],
  ['dynamic', /^(when|formOnly|layout|pick)$/],
  ['layout', /^(layout|pick)$/],
  ['parts', /^(action|confirmRemove|display|(dragg|search)able|pageSize|parse|(pre|suf)fix)$/],
  ['posting', /^(action|result|errors|resolver)$/],
  ['tracking', /^(baseValues|onProgress)$/],
  ['widgets', /^(counter|options)$/],
];
const HOLDS_CONFIG = /^(item|key|config|(root|base)Config)$/;
/** An entry of a layout or a matcher is read as config too. */
const HOLDS_CONFIGS =
  /^(fields|items|variants|formOnly|conditional|layout|row|tabs|steps|fieldConfig|matchers)$/;
const HOLDS_CONTENT = /^(children|content|label|description|help|(pre|suf)fix|options|review|summary)$/;

// What goes deeper may be made anew at each level, and never end.
const MAX_DEPTH = 40;
const ANY_FIELD: FeatureName[] = ['components', 'dynamic', 'layout', 'unions', 'variants', 'widgets'];

/** Whether content may hold a component of the app's. A gap, as `saved && <Toast />` leaves, may come to. */
function hasComponent(content: unknown): boolean {
  if (!isObject(content)) return typeof content === 'function' || content === false || content === null;
  if (isValidElement<{ children?: unknown; fallback?: unknown }>(content)) {
    const { type, props } = content;
    const isApps = /function|object/.test(typeof type) && type !== AutoFormSubmit;
    return isApps || hasComponent([props.children, props.fallback]);
  }
  if (Array.isArray(content)) return content.some(hasComponent);
  // A portal, a promise or an iterator cannot be looked into. An option's content may sit among cases.
  const { $$typeof, then, content: own, otherwise, cases } = content;
  return (
    !!($$typeof ?? then) ||
    Symbol.iterator in content ||
    hasComponent([own, otherwise, ...Object.values(cases ?? {})])
  );
}

/** Gives a function that collects the needs of a thing and of all that `visit` finds inside it. */
function collector<T extends object>(visit: (item: T, needs: Needs) => Iterable<unknown>): (top: T) => Needs {
  return memoize((top: T) => {
    const needs: Needs = new Set();
    const seen = new Set();
    const descend = (item: unknown, depth: number) => {
      if (!isObject(item) || seen.has(item)) return;
      if (depth > MAX_DEPTH) throw new RangeError();
      seen.add(item);
      for (const inner of visit(item as T, needs)) descend(inner, depth + 1);
    };
    try {
      descend(top, 0);
    } catch {
      // A part that cannot be read may never be opened, so it is for the form to fail on, and only then.
      for (const name of ANY_FIELD) needs.add(name);
    }
    return needs;
  });
}

const needsOfConfig = collector((config: Config, needs) => {
  if (isDynamic(config)) needs.add('dynamic');
  if (config.inputType && !Object.hasOwn(basicWidgets, config.inputType)) needs.add('widgets');
  if (/^(json|code)$/.test(config.inputType!)) needs.add('json');
  return Object.entries(config).flatMap(([key, value]: [string, unknown]) => {
    if (value == null) return [];
    for (const [name, callers] of CALLERS) if (callers.test(key)) needs.add(name);
    if (HOLDS_CONTENT.test(key) && (value || key === 'children') && hasComponent(value))
      needs.add('components');
    return HOLDS_CONFIGS.test(key)
      ? (Object.values(value) as unknown[])
      : HOLDS_CONFIG.test(key)
        ? [value]
        : [];
  });
});

const knownProps = memoize((_value: object) => new Map<string, Needs>());

/** By each prop's identity, so that a parent that renders at every keystroke does not have its config read again. */
function needsOfProp(key: string, value: unknown): Needs {
  const known = isObject(value) ? knownProps(value) : undefined;
  const needs = known?.get(key) ?? needsOfConfig({ [key]: value });
  known?.set(key, needs);
  return needs;
}

const needsOfTree = collector((node: FieldNode, needs): unknown[] => {
  // Its fields depend on the value, so that there is no telling.
  if (node.resolve) for (const name of ANY_FIELD) needs.add(name);
  if (/^(file|checkboxGroup)$/.test(impliedInputType(node, {}, undefined) ?? '')) needs.add('widgets');
  if (isObject(node.meta.form)) for (const name of needsOfConfig(node.meta.form)) needs.add(name);
  if (node.kind === 'union') {
    needs.add('unions').add('variants');
    return [...node.variants];
  }
  if (node.kind === 'object') return [...node.fields().values(), node.rest];
  if (node.kind === 'tuple') return [...node.items(), node.rest];
  return hasRows(node) ? [node.item(), isRecord(node) && node.key()] : [];
});

/**
 * The features that a form could ever use with these options, whatever rows are added or variants chosen.
 * A Zod 3 schema may call for more once it can be read.
 */
export function needsOf(options: Props, served: boolean): Needs {
  const { schema } = options;
  const needs = new Set(Object.entries(options).flatMap(([key, value]) => [...needsOfProp(key, value)]));
  if (schema && (features.zod3 || !isZod3(schema)))
    for (const name of needsOfTree(readSchema(schema))) needs.add(name);
  // They get the handle, whose `setErrors` and `undo` have no time to wait, and may show a JSON box.
  if (needs.has('components')) needs.add('posting').add('undo').add('json');
  if ([...needs].some((name) => name !== 'posting' && name !== 'json')) needs.add('parts');
  if (isZod3(schema)) needs.add('zod3');
  return served ? needs.add('posting') : needs;
}
