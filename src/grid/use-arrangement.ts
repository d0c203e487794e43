// Sorting and filtering change only the view. Each is worked out when it is asked for, so that no row moves or
// vanishes while it is being edited.
import { useMemo, useRef, useState } from 'react';
import type { ListRow, Member } from '../index.js';
import type { CellState, List } from './sheet.js';

export type Direction = 'ascending' | 'descending';

interface Sorting {
  key: string;
  direction: Direction;
  ranks: ReadonlyMap<string, number>;
}

export interface Arrangement {
  rows: readonly ListRow[];
  sorting?: Sorting;
  isFiltered: boolean;
  /** There is a sort or a filter, even if that hides no row. */
  isApplied: boolean;
  /** Sorts and filters again, by what the rows hold now. */
  reapply: () => void;
  sort: (column: Member, direction: Direction | undefined) => void;
  /** `goesOn` says that no cell can have changed since the last call, as while the filter is being typed. */
  filter: (query: string, goesOn?: boolean) => void;
  /** Brings back a row that the filter hides. */
  reveal: (row: ListRow) => void;
}

type SortKey = number | bigint | string | undefined;

function sortKeyOf(state: CellState | undefined): SortKey {
  if (!state || state.hidden) return undefined;
  const { value, inputType } = state;
  if (value == null || value === '' || state.sensitive) return state.display || undefined;
  if (value instanceof Date) return +value;
  if (['date', 'time', 'datetime'].includes(inputType) && typeof value === 'string') {
    const instant = Date.parse(inputType === 'time' ? `2000-01-01T${value}` : value);
    return Number.isNaN(instant) ? value : instant;
  }
  if (typeof value === 'boolean') return +value;
  if (state.choices.length) return state.display;
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  return state.numeric && !Number.isNaN(Number(value)) ? Number(value) : state.display;
}

function ranksBy(list: List, column: Member, direction: Direction): Map<string, number> {
  const collator = new Intl.Collator(list.locale, { numeric: true });
  const sign = direction === 'ascending' ? 1 : -1;
  // Numbers come before text and blanks come last, in either direction.
  const classOf = (key: SortKey) => (key === undefined ? 2 : Number(typeof key === 'string'));
  const compare = (a: SortKey, b: SortKey) => {
    if (a === undefined || b === undefined || classOf(a) !== classOf(b)) return classOf(a) - classOf(b);
    if (typeof a === 'string' || typeof b === 'string') return sign * collator.compare(`${a}`, `${b}`);
    return sign * (Number(a > b) - Number(a < b));
  };
  const keyed = list.rows.map((row) => {
    const member = list.cell(row, column);
    return { id: row.id, key: sortKeyOf(member && list.read(member)) };
  });
  return new Map(keyed.sort((a, b) => compare(a.key, b.key)).map(({ id }, rank) => [id, rank]));
}

const fold = (text: string) =>
  text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();

/** A row as it is shown and as it is typed, so that both `1,234.50` and `1234.5` find it. */
function searchTextOf(list: List, row: ListRow): string {
  const texts = list.columns.flatMap((column) => {
    const member = list.cell(row, column);
    const state = member && list.read(member);
    return !state || state.hidden || state.sensitive ? [] : [state.display, state.text];
  });
  return fold(texts.join('\n'));
}

const NONE: ReadonlySet<string> = new Set();

export function useArrangement(list: List): Arrangement {
  const [sorting, setSorting] = useState<Sorting>();
  const [query, setQuery] = useState('');
  const [unmatched, setUnmatched] = useState(NONE);
  const searchTexts = useRef(new Map<string, string>());

  const rows = useMemo(() => {
    const shown = unmatched.size ? list.rows.filter(({ id }) => !unmatched.has(id)) : list.rows;
    if (!sorting) return shown;
    const { ranks } = sorting;
    // Rows that were added since come last.
    const ranked = shown.map((row) => ({ row, rank: ranks.get(row.id) ?? ranks.size }));
    return ranked.sort((a, b) => a.rank - b.rank).map(({ row }) => row);
  }, [list.rows, sorting, unmatched]);

  const sort: Arrangement['sort'] = (column, direction) =>
    setSorting(direction && { key: column.key, direction, ranks: ranksBy(list, column, direction) });

  const filter: Arrangement['filter'] = (text, goesOn) => {
    const texts = searchTexts.current;
    const words = fold(text).split(/\s+/).filter(Boolean);
    if (!goesOn || !words.length) texts.clear();
    const lacksWord = (row: ListRow) => {
      const rowText = texts.get(row.id) ?? searchTextOf(list, row);
      texts.set(row.id, rowText);
      return words.some((word) => !rowText.includes(word));
    };
    setQuery(text);
    setUnmatched(words.length ? new Set(list.rows.filter(lacksWord).map(({ id }) => id)) : NONE);
  };

  return {
    rows,
    sorting,
    isFiltered: rows.length < list.rows.length,
    isApplied: !!(sorting || query),
    sort,
    filter,
    reapply() {
      const column = list.columns.find(({ key }) => key === sorting?.key);
      if (column) sort(column, sorting!.direction);
      filter(query);
    },
    reveal: ({ id }) =>
      setUnmatched((before) => (before.has(id) ? new Set([...before].filter((one) => one !== id)) : before)),
  };
}
