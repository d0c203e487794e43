import { isContainer } from '../../schema/nodes.js';
import type { FieldNode, UnionNode } from '../../schema/nodes.js';
import { probe } from '../../schema/probe.js';
import { tagOf, tagValues } from '../../schema/unions.js';
import { isKeyed, readKey } from '../../util/objects.js';
import { hasTypeOf } from '../fitting.js';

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

/** The variant that a value belongs to, or -1. The `current` one stays unless another suits the value better. */
export function pickVariant(union: UnionNode, value: unknown, current = -1): number {
  const { variants } = union;
  const all = variants.map((_, index) => index);
  const key = tagOf(union);
  const tag = key === undefined ? undefined : readKey(value, key);
  const candidates =
    tag === undefined ? all : all.filter((index) => tagValues(variants[index]!, key!)?.includes(tag));
  if (tag !== undefined && candidates.length < 2) return candidates[0] ?? -1;

  const accepting = candidates.filter((index) => probe(variants[index]!, value));
  const suited = accepting.length
    ? accepting
    : candidates.filter((index) => hasTypeOf(variants[index]!, value));
  const scores = suited.map((index) => coverage(variants[index]!, value) + (index === current ? 0.25 : 0));
  return suited[scores.indexOf(Math.max(...scores))] ?? -1;
}
