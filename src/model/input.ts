import { isConsent } from '../config/input-types.js';
import { isContainer, isRecord } from '../schema/nodes.js';
import { probe } from '../schema/probe.js';
import { tagOf } from '../schema/unions.js';
import { deepEqual, isKeyed, readKey, writeKey } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';
import type { Field } from './field.js';
import { isAlive, isImplied, isRequired, isUnset } from './presence.js';
import { rowsOf } from './rows.js';
import type { Writable } from './writing.js';

type Read = (child: Field) => unknown;

/** What a blank control gives. `undefined` means no key. */
function blankInput(field: Field): unknown {
  const { node, config, loaded } = field;
  const edited = field.editedWithin > 0;
  // Stored data that left an optional key out is handed on as it was.
  const leftOut = !edited && node.optional && loaded === undefined;
  if (config.emptyValue !== undefined && !(leftOut && field.parent?.loaded)) return config.emptyValue;
  if (leftOut || isUnset(field)) return undefined;
  if (node.blankIsText) return '';
  if (node.nullable) return !node.optional || node.default || loaded !== undefined ? null : undefined;
  if (node.default) return edited && node.kind === 'string' && probe(node, '') ? '' : undefined;
  return !node.optional && (node.kind === 'boolean' || isConsent(node)) ? false : undefined;
}

/** A record's rows as pairs. A row without a key is left out, and has an error that says so. */
function entriesOf(record: Field | undefined, read: Read): [unknown, unknown][] {
  return rowsOf(record).flatMap((row): [unknown, unknown][] => {
    const key = read(row.partner!);
    return key === undefined ? [] : [[key, read(row)]];
  });
}

/** The loaded keys that no field shows. */
export function unknownKeys({ source, drafts, rest }: Field): string[] {
  return isKeyed(source) && !rest ? Object.keys(source).filter((key) => !drafts?.has(key)) : [];
}

const isOmitted = (field: Field): boolean =>
  !!field.config.omitDefault && !!field.node.optional && deepEqual(inputOf(field), field.node.default?.());

function composeObject(field: Field, read: Read, keepUnknown: boolean): Dictionary {
  const { source, rest, drafts } = field;
  const result: Dictionary = {};
  if (keepUnknown) for (const key of unknownKeys(field)) writeKey(result, key, (source as Dictionary)[key]);
  for (const child of field.children) {
    if (child.formOnly) continue;
    const { key, node } = child;
    const value = child.active && !isOmitted(child) ? read(child) : undefined;
    const loadedAsUndefined = () =>
      node.blankKey !== 'omit' &&
      !child.editedWithin &&
      isKeyed(source) &&
      source[key] === undefined &&
      key in source;
    if (value !== undefined || (child.active && (node.blankKey === 'keep' || loadedAsUndefined()))) {
      writeKey(result, key, value);
    } else if (key in result) {
      // Zod would take the inherited `constructor` or `toString` for the field's value.
      Object.setPrototypeOf(result, null);
    }
  }
  for (const [key, value] of entriesOf(rest, read)) {
    if (!drafts?.has(String(key))) writeKey(result, String(key), value);
  }
  return result;
}

/** The order of keys can carry meaning, as in a package's `exports`, so an edit keeps the loaded one. New keys go last. */
function inLoadedOrder(built: Dictionary, { source, rest }: Field): Dictionary {
  if (!isKeyed(source)) return built;
  // Further entries may have been renamed, moved or inserted. They fill their old places in the order that they have now.
  const places = new Set<string>();
  const runs: string[][] = [[]];
  for (const row of rowsOf(rest)) {
    const key = String(inputOf(row.partner!));
    const place = [key, String(row.partner!.loaded)].find((name) => Object.hasOwn(source, name));
    runs.at(-1)!.push(key);
    if (place === undefined) continue;
    places.add(place);
    runs.push([]);
  }
  runs.reverse();
  const loaded = Object.keys(source).flatMap((key) => (places.has(key) ? runs.pop()! : key));
  const ordered = Object.create(Object.getPrototypeOf(built) as object | null) as Dictionary;
  for (const key of [...loaded, ...Object.keys(built)])
    if (Object.hasOwn(built, key)) writeKey(ordered, key, built[key]);
  return ordered;
}

function composeTuple({ children, rest, source, editedWithin }: Field, read: Read): unknown[] {
  const items = [...children, ...rowsOf(rest)].map((item) => (item.active ? read(item) : undefined));
  const loadedLength = !editedWithin && Array.isArray(source) ? source.length : 0;
  for (let last = items.length - 1; items[last] === undefined; last--) {
    const { node, active } = children[last] ?? {};
    if (!node?.optional || node.blankKey === 'keep' || (active && last < loadedLength)) break;
    items.pop();
  }
  return items;
}

/** Builds a container's value from whatever `read` gives for its children. */
export function compose(field: Field, read: Read, keepUnknown: boolean): unknown {
  const { node, children } = field;
  if (node.kind === 'union') return read(children[0]!);
  if (node.kind === 'object') {
    const built = composeObject(field, read, keepUnknown);
    return node.keepsOrder ? inLoadedOrder(built, field) : built;
  }
  if (node.kind === 'tuple') return composeTuple(field, read);
  if (node.kind === 'map') return new Map(entriesOf(field, read));
  if (isRecord(node)) return Object.fromEntries(entriesOf(field, read) as [string, unknown][]);
  const items = rowsOf(field).map(read);
  return node.kind === 'set' ? new Set(items) : items;
}

function sameMembers(built: unknown, source: unknown): boolean {
  if (!isKeyed(built) || !isKeyed(source) || !Object.getPrototypeOf(built)) return false;
  const keys = Object.keys(built);
  return (
    keys.every((key) => Object.is(built[key], readKey(source, key))) &&
    Object.keys(source).every((key) => key in built)
  );
}

function computeInput(field: Field): unknown {
  const { node, value, source } = field;
  if (!isContainer(node) || !isAlive(field)) {
    if (value === undefined || isImplied(field)) return blankInput(field);
    if (value === false && node.falseIsAbsent && field.editedAt && field.loaded !== false) return undefined;
    // A loaded `null` gives way to the table once the user has been at work inside it.
    return value === null && isContainer(node) && field.editedWithin ? blankInput(field) : value;
  }
  const built = compose(field, inputOf, true);
  if (field.editedWithin || source == null) return built;
  if (built === source || sameMembers(built, source)) return source;
  // Filling in a default or a blank could change which variant matches, or what a coercion or `catch` sees.
  const hasGaps =
    Array.isArray(source) &&
    (source.includes(undefined) || (node.kind === 'tuple' && source.length < field.children.length));
  const fragile = !node.steps || (node.kind === 'union' && !tagOf(node)) || hasGaps;
  return fragile && !field.model.shapesInput && probe(node, source) ? source : built;
}

/** The schema's input at a field. It keeps its identity until something inside it changes. */
export function inputOf(field: Field): unknown {
  if (field.inputVersion !== field.version) {
    // Only a cache, so it needs no transaction.
    const cache: Writable<Field> = field;
    cache.input = computeInput(field);
    cache.inputVersion = field.version;
  }
  return field.input;
}

/** Whether a field that needs a value lacks one. */
export function isMissing(field: Field): boolean {
  const { node, config, value } = field;
  if (!isRequired(field)) return false;
  if (isContainer(node)) {
    if (isAlive(field)) return !!config.required && node.kind !== 'object' && !field.children.length;
    return value === undefined || (value === null && !!config.required);
  }
  const input = inputOf(field);
  if (input === false) return isConsent(node) || (!!config.required && !node.nullable);
  return input === undefined || (!!config.required && (input === '' || input === null));
}
