import { instantIn } from '../i18n/dates.js';
import { isContainer, isList } from '../schema/nodes.js';
import type { FieldNode, ObjectNode, UnionNode } from '../schema/nodes.js';
import { probe } from '../schema/probe.js';
import { candidatesFor, optionsOf, tagOf, tagValues } from '../schema/unions.js';
import { isKeyed, isObject, memoize, writeKey } from '../util/objects.js';
import { hasTypeOf } from './fitting.js';

const ISO_DATE = /^([+-]\d\d)?\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/;

/** A day, as midnight UTC, or an instant with its zone. */
export function dateFrom(text: unknown): Date | undefined {
  if (typeof text !== 'string' || !ISO_DATE.test(text)) return instantIn(text);
  const [day] = text.split('T');
  // `Date` would turn the 30th of February into a day in March.
  const isReal = (new Date(day!).toJSON() as string | null)?.startsWith(day!);
  return isReal && !Number.isNaN(Date.parse(text)) ? new Date(text) : undefined;
}

// Unions inside unions would otherwise try each part of a value once for every way to reach it.
const triedFor = memoize((_value: object) => new Map<UnionNode, unknown>());

function reviveUnion(union: UnionNode, value: unknown): unknown {
  const key = tagOf(union);
  // A bigint's tag is text until it has been revived.
  const hasBigTags = key !== undefined && typeof tagValues(union.variants[0]!, key)?.[0] === 'bigint';
  const variants = hasBigTags
    ? union.variants
    : candidatesFor(union, value).map((index) => union.variants[index]!);
  const takers = isKeyed(value) ? variants.filter((variant) => hasTypeOf(variant, value)) : [];
  if (takers.length === 1) return revive(takers[0]!, value);
  let closest: [unknown] | undefined;
  for (const variant of variants) {
    const revived = revive(variant, value);
    if (!hasTypeOf(variant, revived)) continue;
    if (probe(variant, revived)) return revived;
    closest ??= [revived];
  }
  return closest ? closest[0] : value;
}

/** JSON has `null` where a list has a gap. */
function reviveItem(node: FieldNode | undefined, item: unknown): unknown {
  if (!node) return item;
  const isGap =
    item === null && node.optional && !node.nullable && !(node.kind === 'unknown' && probe(node, null));
  return isGap ? undefined : revive(node, item);
}

/** Zod would take the inherited `constructor` or `toString` for an absent field's value. */
const namesInherited = memoize((node: ObjectNode) =>
  Object.getOwnPropertyNames(Object.prototype).some((key) => node.fields().has(key)),
);

/** Undoes `toJson` as the schema says. What does not fit stays as it is, for the schema to refuse. */
export function revive(node: FieldNode, value: unknown): unknown {
  if (node.kind === 'union') {
    if (!isObject(value)) return reviveUnion(node, value);
    const tried = triedFor(value);
    if (!tried.has(node)) tried.set(node, reviveUnion(node, value));
    return tried.get(node);
  }
  if (!isContainer(node)) {
    if (node.kind === 'date') return dateFrom(value) ?? value;
    const isDigits = Number.isSafeInteger(value) || (typeof value === 'string' && /^-?\d+$/.test(value));
    if (!isDigits || hasTypeOf(node, value)) return value;
    const isBig =
      node.kind === 'bigint' || optionsOf(node)?.some((option) => typeof option.value === 'bigint');
    return isBig ? BigInt(value as string) : value;
  }
  if (isKeyed(value)) {
    if (node.kind !== 'object' && node.kind !== 'record') return value;
    const fields =
      node.kind === 'object' ? ((node.resolve?.(value) ?? node) as typeof node).fields() : undefined;
    const nodeAt = (key: string) =>
      node.kind === 'object' ? (fields!.get(key) ?? node.rest?.item()) : node.item();
    const revived = {};
    for (const key of Object.keys(value)) {
      const inner = nodeAt(key);
      writeKey(revived, key, inner ? revive(inner, value[key]) : value[key]);
    }
    return node.kind === 'object' && namesInherited(node) ? Object.setPrototypeOf(revived, null) : revived;
  }
  if (!Array.isArray(value)) return value;
  if (node.kind === 'tuple')
    return value.map((item, at) => reviveItem(node.items()[at] ?? node.rest?.item(), item));
  if (isList(node)) {
    const items = value.map((item) => reviveItem(node.item(), item));
    return node.kind === 'set' ? new Set(items) : items;
  }
  if (node.kind !== 'map' || !value.every((pair) => Array.isArray(pair) && pair.length === 2)) return value;
  return new Map(
    (value as unknown[][]).map(([key, item]) => [revive(node.key(), key), reviveItem(node.item(), item)]),
  );
}

/** A loaded value that came through JSON, as its node's own type. What the schema takes as it is stays so. */
export function reviveLoaded(node: FieldNode, value: unknown): unknown {
  if (value == null || hasTypeOf(node, value)) return value;
  const revived = revive(node, value);
  return hasTypeOf(node, revived) && !probe(node, value) ? revived : value;
}
