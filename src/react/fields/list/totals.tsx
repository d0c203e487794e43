'use client';
import { useMemo, useSyncExternalStore } from 'react';
import type { ReactNode } from 'react';
import { Sum } from '../../../i18n/sum.js';
import type { Field } from '../../../model/field.js';
import { inputOf } from '../../../model/input.js';
import { shownDecimalOf } from '../../../model/number-text.js';
import { fieldsIn } from '../../../model/operations.js';
import { locate } from '../../../model/paths.js';
import { isShown } from '../../../model/presence.js';
import { isSensitive } from '../../../model/sensitive.js';
import type { Path } from '../../../schema/checks.js';
import { humanize } from '../../../util/humanize.js';
import { memoize } from '../../../util/objects.js';
import { useEqual, useField } from '../../../widgets/hooks.js';
import type { ListRow } from '../../../widgets/parts.js';
import { useView } from '../../../widgets/view.js';
import { amountTextOf, isMoney, isNumeric } from '../../../words/cell-text.js';
import { fieldIn } from './columns.js';
import type { ColumnMember } from './columns.js';
import type { Row } from './parts.js';
import { rowAround } from './window.js';

const ADDS_UP = /\b(amount|(sub)?total|debit|credit)$/i;
const NEVER_ADDS_UP = /\b(price|rate|unit|per|each|balance|running)\b/i;

/** Whether a cell's column has a total. Unless config says, amounts have one, and prices have none. */
export function hasTotal(cell: Field): boolean {
  const { config, layers, parent, key } = cell;
  if (cell.role === 'key' || !isNumeric(cell) || isSensitive(cell)) return false;
  if (config.total !== undefined) return config.total;
  // Each row may be in a currency of its own.
  const hasCurrency = parent?.node.kind === 'object' && parent.node.fields().has('currency');
  const { prefix, suffix } = layers.merged;
  if (hasCurrency || typeof prefix === 'function' || typeof suffix === 'function') return false;
  const name = humanize(String(key));
  return (isMoney(cell) || ADDS_UP.test(name)) && !NEVER_ADDS_UP.test(name);
}

/** The keys that lead from a cell's row to it. A row that is no object is its own one cell. */
const keysOf = ({ role, key, parent }: Field): (string | number)[] =>
  role === 'member' ? [...keysOf(parent!), key] : [];

/** A column's sum, which follows each edit without going over the other rows. */
class ColumnSum {
  private sum = new Sum();
  private counted = new Map<Field, string | undefined>();
  private rows?: readonly Field[];
  private visibility = -1;
  private version = -1;

  constructor(
    private list: Field,
    private keys: Path,
    private only?: readonly Field[],
  ) {}

  subscribe = (repaint: () => void): (() => void) => {
    // Edits may have come between the render and now.
    if (this.version !== this.list.version) this.rows = undefined;
    return this.list.model.onSettled((commits) => {
      for (const field of fieldsIn(commits, 'changed')) {
        const row = rowAround(field, this.list);
        if (row && this.counted.has(row)) this.count(row);
      }
      repaint();
    });
  };

  read = (): string => {
    const { children, version, model } = this.list;
    const rows = this.only ?? children;
    if (rows !== this.rows || model.visibility !== this.visibility) {
      this.rows = rows;
      this.version = version;
      this.visibility = model.visibility;
      this.sum = new Sum();
      this.counted = new Map();
      for (const row of rows) this.count(row);
    }
    return this.sum.toString();
  };

  private count(row: Field): void {
    const { field, rest } = locate(row, this.keys);
    const cell = rest.length ? undefined : field;
    const counts = cell && !cell.fault && !cell.closest((at) => at.isWithin(row) && !isShown(at));
    const amount = counts ? shownDecimalOf(cell, inputOf(cell)) : undefined;
    this.sum.add(this.counted.get(row), -1);
    this.sum.add(amount, 1);
    this.counted.set(row, amount);
  }
}

interface Props {
  list: Field;
  /** Any cell of the column. It says how the total is written. */
  cell: Field;
  /** The rows to add up, where those are not all. */
  rows?: readonly Field[];
}

/** The exact total of a column. */
export function Total({ list, cell, rows }: Props): ReactNode {
  'use no memo';
  // The locale may change.
  useView();
  useField(cell);
  const keys = useEqual(keysOf(cell));
  const { subscribe, read } = useMemo(() => new ColumnSum(list, keys, rows), [list, keys, rows]);
  const plain = useSyncExternalStore(subscribe, read, read);
  try {
    const value = cell.node.kind === 'bigint' ? BigInt(plain) : Number(plain);
    if (cell.config.format) return cell.config.format(cell.node.kind === 'string' ? plain : value);
  } catch {
    // A mask that fails must not hide the total.
  }
  return amountTextOf(plain, cell);
}

const fieldsOf = memoize((rows: readonly ListRow[]) => rows.map((row) => (row as Row).field));

/** A column's total for a widget that lays out the rows, if it has one. */
export function totalOf(list: Field, column: ColumnMember, rows: readonly ListRow[] | undefined): ReactNode {
  if (!hasTotal(column.field)) return undefined;
  // Only a real cell knows a currency that depends on other fields.
  const [first] = list.children;
  const cell = (first && fieldIn(first, column)) ?? column.field;
  return <Total {...{ list, cell }} rows={rows && fieldsOf(rows)} />;
}
