// What the rest of the model reaches through the `dynamic` feature.
export { resolveConfig } from '../../config/resolve.js';
export { isGated, placeConfigOf } from '../arrangement/places.js';
export { revealsHidden, withFormOnly } from './form-only.js';
export { settableRows, shownIndexOf, shownRows, withHiddenRows } from './hidden-rows.js';
export { followUp, resolveNode } from './settling.js';
