import type { SchemaIssue } from '../../schema/checks.js';
import { isDate } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';

export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: unknown })[] | undefined;
}

export interface StandardResult {
  readonly value?: unknown;
  readonly issues?: readonly StandardIssue[] | undefined;
}

/** A schema of a library that follows standardschema.dev, both to validate and to describe itself as JSON Schema. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult | Promise<StandardResult>;
    readonly jsonSchema: {
      readonly input: (options: { target: 'draft-2020-12'; libraryOptions?: Dictionary }) => Dictionary;
    };
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

export type Meaning = Omit<SchemaIssue, 'path'>;

/** A number or a date that is past its limit. */
export function pastLimit(side: 'min' | 'max', limit: unknown, inclusive: boolean): Meaning | undefined {
  if (typeof limit !== 'number' && typeof limit !== 'bigint' && !isDate(limit)) return undefined;
  const [origin, bound] = isDate(limit) ? ['date', +limit] : ['number', limit];
  return side === 'min'
    ? { code: 'too_small', minimum: bound, origin, inclusive }
    : { code: 'too_big', maximum: bound, origin, inclusive };
}

/** What differs from one library to the next. */
export interface Vendor {
  /** The schema's input as JSON Schema, with the types that JSON lacks. */
  describe(schema: StandardSchema): Dictionary;
  /** Matches the library's own messages, as opposed to those that a schema's author wrote. */
  stock?: RegExp;
  /** What one of those means, where the description may not say. */
  translate?(issue: StandardIssue & Dictionary): Meaning | undefined;
  /** How a schema gets the two functions that a form needs. */
  remedy?: string;
}

export const describeWith = (schema: StandardSchema, libraryOptions?: Dictionary): Dictionary =>
  schema['~standard'].jsonSchema.input({ target: 'draft-2020-12', libraryOptions });

/** The types that JSON lacks, as the reader knows them. */
export const FOREIGN_TYPES: Readonly<Record<string, Dictionary | undefined>> = {
  Date: { type: 'Date' },
  File: { type: 'file' },
  Blob: { type: 'file' },
  BigInt: { type: 'bigint' },
};
