export { toZodSource } from './source/to-zod-source.js';
export { FormBuilder } from './form-builder.js';

export type { FormDefinition } from './definition.js';
export type { FormBuilderProps } from './form-builder.js';
