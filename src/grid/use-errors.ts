import { useMemo } from 'react';
import { useAutoFormState } from '../index.js';
import type { FormIssue, ListRow, Member } from '../index.js';

type Path = FormIssue['path'];

/** Stands for the row itself among its columns. */
export const WHOLE_ROW = -1;

/**
 * The columns of a row that hold an error, each with the messages that its own member does not have: those of the
 * fields inside it.
 */
export type RowErrors = ReadonlyMap<number, readonly string[]>;

export interface Errors {
  count: number;
  of: (row: ListRow) => RowErrors | undefined;
}

const startsWith = (path: Path, start: Path) => start.every((key, depth) => `${key}` === `${path[depth]}`);

/** The errors that show in a list's rows, whether or not those are rendered. */
export function useErrors(listPath: Path, columns: readonly Member[]): Errors {
  const issues = useAutoFormState((state) => state.issues);
  const pathText = JSON.stringify(listPath);
  return useMemo(() => {
    const list = JSON.parse(pathText) as Path;
    const paths = columns.map((column) => column.getPath());
    const byRow = new Map<string, Map<number, string[]>>();
    let count = 0;
    for (const { path, message, warning } of issues) {
      if (warning || path.length <= list.length || !startsWith(path, list)) continue;
      const [rowKey, ...inRow] = path.slice(list.length);
      const column = paths.findLastIndex((one) => startsWith(inRow, one));
      const inside = inRow.length > (paths[column]?.length ?? 0) ? [message] : [];
      const found = byRow.get(`${rowKey}`) ?? new Map<number, string[]>();
      byRow.set(`${rowKey}`, found.set(column, [...(found.get(column) ?? []), ...inside]));
      count++;
    }
    return { count, of: (row) => (count ? byRow.get(`${row.getPath().at(-1)}`) : undefined) };
  }, [issues, pathText, columns]);
}
