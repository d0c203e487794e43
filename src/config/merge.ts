import { mergeConfig, textOf } from '../schema/meta.js';
import { isList } from '../schema/nodes.js';
import type { FieldNode } from '../schema/nodes.js';
import { isPlainObject } from '../util/objects.js';
import type { Config, Matcher } from './types.js';

export { mergeConfig };

export interface MetaOptions {
  describeAs?: 'description' | 'label';
  matchers?: readonly Matcher[];
}

function metaConfig({ meta }: FieldNode, { describeAs }: MetaOptions): Config | undefined {
  if (!Object.keys(meta).length) return undefined;
  const title = textOf(meta.title);
  const description = textOf(meta.description);
  const example: unknown = Array.isArray(meta.examples) ? meta.examples[0] : undefined;
  const describesLabel = describeAs === 'label' && !title;
  const implied = {
    label: describesLabel ? description : title,
    description: describesLabel ? undefined : description,
    placeholder: typeof example === 'number' ? `${example}` : textOf(example),
    readOnly: meta.readOnly === true || undefined,
  };
  return mergeConfig<Config>(implied, isPlainObject(meta.form) ? meta.form : undefined);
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
