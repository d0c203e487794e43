// What an import or an export does with the list itself.
import Papa from 'papaparse';
import type { AutoFormHandle, ListRow, Member } from '../../index.js';
import { blankRows, isDate, outgoing, takesText } from '../sheet.js';
import type { List } from '../sheet.js';
import { guard } from '../text/guards.js';
import { decimalMarkOf, delimiterFor } from './notation.js';
import type { Kind } from './notation.js';

export function kindOf(column: Member, list: List): Kind {
  const state = list.read(column);
  if (state.config.parse) return 'other';
  if (isDate(state) || column.node.kind === 'date') return 'date';
  return state.numeric || column.node.kind === 'number' ? 'number' : 'other';
}

export const isWritable = (member: Member, list: List): boolean => takesText(list.read(member));

/** The rows at the end that hold nothing, such as one that a list starts with. Imported rows take their place. */
export function blankRowsOf(list: List): ListRow[] {
  const isBlank = (row: ListRow) =>
    list.columns.every((column) => {
      const cell = list.cell(row, column);
      if (!cell) return true;
      const { value, copyText, config } = list.read(cell);
      return config.compute || value === false || (copyText === undefined ? value === undefined : !copyText);
    });
  return list.rows.slice(list.rows.findLastIndex((row) => !isBlank(row) || !row.canRemove) + 1);
}

/** Adds rows of texts, one for each of `columns`, in place of the rows `replaced`. */
export function addRows(
  form: AutoFormHandle,
  list: List,
  columns: readonly Member[],
  texts: readonly (readonly string[])[],
  replaced: readonly ListRow[],
): void {
  const added = form.transact(() => {
    const rows = list.splice({ remove: replaced, insert: blankRows(texts.length) });
    rows.forEach((row, index) => {
      columns.forEach((column, at) => {
        const cell = list.cell(row, column);
        if (cell && isWritable(cell, list)) list.setText(cell, texts[index]![at]!);
      });
    });
    return rows;
  });
  void list.check(added);
}

/** The list as a file's text, and the columns that are not in it. */
export function toCsv(list: List): { text: string; leftOut: Member[] } {
  const leftOut = list.columns.filter((column) => {
    const { sensitive, copyText } = list.read(column);
    return sensitive || copyText === undefined;
  });
  const columns = list.columns.filter((column) => !leftOut.includes(column));
  const outgoingCell = (cell: Member | undefined) => {
    const state = cell && list.read(cell);
    return outgoing(state?.copyText === undefined ? undefined : state);
  };
  const lines = [
    columns.map(({ label }) => ({ text: label, isLiteral: true })),
    ...list.rows.map((row) => columns.map((column) => outgoingCell(list.cell(row, column)))),
  ];
  const text = Papa.unparse(
    lines.map((cells) => cells.map(guard)),
    {
      delimiter: delimiterFor(decimalMarkOf(list.locale)),
      // A spreadsheet in another locale parts cells at another mark, after which a formula could begin.
      quotes: (cell: string) => /[,;\t|]|^\s|\s$/.test(cell) && !/^-?\d+,\d+$/.test(cell),
    },
  );
  // Without the mark, Excel takes the file for Windows-1252.
  return { text: `\ufeff${text}\r\n`, leftOut };
}
