// A spreadsheet copies and saves a cell as it shows it, which may not be what the cell holds.
import type { GridMessages } from '../../i18n/parts/grid.js';
import type { Member } from '../../index.js';
import { isDate } from '../sheet.js';
import type { List } from '../sheet.js';

/** A number of twelve digits or more, cut short. */
const SHORTENED = /^\d[.,]\d+E\+0?(1[1-9]|[2-9]\d)$/;
/** The days since 1900, for a date from 1927 on. */
const DAY_COUNT = /^\d{5}([.,]\d+)?$/;

/** A warning for each column whose texts show such a loss. */
export function damageIn(
  texts: readonly (readonly string[])[],
  columns: readonly Member[],
  list: List,
  words: GridMessages,
): string[] {
  return columns.flatMap((column, at) => {
    const state = list.read(column);
    const [sign, word] = isDate(state) ? [DAY_COUNT, words.dayCount] : [SHORTENED, words.lostDigits];
    const example = texts.find((row) => sign.test(row[at] ?? ''))?.[at];
    return example ? word(column.label, state.sensitive ? '•••' : example) : [];
  });
}
