import type { FieldMeta } from '../schema/nodes.js';
import type { Dictionary } from '../util/objects.js';

/** A JSON Schema of any supported draft. */
export type JSONSchema = boolean | object;

/** A pattern or a format: what the schema wrote, and its test. */
export interface TextTest {
  source: string;
  test(text: string): boolean;
}

/**
 * A schema in one dialect, which the validator can run as it is. A `$ref` is an entry of `allOf` that holds its
 * target, so rules may form cycles. `false` is `{ not: {} }`, and each kind of dependency is an `if`.
 */
export interface Rule {
  type?: string[];
  enum?: unknown[];
  allOf?: Rule[];
  anyOf?: Rule[];
  oneOf?: Rule[];
  not?: Rule;
  if?: Rule;
  then?: Rule;
  else?: Rule;
  properties?: Record<string, Rule>;
  patternProperties?: { pattern: TextTest; rule: Rule }[];
  additionalProperties?: Rule;
  unevaluatedProperties?: Rule;
  propertyNames?: Rule;
  required?: string[];
  minProperties?: number;
  maxProperties?: number;
  prefixItems?: Rule[];
  items?: Rule;
  unevaluatedItems?: Rule;
  contains?: Rule;
  minContains?: number;
  maxContains?: number;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: TextTest;
  format?: TextTest;
  /** It takes a file in place of text: one of these media types, or any if there are none. */
  file?: string[];
  /** What is known of it besides its keywords. */
  notes?: Notes;
}

export interface Notes {
  pointer?: string;
  /** The schema as it was written. */
  source?: Dictionary;
  meta?: FieldMeta;
  /** The last part of the `$ref` that it holds. */
  name?: string;
  /** Its own properties are written before its `allOf`. */
  ownFirst?: boolean;
  /** As in draft 2019-09, the items that `contains` matches are still left to `unevaluatedItems`. */
  containsEvaluatesNothing?: boolean;
  /** Read-only keys that a new record lacks. */
  serverKeys?: string[];
  /** The key whose value tells the branches apart, and each branch's values. */
  discriminator?: { key: string; tags: unknown[][] };
  /** The tags that a `discriminator` gives this branch. Its `not` holds those of the others. */
  tag?: { key: string; values: unknown[] };
}

export const ANY: Rule = {};
export const NEVER: Rule = { not: ANY };
