import { features } from '../util/features.js';
import { isObject, typeTag } from '../util/objects.js';
import type { FormSchema, Schema } from './field-tree.js';
import type { FieldNode } from './nodes.js';
import type { Schema as Zod3Internals } from './zod3/internals.js';
import type { Schema as Zod4Internals } from './zod4/internals.js';
import { readZod4 } from './zod4/read.js';

function explain(value: unknown): string {
  if (typeof value === 'function') return 'a function. Call it, as in z.string()';
  if (value == null) return `${value}. Check its import, or render the form once it has loaded`;
  if (
    isObject(value) &&
    Object.values(value).some((entry) => isObject(entry) && ('_zod' in entry || '_def' in entry))
  ) {
    return 'a plain object of schemas. Wrap it in z.object()';
  }
  const received = isObject(value) ? `an ${typeTag(value).toLowerCase()}` : `a ${typeof value}`;
  return `${received.replace(/^an (?![aeiou])/, 'a ')}. Pass z.object({…}), or read a JSON Schema with fromJSONSchema() from "formwright/json-schema"`;
}

export const isZod3 = (schema: unknown): boolean =>
  isObject(schema) && !('_zod' in schema) && isObject(schema._def) && !!schema._def.typeName;

/** A schema's field tree. For Zod 3, that feature must have loaded. */
export function readSchema(schema: Schema | undefined): FieldNode {
  const given: unknown = schema;
  if (isZod3(given)) return features.zod3!.readZod3(given as Zod3Internals);
  if (isObject(given)) {
    if ('_zod' in given) return readZod4(given as unknown as Zod4Internals);
    if ('~formwright' in given) return (schema as FormSchema)['~formwright'].tree;
  }
  const found = process.env.NODE_ENV === 'production' ? `of the type ${typeTag(given)}` : explain(given);
  throw new TypeError(`Formwright: "schema" must be a Zod schema, but it is ${found}.`);
}
