import { addTo, memoize, once, readKey } from '../util/objects.js';
import { keepRecent } from '../util/recent.js';
import { plainNode } from './nodes.js';
import type { FieldNode, NodeShape, ObjectNode, UnionNode } from './nodes.js';
import { optionsOf, tagOf, variantsTagged } from './unions.js';

type Fields = ReadonlyMap<string, FieldNode>;
type Intersect = (...nodes: FieldNode[]) => FieldNode;

/** The fields of several objects as one object's. A key that several have must meet them all. */
export function mergeFields(all: readonly Fields[], intersect: Intersect): Fields {
  const byKey = new Map<string, FieldNode[]>();
  for (const [key, node] of all.flatMap((fields) => [...fields])) addTo(byKey, key, node);
  return new Map([...byKey].map(([key, nodes]) => [key, intersect(...nodes)]));
}

/** One side of an intersection: the fields that a value calls for, and all that some value does. */
interface Side {
  fieldsFor(value: unknown): Fields;
  possible(): Fields[];
}

/** The objects that a node stands for, unless it may be anything else. */
export function objectsIn(node: FieldNode): ObjectNode[] | undefined {
  if (node.kind !== 'union') return node.kind === 'object' ? [node] : undefined;
  const inner = node.variants.map(objectsIn);
  return inner.every((objects) => !!objects) ? inner.flat() : undefined;
}

/** The tag becomes a select, and the other fields follow it. */
function taggedSide(union: UnionNode, key: string): Side {
  const objects = objectsIn(union)!;
  const tags = objects.map((object) => object.fields().get(key)!);
  const options = [
    ...new Map(tags.flatMap((tag) => optionsOf(tag) ?? []).map((one) => [one.value, one])).values(),
  ];
  const tag = plainNode({ kind: 'choice', options });
  const unchosen = new Map([[key, tag]]);
  const sides = union.variants.map(sideOf);
  const withTag = memoize((fields: Fields) => new Map(fields).set(key, tag));
  return {
    fieldsFor(value) {
      const [index] = variantsTagged(union, readKey(value, key));
      return index === undefined ? unchosen : withTag(sides[index]!.fieldsFor(value));
    },
    possible: () => [...sides.flatMap((side) => side.possible()), unchosen],
  };
}

/** Every variant's fields are on offer, and the schema says on submit whether they make up one. */
function untaggedSide(union: UnionNode): Side {
  const fields = new Map<string, FieldNode>();
  for (const [key, node] of objectsIn(union)!.flatMap((object) => [...object.fields()])) {
    const other = fields.get(key);
    const fits = !other || other === node || (other.kind === node.kind && !optionsOf(node));
    const shape = fits ? node : plainNode({ kind: 'unknown' });
    const choice = shape.kind === 'literal' && { kind: 'choice' as const, options: optionsOf(shape)! };
    const { parse } = plainNode({ kind: 'unknown' });
    fields.set(key, {
      ...shape,
      ...choice,
      parse,
      steps: undefined,
      optional: true,
      default: undefined,
    } as FieldNode);
  }
  return { fieldsFor: () => fields, possible: () => [fields] };
}

function sideOf(node: FieldNode): Side {
  if (node.kind === 'union') {
    const key = tagOf(node);
    return key === undefined ? untaggedSide(node) : taggedSide(node, key);
  }
  const object = node as ObjectNode;
  return {
    fieldsFor: (value) => ((object.resolve?.(value) ?? object) as ObjectNode).fields(),
    possible: () => [object.possibleFields?.() ?? object.fields()],
  };
}

/**
 * One object for an intersection of objects and unions of objects. With a picker for each union, every variant
 * would hold all variants of the next.
 */
export function fold(nodes: readonly FieldNode[], intersect: Intersect): NodeShape {
  const sides = once(() => nodes.map(sideOf));
  const objects = nodes.flatMap((node) => objectsIn(node)!);
  const judgesParts = [...nodes, ...objects].every(({ steps }) => steps?.every((step) => !step.converts));
  let nextId = 0;
  const idOf = memoize((_: Fields) => nextId++);
  const recent = keepRecent<NodeShape>();
  const resolve = (value: unknown) => {
    const chosen = sides().map((side) => side.fieldsFor(value));
    const key = chosen.map(idOf).join();
    return recent(key, () => ({
      kind: 'object',
      fields: once(() => mergeFields(chosen, intersect)),
    })) as ObjectNode;
  };
  return {
    kind: 'object',
    fields: () => resolve(undefined).fields(),
    possibleFields: once(
      () => new Map(sides().flatMap((side) => side.possible().flatMap((own) => [...own]))),
    ),
    resolve,
    rest: objects.find(({ rest }) => rest)?.rest,
    loose: objects.some(({ loose }) => loose),
    steps: judgesParts ? [] : undefined,
  };
}
