import type { JSONSchema } from '../json-schema/types.js';

/** A form as plain JSON: what `FormBuilder` edits and `RemoteForm` reads. */
export interface FormDefinition {
  /** A JSON Schema. A definition for a locked schema has none. */
  schema?: JSONSchema;
  fieldConfig?: Record<string, unknown>;
  rootConfig?: Record<string, unknown>;
  layout?: readonly unknown[];
  uiSchema?: object;
  values?: unknown;
  baseValues?: unknown;
}

/** The keys of a definition. Any other is the app's own. */
export const DEFINITION_KEYS = [
  'schema',
  'fieldConfig',
  'rootConfig',
  'layout',
  'uiSchema',
  'values',
  'baseValues',
];
