import { isContainer } from '../../schema/nodes.js';
import type { FieldNode, UnionNode } from '../../schema/nodes.js';
import { probe } from '../../schema/probe.js';
import { candidatesFor, tagOf } from '../../schema/unions.js';
import { isKeyed, readKey } from '../../util/objects.js';
import type { Field } from '../field.js';
import { hasTypeOf } from '../fitting.js';
import { offerConfigOf } from './naming.js';

/** How many of the value's keys the node has a fitting field for. */
function coverage(node: FieldNode, value: unknown): number {
  if (node.kind === 'union') return Math.max(...node.variants.map((variant) => coverage(variant, value)));
  if (!hasTypeOf(node, value)) return -1;
  if (node.kind === 'unknown' || node.kind === 'opaque') return -0.5;
  if (!isKeyed(value) || !isContainer(node)) return 0;
  const keys = Object.keys(value);
  if (node.kind !== 'object') return keys.length - 0.5;
  const fields = node.fields();
  return keys.filter(
    (key) => fields.has(key) && (value[key] == null || hasTypeOf(fields.get(key)!, value[key])),
  ).length;
}

/** Without steps, a node may take a value of any type, through `preprocess` or `catch`. */
const keepsToItsType = (node: FieldNode): boolean =>
  !!node.steps && (node.kind !== 'union' || node.variants.every(keepsToItsType));

/** The variant that a value belongs to, or -1. The `current` one stays unless another suits the value better. */
export function pickVariant(union: UnionNode, value: unknown, current = -1): number {
  const { variants } = union;
  const key = tagOf(union);
  const tag = key === undefined ? undefined : readKey(value, key);
  const candidates = candidatesFor(union, value);
  if (tag !== undefined && candidates.length < 2) return candidates[0] ?? -1;

  const ofType = candidates.filter((index) => hasTypeOf(variants[index]!, value));
  // Trying a nested value at each of its levels would cost the square of its depth.
  const isNested = isKeyed(value) || Array.isArray(value);
  if (isNested && ofType.length === 1 && candidates.every((index) => keepsToItsType(variants[index]!)))
    return ofType[0]!;
  const accepting = candidates.filter((index) => probe(variants[index]!, value));
  const suited = accepting.length ? accepting : ofType;
  const scores = suited.map((index) => coverage(variants[index]!, value) + (index === current ? 0.25 : 0));
  return suited[scores.indexOf(Math.max(...scores))] ?? -1;
}

/** The variant that a blank union starts with. Conditions have no say, since what they read may not exist yet. */
export function firstOnOffer(field: Field): number {
  const index = (field.node as UnionNode).variants.findIndex((_, at) => {
    const { when, disabled } = offerConfigOf(field, at);
    return when !== false && disabled !== true;
  });
  return Math.max(index, 0);
}

/** Whether the variant that was chosen under another union means the same under the field's own. */
export function keepsVariant({ node, children }: Field, before: UnionNode, input: unknown): boolean {
  const kinds = (union: UnionNode) => union.variants.map(({ kind }) => kind).join();
  const union = node as UnionNode;
  return (
    !children[0] ||
    (kinds(union) === kinds(before) && (!tagOf(union) || pickVariant(union, input) === children[0].key))
  );
}
