import type { Member } from '../../index.js';
import type { List } from '../sheet.js';
import { matchHeadings } from './headings.js';
import { isWritable, kindOf } from './lists.js';
import { inOwnNotation } from './notation.js';
import type { Answers, Questions } from './notation.js';
import { isTotalRow, rowsUnder } from './parse.js';
import type { Csv, CsvRow } from './parse.js';

/** What the user can change in the preview. */
export interface Choices {
  headingsAt: number;
  /** For each of the file's columns, the position of the list's column that it goes to, or -1. */
  targets: readonly number[];
  answers: Answers;
  keepsTotal: boolean;
}

/** What an import would add. */
export interface Plan {
  /** The columns that get text, in the list's order, and the file's column for each. */
  columns: Member[];
  sources: number[];
  rows: CsvRow[];
  texts: string[][];
  questions: Questions;
  /** The rows past the list's maximum. */
  surplus: CsvRow[];
  /** A last row that seems to add up the others. */
  total: CsvRow | undefined;
}

/** Columns are matched by their headings, or without any by their order. */
export function firstChoices(csv: Csv, list: List, headingsAt: number): Choices {
  const width = csv.rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const headings = csv.rows[headingsAt]?.cells;
  const matches = headings ? matchHeadings(headings, list.columns) : list.columns.map((_, at) => at);
  const targets = Array.from({ length: width }, (_, at) => {
    const column = list.columns[matches[at] ?? -1];
    return column && isWritable(column, list) ? matches[at]! : -1;
  });
  return { headingsAt, targets, answers: {}, keepsTotal: false };
}

export function planOf(csv: Csv, list: List, choices: Choices, room: number, totalWord?: string): Plan {
  const { headingsAt, targets, answers, keepsTotal } = choices;
  const all = rowsUnder(csv, headingsAt);
  const total = all.length > 1 && isTotalRow(all.at(-1)!, totalWord) ? all.at(-1) : undefined;
  const wanted = total && !keepsTotal ? all.slice(0, -1) : all;
  const positions = targets.filter((target) => target >= 0).sort((a, b) => a - b);
  const columns = positions.map((position) => list.columns[position]!);
  const sources = positions.map((position) => targets.indexOf(position));
  const { texts, questions } = inOwnNotation(
    {
      rows: wanted.map(({ cells }) => sources.map((source) => cells[source] ?? '')),
      kinds: columns.map((column) => kindOf(column, list)),
      delimiter: csv.delimiter,
      locale: list.locale,
    },
    answers,
  );
  const [rows, surplus] = [wanted.slice(0, room), wanted.slice(room)];
  return { columns, sources, rows, texts: texts.slice(0, room), questions, surplus, total };
}
