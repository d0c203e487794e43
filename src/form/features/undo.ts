// The `undo` feature: the history of edits, and its keys.
export { History } from '../../values/history.js';
export { undoByKey } from '../undo-keys.js';
