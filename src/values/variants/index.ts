// The `variants` feature: the state of a union.
export { fillVariant, keepsVariant, rebindVariants, showVariant } from './fill.js';
export { variantConfig } from './naming.js';
