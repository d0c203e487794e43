// The `unions` feature: the picker of a union's variant.
export { renderUnion } from '../../fields/union.js';
