import { isList } from '../schema/nodes.js';
import type { FieldNode } from '../schema/nodes.js';
import { isPlainObject, readKey, writeKey } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';
import type { Config, Matcher } from './types.js';

const HOLDS_CONFIG = /^(item|key)$/;
const HOLDS_CONFIGS = /^(fields|items|variants|formOnly)$/;
const HOLDS_ENTRIES = /^(inputProps|classNames|errorMessages|actions|uiComponents)$/;

function overlay(
  under: object,
  over: object,
  join: (key: string, a: object, b: object) => unknown,
): Dictionary {
  const merged: Dictionary = { ...under };
  for (const [key, value] of Object.entries(over)) {
    if (value === undefined) continue;
    const before = readKey(under, key);
    writeKey(merged, key, isPlainObject(before) && isPlainObject(value) ? join(key, before, value) : value);
  }
  return merged;
}

/** Lays one config over another, level by level. */
export function mergeConfig(under: Config | undefined, over: Config | undefined): Config | undefined {
  if (!under || !over) return under ?? over;
  // A widget named later replaces a component given earlier.
  const base = over.inputType && 'component' in under ? { ...under, component: undefined } : under;
  return overlay(base, over, (key, a, b) => {
    if (HOLDS_CONFIG.test(key)) return mergeConfig(a, b);
    if (HOLDS_CONFIGS.test(key)) return overlay(a, b, (_, first, second) => mergeConfig(first, second));
    return HOLDS_ENTRIES.test(key) ? { ...a, ...b } : b;
  });
}

export interface MetaOptions {
  describeAs?: 'description' | 'label';
  matchers?: readonly Matcher[];
}

const textOf = (value: unknown) => (typeof value === 'string' ? value : undefined);

function metaConfig({ meta }: FieldNode, { describeAs }: MetaOptions): Config | undefined {
  if (!Object.keys(meta).length) return undefined;
  const [title, description] = [textOf(meta.title), textOf(meta.description)];
  const example: unknown = Array.isArray(meta.examples) ? meta.examples[0] : undefined;
  const describesLabel = describeAs === 'label' && !title;
  const implied = {
    label: describesLabel ? description : title,
    description: describesLabel ? undefined : description,
    placeholder: typeof example === 'number' ? `${example}` : textOf(example),
    readOnly: meta.readOnly === true || undefined,
  };
  return mergeConfig(implied, isPlainObject(meta.form) ? meta.form : undefined);
}

/** A field's config, kept in two halves because a child's own metadata ranks between them. */
export interface ConfigLayers {
  /** From the provider and from matchers. */
  under?: Config;
  /** From metadata and from `fieldConfig`. */
  over?: Config;
  merged: Config;
}

const NO_CONFIG: ConfigLayers = { merged: {} };

export function layersFor(
  node: FieldNode,
  inherited: Config | undefined,
  given: Config | undefined,
  options: MetaOptions,
): ConfigLayers {
  let under = inherited;
  for (const { match, config } of options.matchers ?? []) if (match(node)) under = mergeConfig(under, config);
  const over = mergeConfig(metaConfig(node, options), given);
  // A widget that edits a whole list has no row to read the item's metadata from.
  const item = isList(node) && node.item().meta.form;
  const merged = mergeConfig(item ? mergeConfig(under, { item }) : under, over);
  return merged ? { under, over, merged } : NO_CONFIG;
}
