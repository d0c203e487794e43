import { isKeyed, once } from '../util/objects.js';
import { andThen } from './checks.js';
import type { Step } from './checks.js';
import { mergeMeta } from './meta.js';
import { isContainer, isList, isRecord } from './nodes.js';
import type { FieldNode, NodeShape, ObjectNode } from './nodes.js';
import { choiceOf, optionsOf } from './unions.js';

function asObject(node: FieldNode): ObjectNode | undefined {
  if (node.kind !== 'record') return node.kind === 'object' ? node : undefined;
  return { ...node, kind: 'object', fields: () => new Map(), rest: { ...node, steps: [] } };
}

function mergeObjects(left: ObjectNode, right: ObjectNode): NodeShape {
  const steps = left.steps && right.steps && [...left.steps, ...right.steps];
  return {
    kind: 'object',
    fields: once(() => {
      const fields = new Map(left.fields());
      for (const [key, node] of right.fields()) {
        const other = fields.get(key);
        fields.set(key, other ? intersect(other, node) : node);
      }
      return fields;
    }),
    rest: left.rest ?? right.rest,
    loose: left.loose || right.loose,
    // Each side's transform expects that side's keys alone.
    steps: steps?.some((step) => step.converts) ? undefined : steps,
  };
}

function mergeShapes(left: FieldNode, right: FieldNode): NodeShape {
  const union = left.kind === 'union' ? left : right;
  if (union.kind === 'union') {
    // The other side's metadata goes to the union, so that each variant keeps its own name.
    const variants = union.variants.map((one) => ({
      ...(union === left ? intersect(one, right) : intersect(left, one)),
      meta: one.meta,
    }));
    return { ...union, variants };
  }
  const [leftObject, rightObject] = [asObject(left), asObject(right)];
  if (leftObject && rightObject && !(isRecord(left) && isRecord(right))) {
    return mergeObjects(leftObject, rightObject);
  }
  if (isList(left) && isList(right)) {
    return { ...right, ...left, item: once(() => intersect(left.item(), right.item())), steps: undefined };
  }
  const [leftOptions, rightOptions] = [optionsOf(left), optionsOf(right)];
  if (leftOptions && rightOptions) {
    return choiceOf(leftOptions.filter(({ value }) => rightOptions.some((other) => other.value === value)));
  }
  const narrower = rightOptions || left.kind === 'unknown' ? right : left;
  return { ...(left.kind === right.kind && right), ...narrower, steps: undefined } as NodeShape;
}

/** The node for a value that both nodes must accept. */
export function intersect(left: FieldNode, right: FieldNode): FieldNode {
  const parse: Step = {
    converts: true,
    custom: left.parse.custom || right.parse.custom,
    run: (value, issues, final) =>
      andThen(left.parse.run(value, issues, final), (first) =>
        andThen(right.parse.run(value, issues, final), (second) =>
          isKeyed(first) && isKeyed(second) ? { ...first, ...second } : first,
        ),
      ),
  };
  const shape = mergeShapes(left, right);
  const meta = mergeMeta(right.meta, left.meta);
  const optional = left.optional && right.optional;
  return {
    ...shape,
    schema: left.schema,
    meta: isContainer(shape) ? { form: meta.form } : meta,
    optional,
    nullable: left.nullable && right.nullable,
    default: optional ? (left.default ?? right.default) : undefined,
    parse,
  };
}
