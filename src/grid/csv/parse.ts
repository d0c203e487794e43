import Papa from 'papaparse';
import type { CsvMessages } from '../../i18n/parts/csv.js';
import { unguard } from '../text/guards.js';
import { countMatches, findHeadings } from './headings.js';
import type { Named } from './headings.js';
import { Refusal } from './read-file.js';

const MAX_ROWS = 100_000;
const MAX_COLUMNS = 200;
const DELIMITERS = [',', ';', '\t', '|'];
/** The delimiter is judged by this many characters. */
const SAMPLE = 20_000;

export interface CsvRow {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: string[];
}

export interface Csv {
  /** Those that are not empty. */
  rows: CsvRow[];
  delimiter: string;
  /** The position in `rows` of the headings, or -1. */
  headingsAt: number;
}

/** Only quotes keep the spaces around a cell. Quotes that do not span it, as in `"Best" buy`, are its own. */
function withCleanCells(text: string, delimiter: string): string {
  const cells = new RegExp(` *("[^"]*(?:""[^"]*)*") *(?=[${delimiter}\n]|$)|[^${delimiter}\n]+`, 'g');
  return text.replace(cells, (cell, quoted: string | undefined) => {
    const bare = cell.trim();
    if (quoted || !/^=?"[^"]*"/.test(bare)) return quoted ?? bare;
    // As `="007"`, a file asks Excel to keep the zeros.
    return /^="[^"]*"$/.test(bare) ? bare.slice(1) : `"${bare.replaceAll('"', '""')}"`;
  });
}

/** The rows that are not empty, up to `most`, and the number of one whose quotes are broken. */
function split(text: string, delimiter: string, most: number): { rows: CsvRow[]; broken?: number } {
  const rows: CsvRow[] = [];
  let number = 0;
  let broken: number | undefined;
  Papa.parse<string[]>(withCleanCells(text, delimiter), {
    delimiter,
    newline: '\n',
    step({ data, errors }, parser) {
      number++;
      if (errors.length) broken ??= number;
      const width = data.findLastIndex(Boolean) + 1;
      if (width) rows.push({ number, cells: data.slice(0, width).map(unguard) });
      if (rows.length >= most) parser.abort();
    },
  });
  return { rows, broken };
}

/** Papa's own guess is misled by a title and by decimal commas. The right one lays bare the columns' names. */
function delimiterOf(text: string, columns: readonly Named[]): string {
  const trials = DELIMITERS.map((delimiter) => {
    const rows = split(text.slice(0, SAMPLE), delimiter, 50).rows.map(({ cells }) =>
      cells.slice(0, MAX_COLUMNS),
    );
    const at = Math.max(0, findHeadings(rows, columns));
    const headings = rows[at] ?? [];
    const alike = rows.slice(at).filter((cells) => cells.length === headings.length).length;
    return { delimiter, matches: countMatches(headings, columns), splits: +(headings.length > 1), alike };
  });
  // Of equals, the comma is the one that may be a decimal mark.
  const isComma = ({ delimiter, splits }: (typeof trials)[number]) => +(delimiter === ',') * splits;
  return trials.sort(
    (a, b) => b.matches - a.matches || b.splits - a.splits || b.alike - a.alike || isComma(a) - isComma(b),
  )[0]!.delimiter;
}

/** A file's text as rows of cells. */
export function parseCsv(whole: string, columns: readonly Named[], messages: CsvMessages): Csv {
  const lines = whole.replace(/\r\r?\n|\r/g, '\n');
  const [hint = '', named] = /^"?sep=([,;\t|:])"?[,;\t]*\n/i.exec(lines) ?? [];
  const text = lines.slice(hint.length);
  const delimiter = named ?? delimiterOf(text, columns);
  const { rows, broken } = split(text, delimiter, MAX_ROWS + 50);
  if (broken) throw new Refusal(messages.openQuote(broken));
  if (rows.some(({ cells }) => cells.length > MAX_COLUMNS))
    throw new Refusal(messages.tooManyColumns(MAX_COLUMNS));
  const headingsAt = findHeadings(
    rows.map(({ cells }) => cells),
    columns,
  );
  const count = rows.length - headingsAt - 1;
  if (count > MAX_ROWS) throw new Refusal(messages.tooManyRows(MAX_ROWS));
  if (!rows.length || (!count && countMatches(rows[headingsAt]!.cells, columns)))
    throw new Refusal(messages.noRows);
  return { rows, delimiter, headingsAt };
}

/** The rows under the headings. A printed report repeats those on each page. */
export function rowsUnder({ rows }: Csv, headingsAt: number): CsvRow[] {
  const headings = rows[headingsAt]?.cells ?? [];
  const repeats = ({ cells }: CsvRow) =>
    headings.length > 1 && headings.every((heading, at) => heading === cells[at]);
  return rows.slice(headingsAt + 1).filter((row) => !repeats(row));
}

/** A file need not be in the form's language. */
const TOTAL =
  /^((grand |sub|sous-)?total(s|es)?|totaux|totais|sum|(gesamt|zwischen|end)?summe|gesamt(betrag)?|合[計计])$/;
/** As in `Total EUR`, `Total (net)` and `Total TTC:`. */
const AFTER_TOTAL = /(\s[A-Z]{2,3}|\s\p{Sc}|\s\(.*\))?\s?[:：]?$/u;

/** Whether a row holds nothing but a word for "total" and numbers. */
export function isTotalRow({ cells }: CsvRow, localWord = 'total'): boolean {
  const words = cells
    .filter((cell) => cell && !/\d/.test(cell))
    .map((cell) => cell.replace(AFTER_TOTAL, '').toLowerCase());
  const [word = '', ...others] = words;
  return !others.length && (TOTAL.test(word) || word === localWord.toLowerCase());
}
