import { isKeyed, readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { decode, keysIn } from '../../util/pointers.js';
import { allowBlank } from './blank-keys.js';
import { describeWith, FOREIGN_TYPES, pastLimit } from './types.js';
import type { Meaning, Vendor } from './types.js';

/** What ArkType tells of a type that JSON Schema cannot say. */
interface Unrepresentable {
  code: string;
  base: Dictionary;
  proto?: { name: string };
  domain?: string;
  value?: unknown;
}

function standIn({ code, base, proto, domain, value }: Unrepresentable): unknown {
  // A default that is no JSON, such as a date, stays as it is.
  if (code === 'defaultValue') return typeof value === 'function' ? undefined : value;
  if (code === 'date') return { ...base, ...FOREIGN_TYPES.Date };
  return { ...base, ...FOREIGN_TYPES[domain === 'bigint' ? 'BigInt' : (proto?.name ?? '')] };
}

/** The part of an ArkType node that is read here. */
interface Node {
  meta: Dictionary;
  /** The input side. */
  in: Node;
  branches: readonly Node[];
  /** What an alias stands for. */
  resolution?: Node;
  inner: Dictionary;
  structure?: {
    props: readonly { key: PropertyKey; value: Node }[];
    index?: readonly { value: Node }[];
    sequence?: { prefix?: readonly Node[]; variadic?: Node };
  };
}

const isUndefined = ({ inner }: Node) => 'unit' in inner && inner.unit === undefined;

const hasParts = ({ properties, additionalProperties, items, prefixItems }: Dictionary) =>
  [properties, additionalProperties, items, prefixItems].some((part) => part !== undefined);

/** Adds to ArkType's description what it leaves out: `form` metadata, and the keys that may hold `undefined`. */
function complete(root: Node, document: Dictionary): void {
  const seen = new Set<Dictionary>();
  const branchesOf = (described: Dictionary): Dictionary[] => {
    if (typeof described.$ref === 'string')
      return branchesOf(keysIn(decode(described.$ref)).reduce<unknown>(readKey, document) as Dictionary);
    return (
      ((described.anyOf ?? described.oneOf) as Dictionary[] | undefined)?.flatMap(branchesOf) ?? [described]
    );
  };

  function visit(node: Node | undefined, described: unknown): void {
    if (!node || !isKeyed(described) || seen.has(described)) return;
    seen.add(described);
    const branches = node.in.branches.flatMap((branch) => branch.resolution?.in.branches ?? [branch]);
    const filled = branches.filter(({ inner }) => !('unit' in inner) || inner.unit != null);
    const form = node.meta.form ?? (filled.length === 1 ? filled[0]!.meta.form : undefined);
    if (form) described.form = form;

    // Both come in the same order.
    const structures = branches.flatMap(({ structure }) => structure ?? []);
    const containers = branchesOf(described).filter(hasParts);
    if (structures.length !== containers.length) return;
    structures.forEach(({ props, index, sequence }, position) => {
      const container = containers[position]!;
      for (const { key, value } of props) {
        visit(value, readKey(container.properties, String(key)));
        if (value.in.branches.some(isUndefined)) allowBlank(container, String(key));
      }
      visit(index?.[0]?.value, container.additionalProperties);
      visit(sequence?.variadic, container.items);
      sequence?.prefix?.forEach((item, at) => visit(item, readKey(container.prefixItems, at)));
    });
  }
  visit(root, document);
}

function translate({ code, rule, exclusive }: Dictionary): Meaning | undefined {
  if (code === 'min' || code === 'max') return pastLimit(code, rule, !exclusive);
  if (code !== 'after' && code !== 'before') return undefined;
  // ArkType makes a date's exclusive limit inclusive by moving it a millisecond.
  const time = Number(rule);
  const unmoved = time + (code === 'after' ? -1 : 1);
  const isMoved = unmoved % 1000 === 0;
  return pastLimit(code === 'after' ? 'min' : 'max', new Date(isMoved ? unmoved : time), !isMoved);
}

export const arktype: Vendor = {
  describe(schema) {
    const document = describeWith(schema, { fallback: { default: standIn } });
    const { internal } = schema as { internal?: Node };
    if (internal) complete(internal, document);
    return document;
  },
  stock: /(^| )must /,
  translate,
};
