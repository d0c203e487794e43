const each = (keywords: string[], schema: object) => keywords.map((keyword) => [keyword, schema] as const);

const schema = { $ref: '#/$defs/schema' };
const schemas = { type: 'array', items: schema };
const names = { type: 'array', items: { type: 'string' } };
const type = { enum: ['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'] };

const COUNTS = ['Length', 'Items', 'Properties', 'Contains'].flatMap((of) => [`min${of}`, `max${of}`]);
const HOLD_ONE = [
  'not',
  'if',
  'then',
  'else',
  'contains',
  'propertyNames',
  'additionalProperties',
  'additionalItems',
  'unevaluatedProperties',
  'unevaluatedItems',
];

/**
 * Stands in for the meta-schemas at json-schema.org, which are not fetched. It checks the shape of the keywords
 * that judge values, and takes what any draft does. The two `not`s hide it from the form, which shows a JSON editor.
 */
export const META_SCHEMA = {
  not: { not: schema },
  $defs: {
    schema: {
      type: ['object', 'boolean'],
      properties: Object.fromEntries([
        ...each(COUNTS, { type: 'integer', minimum: 0 }),
        ...each(['minimum', 'maximum'], { type: 'number' }),
        ...each(['exclusiveMinimum', 'exclusiveMaximum'], { type: ['number', 'boolean'] }),
        ...each(['$ref', '$id', '$schema', 'title', 'description', 'pattern', 'format'], { type: 'string' }),
        ...each(HOLD_ONE, schema),
        ...each(['allOf', 'anyOf', 'oneOf', 'prefixItems'], { ...schemas, minItems: 1 }),
        ...each(['properties', 'patternProperties', 'dependentSchemas', 'definitions', '$defs'], {
          type: 'object',
          additionalProperties: schema,
        }),
        ['type', { anyOf: [type, { type: 'array', items: type, minItems: 1 }] }],
        ['items', { anyOf: [schema, schemas] }],
        ['multipleOf', { type: 'number', exclusiveMinimum: 0 }],
        ['required', names],
        ['enum', { type: 'array' }],
        ['uniqueItems', { type: 'boolean' }],
      ]),
    },
  },
};
