import type { FieldNode } from '../schema/nodes.js';
import { optionsOf } from '../schema/unions.js';
import { deepEqual, isDate, isFile, isKeyed } from '../util/objects.js';

/** Whether a value has the type that the node's control edits, valid or not. */
export function hasTypeOf(node: FieldNode, value: unknown): boolean {
  switch (node.kind) {
    case 'object':
    case 'record':
      return isKeyed(value);
    case 'array':
      return Array.isArray(value);
    case 'tuple':
      return Array.isArray(value) && (!!node.rest || value.length <= node.items().length);
    case 'set':
      return value instanceof Set;
    case 'map':
      return value instanceof Map;
    case 'union':
      return node.variants.some((variant) => hasTypeOf(variant, value));
    case 'choice':
    case 'literal':
      return optionsOf(node)!.some((option) => deepEqual(option.value, value));
    case 'date':
      return isDate(value);
    case 'file':
      return isFile(value);
    case 'unknown':
    case 'opaque':
      return true;
    default:
      return typeof value === node.kind;
  }
}
