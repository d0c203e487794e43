import { generateKeyBetween, generateNKeysBetween } from 'fractional-indexing';
import type { Place } from './place.js';
import type { Store } from './store.js';

/** A position comes from a peer, and may be any text. */
function isUsable(position: string | undefined): position is string {
  try {
    return position !== undefined && generateKeyBetween(position, null) > position;
  } catch {
    return false;
  }
}

/** Rows that every peer makes alike have their index for an id. They get the position that every peer gives them. */
function placeByIndex(store: Store, rows: readonly Place[]): void {
  const unplaced = rows.filter(({ position, name }) => position === undefined && /^\d+$/.test(name));
  const count = unplaced.reduce((most, { name }) => Math.max(most, +name + 1), 0);
  const positions = generateNKeysBetween(null, null, count);
  for (const row of unplaced) store.setPosition(row, positions[+row.name]!);
}

/** Gives new positions to the rows that have `moved`, and to as few others as it takes to put all in this order. */
export function putInOrder(store: Store, rows: readonly Place[], moved: ReadonlySet<Place>): void {
  placeByIndex(store, rows);
  let last: Place | undefined;
  let waiting: Place[] = [];
  const placeWaiting = (before: string | null) => {
    const positions = generateNKeysBetween(last?.position ?? null, before, waiting.length);
    waiting.forEach((row, index) => store.setPosition(row, positions[index]!));
    waiting = [];
  };
  const follows = (row: Place) => {
    if (!last || row.position! > last.position!) return true;
    // Nothing fits between two rows with one position.
    return !waiting.length && row.position === last.position && row.step > last.step;
  };
  for (const row of rows) {
    if (moved.has(row) || !isUsable(row.position) || !follows(row)) {
      waiting.push(row);
      continue;
    }
    if (waiting.length) placeWaiting(row.position);
    last = row;
  }
  placeWaiting(null);
}
