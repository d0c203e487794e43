export { toFieldTree } from './schema/field-tree.js';
export type { FormSchema, InputOf, OutputOf, Schema } from './schema/field-tree.js';
export type { MetaConfig } from './config/meta-config.js';
export type { Path } from './schema/checks.js';
export type { FieldMeta, FieldNode } from './schema/nodes.js';
