// A spreadsheet runs a cell that begins as a formula does, and turns one such as `007` into a number. An apostrophe
// before it keeps it text.

const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;
const NEGATIVE_NUMBER = /^-\d+([.,]\d+)?$/;

/** What a spreadsheet takes for a number, a date, a time or a boolean. */
const VALUES = [
  /^\(?-?(\p{Sc}\s?)?[.,]?\d[\d.,]*(e[+-]?\d+)?(\s?[%\p{Sc}])?\)?$/iu,
  /^(\d\d?|\d{4})[-/:](\d\d?|\d{4})([-/:]\d{1,4})?([ T]\d\d?(:\d\d)+)?( ?[ap]m)?$/i,
  /^(true|false)$/i,
];
/** It is saved as it was written. Excel gives a longer one an exponent. */
const SHORT_INTEGER = /^(0|-?[1-9]\d{0,10})$/;

const isConverted = (text: string) => !SHORT_INTEGER.test(text) && VALUES.some((value) => value.test(text));

/** A cell on its way to a spreadsheet. */
export interface Outgoing {
  text: string;
  /** It has to stay as it is written, as a code does and an amount need not. */
  isLiteral: boolean;
}

/** Whether a spreadsheet would turn it into something else. */
export const isAtRisk = ({ text, isLiteral }: Outgoing): boolean => isLiteral && isConverted(text);

function isGuarded(text: string): boolean {
  const bare = text.replace(/^'+/, '');
  return bare !== text && (FORMULA.test(bare) || isConverted(bare));
}

/** Text that looks guarded already gets one more apostrophe, so that taking one off is always right. */
export const guardFormula = (text: string): string =>
  isGuarded(text) || (FORMULA.test(text) && !NEGATIVE_NUMBER.test(text)) ? `'${text}` : text;

/** For a file, which has no other way to mark a cell as text. */
export const guard = (cell: Outgoing): string => (isAtRisk(cell) ? `'${cell.text}` : guardFormula(cell.text));

export const unguard = (text: string): string => (isGuarded(text) ? text.slice(1) : text);
