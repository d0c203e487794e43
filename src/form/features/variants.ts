// The `variants` feature: the state of a union.
export * from '../../values/variants/index.js';
