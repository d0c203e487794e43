import { toFieldTree } from '../../schema/field-tree.js';
import type { Schema } from '../../schema/field-tree.js';
import { isList, isRecord } from '../../schema/nodes.js';
import type { FieldNode } from '../../schema/nodes.js';
import { isKeyed, isPlainObject, readKey, writeKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { keysIn } from '../../util/pointers.js';
import { membersOf } from './members.js';

export const VIEW_PREFIX = 'view:';

const pathIn = (key: string) => (key.startsWith('/') ? keysIn(key) : [key]);

/** A copy with a value at a path. Without a value, the key goes, and so does each object that it leaves empty. */
function withValueAt(whole: unknown, [key, ...rest]: string[], value: unknown): Dictionary {
  const copy = isKeyed(whole) ? { ...whole } : {};
  const inner = rest.length ? withValueAt(readKey(copy, key!), rest, value) : value;
  if (inner === undefined || (rest.length && !Object.keys(inner as object).length)) delete copy[key!];
  else writeKey(copy, key!, inner);
  return copy;
}

/** The node for a list's or a tuple's item. */
function itemAt(node: FieldNode, index: number): FieldNode | undefined {
  if (node.kind === 'tuple') return node.items()[index] ?? node.rest?.item();
  return isList(node) ? node.item() : undefined;
}

/** The node for the keys that an object does not declare. */
function entryOf(node: FieldNode): FieldNode | undefined {
  if (node.kind === 'object') return node.rest?.item();
  return isRecord(node) ? node.item() : undefined;
}

function toStored(value: unknown, node: FieldNode | undefined): unknown {
  if (!node) return value;
  if (Array.isArray(value)) return value.map((item, index) => toStored(item, itemAt(node, index)));
  if (!isPlainObject(value)) return value;
  const members = membersOf(node);
  const special = [...members.keys()].filter((key) => key.startsWith('/') || key.startsWith(VIEW_PREFIX));
  let stored: Dictionary = Object.fromEntries(
    Object.entries(value)
      .filter(([key]) => !special.includes(key))
      .map(([key, inner]) => [key, toStored(inner, members.get(key) ?? entryOf(node))]),
  );
  for (const key of special) {
    const inner = toStored(value[key], members.get(key));
    if (key.startsWith('/') && inner !== undefined) stored = withValueAt(stored, pathIn(key), inner);
    else if (isPlainObject(inner)) stored = { ...stored, ...inner };
  }
  return stored;
}

/** The keys of the object around it that a `view:` group shows. */
const keysShownBy = (group: FieldNode): string[] =>
  [...membersOf(group)].flatMap(([key, member]) => (key.startsWith(VIEW_PREFIX) ? keysShownBy(member) : key));

function toValues(stored: unknown, node: FieldNode | undefined): unknown {
  if (!node) return stored;
  if (Array.isArray(stored)) return stored.map((item, index) => toValues(item, itemAt(node, index)));
  if (!isPlainObject(stored)) return stored;
  const members = membersOf(node);
  let values: Dictionary = Object.fromEntries(
    Object.entries(stored).map(([key, inner]) => [
      key,
      members.has(key) ? inner : toValues(inner, entryOf(node)),
    ]),
  );
  for (const [key, member] of members) {
    if (key.startsWith(VIEW_PREFIX)) {
      const shown = keysShownBy(member).filter((name) => Object.hasOwn(stored, name));
      for (const name of shown) delete values[name];
      const group = Object.fromEntries(shown.map((name) => [name, stored[name]]));
      if (shown.length) values[key] = toValues(group, member);
      continue;
    }
    const value = pathIn(key).reduce<unknown>(readKey, stored);
    if (value === undefined) continue;
    if (key.startsWith('/')) values = withValueAt(values, pathIn(key), undefined);
    writeKey(values, key, toValues(value, member));
  }
  return values;
}

/**
 * Converts between a form's values and stored data, where keys differ: a `view:` field is not stored, a `view:`
 * group's members are stored in the object around it, and a key such as `/slides/kind` is a nested path.
 *
 * @example
 * const { load, save } = storedDataOf(schema);
 * <AutoForm schema={schema} defaultValues={load(record)} onSubmit={(data) => put(save(data))} />;
 */
export function storedDataOf(schema: Schema): {
  load: (stored: unknown) => unknown;
  save: (data: unknown) => unknown;
} {
  const tree = toFieldTree(schema);
  return { load: (stored) => toValues(stored, tree), save: (data) => toStored(data, tree) };
}
