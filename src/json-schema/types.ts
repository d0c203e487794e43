import type { FieldMeta } from '../schema/nodes.js';
import type { Dictionary } from '../util/objects.js';

/** A JSON Schema of any supported draft. */
export type JSONSchema = boolean | object;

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
  patternProperties?: Record<string, Rule>;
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
  pattern?: string;
  format?: string;
  /** What the form needs and the validator ignores. */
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
  /** It stands for a `Date` object. */
  date?: boolean;
  /** The key whose value tells the branches apart, and each branch's values. */
  discriminator?: { key: string; tags: unknown[][] };
  /** Its `not` holds the tags of the other branches. */
  excludesTags?: boolean;
}

export const ANY: Rule = {};
export const NEVER: Rule = { not: ANY };
