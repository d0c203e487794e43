export { fromJSONSchema } from './from-json-schema.js';
export type { FromJSONSchemaOptions, JSONFormSchema } from './from-json-schema.js';
export { fromSample } from './from-sample.js';
export { toJSONSchema } from './to-json-schema.js';
export type { ToJSONSchemaOptions } from './to-json-schema.js';
export type { JSONSchema } from './types.js';
export { fromUiSchema } from './ui-schema/from-ui-schema.js';
export type { UiSchemaResult } from './ui-schema/from-ui-schema.js';
