// The `dynamic` feature: config that reads other values, and the places that a layout gives to fields.
export { resolveConfig } from '../../config/resolve.js';
export { isGated, placeConfigOf } from '../arrangement/places.js';
export { revealsHidden, withFormOnly } from './form-only.js';
export { inputPathOf, shownRows, toFieldPath } from './hidden-rows.js';
export { followUp, resolveNode } from './settling.js';
