// A file may write dates and numbers in another way than the form does. It shows which, or else the user is asked.
import { firstPartOf, SHORT_YEAR } from '../text/years.js';

export type Kind = 'date' | 'number' | 'other';

export interface Answers {
  /** Where the year is, in a date of three pairs of digits. */
  year?: 'first' | 'last';
  order?: 'day' | 'month';
  /** The first two digits of a year that has only its last two. */
  century?: '19' | '20';
  decimal?: '.' | ',';
}

/** For each thing that the file leaves open, a cell that depends on it. */
export type Questions = { [Topic in keyof Answers]?: string };

const DATE = /^(\d\d?)([./-]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)/;
const YEAR_FIRST = /^(\d\d)([/-])(0[1-9]|1[0-2])\2(0[1-9]|[12]\d|3[01])(?!\d)/;
const DIGITS = /\d[\d.,]*\d|\d/;
const EITHER = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** The one thing that all cells which tell anything agree on. */
function agreed<T>(clues: readonly (T | undefined)[]): T | undefined {
  const found = new Set(clues.filter((clue) => clue !== undefined));
  return found.size === 1 ? [...found][0] : undefined;
}

function orderShownBy(cell: string): Answers['order'] {
  const [, first = 0, mark, second = 0] = DATE.exec(cell) ?? [];
  if (+second > 12) return +first > 12 ? undefined : 'month';
  // Nobody who puts the month first parts a date with dots.
  return +first > 12 || mark === '.' ? 'day' : undefined;
}

const otherMark = (mark: string) => (mark === '.' ? ',' : '.');

function decimalShownBy(cell: string): Answers['decimal'] {
  const digits = DIGITS.exec(cell)?.[0] ?? '';
  const marks = digits.match(/[.,]/g) as ('.' | ',')[] | null;
  const last = marks?.at(-1);
  if (!last) return undefined;
  if (marks![0] === last && marks!.length > 1) return otherMark(last);
  return EITHER.test(digits) && !/\d[\s'’]\d/.test(cell) ? undefined : last;
}

function fitsEitherOrder(cell: string): boolean {
  const parts = DATE.exec(cell);
  return !!parts && +parts[1]! !== +parts[3]! && !orderShownBy(cell);
}

const fitsEitherMark = (cell: string) => !decimalShownBy(cell) && EITHER.test(DIGITS.exec(cell)?.[0] ?? '');

/** A date of the column, if all of them could begin with a short year. Only some locales write that with slashes. */
function yearFirstIn(cells: readonly string[], locale: string): string | undefined {
  const marks = firstPartOf(locale) === 'year' ? ['-', '/'] : ['-'];
  const dates = cells.filter((cell) => DATE.test(cell));
  return dates.every((cell) => marks.includes(YEAR_FIRST.exec(cell)?.[2] ?? '')) ? dates[0] : undefined;
}

function withIsoDate(cell: string, order: Answers['order'], century: Answers['century']): string {
  const dated = century
    ? cell.replace(SHORT_YEAR, (_, start: string, year: string) => start + century + year)
    : cell;
  return dated.replace(DATE, (whole, first: string, _mark, second: string, year: string) => {
    const [day, month] = order === 'month' ? [second, first] : [first, second];
    // What is no date either way stays as it was written.
    if (+month > 12 && +day > 12) return whole;
    return `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  });
}

/** Only a number that could be misread is rewritten: one with a single mark that may part thousands. */
function withOwnMark(cell: string, decimal: Answers['decimal'], own: string): string {
  if (!decimal) return cell;
  return cell.replace(DIGITS, (digits) => {
    if (!/^\d+[.,]\d{3,}$/.test(digits)) return digits;
    if (digits.includes(decimal)) return digits.replace(decimal, own);
    return decimalShownBy(cell) ? digits : digits.replace(otherMark(decimal), '');
  });
}

export const decimalMarkOf = (locale: string): '.' | ',' =>
  (1.5).toLocaleString(locale, { numberingSystem: 'latn' }).includes(',') ? ',' : '.';

/** What a spreadsheet parts cells with, where numbers have this decimal mark. */
export const delimiterFor = (decimal: string): string => (decimal === ',' ? ';' : ',');

/** A cell that can be read in two ways, and another of its column which shows that the locale's is not the one meant. */
export function clashIn(
  cells: readonly string[],
  kind: Kind,
  locale: string,
): [open: string, foreign: string] | undefined {
  if (kind === 'other') return undefined;
  const open = cells.find(kind === 'date' ? fitsEitherOrder : fitsEitherMark);
  if (!open) return undefined;
  const [shownBy, own] =
    kind === 'date' ? [orderShownBy, firstPartOf(locale)] : [decimalShownBy, decimalMarkOf(locale)];
  const foreign = cells.find((cell) => (shownBy(cell) ?? own) !== own);
  return foreign ? [open, foreign] : undefined;
}

interface Source {
  rows: readonly (readonly string[])[];
  kinds: readonly Kind[];
  delimiter: string;
  locale: string;
}

/** The cells as the form reads them, and what has to be asked for that. */
export function inOwnNotation(
  { rows, kinds, delimiter, locale }: Source,
  answers: Answers,
): { texts: string[][]; questions: Questions } {
  const own = decimalMarkOf(locale);
  const questions: Questions = {};
  const columns = kinds.map((_, at) => rows.map((cells) => cells[at] ?? ''));
  const endsInYear = (cells: string[]) => answers.year === 'last' || !yearFirstIn(cells, locale);
  const dateColumns = columns.filter((cells, at) => kinds[at] === 'date' && endsInYear(cells));
  const fileOrder = agreed(dateColumns.flat().map(orderShownBy));
  const decimals = columns
    .filter((_, at) => kinds[at] === 'number')
    .flat()
    .map(decimalShownBy);
  const isLocal = delimiter === delimiterFor(own) && !decimals.some(Boolean);
  const fileDecimal = isLocal ? own : agreed(decimals);

  const writers = columns.map((cells, at): ((cell: string) => string) => {
    if (kinds[at] === 'date') {
      const yearFirst = yearFirstIn(cells, locale);
      questions.year ??= yearFirst;
      questions.century ??= cells.find((cell) => SHORT_YEAR.test(cell));
      if (yearFirst && answers.year !== 'last')
        return (cell) => cell.replace(YEAR_FIRST, `${answers.century ?? ''}$1-$3-$4`);
      const order = agreed(cells.map(orderShownBy)) ?? fileOrder;
      if (!order) questions.order ??= cells.find(fitsEitherOrder);
      return (cell) => withIsoDate(cell, orderShownBy(cell) ?? order ?? answers.order, answers.century);
    }
    if (kinds[at] !== 'number') return (cell) => cell;
    const decimal = agreed(cells.map(decimalShownBy)) ?? fileDecimal;
    if (!decimal) questions.decimal ??= cells.find(fitsEitherMark);
    return (cell) => withOwnMark(cell, decimalShownBy(cell) ?? decimal ?? answers.decimal, own);
  });
  return { texts: rows.map((cells) => writers.map((write, at) => write(cells[at] ?? ''))), questions };
}
