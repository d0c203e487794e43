import { textOf } from '../../schema/meta.js';
import type { ChoiceNode } from '../../schema/nodes.js';
import { enumOf } from '../../schema/unions.js';
import { mapValues } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { allowBlank } from './blank-keys.js';
import { describeWith, FOREIGN_TYPES, pastLimit } from './types.js';
import type { Meaning, Vendor } from './types.js';

/** The part of a Valibot schema or action that is read here. */
interface Part {
  type: string;
  message?: unknown;
  requirement?: unknown;
  class?: { name: string };
  wrapped?: Part;
  options?: readonly Part[];
  entries?: Record<string, Part>;
  enum?: Record<string, string | number>;
  pipe?: readonly Part[];
  title?: string;
  description?: string;
  metadata?: Dictionary;
}

interface SchemaContext {
  valibotSchema: Part;
  jsonSchema: Dictionary;
}

interface ActionContext {
  valibotAction: Part;
  jsonSchema: Dictionary;
}

const CLASSES: Record<string, string | undefined> = {
  date: 'Date',
  file: 'File',
  blob: 'Blob',
  bigint: 'BigInt',
};

const isUndefined = ({ type }: Part) => type === 'undefined' || type === 'void';

const takesUndefined = (schema: Part) =>
  schema.type === 'undefinedable' || (schema.type === 'union' && schema.options!.some(isUndefined));

/** Valibot's own description ends at a pipe's first transform, and so lacks those that follow it. */
function annotationsOf({ wrapped, pipe = [], type, title, description, metadata }: Part): Dictionary {
  if (type === 'title') return { title };
  if (type === 'description') return { description };
  if (type === 'metadata') return metadata!.form ? { form: metadata!.form } : {};
  return Object.assign({}, ...[wrapped ?? [], pipe].flat().map(annotationsOf)) as Dictionary;
}

function describeObject(entries: Record<string, Part>, described: Dictionary): Dictionary {
  const properties = { ...(described.properties as Record<string, Dictionary>) };
  const messages = mapValues(entries, (entry) => textOf((entry as Part).message));
  const object = { ...described, properties, errorMessage: { required: messages } };
  for (const [key, entry] of Object.entries(entries)) {
    properties[key] = { ...annotationsOf(entry), ...properties[key] };
    if (takesUndefined(entry)) allowBlank(object, key);
  }
  return object;
}

function overrideSchema({ valibotSchema: schema, jsonSchema }: SchemaContext): Dictionary | undefined {
  const { type, entries, options } = schema;
  if (entries) return describeObject(entries, jsonSchema);
  if (type === 'union' && options!.some(isUndefined)) {
    const anyOf = (jsonSchema.anyOf as unknown[]).filter((_, index) => !isUndefined(options![index]!));
    return { ...jsonSchema, anyOf };
  }
  if (type === 'enum') {
    const named = (enumOf(schema.enum!) as ChoiceNode).options;
    return {
      ...jsonSchema,
      enum: named.map(({ value }) => value),
      enumNames: named.map(({ label }) => label),
    };
  }
  const foreign = FOREIGN_TYPES[schema.class?.name ?? CLASSES[type] ?? ''];
  return foreign && { ...jsonSchema, ...foreign };
}

function overrideAction({ valibotAction: { type, requirement, message }, jsonSchema }: ActionContext) {
  // The form takes its words for a blank from the description.
  if ((type === 'non_empty' || type === 'min_length') && typeof message === 'string')
    return { ...jsonSchema, errorMessage: { minLength: message } };
  if (type === 'credit_card') return { ...jsonSchema, format: type };
  const isFile = jsonSchema.type === 'file';
  if (isFile && type === 'mime_type') return { ...jsonSchema, contentMediaType: String(requirement) };
  if (isFile && type === 'max_size') return { ...jsonSchema, maxLength: requirement };
  if (isFile && type === 'min_size') return { ...jsonSchema, minLength: requirement };
  // Valibot's times have no zone, and only some have seconds. A control reads that from the pattern.
  if (!(requirement instanceof RegExp)) return undefined;
  const { source: pattern } = requirement;
  if (type.startsWith('iso_time') && type !== 'iso_timestamp')
    return { ...jsonSchema, format: 'time-local', pattern };
  if (type.startsWith('iso_date_time')) return { ...jsonSchema, format: 'date-time-local', pattern };
  return undefined;
}

function translate({ type, requirement }: Dictionary): Meaning | undefined {
  if (type === 'min_value' || type === 'gt_value') return pastLimit('min', requirement, type === 'min_value');
  if (type === 'max_value' || type === 'lt_value') return pastLimit('max', requirement, type === 'max_value');
  if (typeof requirement !== 'string') return undefined;
  if (type === 'starts_with') return { code: 'invalid_format', prefix: requirement };
  if (type === 'ends_with') return { code: 'invalid_format', suffix: requirement };
  return type === 'includes' ? { code: 'invalid_format', includes: requirement } : undefined;
}

export const valibot: Vendor = {
  // Without `errorMode`, it throws on all that JSON Schema cannot say, even `trim`.
  describe: (schema) => describeWith(schema, { errorMode: 'ignore', overrideSchema, overrideAction }),
  stock: /^Invalid [^:]+: (Expected|Received) /,
  translate,
  remedy: 'Wrap it in toStandardJsonSchema() from "@valibot/to-json-schema"',
};
