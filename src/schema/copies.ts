import { isDate, isPlainObject, readKey, writeKey } from '../util/objects.js';
import type { FieldNode, UnionNode } from './nodes.js';
import { tagOf, variantsTagged } from './unions.js';

/** The variant that would take a value apart, as far as that can be told without running any. */
function variantFor(union: UnionNode, value: object): FieldNode | undefined {
  const { variants } = union;
  const tag = tagOf(union);
  if (tag !== undefined) return variants[variantsTagged(union, readKey(value, tag))[0] ?? -1];
  if (variants.some(({ kind }) => kind === 'unknown')) return undefined;
  const kinds = isDate(value) ? ['date'] : Array.isArray(value) ? ['array', 'tuple'] : ['object', 'record'];
  return variants.find(({ kind }) => kinds.includes(kind));
}

/**
 * A copy for a schema to parse, since a `preprocess` or a transform may write to what it gets. What the schema
 * does not take apart keeps its identity, on which a custom check may rest.
 */
export function copyFor(node: FieldNode | undefined, value: unknown): unknown {
  if (!node || !value || typeof value !== 'object') return value;
  if (node.kind === 'union') return copyFor(variantFor(node, value), value);
  if (node.kind === 'date') return value.constructor === Date ? new Date(value as Date) : value;
  if (Array.isArray(value)) {
    if (node.kind === 'array') return value.map((item) => copyFor(node.item(), item));
    return node.kind === 'tuple' ? value.map((item, index) => copyFor(node.items()[index], item)) : value;
  }
  if (!isPlainObject(value) || (node.kind !== 'object' && node.kind !== 'record')) return value;
  const copy = { ...value };
  if (!Object.getPrototypeOf(value)) Object.setPrototypeOf(copy, null);
  for (const key in value) {
    if (typeof value[key] !== 'object') continue;
    writeKey(copy, key, copyFor(node.kind === 'object' ? node.fields().get(key) : node.item(), value[key]));
  }
  return copy;
}
