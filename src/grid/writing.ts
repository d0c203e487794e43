// Changes to many cells. Each is one undo step, and says what it did and what it left out.
import type { ListRow, Member } from '../index.js';
import { kindOf } from './csv/lists.js';
import { clashIn } from './csv/notation.js';
import { blankRows, clamp, columnsIn, isDate, isLocked, rowsIn } from './sheet.js';
import type { Range, Sheet } from './sheet.js';
import { damageIn } from './text/damage.js';
import { shortYears, withFullYear } from './text/years.js';

/** A paste of more cells than this is refused. */
const MAX_PASTED_CELLS = 1_000_000;

/** What a cell holds, to copy to another. */
interface Content {
  value: unknown;
  /** Its text, which is all that a cell holds if that is no value. */
  copyText?: string;
}

/** Text is read as if it were typed. */
function put({ list }: Sheet, member: Member, content: Content | string): void {
  if (typeof content === 'string') list.setText(member, content);
  else if (content.value === undefined && content.copyText) list.setText(member, content.copyText);
  else list.setValue(member, content.value);
}

const BLANK: Content = { value: undefined, copyText: '' };

interface Outcome {
  /** How many cells were written. */
  written: number;
  /** The column of each cell that was passed over, by the reason. */
  readOnly: Member[];
  unavailable: Member[];
  /** A year of two digits was given its century. */
  hasShortYears?: boolean;
}

const noOutcome = (): Outcome => ({ written: 0, readOnly: [], unavailable: [] });

/** It gives nothing for a cell that is to stay as it is. */
type ContentAt = (row: number, column: number) => Content | string | undefined;

/** Call it inside a transaction. It adds to `outcome`, and gives the cells that it wrote. */
function write(
  sheet: Sheet,
  rows: readonly ListRow[],
  columns: readonly Member[],
  contentAt: ContentAt,
  outcome: Outcome,
): Member[] {
  const { list } = sheet;
  const written: Member[] = [];
  const writeCell = (member: Member | undefined, column: Member, content: Content | string) => {
    const state = member && list.read(member);
    const refusesText = typeof content === 'string' && state?.copyText === undefined;
    if (!member || !state || state.hidden || refusesText) {
      if (content && content !== BLANK) outcome.unavailable.push(column);
    } else if (isLocked(state)) outcome.readOnly.push(column);
    else {
      const read =
        typeof content === 'string' && isDate(state) ? withFullYear(content, list.locale) : content;
      if (read !== content) outcome.hasShortYears = true;
      put(sheet, member, read);
      written.push(member);
    }
  };
  for (const [down, row] of rows.entries()) {
    for (const [across, column] of columns.entries()) {
      const content = contentAt(down, across);
      if (content !== undefined) writeCell(list.cell(row, column), column, content);
    }
  }
  outcome.written += written.length;
  return written;
}

export const namesOf = ({ messages }: Sheet, columns: Iterable<Member>): string =>
  [...new Set(columns)].map(({ label }) => label).join(messages.comma);

function report(sheet: Sheet, done: string[], outcome: Outcome, lost: string[] = []): void {
  const { words, status } = sheet;
  const { readOnly, unavailable, hasShortYears } = outcome;
  const { first, last } = shortYears();
  const assumed = hasShortYears ? [words.shortYears(first, last)] : [];
  const notDone = [...lost];
  if (readOnly.length) notDone.push(words.skippedReadOnly(readOnly.length, namesOf(sheet, readOnly)));
  if (unavailable.length) notDone.push(words.skipped(unavailable.length, namesOf(sheet, unavailable)));
  status.say([...done, ...assumed, ...notDone].join(' '), notDone.length > 0);
}

function change(
  sheet: Sheet,
  rows: readonly ListRow[],
  columns: readonly Member[],
  contentAt: ContentAt,
  done: (count: number) => string,
): void {
  const { form, list, words, batches } = sheet;
  const outcome = noOutcome();
  batches.run({
    label: words.working(rows.length),
    rows: rows.length,
    columns: columns.length,
    write(from, to) {
      const inBatch: ContentAt = (row, column) => contentAt(from + row, column);
      void list.check(form.transact(() => write(sheet, rows.slice(from, to), columns, inBatch, outcome)));
    },
    finish: () => report(sheet, outcome.written ? [done(outcome.written)] : [], outcome),
  });
}

export function clear(sheet: Sheet, range: Range): void {
  change(sheet, rowsIn(sheet, range), columnsIn(sheet, range), () => BLANK, sheet.words.cleared);
}

export function setColumn(
  sheet: Sheet,
  rows: readonly ListRow[],
  column: Member,
  content: Content | string,
): void {
  change(sheet, rows, [column], () => content, sheet.words.filled);
}

/** Copies the range's first row to the others. A range of one row takes the row above it. */
export function fillDown(sheet: Sheet, range: Range): void {
  const { list } = sheet;
  const top = range.top === range.bottom ? range.top - 1 : range.top;
  const [source, ...rows] = rowsIn(sheet, { ...range, top });
  const columns = columnsIn(sheet, range);
  if (!source || !rows.length) return;
  const contents = columns.map((column) => {
    const member = list.cell(source, column);
    const state = member && list.read(member);
    return state && !state.hidden ? { value: state.value, copyText: state.copyText } : undefined;
  });
  change(sheet, rows, columns, (_, column) => contents[column], sheet.words.filled);
}

/** A table is often copied with its headings. One word alone may well be a value. */
function namesColumns(texts: readonly string[], columns: readonly Member[]): boolean {
  const isHeading = (text: string, index: number) =>
    text.trim().toLowerCase() === columns[index]?.label.toLowerCase();
  return texts.length > 1 && texts.every(isHeading);
}

/** A paste is read in the form's locale, which its sheet may not share. */
function clashesIn(
  { list, words }: Sheet,
  cells: readonly (readonly string[])[],
  columns: readonly Member[],
): string[] {
  return columns.flatMap((column, at) => {
    const state = list.read(column);
    if (state.sensitive || isLocked(state)) return [];
    const texts = cells.map((row) => row[at]?.trim() ?? '');
    const clash = clashIn(texts, kindOf(column, list), list.locale);
    return clash ? words.otherNotation(column.label, ...clash) : [];
  });
}

/** Pastes from the range's first cell on. A range that holds the cells a whole number of times is filled with them. */
export function paste(sheet: Sheet, range: Range, given: readonly (readonly string[])[]): void {
  const hasHeadings = given.length > 1 && namesColumns(given[0]!, sheet.columns.slice(range.start));
  const cells = hasHeadings ? given.slice(1) : given;
  const { list, form, words, status, batches, cursor, room, limits } = sheet;
  const width = cells.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (cells.length * width > MAX_PASTED_CELLS) return status.say(words.pasteTooLarge(MAX_PASTED_CELLS), true);
  const { start } = range;
  const top = Math.max(range.top, 0);
  const [down, across] = [range.bottom - top + 1, range.end - start + 1];
  const repeats = down > 0 && down % cells.length === 0 && across % width === 0;
  const height = repeats ? down : cells.length;
  const columns = sheet.columns.slice(start, start + (repeats ? across : width));
  const existing = sheet.rows.slice(top, top + height);
  // Blank rows at the end of a copy clear the rows that are there, and add none.
  const filledHeight = repeats ? height : cells.findLastIndex((row) => row.some(Boolean)) + 1;
  const growth = clamp(filledHeight - existing.length, 0, room);

  const lost: string[] = [];
  const rowsLeft = cells.slice(existing.length + growth).filter((row) => row.some(Boolean)).length;
  const isFull = list.rows.length + growth >= limits.max;
  if (rowsLeft) lost.push(isFull ? words.rowsPastMaximum(rowsLeft, limits.max) : words.rowsPastEnd(rowsLeft));
  const filledWidth = cells.reduce((widest, row) => Math.max(widest, row.findLastIndex(Boolean) + 1), 0);
  if (filledWidth > columns.length) lost.push(words.columnsPastEnd(filledWidth - columns.length));
  lost.push(...damageIn(cells, columns, list, words), ...clashesIn(sheet, cells, columns));

  const outcome = noOutcome();
  let [first, last] = [existing[0], existing.at(-1)];
  batches.run({
    label: words.pasting(existing.length + growth),
    rows: existing.length + growth,
    columns: columns.length,
    write(from, to) {
      const textAt: ContentAt = (row, column) => cells[(from + row) % cells.length]![column % width];
      const old = existing.slice(from, to);
      const changed = form.transact(() => {
        const added = list.splice({ insert: blankRows(to - from - old.length) });
        const written = write(sheet, [...old, ...added], columns, textAt, outcome);
        first ??= added[0];
        last = added.at(-1) ?? last;
        // The cells are in order, and a new row is checked with all of its own.
        return [...written.slice(0, old.length * columns.length), ...added];
      });
      void list.check(changed);
    },
    finish() {
      const done = [words.pasted(outcome.written)];
      if (growth) done.push(words.rowsAdded(growth));
      if (hasHeadings) done.push(words.headingsLeftOut);
      report(sheet, done, outcome, lost);
      const anchor = {
        row: top + existing.length + growth - 1,
        column: start + columns.length - 1,
        id: last?.id,
      };
      if (first) cursor.go({ row: top, column: start, id: first.id }, { anchor });
    },
  });
}
