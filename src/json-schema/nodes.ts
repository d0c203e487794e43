import type { Step } from '../schema/checks.js';
import { plainNode } from '../schema/nodes.js';
import type { FieldNode } from '../schema/nodes.js';
import { optionsOf } from '../schema/unions.js';
import { memoize } from '../util/objects.js';

/** Changes a node, and likewise each node that it resolves to. */
export function amend(node: FieldNode, change: (node: FieldNode) => Partial<FieldNode>): FieldNode {
  const { resolve } = node;
  const changed = memoize((one: FieldNode) => ({ ...one, ...change(one) }) as FieldNode);
  return resolve ? { ...changed(node), resolve: (value) => changed(resolve(value)) } : changed(node);
}

export const asOptional = memoize((node: FieldNode) => {
  const parse: Step = {
    converts: true,
    run: (value, issues) => (value === undefined ? value : node.parse.run(value, issues)),
  };
  return amend(node, () => ({ optional: true, parse }));
});

/** A control for a value whose rules are not certain. The object that holds it judges it. */
export const unjudged = memoize((node: FieldNode) => {
  const { parse } = plainNode({ kind: 'unknown' });
  // A constant would be filled in, or demanded.
  const choice = node.kind === 'literal' &&
    node.value != null && { kind: 'choice' as const, options: optionsOf(node) };
  return amend(node, () => ({ ...choice, parse, steps: undefined, default: undefined }));
});

export const givenByServer = memoize((node: FieldNode) =>
  amend(node, () => ({ onlyIfLoaded: true, default: undefined })),
);

export const absentUnlessTicked = memoize((node: FieldNode): FieldNode => ({ ...node, falseIsAbsent: true }));
