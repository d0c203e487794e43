import { isList } from '../../schema/nodes.js';
import type { FieldNode, FileNode } from '../../schema/nodes.js';
import type { Field } from '../../values/field.js';

export interface Limits {
  /** Types such as `image/png` or `image/*`, and endings such as `.pdf`. */
  accept: readonly string[];
  min?: number;
  max?: number;
}

export const itemOf = (node: FieldNode): FieldNode => (isList(node) ? node.item() : node);

/** What a file must be: as the schema says, or else as the config does. */
export function limitsOf({ node, config }: Field): Limits {
  const item = itemOf(node);
  const { mime, min, max = config.maxSize } = item.kind === 'file' ? item : ({} as Partial<FileNode>);
  const accept = mime ?? config.accept ?? (/^(image|avatar)$/.test(config.inputType ?? '') ? 'image/*' : []);
  return { accept: typeof accept === 'string' ? accept.split(/\s*,\s*/) : accept, min, max };
}
