import type { Dictionary } from '../../util/objects.js';
import { describeWith, FOREIGN_TYPES } from './types.js';
import type { Vendor } from './types.js';

interface SchemaContext {
  valibotSchema: { type: string; class?: { name: string } };
  jsonSchema: Dictionary;
}

interface ActionContext {
  valibotAction: { type: string; requirement?: unknown };
  jsonSchema: Dictionary;
}

const CLASSES: Record<string, string | undefined> = {
  date: 'Date',
  file: 'File',
  blob: 'Blob',
  bigint: 'BigInt',
};

function overrideSchema({ valibotSchema, jsonSchema }: SchemaContext): Dictionary | undefined {
  const foreign = FOREIGN_TYPES[valibotSchema.class?.name ?? CLASSES[valibotSchema.type] ?? ''];
  return foreign && { ...jsonSchema, ...foreign };
}

function overrideAction({ valibotAction: { type, requirement }, jsonSchema }: ActionContext) {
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

export const valibot: Vendor = {
  // Without `errorMode`, it throws on all that JSON Schema cannot say, even `trim`.
  describe: (schema) => describeWith(schema, { errorMode: 'ignore', overrideSchema, overrideAction }),
  stock: /^Invalid [^:]+: (Expected|Received) /,
  remedy: 'Wrap it in toStandardJsonSchema() from "@valibot/to-json-schema"',
};
