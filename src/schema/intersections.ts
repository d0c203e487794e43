import { isKeyed, once } from '../util/objects.js';
import { andThen } from './checks.js';
import type { Step } from './checks.js';
import { fold, mergeFields, objectsIn } from './folded.js';
import { mergeMeta } from './meta.js';
import { isContainer, isList, isRecord, withResolvedFields } from './nodes.js';
import type { FieldMeta, FieldNode, NodeShape, ObjectNode } from './nodes.js';
import { choiceOf, optionsOf } from './unions.js';

function asObject(node: FieldNode): ObjectNode | undefined {
  if (node.kind !== 'record') return node.kind === 'object' ? node : undefined;
  return { ...node, kind: 'object', fields: () => new Map(), rest: { ...node, steps: [] } };
}

function mergeObjects(objects: readonly ObjectNode[]): NodeShape {
  const steps = objects.every((one) => one.steps) ? objects.flatMap((one) => one.steps!) : undefined;
  return {
    kind: 'object',
    fields: once(() =>
      mergeFields(
        objects.map((one) => one.fields()),
        intersect,
      ),
    ),
    rest: objects.find((one) => one.rest)?.rest,
    loose: objects.some((one) => one.loose),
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
  const leftObject = asObject(left);
  const rightObject = asObject(right);
  if (leftObject && rightObject && !(isRecord(left) && isRecord(right))) {
    return mergeObjects([leftObject, rightObject]);
  }
  if (isList(left) && isList(right)) {
    return { ...right, ...left, item: once(() => intersect(left.item(), right.item())), steps: undefined };
  }
  const leftOptions = optionsOf(left);
  const rightOptions = optionsOf(right);
  if (leftOptions && rightOptions) {
    return choiceOf(leftOptions.filter(({ value }) => rightOptions.some((other) => other.value === value)));
  }
  const narrower = rightOptions || left.kind === 'unknown' ? right : left;
  return { ...(left.kind === right.kind && right), ...narrower, steps: undefined } as NodeShape;
}

/** Each variant of one union holds every variant of the next. Past this many, the unions get no pickers. */
const MAX_COMBINATIONS = 256;

const countVariants = (node: FieldNode): number =>
  node.kind === 'union' ? node.variants.reduce((sum, variant) => sum + countVariants(variant), 0) : 1;

function parseAll(nodes: readonly FieldNode[]): Step {
  const join = (first: unknown, second: unknown) =>
    isKeyed(first) && isKeyed(second) ? { ...first, ...second } : first;
  return {
    converts: true,
    custom: nodes.some(({ parse }) => parse.custom),
    run(value, issues, final) {
      let output = nodes[0]!.parse.run(value, issues, final);
      for (const { parse } of nodes.slice(1)) {
        output = andThen(output, (first) =>
          andThen(parse.run(value, issues, final), (next) => join(first, next)),
        );
      }
      return output;
    },
  };
}

function combinedShape(nodes: readonly FieldNode[]): NodeShape {
  const unions = nodes.filter(({ kind }) => kind === 'union');
  const combinations = unions.reduce((product, union) => product * countVariants(union), 1);
  const isTooMany = unions.length > 1 && combinations > MAX_COMBINATIONS;
  if ((isTooMany || nodes.some(({ resolve }) => resolve)) && nodes.every(objectsIn))
    return fold(nodes, intersect);
  // The first union says what to edit, and only the whole schema judges it.
  if (isTooMany) return { ...unions[0]!, steps: undefined };
  if (nodes.every(({ kind }) => kind === 'object')) return mergeObjects(nodes as ObjectNode[]);
  const half = Math.ceil(nodes.length / 2);
  return mergeShapes(intersect(...nodes.slice(0, half)), intersect(...nodes.slice(half)));
}

/** The node for a value that all the nodes must accept. */
export function intersect(...nodes: FieldNode[]): FieldNode {
  if (nodes.length === 1) return nodes[0]!;
  const shape = combinedShape(nodes);
  const meta = nodes.reduceRight<FieldMeta>((merged, node) => mergeMeta(merged, node.meta), {});
  const optional = nodes.every((node) => node.optional);
  return withResolvedFields({
    ...shape,
    schema: nodes[0]!.schema,
    meta: isContainer(shape) ? { form: meta.form } : meta,
    optional,
    nullable: nodes.every((node) => node.nullable),
    default: optional ? nodes.find((node) => node.default)?.default : undefined,
    parse: parseAll(nodes),
  });
}

/** The sides of a chain of intersections. `split` gives the two sides of a link that adds nothing of its own. */
export function sidesOf<Schema>(sides: Schema[], split: (schema: Schema) => Schema[] | undefined): Schema[] {
  const found: Schema[] = [];
  const left = sides.toReversed();
  while (left.length) {
    const schema = left.pop()!;
    const inner = split(schema);
    if (inner) left.push(...inner.toReversed());
    else found.push(schema);
  }
  return found;
}
