import type { JSONSchema } from '../json-schema/types.js';

/** A form as plain JSON: what `FormBuilder` edits and `RemoteForm` reads. */
export interface FormDefinition {
  /** A JSON Schema. A definition for a locked schema has none. */
  schema?: JSONSchema;
  /** Config for each question, by its key. */
  fieldConfig?: Record<string, unknown>;
  /** Config for the form as a whole. */
  rootConfig?: Record<string, unknown>;
  /** How the questions are arranged in columns, sections, tabs and steps. */
  layout?: readonly unknown[];
  /** Config as react-jsonschema-form writes it. */
  uiSchema?: object;
  /** What the form starts with, as its `defaultValues`. */
  values?: unknown;
  /** Passed to the form as its `baseValues`. */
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
