import { features } from '../util/features.js';
import type { FieldNode } from './nodes.js';
import { readSchema } from './read.js';
import { readZod3 } from './zod3/read.js';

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

export type InputOf<S> = S extends Zod4Schema
  ? S['_zod']['input']
  : S extends Zod3Schema
    ? S['_input']
    : S extends FormSchema<infer Input, unknown>
      ? Input
      : unknown;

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
  features.zod3 ??= { readZod3 };
  return readSchema(schema);
}
