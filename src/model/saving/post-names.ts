// No field can have these names, since a key's `~` is escaped.
export const STATE_NAME = '~form';
export const INTENT_NAME = '~intent';
/** Before a control's name: the control is on the page, and this is what it posts when it is blank. */
export const BLANK_PREFIX = '~blank.';
