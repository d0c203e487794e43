// The `widgets` feature: the widgets beyond the basic ones, and the notes under them.
export { blankChoiceOf } from '../../widgets/blank-choice.js';
export { builtInWidgets } from '../../widgets/built-in.js';
export { Counter } from '../../widgets/counter.js';
export { rangeObjection } from '../../widgets/date-range.js';
export { OfferNote } from '../../widgets/offer-note.js';
export { settleText } from '../../widgets/pending-text.js';
