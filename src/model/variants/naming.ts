import { layersFor } from '../../config/merge.js';
import type { Config } from '../../config/types.js';
import type { UnionNode } from '../../schema/nodes.js';
import { tagOf, tagValues } from '../../schema/unions.js';
import { memoize, readKey } from '../../util/objects.js';
import { tokensOf } from '../choices.js';
import type { Field } from '../field.js';

/** A variant's own config, found by its tag or else by its position in the schema. */
export function variantConfig(
  config: Config | undefined,
  union: UnionNode,
  index: number,
): Config | undefined {
  const key = tagOf(union);
  const tags = (key !== undefined && tagValues(union.variants[index]!, key)) || [];
  return [...tags, union.positions?.[index] ?? index]
    .map((name) => readKey(config?.variants, String(name)) as Config | undefined)
    .find(Boolean);
}

/** A union's field, or what one would have. */
export type UnionPlace = Pick<Field, 'node' | 'layers' | 'model'>;

const ALWAYS: Config = {};

/** The options that decide whether a variant can be chosen. It need not have a field yet. */
export function offerConfigOf({ node, layers, model }: UnionPlace, index: number): Config {
  const union = node as UnionNode;
  if (!layers.merged.variants && !union.variants[index]!.meta.form && !model.options.matchers) return ALWAYS;
  const [under, over] = [layers.under, layers.over].map((config) => variantConfig(config, union, index));
  const { when, disabled, conditional } = layersFor(
    union.variants[index]!,
    under,
    over,
    model.options,
  ).merged;
  return { when, disabled, conditional };
}

/** A variant's token is its tag, or else its position. */
export const variantTokensOf = memoize((union: UnionNode): readonly string[] => {
  const tag = tagOf(union);
  return tokensOf(
    union.variants.map((variant, index) =>
      tag === undefined ? index : (tagValues(variant, tag)?.[0] ?? index),
    ),
  );
});
