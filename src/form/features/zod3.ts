// The `zod3` feature: the reader of Zod 3 schemas.
export * from '../../schema/zod3/read.js';
