// Between the `value` prop and the document that the edits work on.
import { toJSONSchema } from '../../json-schema/to-json-schema.js';
import { isMadeByApp } from '../../remote/read-definition.js';
import type { Schema } from '../../schema/field-tree.js';
import { deepEqual, isKeyed, memoize, readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { DEFINITION_KEYS } from '../definition.js';
import { setIn } from './json.js';
import { LOCKED } from './questions.js';
import type { Doc } from './questions.js';

/** Apart from keys that are the app's own, such as an id or the time of the last save. */
export const isSameForm = (a: unknown, b: unknown): boolean =>
  DEFINITION_KEYS.every((part) => deepEqual(readKey(a, part), readKey(b, part)));

/** The form of `doc`, with the app's own keys as they are in `value`. */
export const withOwnKeysOf = (value: Doc, doc: Doc): Doc =>
  Object.keys({ ...doc, ...value })
    .filter((key) => !DEFINITION_KEYS.includes(key))
    .reduce((next, key) => setIn(next, [key], readKey(value, key)), doc);

/** A bare schema becomes a definition. Beside a `locked` schema, an object is always config and the app's own keys. */
export function definitionOf(value: unknown, locked?: Schema): Dictionary {
  if (value == null) return {};
  if (!isKeyed(value) || isMadeByApp(value)) return { schema: value };
  const isBare = !locked && Object.keys(value).length > 0 && !DEFINITION_KEYS.some((part) => part in value);
  return isBare ? { schema: value } : value;
}

export function lockedSchemaOf(value: unknown, schema: Schema | undefined): Schema | undefined {
  const own = definitionOf(value).schema;
  return schema ?? (isMadeByApp(own) ? own : undefined);
}

// What JSON Schema cannot say of a locked schema is no loss, since this is only read.
export const outlineOf = memoize((schema: Schema) => toJSONSchema(schema, { onOmit: () => {} }));

export function toDoc(value: unknown, locked?: Schema): Doc {
  const definition = definitionOf(value, locked);
  if (locked) return { ...definition, schema: outlineOf(locked), [LOCKED]: true };
  return definition.schema == null
    ? setIn(definition, ['schema'], { type: 'object', properties: {} })
    : definition;
}

/** A locked document gives back the `schema` that its value came with, if any. */
export function fromDoc(doc: Doc, givenSchema?: unknown): Dictionary {
  const { [LOCKED]: isLocked, ...definition } = doc;
  return isLocked ? setIn(definition, ['schema'], givenSchema) : doc;
}
