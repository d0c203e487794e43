import { hasRows } from '../schema/nodes.js';
import { isAlike, resembles } from './alike.js';
import type { Field } from './field.js';
import { fill } from './fill.js';
import { inputOf } from './input.js';
import { entriesOfValue } from './matching.js';
import { mergeRows, mergesById } from './merge-rows.js';
import type { Model } from './model.js';

/** What the store is known to have held for an edited field. */
export interface Known {
  /** What the edit was made over. */
  base: unknown;
  /** What has been sent since, and may come back, perhaps tidied. */
  sent: unknown[];
}

/** A place that the user and someone else have both changed. */
export interface Clash {
  field: Field;
  theirs: unknown;
  /** They removed the field, which is a row. */
  gone?: boolean;
  /** Their version of a row that the user removed from the field, which is a list. */
  removed?: { row: Field; index: number };
  /** Notes that the user has seen their change. */
  accept(): void;
}

/** Visits the fields that hold unsaved edits, each before those inside it. */
export function eachUnsaved(field: Field, visit: (field: Field) => void): void {
  if (!field.model.isUnsaved(field.editedWithin)) return;
  visit(field);
  field.eachChild((child) => eachUnsaved(child, visit));
}

export const knownOf = (field: Field): Known =>
  field.model.known.get(field) ?? { base: field.loaded, sent: [] };

/** Call before newer values are filled in, since they replace what the edits were made over. */
export function noteBases(model: Model): void {
  const known = new Map<Field, Known>();
  eachUnsaved(model.root, (field) => known.set(field, knownOf(field)));
  model.known = known;
}

/** An unticked box is stored as `false`, or not at all. */
const isSame = ({ node }: Field, a: unknown, b: unknown) =>
  node.kind === 'boolean' && !node.nullable ? !a === !b : isAlike(a, b);

function holdsFault(field: Field): boolean {
  return !!field.fault || field.children.some(holdsFault);
}

/**
 * Completes a load around the user's edits: takes what only the others have changed, and gives what both have.
 * `isOwn` knows further values that came from this form.
 */
export function mergeLoaded(model: Model, isOwn?: (field: Field) => boolean): Clash[] {
  const clashes: Clash[] = [];

  function mergeWhole(field: Field, known: Known): void {
    const { loaded: theirs } = field;
    const accept = () => {
      known.base = theirs;
    };
    const isNews =
      !isSame(field, known.base, theirs) &&
      !isSame(field, inputOf(field), theirs) &&
      !known.sent.some((sent) => resembles(sent, theirs)) &&
      !isOwn?.(field);
    if (!isNews) accept();
    else if (holdsFault(field) || !isSame(field, inputOf(field), known.base))
      clashes.push({ field, theirs, accept });
    else {
      fill(field, theirs, 'load');
      accept();
    }
  }

  /** Rows without ids have been paired by the load, which keeps an edited one that it found no item for. */
  function mergeByPlace(list: Field, known: Known): void {
    if (list.source !== list.loaded && !isAlike(known.base, list.loaded)) fill(list, list.loaded, 'late');
    known.base = list.loaded;
    const { length } = entriesOfValue(list.loaded);
    for (const row of list.children.slice(length)) {
      if (row.loaded !== undefined && !list.isDefault && model.isUnsaved(row.editedWithin))
        clashes.push({ field: row, theirs: undefined, gone: true, accept() {} });
    }
  }

  function merge(field: Field): void {
    if (!model.isUnsaved(field.editedWithin) || field.formOnly || field.role === 'key') return;
    const { node, loaded, children } = field;
    const known = knownOf(field);
    const keptVariant = node.kind === 'union' && !isAlike(children[0]?.loaded, loaded);
    if (hasRows(node) && field.text === undefined && mergesById(field, known))
      clashes.push(...mergeRows(field, known, knownOf));
    else if (model.isUnsaved(field.editedAt) || keptVariant) return mergeWhole(field, known);
    else if (hasRows(node)) mergeByPlace(field, known);
    else known.base = loaded;
    field.eachChild(merge);
  }

  merge(model.root);
  return clashes;
}
