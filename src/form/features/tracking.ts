// The `tracking` feature: which fields differ from `baseValues`, and how many are done.
export { renderOverride } from '../../fields/override.js';
export { Inheriting } from '../../store/inheriting.js';
export { Progress } from '../../store/progress.js';
export { withBase } from '../../values/inheritance.js';
