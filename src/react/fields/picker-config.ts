import { isDynamic } from '../../config/dynamic.js';
import { layersFor } from '../../config/merge.js';
import { resolveConfig } from '../../config/resolve.js';
import type { Config, ResolvedConfig } from '../../config/types.js';
import { dependenciesOf } from '../../model/dynamic/dependencies.js';
import type { Reader } from '../../model/dynamic/dependencies.js';
import type { Field } from '../../model/field.js';
import { offerConfigOf } from '../../model/variants/naming.js';
import type { UnionPlace } from '../../model/variants/naming.js';
import type { FieldNode, UnionNode } from '../../schema/nodes.js';
import { tagOf } from '../../schema/unions.js';
import { deepEqual, memoize, readKey } from '../../util/objects.js';
import { attempt } from '../../widgets/attempt.js';

const OF_TAG = new Set([
  'label',
  'hideLabel',
  'description',
  'help',
  'disabled',
  'readOnly',
  'inputType',
  'conditional',
]);

const tagsIn = (variant: FieldNode, key: string): (FieldNode | undefined)[] =>
  variant.kind === 'union'
    ? variant.variants.flatMap((inner) => tagsIn(inner, key))
    : [variant.kind === 'object' ? variant.fields().get(key) : undefined];

// A helper that builds each variant's tag gives each its own copy of a function.
const same = (a: unknown, b: unknown) =>
  typeof a === 'function' && typeof b === 'function' ? a.toString() === b.toString() : deepEqual(a, b);

/** The options that the tag has in every variant, if the picker stands in for it: if it is one literal in each. */
function tagConfigOf({ node, layers: { under, over }, model }: UnionPlace): Config | undefined {
  const key = tagOf(node as UnionNode);
  const tags = key === undefined ? [] : tagsIn(node, key);
  if (!tags.length || tags.some((tag) => tag?.kind !== 'literal')) return undefined;
  const [inherited, given] = [under, over].map(
    (config) => readKey(config?.fields, key!) as Config | undefined,
  );
  const all = tags.map((tag) => layersFor(tag!, inherited, given, model.options).merged);
  return Object.fromEntries(
    Object.entries(all[0]!).filter(
      ([name, value]) => OF_TAG.has(name) && all.every((other) => same(value, readKey(other, name))),
    ),
  );
}

const readerOf = memoize((union: Field): Reader => ({
  reads: new Map(),
  onStale: () => union.model.repaint(union),
}));

/** The config of a union's tag, and of each variant as an option. The union renders again when what they read changes.
 * A list passes the `place` of a row that it has yet to add. */
export function pickerConfigOf(
  union: Field,
  place: UnionPlace = union,
): { tag?: ResolvedConfig; variants: ResolvedConfig[] } {
  const { model, children } = union;
  model.dependencies?.release(readerOf(union));
  const resolve = (config: Config, holder: Field) =>
    isDynamic(config)
      ? attempt(
          union,
          () => resolveConfig(config, dependenciesOf(model).scope(union, readerOf(union), holder)),
          () => resolveConfig(config),
        )
      : (config as ResolvedConfig);
  const tag = place === union && tagConfigOf(union);
  return {
    tag: tag ? resolve(tag, children[0] ?? union) : undefined,
    variants: (place.node as UnionNode).variants.map((_, index) =>
      resolve(offerConfigOf(place, index), union),
    ),
  };
}
