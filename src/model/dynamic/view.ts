import { isRecord } from '../../schema/nodes.js';
import { isPlainObject, mapValues, once, readKey, writeKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import type { Field } from '../field.js';
import { unknownKeys } from '../input.js';

/** How a view gets at the fields inside its container. */
export interface Access {
  /** `inPassing` is for a field that code got along with all its siblings, and may never use. */
  read(field: Field, inPassing?: boolean): unknown;
  /** The rows of a record or a rest. Asking makes the reader depend on which there are. */
  rowsOf(list: Field | undefined): readonly Field[];
  /** The field that is being computed. Going through all its siblings passes it over. */
  own?: Field;
}

function rowsByKey(record: Field | undefined, access: Access): Map<unknown, Field> {
  const rows = new Map(access.rowsOf(record).map((row) => [access.read(row.partner!), row]));
  rows.delete(undefined);
  return rows;
}

/** Stands in for `target`, and has `load` fill in a key only when code looks at it. */
function lazily(target: object, load: (key: string | symbol) => void, loadAll: () => void): object {
  const known = new Set<string | symbol>();
  const loaded = (key: string | symbol) => {
    if (!known.has(key)) load(key);
    known.add(key);
    return target;
  };
  return new Proxy(target, {
    get: (_, key) => Reflect.get(loaded(key), key) as unknown,
    has: (_, key) => key in loaded(key),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(loaded(key), key),
    ownKeys() {
      loadAll();
      return Reflect.ownKeys(target);
    },
  });
}

function listView({ node, children, rest }: Field, access: Access): object {
  const items = rest ? [...children, ...access.rowsOf(rest)] : children;
  const target: unknown[] = [];
  target.length = items.length;
  let iterated = false;
  const load = (index: number, inPassing = iterated) => {
    const item = items[index];
    if (!item || index >= target.length || index in target) return;
    target[index] = inPassing && item === access.own ? undefined : access.read(item, inPassing);
  };
  // As in the input, a tuple ends before its blank optional items.
  const trim = () => {
    for (let last = target.length - 1; children[last]?.node.optional; last--) {
      load(last, true);
      if (target[last] !== undefined) return;
      target.length = last;
    }
  };
  return lazily(
    target,
    (key) => {
      if (typeof key === 'symbol') iterated ||= key === Symbol.iterator;
      else if (key !== 'length') load(+key);
      else if (node.kind === 'tuple') trim();
    },
    () => items.forEach((_, index) => load(index, true)),
  );
}

function keyedView(field: Field, access: Access): object {
  const { node, children, drafts, rest, source } = field;
  const isObject = node.kind === 'object';
  const target: Dictionary = {};
  const entries = once(
    () => new Map([...rowsByKey(isObject ? rest : field, access)].map(([key, row]) => [String(key), row])),
  );
  const load = (key: string | symbol, inPassing?: boolean) => {
    if (typeof key !== 'string' || Object.hasOwn(target, key)) return;
    const child = drafts?.get(key) ?? entries().get(key);
    if (child && (!child.attached || (inPassing && child === access.own))) return;
    if (!child && (!isObject || rest)) return;
    const value = child ? access.read(child, inPassing) : readKey(source, key);
    if (value !== undefined || child?.partner) writeKey(target, key, value);
  };
  return lazily(target, load, () => {
    const members = isObject ? [...children.map(({ key }) => `${key}`), ...unknownKeys(field)] : [];
    for (const key of [...members, ...entries().keys()]) load(key, true);
  });
}

/** A container's value as dynamic config sees it: with its form-only inputs, and read only as far as code looks. */
export function viewOf(field: Field, access: Access): unknown {
  const { node, children } = field;
  const read = (row: Field) => (row === access.own ? undefined : access.read(row, true));
  if (node.kind === 'set') return new Set(children.filter((row) => row.active).map(read));
  if (node.kind === 'map')
    return new Map([...rowsByKey(field, access)].map(([key, row]) => [key, read(row)]));
  return node.kind === 'object' || isRecord(node) ? keyedView(field, access) : listView(field, access);
}

/** A copy without views, which must not end up in the form's input. */
export function withoutViews(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutViews);
  if (value instanceof Set) return new Set([...value].map(withoutViews));
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [key, withoutViews(item)]));
  return isPlainObject(value) ? mapValues(value, withoutViews) : value;
}
