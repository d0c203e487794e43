// Beside its plain text, a clipboard may hold the same cells as a table, which can say more about them.
import { guardFormula } from './guards.js';
import type { Outgoing } from './guards.js';

const FROM_CALC = /<meta name="generator" content="LibreOffice/;
/** An empty cell holds a break too. */
const INNER_BREAK = /<br>(?!<\/)/;

function textsIn(html: string): string[][] {
  const page = new DOMParser().parseFromString(html.replaceAll('<br>', '\n'), 'text/html');
  return [...page.querySelectorAll('tr')].map((row) => [...row.children].map((cell) => cell.textContent));
}

const flat = (text: string) => text.replace(/\s/g, ' ');

/**
 * The cells of a copy from LibreOffice Calc, if its plain text would mislead. That has no quoting: a line break in a
 * range becomes a space, and one in a single cell looks like a second row.
 */
export function cellsFromCalc(lines: string, html: string): string[][] | undefined {
  if (!FROM_CALC.test(html) || !(INNER_BREAK.test(html) || lines.includes('"'))) return undefined;
  const table = textsIn(html);
  if (table.flat().length === 1) return [[lines]];
  const rows = lines.split('\n').map((line) => line.split('\t'));
  if (rows.length !== table.length) return undefined;
  return rows.map((cells, row) =>
    cells.map((plain, column) => {
      // A merged cell shifts the table's columns.
      const whole = table[row]![column] ?? '';
      return flat(whole) === flat(plain) ? whole : plain;
    }),
  );
}

/** The format "Text", in LibreOffice's terms and in Excel's. */
const AS_TEXT = String.raw` sdnum="1033;0;@" style="mso-number-format:'\@';white-space:pre-wrap"`;
const BREAK = '<br style="mso-data-placement:same-cell">';

const DAY_ZERO = Date.UTC(1899, 11, 30);
const DAY = 86_400_000;

/** LibreOffice finds the numbers in a table by itself, but not the dates. */
function asDate(text: string): string {
  const days = /^\d{4}-\d\d-\d\d$/.test(text) ? (Date.parse(text) - DAY_ZERO) / DAY : NaN;
  // A day that the month lacks would count on into the next.
  const isReal = days > 0 && new Date(text).toJSON().startsWith(text);
  return isReal ? ` sdval="${days}" sdnum="1033;1033;YYYY-MM-DD"` : '';
}

function cellHtml({ text, isLiteral }: Outgoing): string {
  const escaped = guardFormula(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<td${isLiteral ? AS_TEXT : asDate(text)}>${escaped.replace(/\r?\n/g, BREAK)}</td>`;
}

/** Cells as a table, in which the literal ones are marked as text. */
export function toHtmlTable(rows: readonly (readonly Outgoing[])[]): string {
  const body = rows.map((cells) => `<tr>${cells.map(cellHtml).join('')}</tr>`).join('');
  return `<meta charset="utf-8"><table>${body}</table>`;
}
