// The `components` feature: what the app's own components can reach for, which includes react-hook-form.
export { FieldAt } from '../../fields/field-at.js';
export { handleOf } from '../../store/handle.js';
export { Mirrored } from '../mirrored.js';
export { SharedForm } from '../shared-form.js';
