// What the rest of the model reaches through the `variants` feature.
export { fillVariant, keepsVariant, rebindVariants, showVariant } from './fill.js';
export { variantConfig } from './naming.js';
