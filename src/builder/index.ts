export { toZodSource } from './source/to-zod-source.js';
