import { warnOnce } from '../util/development.js';
import { distance } from '../util/nearest.js';
import { isKeyed, isObject, isPromise, readKey } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';
import { hasType } from './assertions.js';
import { isNever, rulesForKey } from './parts.js';
import type { Rule } from './types.js';

const refuse = (problem: string) => new TypeError(`Formwright: fromJSONSchema() ${problem}.`);

export function refuseNonSchema(json: unknown): void {
  if (isObject(json) && ('_zod' in json || '_def' in json || '~formwright' in json))
    throw refuse('got a schema that a form takes as it is. Pass it to "schema"');
  // A JSON Schema that Zod exported has a "~standard" too.
  const { vendor = 'zod' } = (Object(json) as { '~standard'?: { vendor: string } })['~standard'] ?? {};
  if (vendor !== 'zod' && (vendor === 'valibot' || !isKeyed(json)))
    throw refuse(`got a schema of ${vendor}. Use fromStandardSchema()`);
  if (typeof json === 'boolean' || isKeyed(json)) return;
  let received = Array.isArray(json) ? 'a list' : String(json);
  if (typeof json === 'string') received = 'text. Parse it with JSON.parse()';
  if (isPromise(json)) received = 'a promise. Await it first';
  throw refuse(`needs an object, but got ${received}`);
}

const HOLDS_NO_FIELD =
  /^(x-|ui:|form$|contentSchema$|additionalItems$|example$|default$|\$defs$|definitions$)/;

/** Refuses a root that has no keyword to judge by, but holds what was meant. Its form would be one JSON box. */
export function refuseWrapper(json: unknown, root: Rule): void {
  if (!isKeyed(json) || Object.keys(root).some((keyword) => keyword !== 'notes')) return;
  if (json.openapi ?? json.swagger)
    throw refuse('got an OpenAPI document. Use fromOpenAPI(document, operationId)');
  const holder = ['schema', 'jsonSchema', 'default'].find((key) => readKey(json[key], 'properties'));
  if (holder) throw refuse(`got an object that holds a schema. Pass its "${holder}"`);
  const field = Object.keys(json).find(
    (key) => !HOLDS_NO_FIELD.test(key) && typeof readKey(json[key], 'type') === 'string',
  );
  if (field)
    throw refuse(`got fields such as "${field}" alone. Put them in { "type": "object", "properties": … }`);
}

/** The keywords that are long enough for a slip to be told from another word. */
const KEYWORDS = [
  'additionalProperties',
  'default',
  'description',
  'exclusiveMaximum',
  'exclusiveMinimum',
  'maximum',
  'maxItems',
  'maxLength',
  'minimum',
  'minItems',
  'minLength',
  'multipleOf',
  'pattern',
  'patternProperties',
  'properties',
  'readOnly',
  'required',
  'uniqueItems',
  'writeOnly',
];
const SHORT_KEYWORDS = ['allOf', 'anyOf', 'oneOf', 'enum', 'format', 'items', 'title', 'type'];

function keywordMeantBy(key: string): string | undefined {
  if (KEYWORDS.includes(key) || SHORT_KEYWORDS.includes(key)) return undefined;
  const lower = key.toLowerCase();
  return (
    SHORT_KEYWORDS.find((keyword) => keyword.toLowerCase() === lower) ??
    KEYWORDS.find((keyword) => distance(lower, keyword.toLowerCase()) <= 1)
  );
}

function* slipsIn(rule: Rule, source: Dictionary): Generator<string> {
  for (const key of Object.keys(source)) {
    const meant = keywordMeantBy(key);
    if (meant) yield `has the unknown keyword "${key}", which does nothing. Did you mean "${meant}"?`;
  }
  const { type, enum: values, required = [] } = rule;
  if (type && values?.length && !values.some((value) => type.some((name) => hasType(value, name))))
    yield 'has no value in "enum" that is of its "type", so it gets no control. Make the two agree.';
  for (const key of required) {
    if (rulesForKey([rule], key).some(isNever))
      yield `requires "${key}", which it does not allow. Add it to "properties", or take it out of "required".`;
  }
}

/** Warns of what is valid JSON Schema, but cannot have been meant. */
export function warnOfSlips(rules: readonly Rule[]): void {
  for (const rule of rules) {
    const { source = {}, pointer } = rule.notes ?? {};
    for (const slip of slipsIn(rule, source)) warnOnce(`the JSON Schema at ${pointer} ${slip}`);
  }
}
