// Building a field for each value costs ten times as much as the schema's own parse. So a valid JSON body goes
// without fields, wherever they could not change the verdict.
import { isList, isRecord } from '../schema/nodes.js';
import type { FieldNode } from '../schema/nodes.js';
import { probe } from '../schema/probe.js';
import { memoize } from '../util/objects.js';
import type { Extent, Limits } from './limits.js';
import type { ParseOptions } from './parse-submission.js';

/** A schema may make new parts without end. */
const MAX_NODES = 5000;

function partsOf(node: FieldNode): readonly (FieldNode | undefined)[] {
  if (node.kind === 'object') return [...node.fields().values(), node.rest];
  if (node.kind === 'tuple') return [...node.items(), node.rest];
  if (node.kind === 'union') return node.variants;
  if (isRecord(node)) return [node.key(), node.item()];
  return isList(node) ? [node.item()] : [];
}

/** Whether a form might refuse a value that this node takes. */
function isStricterAsField(node: FieldNode): boolean {
  if (node.meta.form || node.resolve) return true;
  // A coercion makes the text "undefined" of nothing, where a form asks for a value.
  return !node.optional && !node.nullable && !!probe(node, undefined, true);
}

/** How many nodes a tree has, or `Infinity` if its fields are needed. */
const plainSizeOf = memoize((tree: FieldNode): number => {
  const nodes = new Set([tree]);
  for (const node of nodes) {
    if (nodes.size > MAX_NODES || isStricterAsField(node)) return Infinity;
    for (const part of partsOf(node)) if (part) nodes.add(part);
  }
  return nodes.size;
});

/** Whether the schema's verdict on a body is the form's: there is no config, and the fields would be within their limit. */
export function schemaSuffices(
  tree: FieldNode,
  options: ParseOptions,
  body: Extent,
  limits: Limits,
): boolean {
  if (options.fieldConfig || options.rootConfig || options.layout || options.matchers) return false;
  const size = plainSizeOf(tree);
  return size < Infinity && body.values + body.containers * size <= limits.fields;
}
