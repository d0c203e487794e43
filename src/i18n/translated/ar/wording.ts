import { pluralsIn } from '../../plural.js';

/** With the digits 0–9, like every other number in a form. */
export const figure = (count: number): string => count.toLocaleString('ar-u-nu-latn');
export const plural = /* @__PURE__ */ pluralsIn('ar', figure);

/** Keeps text with no Arabic in it, such as `-5` or `1.png`, from being reordered by the sentence around it. */
export const isolated = (text: string): string =>
  /[\u0600-\u06ff]|^[\d.]*$/.test(text) ? text : `\u2068${text}\u2069`;

// These follow a preposition or a verbal noun, and so are in the genitive.
const ROWS = { one: 'صف واحد', two: 'صفين', few: '# صفوف', many: '# صفًا', other: '# صف' };
const CELLS = { one: 'خلية واحدة', two: 'خليتين', few: '# خلايا', many: '# خليةً', other: '# خلية' };
const ANSWERS = { one: 'إجابة واحدة', two: 'إجابتين', few: '# إجابات', many: '# إجابةً', other: '# إجابة' };

export const rows = (count: number): string => plural(count, ROWS);
export const cells = (count: number): string => plural(count, CELLS);
export const answers = (count: number): string => plural(count, ANSWERS);

// A count that stands alone is in the nominative.
export const rowsAlone = (count: number): string => plural(count, { ...ROWS, zero: 'لا صفوف', two: 'صفان' });
export const answersAlone = (count: number): string =>
  plural(count, { ...ANSWERS, zero: 'لا إجابات', two: 'إجابتان' });
