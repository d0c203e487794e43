import { isPromise } from '../util/objects.js';
import type { SchemaIssue, Step } from './checks.js';
import { copyFor } from './copies.js';
import { isContainer } from './nodes.js';
import type { FieldNode } from './nodes.js';

/** The steps that judge a value on their own, with no help from the node's children. */
export const wholeSteps = (node: FieldNode, value: unknown): readonly Step[] =>
  node.steps && value != null && !isContainer(node) ? node.steps : [node.parse];

/**
 * Asks at once whether a node accepts a value, and what it makes of it. A check that has to wait counts as
 * passed; a conversion that has to wait leaves the output unknown.
 */
export function probe(
  node: FieldNode,
  input: unknown,
  skipRefinements = false,
): { output: unknown } | undefined {
  const issues: SchemaIssue[] = [];
  let output: unknown;
  try {
    output = node.parse.custom ? copyFor(node, input) : input;
    for (const step of wholeSteps(node, input)) {
      if (skipRefinements && step.custom && !step.converts) continue;
      let result: unknown;
      if (!step.async) result = step.run(output, issues);
      if (isPromise(result)) {
        step.async = true;
        result.catch(() => {});
      }
      if (issues.length) return undefined;
      if (!step.async) output = result;
      else if (step.converts) return { output: undefined };
    }
  } catch {
    return undefined;
  }
  return { output };
}
