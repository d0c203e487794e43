import type { FieldNode } from '../schema/nodes.js';
import { resolveConfig } from '../config/resolve.js';
import { layersOf } from './configure.js';
import { Field } from './field.js';
import type { Role } from './field.js';

/**
 * A field that says what one in this place would be like, as for the columns of a list without rows. It is no part
 * of the form: it holds no value, and its config lacks whatever depends on one.
 */
export function standIn(
  parent: Field,
  role: Role,
  key: string | number,
  node: FieldNode,
  formOnly?: boolean,
): Field {
  const field = Object.assign(new Field(parent.model, parent, role, key), { declared: node, node, formOnly });
  const layers = layersOf(field, node);
  return Object.assign(field, { layers, config: resolveConfig(layers.merged) });
}
