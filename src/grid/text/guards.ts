// A spreadsheet runs a cell that begins as a formula does. An apostrophe before it keeps it text.

/** Text that has apostrophes there already gets one more, so that taking one off is always right. */
const FORMULA = /^'*(\s*[=+\-@＝＋－＠]|[\t\r])/;
const NEGATIVE_NUMBER = /^-\d+([.,]\d+)?$/;

export const guardFormula = (text: string): string =>
  FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text;

export const unguardFormula = (text: string): string =>
  text.startsWith("'") && FORMULA.test(text.slice(1)) ? text.slice(1) : text;
