export { fromJSONSchema } from './from-json-schema.js';
export type { FromJSONSchemaOptions, JSONFormSchema } from './from-json-schema.js';
export type { JSONSchema } from './types.js';
