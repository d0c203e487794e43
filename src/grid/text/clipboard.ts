import Papa from 'papaparse';
import { guardFormula, unguard } from './guards.js';
import { cellsFromCalc } from './html-table.js';

/** A whole cell in quotes, or else the text up to the next tab or line break. */
const CELL = /"[^"]*(?:""[^"]*)*"(?=[\t\n]|$)|[^\t\n]+/g;

const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`;

/**
 * Spreadsheets quote a cell that holds a tab or a line break, and some quote one that holds a quote. Any other quote is
 * the cell's own, as in `"Best" buy`, which a parser would take for the start of a cell that never ends.
 */
function withOwnQuotesEscaped(cell: string): string {
  if (!cell.startsWith('"')) return cell;
  const inside = /^"([^"]*(?:""[^"]*)*)"$/.exec(cell)?.[1];
  return inside && /["\t\n]/.test(inside) ? cell : quoted(cell);
}

/** The cells of text that was copied from a spreadsheet, row by row. */
export function fromClipboard(text: string, html = ''): string[][] {
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const rows =
    cellsFromCalc(lines, html) ??
    Papa.parse<string[]>(lines.replace(CELL, withOwnQuotesEscaped), { delimiter: '\t', newline: '\n' }).data;
  return rows.length ? rows.map((row) => row.map(unguard)) : [['']];
}

/** Cells as text for a spreadsheet, in which none is a formula. */
export function toClipboard(rows: readonly (readonly string[])[]): string {
  const write = (cell: string) => (/^"|[\t\r\n]/.test(cell) ? quoted(cell) : cell);
  const lines = rows.map((row) => row.map(guardFormula).map(write).join('\t'));
  // One closing line break is no row, so a blank last row needs its own. A clipboard holds no empty text.
  return lines.join('\n') + (lines.at(-1) ? '' : '\n');
}
