/** What a heading may call a column. */
export interface Named {
  key: string;
  label: string;
}

/** Letters and digits alone, so that `Unit price`, `UNIT_PRICE` and `unitPrice` are one. */
const simplified = (text: string) =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]|[^\p{L}\p{M}\p{N}]/gu, '')
    .toLowerCase();

/** From the surest match to the loosest, which overlooks a unit in brackets. */
const SPELLINGS = [
  (text: string) => text,
  simplified,
  (text: string) => simplified(text.replace(/[([][^()[\]]*[)\]]/g, '')),
];

/** For each heading, the position of the column that it names by label or key, or -1. No column is named twice. */
export function matchHeadings(headings: readonly string[], columns: readonly Named[]): number[] {
  const matches = headings.map(() => -1);
  for (const spell of SPELLINGS) {
    const spelled = headings.map(spell);
    for (const name of ['label', 'key'] as const) {
      columns.forEach((column, position) => {
        const wanted = spell(column[name]);
        if (!wanted || matches.includes(position)) return;
        const at = spelled.findIndex((heading, index) => heading === wanted && matches[index] === -1);
        if (at >= 0) matches[at] = position;
      });
    }
  }
  return matches;
}

export const countMatches = (cells: readonly string[], columns: readonly Named[]): number =>
  matchHeadings(cells, columns).filter((position) => position >= 0).length;

/** The headings are looked for among this many filled rows. */
export const TOP_ROWS = 20;

const filledIn = (cells: readonly string[]) => cells.filter(Boolean).length;

/** The position of the row that holds the headings, which a title may precede, or -1 if there is none. */
export function findHeadings(rows: readonly (readonly string[])[], columns: readonly Named[]): number {
  const top = rows.slice(0, TOP_ROWS);
  const counts = top.map((cells) => countMatches(cells, columns));
  const best = Math.max(0, ...counts);
  const width = Math.max(0, ...top.map(filledIn));
  const firstWide = top.findIndex((cells) => filledIn(cells) > width / 2);
  const holdsNumber = (at: number) => top[at]!.some((cell) => /\d/.test(cell) && !/\p{L}/u.test(cell));
  // A title or a value may happen to be one column's name.
  const named = counts.findIndex(
    (count, at) => count === best && (best > 1 || (at >= firstWide && !holdsNumber(at))),
  );
  if (best && named >= 0) return named;
  return firstWide < 0 || holdsNumber(firstWide) ? -1 : firstWide;
}
