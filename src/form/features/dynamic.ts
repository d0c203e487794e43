// The `dynamic` feature: config that reads other values, and the places that a layout gives to fields.
export * from '../../values/dynamic/index.js';
