import { catchUp } from '../../../model/dynamic/catch-up.js';
import type { Field } from '../../../model/field.js';
import { inputOf } from '../../../model/input.js';
import { Model } from '../../../model/model.js';
import { locate, pathOf } from '../../../model/paths.js';
import { rowsOf } from '../../../model/rows.js';
import { isError } from '../../../validation/issues.js';
import { Pace, Validator, walkLive } from '../../../validation/validator.js';
import { messageAt } from '../../../validation/wording.js';
import type { Member } from '../../../widgets/parts.js';
import { displayTextOf } from '../../../words/cell-text.js';
import type { Words } from '../../../words/labels.js';
import { chosenOf, enterText } from '../../../words/typed-text.js';
import { fieldIn } from './columns.js';
import type { ColumnMember } from './columns.js';
import { rowAround } from './window.js';

/** The page gets a turn after this many rows. */
const BATCH = 500;

export interface PreviewSettings {
  signal?: AbortSignal;
  /** Takes how many rows have been read. */
  onProgress?: (rows: number) => void;
}

export interface RowsPreview {
  /** `row` counts the new rows from 0. A message names its field. */
  errors: { row: number; message: string }[];
  /** How many texts are for a cell that its row locks, hides or lacks. */
  skipped: number;
  /** Some checks wait, or some options have to be fetched, so there may be more errors. */
  isPartial: boolean;
  /** What a new row's cell would show. */
  display: (row: number, column: Member) => string;
}

const fetchesOptions = ({ offer }: Field) => offer?.state === 'loading' || !!offer?.searches;

/** Adds rows of texts to a copy of the form, in which nothing is fetched and no check waits. */
export async function previewRows(
  real: Field,
  words: Words,
  columns: readonly Member[],
  texts: readonly (readonly string[])[],
  { signal, onProgress }: PreviewSettings = {},
): Promise<RowsPreview | undefined> {
  const { options, root } = real.model;
  const model = new Model({ ...options, interactive: false, inspect: undefined, report() {} }, inputOf(root));
  const list = chosenOf(locate(model.root, pathOf(real, true), rowsOf).field);
  const first = list.children.length;
  let skipped = 0;
  let isPartial = false;
  const validator = new Validator();
  const check = (field: Field) => {
    const { pace } = validator.check(field, Pace.sync);
    isPartial ||= pace < Pace.now || validator.pending.has(field) || fetchesOptions(field);
  };
  const cellOf = (row: Field, column: Member) => fieldIn(row, column as ColumnMember);

  for (let start = 0; start < texts.length; start += BATCH) {
    const batch = texts.slice(start, start + BATCH);
    const rows = model.transact({ origin: 'api' }, (tx) => {
      const added = batch.map(() => tx.createRow(list, undefined));
      tx.replaceRows(list, [...list.children, ...added]);
      added.forEach((row, index) => {
        columns.forEach((column, at) => {
          const cell = cellOf(row, column);
          const text = batch[index]![at] ?? '';
          if (cell) catchUp(cell);
          const isLocked = cell?.closest(
            ({ config }) => config.readOnly || config.disabled || config.compute,
          );
          if (cell && !isLocked) enterText(tx, chosenOf(cell), text, words);
          if (text && (!cell || isLocked || !cell.active)) skipped++;
        });
      });
      return added;
    });
    for (const row of rows) {
      if (row.partner) check(row.partner);
      walkLive(row, check);
    }
    await new Promise((resolve) => setTimeout(resolve));
    if (signal?.aborted) return undefined;
    onProgress?.(start + batch.length);
  }
  list.lineage.forEach(check);

  // As in the form, a field counts once, whatever is wrong with it.
  const errors = new Map<Field, RowsPreview['errors'][number]>();
  for (const issue of [...validator.found.values()].flat().filter(isError)) {
    const { field } = issue;
    const row = rowAround(field, list);
    const awaitsOptions = field.closest(fetchesOptions);
    if (!row || row.index < first || errors.has(field) || (field.fault && awaitsOptions)) continue;
    errors.set(field, { row: row.index - first, message: messageAt(row, issue, words) });
  }
  return {
    errors: [...errors.values()].sort((a, b) => a.row - b.row),
    skipped,
    isPartial,
    display(row, column) {
      const cell = cellOf(list.children[first + row]!, column);
      return cell ? displayTextOf(cell, words) : '';
    },
  };
}
