import type { FieldNode } from '../../schema/nodes.js';

/** Each key that a node may show, with those that only a variant or a condition adds. */
export function membersOf(node: FieldNode): ReadonlyMap<string, FieldNode> {
  if (node.kind === 'object') return node.possibleFields?.() ?? node.fields();
  const members = new Map<string, FieldNode>();
  for (const variant of node.kind === 'union' ? node.variants : []) {
    for (const [key, member] of membersOf(variant)) if (!members.has(key)) members.set(key, member);
  }
  return members;
}
