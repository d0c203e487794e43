// The `json` feature: reading dates, bigints, sets and maps back from the text of a JSON box.
export { reviveText } from '../../values/revive.js';
