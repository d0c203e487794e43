import { isObject, readKey } from '../util/objects.js';
import { explainNonSchema } from './mistakes.js';
import type { FieldNode } from './nodes.js';
import type { Schema as Zod3Internals } from './zod3/internals.js';
import { readZod3 } from './zod3/read.js';
import type { Schema as Zod4Internals } from './zod4/internals.js';
import { readZod4 } from './zod4/read.js';

/** A schema that brings its own field tree, such as the result of `fromJSONSchema`. */
export interface FormSchema<Input = unknown, Output = Input> {
  readonly '~formwright': {
    readonly tree: FieldNode;
    /** Types only: it holds nothing at run time. */
    readonly types?: { input: Input; output: Output };
  };
}

interface Zod4Schema<Input = unknown, Output = unknown> {
  _zod: { input: Input; output: Output };
}

interface Zod3Schema<Input = unknown, Output = unknown> {
  _input: Input;
  _output: Output;
  _def: object;
}

/** Zod 4, zod/mini, Zod 3, or the result of `fromJSONSchema`. */
export type Schema = Zod4Schema | Zod3Schema | FormSchema;

/** What a schema parses. */
export type InputOf<S> = S extends Zod4Schema
  ? S['_zod']['input']
  : S extends Zod3Schema
    ? S['_input']
    : S extends FormSchema<infer Input, unknown>
      ? Input
      : unknown;

/** What a schema gives. */
export type OutputOf<S> = S extends Zod4Schema
  ? S['_zod']['output']
  : S extends Zod3Schema
    ? S['_output']
    : S extends FormSchema<unknown, infer Output>
      ? Output
      : unknown;

/**
 * Reads a schema into the tree of fields that a form shows.
 *
 * @example
 * const tree = toFieldTree(z.object({ age: z.int().optional() }));
 * if (tree.kind === 'object') tree.fields().get('age'); // { kind: 'number', optional: true, … }
 */
export function toFieldTree(schema: Schema): FieldNode {
  const given: unknown = schema;
  if (isObject(given)) {
    if ('_zod' in given) return readZod4(given as unknown as Zod4Internals);
    if (readKey(given._def, 'typeName')) return readZod3(given as unknown as Zod3Internals);
    if ('~formwright' in given) return (schema as FormSchema)['~formwright'].tree;
  }
  throw new TypeError(`Formwright: "schema" must be a Zod schema, but it is ${explainNonSchema(given)}.`);
}
